package dev.frisket.gl.device;

import static org.lwjgl.opengl.ARBInvalidateSubdata.glInvalidateFramebuffer;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glStencilMask;
import static org.lwjgl.opengl.GL33C.glViewport;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lwjgl.system.MemoryStack;

/**
 * Something to draw into and then read as a texture. Row 0 is the top of the picture. Samples past
 * the driver's limit come from drawing at a power of two times the size and halving.
 */
public final class Target implements AutoCloseable {
  /** What a target holds, apart from its size. */
  public record Kind(int samples, Texture.Format format, boolean stencil) {
    /** Returns the kind that paths are drawn into. */
    public static Kind forPaths(int samples) {
      return new Kind(samples, Texture.Format.RGBA8, true);
    }

    /** Returns a plain texture, for passes over whole pixels. */
    public static Kind forPixels(Texture.Format format) {
      return new Kind(1, format, false);
    }

    /** Returns by how much each side is enlarged to reach the number of samples. */
    public int scale(Limits limits) {
      int scale = 1;
      while (scale * scale * limits.maxSamples() < samples) {
        scale *= 2;
      }
      return scale;
    }

    /** Returns whether another is equal, without a record's own method, which is slow to link. */
    public boolean matches(Kind other) {
      return samples == other.samples && format == other.format && stencil == other.stencil;
    }
  }

  /** A stencil may have come with depth, and is stored if either is wanted. */
  private static final int[] STENCIL = {GL_STENCIL_ATTACHMENT, GL_DEPTH_ATTACHMENT};

  private static final int[] EVERYTHING = {
    GL_COLOR_ATTACHMENT0, GL_STENCIL_ATTACHMENT, GL_DEPTH_ATTACHMENT
  };

  private final int width;
  private final int height;
  private final Kind kind;
  private final int scale;
  private final boolean invalidation;
  private final Counters counters;

  /** The first is drawn into, each is resolved into the next, and the last is read. */
  private final List<Framebuffer> chain = new ArrayList<>();

  private boolean clearedSinceDiscard;
  private boolean stencilUndefined;

  /** Allocates a target whose contents are undefined, and whose passes nobody counts. */
  public Target(int width, int height, Kind kind, Limits limits) {
    this(width, height, kind, limits, new Counters());
  }

