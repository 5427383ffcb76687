package dev.frisket.render;

import dev.frisket.canvas.Origin;
import java.util.Objects;

/**
 * A framebuffer of the caller's for a surface to draw into. It may be multisampled, and needs no
 * stencil: only its first colour buffer is touched.
 */
public final class HostFramebuffer {
  final int id;
  final int width;
  final int height;
  final Origin origin;
  final double pixelRatio;

  private HostFramebuffer(int id, int width, int height, Origin origin, double pixelRatio) {
    this.id = id;
    this.width = width;
    this.height = height;
    this.origin = Objects.requireNonNull(origin, "origin");
    this.pixelRatio = pixelRatio;
  }

  /**
   * Describes a framebuffer with row 0 at the bottom, as OpenGL has it.
   *
   * @param id the framebuffer object's name, or 0 for the window
   * @param width its size in pixels, as {@code glfwGetFramebufferSize} gives it. With a side of 0,
   *     as a minimised window has, nothing is drawn.
   */
  public static HostFramebuffer of(int id, int width, int height) {
    return new HostFramebuffer(id, width, height, Origin.BOTTOM_LEFT, 1);
  }

  /** Returns this framebuffer with its rows the given way up. */
  public HostFramebuffer withOrigin(Origin origin) {
    return new HostFramebuffer(id, width, height, origin, pixelRatio);
  }

  /**
   * Returns this framebuffer with so many pixels to each of the canvas's units, such as 2 on HiDPI.
   */
  public HostFramebuffer withPixelRatio(double pixelRatio) {
    if (!(pixelRatio > 0 && pixelRatio < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("a pixel ratio must be positive, not " + pixelRatio);
    }
    return new HostFramebuffer(id, width, height, origin, pixelRatio);
  }

  boolean isEmpty() {
    return Math.min(width, height) == 0;
  }
}
