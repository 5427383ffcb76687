package dev.frisket.gl.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glCopyBufferSubData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGetBufferSubData;

import dev.frisket.testing.Gpu;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;

class StagingRingTest {
  @BeforeEach
  void makeCurrent() {
    Gpu.context();
  }

  @AfterEach
  void noError() {
    Gpu.assertNoError();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void reusedBuffersDeliverEveryUploadAndStayFew(boolean persistent) {
    assumeTrue(!persistent || GL.getCapabilities().GL_ARB_buffer_storage);
    int target = glGenBuffers();
    glBindBuffer(GL_COPY_WRITE_BUFFER, target);
    glBufferData(GL_COPY_WRITE_BUFFER, 4000, GL_STATIC_DRAW);
    var used = new HashSet<Integer>();
    try (var ring = new StagingRing(persistent, new Counters())) {
      for (int i = 0; i < 1000; i++) {
        StagingBuffer buffer = ring.acquire(4 + i);
        assertThat(buffer.memory().remaining()).isEqualTo(4 + i);
        buffer.memory().putInt(i);
        buffer.unmap();
        glBindBuffer(GL_COPY_READ_BUFFER, buffer.id());
        glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 0, 4L * i, 4);
        ring.release(buffer);
        used.add(buffer.id());
      }
    }
    int[] contents = new int[1000];
    glGetBufferSubData(GL_COPY_WRITE_BUFFER, 0, contents);
    glDeleteBuffers(target);
    assertThat(contents).containsExactly(IntStream.range(0, 1000).toArray());
    assertThat(used).hasSizeLessThanOrEqualTo(64).noneMatch(GL33C::glIsBuffer);
  }

  @ParameterizedTest
  @ValueSource(ints = {-3, Integer.MAX_VALUE - 2})
  void tokensPassInOrderAcrossAWrapAndAreNeverZero(int last) {
    try (var ring = new StagingRing(false, new Counters(), last)) {
      var passed = new ArrayList<Integer>();
      for (int i = 0; i < 6; i++) {
        int next = ring.lastToken() == -1 ? 1 : ring.lastToken() + 1;
        assertThat(ring.hasPassed(next)).isFalse();
        assertThat(ring.release(ring.acquire(16))).isEqualTo(next).isNotZero();
        ring.waitFor(next);
        passed.add(next);
        assertThat(passed).allMatch(ring::hasPassed);
      }
    }
  }

  @Test
  void aBufferIsHandedOutAgainOnlyAfterItsRelease() {
    try (var ring = new StagingRing(false, new Counters())) {
      StagingBuffer first = ring.acquire(16);
      StagingBuffer second = ring.acquire(16);
      assertThat(second).isNotSameAs(first);
      ring.waitFor(ring.release(first));
      assertThat(ring.acquire(16)).isSameAs(first);
      ring.release(first);
      ring.release(second);
    }
  }
}