  /** Allocates a target whose contents are undefined. */
  public Target(int width, int height, Kind kind, Limits limits, Counters counters) {
    this.counters = counters;
    invalidation = limits.invalidation();
    this.width = width;
    this.height = height;
    this.kind = kind;
    scale = kind.scale(limits);
    int samples = Math.max(1, kind.samples() / (scale * scale));
    Texture.Format format = Dialect.drawable(kind.format());
    try {
      chain.add(new Framebuffer(width * scale, height * scale, samples, format, kind.stencil()));
      for (int s = samples > 1 ? scale : scale / 2; s > 0; s /= 2) {
        chain.add(new Framebuffer(width * s, height * s, 1, format, false));
      }
    } catch (IllegalStateException e) {
      close();
      throw e;
    }
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /** Returns what this holds. */
  public Kind kind() {
    return kind;
  }

  /** Returns how many framebuffer pixels lie along one side of a pixel. */
  public int scale() {
    return scale;
  }

  /** Returns roughly how much memory this takes. */
  public long bytes() {
    return (long) width * height * (kind.format().bytes + 1) * (kind.samples() + chain.size() - 1);
  }

  /** Returns the texture that {@link #resolve} brings up to date. With one sample it always is. */
  public Texture texture() {
    return Objects.requireNonNull(chain.get(chain.size() - 1).texture);
  }

  /** Directs drawing to all of this target. */
  public void bind() {
    drawInto(GL_FRAMEBUFFER, chain.get(0));
    glViewport(0, 0, width * scale, height * scale);
    if (stencilUndefined) {
      glStencilMask(0xFF);
      glClear(GL_STENCIL_BUFFER_BIT);
      stencilUndefined = false;
    }
  }

  /** Directs reading to the texture. */
  public void bindForReading() {
    Framebuffers.bind(GL_READ_FRAMEBUFFER, chain.get(chain.size() - 1).id);
  }

  /** Binds this, fills it with a colour, given as {@code 0xAARRGGBB}, and zeroes its stencil. */
  public void clear(int color) {
    stencilUndefined = false;
    clearedSinceDiscard = true;
    bind();
    float alpha = (color >>> 24) / 255f;
    float unit = alpha / 255;
    glClearColor(
        (color >> 16 & 255) * unit, (color >> 8 & 255) * unit, (color & 255) * unit, alpha);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  }

  /**
   * Ends a frame's drawing, and spares a tiling GPU the storing of the stencil. A target that is
   * drawn over without being cleared keeps it, since zeroing it again would be one more clear.
   */
  public void discardStencil() {
    if (invalidation && clearedSinceDiscard && kind.stencil()) {
      invalidate(STENCIL);
    }
  }

  /**
   * Resolves the top left corner, and gives up all but the texture. Clear the target before drawing
   * into it again.
   */
  public void finish(int right, int bottom) {
    discardStencil();
    resolve(0, 0, right, bottom);
    if (invalidation && chain.size() > 1) {
      invalidate(EVERYTHING);
    }
  }

  /** Averages all samples into the texture. Changes the framebuffer bindings. */
  public void resolve() {
    resolve(0, 0, width, height);
  }

  /** Averages the samples of a rectangle into the texture. Changes the framebuffer bindings. */
  public void resolve(int left, int top, int right, int bottom) {
    for (int i = 1; i < chain.size(); i++) {
      blit(chain.get(i - 1), chain.get(i), left, top, right, bottom);
    }
  }

  /** Resolves a rectangle and copies it to the same place in a target of one sample. */
  public void copyTo(Target other, int left, int top, int right, int bottom) {
    resolve(left, top, right, bottom);
    bindForReading();
    drawInto(GL_DRAW_FRAMEBUFFER, other.chain.get(0));
    LlvmpipeScenes.finish();
    glBlitFramebuffer(
        left, top, right, bottom, left, top, right, bottom, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  }

  @Override
  public void close() {
    chain.forEach(Framebuffer::close);
    chain.clear();
  }

  /** Copies the corner of the read framebuffer to this target, which has one sample. */
  void copyFromReadFramebuffer(int right, int bottom) {
    drawInto(GL_DRAW_FRAMEBUFFER, chain.get(0));
    glBlitFramebuffer(0, 0, right, bottom, 0, 0, right, bottom, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  }

  private void drawInto(int binding, Framebuffer framebuffer) {
    counters.drawInto(framebuffer);
    Framebuffers.bind(binding, framebuffer.id);
  }

  /** Goes through the read binding, which ends no pass and starts none. */
  private void invalidate(int[] attachments) {
    Framebuffers.bind(GL_READ_FRAMEBUFFER, chain.get(0).id);
    // LWJGL's overload for arrays bypasses the context's table of functions, which tests wrap.
    try (MemoryStack stack = MemoryStack.stackPush()) {
      glInvalidateFramebuffer(GL_READ_FRAMEBUFFER, stack.ints(attachments));
    }
    clearedSinceDiscard = false;
    stencilUndefined = kind.stencil();
  }

  /** At exactly half the size, a linear filter is the mean of four pixels. */
  private void blit(Framebuffer from, Framebuffer to, int left, int top, int right, int bottom) {
    int a = from.width / width;
    int b = to.width / width;
    Framebuffers.bind(GL_READ_FRAMEBUFFER, from.id);
    drawInto(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(
        left * a,
        top * a,
        right * a,
        bottom * a,
        left * b,
        top * b,
        right * b,
        bottom * b,
        GL_COLOR_BUFFER_BIT,
        a == b ? GL_NEAREST : GL_LINEAR);
  }
}
