package dev.frisket.gl.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glBufferSubData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGetBufferSubData;
import static org.lwjgl.opengl.GL33C.glMapBufferRange;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glUnmapBuffer;

import dev.frisket.gl.GlContext;
import dev.frisket.testing.DirtyMemory;
import dev.frisket.testing.Gpu;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Shows that drawing tests which run on {@link DirtyMemory} would notice a missing clear. */
class DirtyMemoryTest {
  private GlContext own;

  /** When all tests are to have dirty memory, it is their context that is looked at. */
  @BeforeEach
  void open() {
    if (Boolean.getBoolean(DirtyMemory.PROPERTY)) {
      Gpu.context();
    } else {
      own = GlContext.headless();
      DirtyMemory.install();
    }
    new HostState().reset();
  }

  @AfterEach
  void close() {
    Gpu.assertNoError();
    if (own != null) {
      own.close();
    }
  }

  @Test
  void aNewTargetHoldsRubbishInItsColourAndItsStencil() {
    for (int samples : new int[] {1, 4}) {
      try (var target = new Target(4, 4, Target.Kind.forPaths(samples), Limits.query())) {
        assertThat(color(target)[3]).isEqualTo(1);
      }
    }
    try (var target = new Target(4, 4, Target.Kind.forPaths(1), Limits.query())) {
      assertThat(stencil(target)).isEqualTo(DirtyMemory.STENCIL);
    }
  }

  @Test
  void aNewTextureOfFloatsHoldsNan() {
    try (var target =
        new Target(4, 4, Target.Kind.forPixels(Texture.Format.RGBA16F), Limits.query())) {
      assertThat(color(target)[0]).isNaN();
    }
  }

  @Test
  void whatIsInvalidatedBecomesRubbish() {
    assumeTrue(Limits.query().invalidation());
    try (var target = new Target(4, 4, Target.Kind.forPaths(1), Limits.query())) {
      target.clear(0);
      assertThat(stencil(target)).isZero();
      target.discardStencil();
      assertThat(stencil(target)).isEqualTo(DirtyMemory.STENCIL);
      assertThat(color(target)).containsOnly(0);
    }
    try (var target = new Target(4, 4, Target.Kind.forPaths(4), Limits.query())) {
      target.clear(0);
      target.finish(4, 4);
      assertThat(color(target)[3]).isEqualTo(1);
    }
  }

  @Test
  void aNewBufferAndAnInvalidatedMappingHoldNan() {
    int buffer = glGenBuffers();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, 8, GL_STREAM_DRAW);
    float[] read = new float[2];
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, read);
    assertThat(read[1]).isNaN();
    glBufferSubData(GL_ARRAY_BUFFER, 0, new float[] {1, 2});
    glMapBufferRange(GL_ARRAY_BUFFER, 4, 4, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, read);
    glDeleteBuffers(buffer);
    assertThat(read[0]).isEqualTo(1);
    assertThat(read[1]).isNaN();
  }

  private static float[] color(Target target) {
    float[] color = new float[4];
    target.resolve();
    target.bindForReading();
    LlvmpipeScenes.finish();
    glReadPixels(3, 3, 1, 1, GL_RGBA, GL_FLOAT, color);
    return color;
  }

  private static int stencil(Target target) {
    int[] stencil = new int[1];
    target.bindForReading();
    LlvmpipeScenes.finish();
    glReadPixels(3, 3, 1, 1, GL_STENCIL_INDEX, GL_INT, stencil);
    return stencil[0];
  }
}
