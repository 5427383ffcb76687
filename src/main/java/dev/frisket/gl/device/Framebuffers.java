package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorageMultisample;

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

  /** Gives a host its bindings back. That ends no scene, so a clear and a frame can share one. */
  static void restore(int draw, int read) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, draw);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, read);
  }

  /** Makes a renderbuffer, attaches it to a bound framebuffer and returns it. Binds it too. */
  public static int attach(
      int binding, int attachment, int format, int samples, int width, int height) {
    int renderbuffer = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(
        GL_RENDERBUFFER, samples > 1 ? samples : 0, format, width, height);
    glFramebufferRenderbuffer(binding, attachment, GL_RENDERBUFFER, renderbuffer);
    return renderbuffer;
  }
}
