package dev.frisket.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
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
import static org.lwjgl.opengl.GL33C.glIsBuffer;

import dev.frisket.testing.Gpu;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL45C;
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
  void aSharedContextOpensWhileTheFirstIsCurrentOnAnotherThread() {
    try (GlContext first = GlContext.headless()) {
      int buffer = glGenBuffers();
      glBindBuffer(GL_ARRAY_BUFFER, buffer);
      glFinish();
      Supplier<Boolean> seesTheBuffer =
          () -> {
            try (GlContext second = first.newSharedContext()) {
              second.makeCurrent();
              return glIsBuffer(buffer);
            }
          };
      assertThat(CompletableFuture.supplyAsync(seesTheBuffer).join()).isTrue();
    }
  }

  @Test
  void aGpuIsChosenByItsNumberOrAPartOfItsName() {
    GlContext before = Gpu.context();
    List<DriverInfo> gpus = GlContext.gpus();
    String name = gpus.get(gpus.size() - 1).renderer();
    assertThatThrownBy(() -> GlContext.headless("no such maker"))
        .isInstanceOf(GlUnavailableException.class)
        .hasMessageContaining("0: " + gpus.get(0).renderer());
    assertThat(glGetString(GL_RENDERER)).as("still current").isEqualTo(before.driver().renderer());
    for (String choice :
        List.of("" + (gpus.size() - 1), name.substring(1).toUpperCase(Locale.ROOT))) {
      try (GlContext context = GlContext.headless(choice)) {
        assertThat(glGetString(GL_RENDERER)).isEqualTo(name).isEqualTo(context.driver().renderer());
      }
    }
  }

  @Test
  @DisabledOnOs(
      value = OS.WINDOWS,
      disabledReason = "Wine does not pass the request on to llvmpipe")
  void aContextAsksToBeToldOfAReset() {
    assumeTrue(Gpu.context().driver().renderer().startsWith("llvmpipe"));
    assertThat(glGetInteger(GL45C.GL_RESET_NOTIFICATION_STRATEGY))
        .isEqualTo(GL45C.GL_LOSE_CONTEXT_ON_RESET);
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
