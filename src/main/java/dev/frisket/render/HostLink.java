package dev.frisket.render;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER_INTERNAL_FORMAT;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_BUFFERS;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE1;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_INTERNAL_FORMAT;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBlendFunc;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGetFramebufferAttachmentParameteri;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetRenderbufferParameteri;
import static org.lwjgl.opengl.GL33C.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL33C.glIsFramebuffer;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glUniform2i;
import static org.lwjgl.opengl.GL33C.glUniform4f;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.canvas.Origin;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.ContextLoss;
import dev.frisket.gl.device.Corners;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.Framebuffers;
import dev.frisket.gl.device.LlvmpipeScenes;
import dev.frisket.gl.device.OutputState;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Programs.Variant;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Texture;
import org.jspecify.annotations.Nullable;

/**
 * Carries pixels between a surface's own target and a host's framebuffer, on the GPU. Drawing apart
 * and compositing costs one more pass over the area drawn; in return the host's stencil, depth,
 * samples and colour format make no difference, and stay untouched.
 */
final class HostLink implements AutoCloseable {
  private static final Variant COPY = Variant.of("copy.vert", "copy.frag");
  private static final Variant COPY_CHANGES = Variant.of("copy.vert", "copy.frag", "CHANGES");

  /** Room for widened hairlines and for the edge pixels of filters. */
  private static final int MARGIN = 2;

  private final Device device;
  private final HostFramebuffer host;
  private final Target target;
  private final Corners corners = new Corners();
  private final Box whole = new Box();
  private final Box area = new Box();

  /** The host's pixels as a frame that blends with them found them. */
  private @Nullable Target original;

  HostLink(Device device, HostFramebuffer host, Target target) {
    this.device = device;
    this.host = host;
    this.target = target;
    whole.set(0, 0, host.width, host.height);
  }

  /** Refuses a framebuffer that cannot be drawn into. Changes the bindings. */
  static void requireComplete(HostFramebuffer host) {
    boolean exists = host.id == 0 || glIsFramebuffer(host.id);
    if (exists) {
      Framebuffers.bind(GL_FRAMEBUFFER, host.id);
    }
    if (!exists || glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
      ContextLoss.check();
      throw new IllegalStateException(
          host.id == 0
              ? "this context has no window to draw into; give a framebuffer object instead of 0"
              : "framebuffer " + host.id + " is not a complete framebuffer object of this context");
    }
  }

  HostFramebuffer framebuffer() {
    return host;
  }

  /**
   * Readies the target where a frame will draw: transparent, or the host's pixels to blend with.
   */
  void before(Recording frame) {
    requireComplete(host);
    area.set(frame.extent()).pad(frame.pixelMargin() + MARGIN).roundOut(1).intersect(whole);
    original = null;
    if (frame.blends()) {
      original = fetchThroughCopy();
    } else if (area.hasArea()) {
      int scale = target.scale();
      glEnable(GL_SCISSOR_TEST);
      glScissor(
          (int) (area.left * scale),
          (int) (area.top * scale),
          (int) (area.width() * scale),
          (int) (area.height() * scale));
      target.clear(0);
      glDisable(GL_SCISSOR_TEST);
    }
  }

  /**
   * Lays what a frame drew over the host's pixels, or in place of those that blending changed. The
   * others are not written, since they may hold more range, bits or samples than the target.
   */
  void after() {
    if (!area.hasArea()) {
      return;
    }
    if (original == null) {
      deliver(COPY, area, true);
    } else {
      glActiveTexture(GL_TEXTURE1);
      glBindTexture(GL_TEXTURE_2D, original.texture().id());
      glUniform1i(device.programs.use(COPY_CHANGES).uniform("original"), 1);
      deliver(COPY_CHANGES, area, false);
    }
  }

  /** Replaces all of the host's pixels with the target's. */
  void replace() {
    requireComplete(host);
    deliver(COPY, whole, false);
  }

  /** Replaces all of the target's pixels with the host's. */
  void fetch() {
    requireComplete(host);
    device.targets.release(fetchThroughCopy());
  }

  @Override
  public void close() {
    corners.close();
  }

  /** Returns the copy, which is the pool's again when the frame ends. */
  private Target fetchThroughCopy() {
    Target copy =
        device.targets.acquire(
            host.width, host.height, Target.Kind.forPixels(Texture.Format.RGBA8));
    Framebuffers.bind(GL_FRAMEBUFFER, host.id);
    // A window resolves its samples when read. A framebuffer object refuses to.
    if (host.id != 0 && glGetInteger(GL_SAMPLE_BUFFERS) > 0) {
      copyResolved(copy);
    } else {
      Dialect.copyFramebuffer(copy, host.width, host.height);
    }
    target.clear(0);
    copy(COPY, copy.texture(), whole, false, host.origin == Origin.BOTTOM_LEFT);
    return copy;
  }

  private void deliver(Variant variant, Box pixels, boolean over) {
    target.resolve((int) pixels.left, (int) pixels.top, (int) pixels.right, (int) pixels.bottom);
    Framebuffers.bind(GL_FRAMEBUFFER, host.id);
    device.counters.drawInto(host);
    glViewport(0, 0, host.width, host.height);
    OutputState.setBlending(over);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    Dialect.drawIntoFirstBuffer(
        () -> copy(variant, target.texture(), pixels, host.origin == Origin.BOTTOM_LEFT, false));
  }

  private void copy(
      Variant variant, Texture source, Box pixels, boolean flipDestination, boolean flipSource) {
    Program program = device.programs.use(variant);
    glUniform4f(
        program.uniform("area"),
        (float) pixels.left,
        (float) pixels.top,
        (float) pixels.right,
        (float) pixels.bottom);
    glUniform2f(program.uniform("size"), host.width, host.height);
    glUniform2i(program.uniform("flips"), flipDestination ? 1 : 0, flipSource ? 1 : 0);
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, source.id());
    corners.draw(device.counters);
  }

  /** OpenGL 3.3 resolves only into the same format, so the way leads through a buffer of that. */
  private void copyResolved(Target copy) {
    LlvmpipeScenes.finish();
    int format = colorFormat();
    int framebuffer = glGenFramebuffers();
    Framebuffers.bind(GL_DRAW_FRAMEBUFFER, framebuffer);
    int color =
        Framebuffers.attach(
            GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, format, 1, host.width, host.height);
    glBlitFramebuffer(
        0,
        0,
        host.width,
        host.height,
        0,
        0,
        host.width,
        host.height,
        GL_COLOR_BUFFER_BIT,
        GL_NEAREST);
    Framebuffers.bind(GL_READ_FRAMEBUFFER, framebuffer);
    Dialect.copyFramebuffer(copy, host.width, host.height);
    glDeleteFramebuffers(framebuffer);
    glDeleteRenderbuffers(color);
  }

  private static int colorFormat() {
    int attachment = glGetInteger(GL_READ_BUFFER);
    int name = attachmentParameter(attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    if (attachmentParameter(attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == GL_RENDERBUFFER) {
      glBindRenderbuffer(GL_RENDERBUFFER, name);
      return glGetRenderbufferParameteri(GL_RENDERBUFFER, GL_RENDERBUFFER_INTERNAL_FORMAT);
    }
    int bound = glGetInteger(GL_TEXTURE_BINDING_2D_MULTISAMPLE);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, name);
    int format = glGetTexLevelParameteri(GL_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_INTERNAL_FORMAT);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, bound);
    return format;
  }

  private static int attachmentParameter(int attachment, int name) {
    return glGetFramebufferAttachmentParameteri(GL_READ_FRAMEBUFFER, attachment, name);
  }
}
