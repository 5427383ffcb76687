package dev.frisket.check;

import static dev.frisket.check.Scene.SIZE;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glClearBufferfi;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glStencilMask;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.canvas.Image;
import dev.frisket.canvas.Origin;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Rect;
import dev.frisket.gl.device.Framebuffers;
import dev.frisket.gl.device.LlvmpipeScenes;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;

/**
 * A framebuffer such as a host has, with depth and stencil, whose colour is a surface's texture.
 */
final class HostBuffer implements AutoCloseable {
  private final Surface colors;
  private final int framebuffer = glGenFramebuffers();
  private final int depthAndStencil;

  /** Creates a transparent one. It changes the bindings of framebuffers and renderbuffers. */
  HostBuffer(Renderer renderer) {
    colors = renderer.newSurface(SIZE, SIZE);
    int texture = colors.texture();
    Framebuffers.bind(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    depthAndStencil =
        Framebuffers.attach(
            GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 1, SIZE, SIZE);
  }

  /** Returns it as a host would describe it. As in a window, its first row is at the bottom. */
  HostFramebuffer describe() {
    return HostFramebuffer.of(framebuffer, SIZE, SIZE).withOrigin(Origin.BOTTOM_LEFT);
  }

  /** Directs OpenGL's drawing here, with a stencil of 0 and the same depth everywhere. */
  void bind(float depth) {
    Framebuffers.bind(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, SIZE, SIZE);
    glDepthMask(true);
    glStencilMask(0xFF);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, depth, 0);
  }

  /** Draws its pixels on a surface, the right way up. */
  void showOn(Surface surface) {
    Image image = Image.ofTexture(colors.texture(), SIZE, SIZE).withOrigin(Origin.BOTTOM_LEFT);
    surface.draw(canvas -> canvas.draw(image, new Rect(0, 0, SIZE, SIZE), Sampling.NEAREST));
  }

  @Override
  public void close() {
    // The next framebuffer may get this one's name, and pass for it.
    LlvmpipeScenes.end();
    glDeleteFramebuffers(framebuffer);
    glDeleteRenderbuffers(depthAndStencil);
    colors.close();
  }
}
