package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_INDEX8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;

import org.jspecify.annotations.Nullable;

/** A framebuffer object and its attachments. With one sample, its colour is a texture. */
final class Framebuffer implements AutoCloseable {
  final int id;
  final int width;
  final int height;
  final @Nullable Texture texture;

  private final int samples;
  private int color;
  private int stencil;

  Framebuffer(int width, int height, int samples, Texture.Format format, boolean withStencil) {
    this.width = width;
    this.height = height;
    this.samples = samples;
    texture = samples > 1 ? null : new Texture(width, height, format);
    id = glGenFramebuffers();
    Framebuffers.bind(GL_FRAMEBUFFER, id);
    if (texture == null) {
      color = attach(GL_COLOR_ATTACHMENT0, format.internal);
    } else {
      glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture.id(), 0);
    }
    if (!(withStencil ? attachStencil() : isComplete())) {
      int status = glCheckFramebufferStatus(GL_FRAMEBUFFER);
      close();
      throw GlErrors.incomplete(status, "making a target of " + width + " x " + height + " pixels");
    }
  }

  @Override
  public void close() {
    // The next framebuffer may get this one's name, and pass for it.
    LlvmpipeScenes.end();
    glDeleteFramebuffers(id);
    glDeleteRenderbuffers(color);
    glDeleteRenderbuffers(stencil);
    if (texture != null) {
      texture.close();
    }
  }

  /**
   * Returns whether the framebuffer is then complete. Stencil alone is smaller and faster, but
   * OpenGL 3.3 promises it only together with depth.
   */
  private boolean attachStencil() {
    stencil = attach(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8);
    if (isComplete()) {
      return true;
    }
    glDeleteRenderbuffers(stencil);
    stencil = attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
    return isComplete();
  }

  private int attach(int attachment, int format) {
    return Framebuffers.attach(GL_FRAMEBUFFER, attachment, format, samples, width, height);
  }

  private static boolean isComplete() {
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
  }
}
