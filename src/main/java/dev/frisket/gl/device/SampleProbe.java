package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import org.lwjgl.system.Platform;

/** Finds how many samples a target can really have, which may be fewer than the driver says. */
final class SampleProbe {
  /** Macs offer more, and are reported to draw wrongly with them. */
  private static final int MOST_ON_A_MAC = 4;

  private SampleProbe() {}

  /** Returns a power of two, and leaves the bindings as they were. */
  static int mostSamples() {
    int samples = Integer.highestOneBit(Math.max(1, glGetInteger(GL_MAX_SAMPLES)));
    if (Platform.get() == Platform.MACOSX) {
      samples = Math.min(samples, MOST_ON_A_MAC);
    }
    int framebuffer = glGetInteger(GL_READ_FRAMEBUFFER_BINDING);
    int renderbuffer = glGetInteger(GL_RENDERBUFFER_BINDING);
    while (samples > 1 && !holds(samples)) {
      GlErrors.drain();
      samples /= 2;
    }
    Framebuffers.bind(GL_READ_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    return samples;
  }

  private static boolean holds(int samples) {
    int framebuffer = glGenFramebuffers();
    Framebuffers.bind(GL_READ_FRAMEBUFFER, framebuffer);
    int[] attachments = {
      Framebuffers.attach(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RGBA8, samples, 1, 1),
      Framebuffers.attach(
          GL_READ_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples, 1, 1)
    };
    boolean complete = glCheckFramebufferStatus(GL_READ_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    glDeleteFramebuffers(framebuffer);
    glDeleteRenderbuffers(attachments);
    return complete;
  }
}
