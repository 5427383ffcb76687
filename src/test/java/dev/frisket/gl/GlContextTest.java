package dev.frisket.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGetBufferSubData;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetString;

import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

class GlContextTest {
  @Test
  void aSharedContextSeesTheFirstOnesObjectsAndOutlivesIt() {
    GlContext first = GlContext.headless();
    int buffer = glGenBuffers();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, new int[] {42}, GL_STATIC_DRAW);
    glFinish();
    try (GlContext second = first.newSharedContext()) {
      assertThat(glGetInteger(GL_ARRAY_BUFFER_BINDING))
          .as("the first stays current")
          .isEqualTo(buffer);
      assertThat(second.driver().renderer()).isEqualTo(glGetString(GL_RENDERER));
      first.close();
      second.makeCurrent();
      glBindBuffer(GL_ARRAY_BUFFER, buffer);
      int[] contents = new int[1];
      glGetBufferSubData(GL_ARRAY_BUFFER, 0, contents);
      assertThat(contents).containsExactly(42);
    }
    assertThatIllegalStateException()
        .isThrownBy(first::newSharedContext)
        .withMessageContaining("closed");
  }

  @Test
  void closingLeavesAloneAContextThatTheProgramMadeCurrentItself() {
    GlContext ours = GlContext.headless();
    NativeContext hosts = Platforms.open();
    try {
      hosts.makeCurrent();
      GLCapabilities capabilities = GL.createCapabilities();
      ours.close();
      assertThat(hosts.isCurrent()).isTrue();
      assertThat(GL.getCapabilities()).isSameAs(capabilities);
    } finally {
      hosts.release();
      hosts.destroy();
    }
  }
}
