package dev.frisket.render.route;

import dev.frisket.canvas.recording.Op;
import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import org.joml.Matrix3dc;

/**
 * A filled or stroked rectangle, rounded rectangle or circle that is upright on screen, in pixels.
 * {@code round-rect.glsl} finds its coverage, so it needs no tessellation, tiles or stencil.
 */
public final class RoundRect {
  /** The shader treats an arc as straight within one pixel, which a tighter arc is not. */
  private static final double MIN_RADIUS = 1.5;

  /** Floats place the sides of a shape of this size to a thousandth of a pixel. */
  private static final double MAX_SIDE = 8192;

  /** How far inside both sides the middle of a corner's arc lies, as a share of its radius. */
  private static final double CORNER_INSET = 1 - Math.sqrt(0.5);

  /** The outer edge. */
  public final Box outline = new Box();

  /** The radius of the outer edge's corners. */
  public double radius;

  /** The width of a stroke. For a fill, a width that leaves no hole. */
  public double strokeWidth;

  public boolean filled;

  /** Creates a shape to be set many times. */
  public RoundRect() {}

  /** Becomes a copy of another. */
  public void set(RoundRect other) {
    outline.set(other.outline);
    radius = other.radius;
    strokeWidth = other.strokeWidth;
    filled = other.filled;
  }

  /** Sets a box to a rectangle that this covers wholly, and returns it. A stroke covers none. */
  public Box inside(Box out) {
    return filled ? out.set(outline).pad(-CORNER_INSET * radius) : out.clear();
  }

  /** Becomes a recorded shape under a transform, and returns whether the shader can draw that. */
  boolean trySet(Op op, Matrix3dc toPixels) {
    if (!Matrices.keepsUpright(toPixels)) {
      return false;
    }
    double across = Math.abs(toPixels.m00() + toPixels.m10());
    double down = Math.abs(toPixels.m01() + toPixels.m11());
    Stroke stroke = op.stroke;
    double scaledWidth = stroke != null && stroke.isScaling() ? stroke.width() : 0;
    if (Math.abs(across - down) * (op.cornerRadius + scaledWidth) > 1e-3) {
      return false;
    }
    outline.set(op.path.bounds()).transform(toPixels);
    radius = op.cornerRadius * across;
    strokeWidth = 2 * MAX_SIDE;
    filled = stroke == null;
    return (stroke == null || tryStroke(stroke, stroke.isScaling() ? across : 1))
        && isShadeable(radius)
        && isShadeable(radius - strokeWidth)
        && Math.max(outline.width(), outline.height()) < MAX_SIDE;
  }

  private boolean tryStroke(Stroke stroke, double scale) {
    strokeWidth = stroke.width() * scale;
    outline.pad(strokeWidth / 2);
    boolean round = radius > 0 || stroke.join() == Join.ROUND;
    radius += round ? strokeWidth / 2 : 0;
    boolean mitered = stroke.join() != Join.BEVEL && stroke.miterLimit() >= Math.sqrt(2);
    return stroke.dash().isSolid() && (round || mitered);
  }

  private static boolean isShadeable(double radius) {
    return radius <= 0 || radius >= MIN_RADIUS;
  }
}
