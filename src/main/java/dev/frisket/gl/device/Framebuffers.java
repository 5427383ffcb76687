package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;

/** The one place that binds a framebuffer, so that {@link LlvmpipeScenes} sees every change. */
public final class Framebuffers {
  private Framebuffers() {}

  /** Does what {@code glBindFramebuffer} does. */
  public static void bind(int binding, int framebuffer) {
    if (binding != GL_READ_FRAMEBUFFER) {
      LlvmpipeScenes.endUnlessOn(framebuffer);
    }
    glBindFramebuffer(binding, framebuffer);
  }
}
