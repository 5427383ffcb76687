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

import dev.frisket.gl.device.UploadStream.Upload;
import dev.frisket.testing.Gpu;
import java.util.HashSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;

class UploadStreamTest {
  @BeforeEach
  void makeCurrent() {
    Gpu.context();
  }

  @AfterEach
  void noError() {
    Gpu.assertNoError();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 9_000, 70_000})
  void aSteadyFrameTakesOneBufferAndAtMostOneFence(int bytes) {
    try (var ring = new StagingRing(false, new Counters());
        var stream = new UploadStream(ring)) {
      for (int frame = 0; frame < 20; frame++) {
        int fencesBefore = ring.lastToken();
        var buffers = new HashSet<Integer>();
        for (int i = 0; i < 100; i++) {
          try (Upload upload = stream.begin(bytes)) {
            buffers.add(upload.id());
          }
        }
        stream.endFrame();
        if (frame > 0) {
          assertThat(buffers).hasSize(1);
          assertThat(ring.lastToken() - fencesBefore).isLessThanOrEqualTo(1);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyUploadArrivesAsBuffersFillAndAreReused(boolean persistent) {
    assumeTrue(!persistent || GL.getCapabilities().GL_ARB_buffer_storage);
    int target = glGenBuffers();
    glBindBuffer(GL_COPY_WRITE_BUFFER, target);
    glBufferData(GL_COPY_WRITE_BUFFER, 4000, GL_STATIC_DRAW);
    var random = new Random(15);
    try (var ring = new StagingRing(persistent, new Counters());
        var stream = new UploadStream(ring)) {
      for (int i = 0; i < 1000; i++) {
        int last = random.nextInt(200_000);
        try (Upload upload = stream.begin(last + 4)) {
          upload.memory().putInt(last, i);
          upload.unmap();
          glBindBuffer(GL_COPY_READ_BUFFER, upload.id());
          long from = upload.offset() + last;
          glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, from, 4L * i, 4);
        }
        if (random.nextInt(20) == 0) {
          stream.endFrame();
        }
      }
    }
    int[] contents = new int[1000];
    glGetBufferSubData(GL_COPY_WRITE_BUFFER, 0, contents);
    glDeleteBuffers(target);
    assertThat(contents).containsExactly(IntStream.range(0, 1000).toArray());
  }

  @Test
  void aFullBufferIsNotFencedWhileAnUploadInItIsOpen() {
    try (var ring = new StagingRing(false, new Counters());
        var stream = new UploadStream(ring)) {
      try (Upload vertices = stream.begin(16)) {
        vertices.unmap();
        stream.begin(8 << 20).close();
        assertThat(ring.lastToken()).isZero();
      }
      assertThat(ring.lastToken()).isEqualTo(1);
    }
  }
}
