package dev.frisket.geom;

import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.StrokeOutline;
import dev.frisket.geom.outline.Stroker;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a path's outline is widened. Lengths are in path units, so a transform scales and shears the
 * pen along with the path.
 *
 * <pre>{@code
 * Stroke dotted = Stroke.of(4).withCap(Cap.ROUND).withDash(Dash.of(0, 8));
 * }</pre>
 */
public final class Stroke {
  /** A line one pixel wide under any transform. */
  public static final Stroke HAIRLINE = of(1).withScaling(false);

  private final double width;
  private final Cap cap;
  private final Join join;
  private final double miterLimit;
  private final Dash dash;
  private final boolean scaling;

  private Stroke(double width, Cap cap, Join join, double miterLimit, Dash dash, boolean scaling) {
    this.width = requireLength(width, "a stroke width");
    this.cap = Objects.requireNonNull(cap, "cap");
    this.join = Objects.requireNonNull(join, "join");
    this.miterLimit = requireLength(miterLimit, "a miter limit");
    this.dash = Objects.requireNonNull(dash, "dash");
    this.scaling = scaling;
  }

  /**
   * Returns a solid stroke with butt caps and miter joins of limit 4. Width 0 draws nothing.
   *
   * @throws IllegalArgumentException if the width is negative or not finite
   */
  public static Stroke of(double width) {
    return new Stroke(width, Cap.BUTT, Join.MITER, 4, Dash.SOLID, true);
  }

  /** Returns this stroke with another width. */
  public Stroke withWidth(double width) {
    return new Stroke(width, cap, join, miterLimit, dash, scaling);
  }

  /** Returns this stroke with other ends. */
  public Stroke withCap(Cap cap) {
    return new Stroke(width, cap, join, miterLimit, dash, scaling);
  }

  /** Returns this stroke with other corners. */
  public Stroke withJoin(Join join) {
    return new Stroke(width, cap, join, miterLimit, dash, scaling);
  }

  /** Returns this stroke with another bound on a miter's length, in stroke widths. */
  public Stroke withMiterLimit(double miterLimit) {
    return new Stroke(width, cap, join, miterLimit, dash, scaling);
  }

  /** Returns this stroke with another dash pattern. */
  public Stroke withDash(Dash dash) {
    return new Stroke(width, cap, join, miterLimit, dash, scaling);
  }

  /**
   * Returns this stroke scaling with the canvas's transform (the default) or not. Without scaling,
   * its width and dashes are drawn in pixels.
   */
  public Stroke withScaling(boolean scaling) {
    return new Stroke(width, cap, join, miterLimit, dash, scaling);
  }

  /** Returns the width. */
  public double width() {
    return width;
  }

  /** Returns the shape of the ends. */
  public Cap cap() {
    return cap;
  }

  /** Returns the shape of the corners. */
  public Join join() {
    return join;
  }

  /** Returns the bound on a miter's length, in stroke widths. */
  public double miterLimit() {
    return miterLimit;
  }

  /** Returns the dash pattern. */
  public Dash dash() {
    return dash;
  }

  /** Returns whether the canvas's transform applies to the pen. */
  public boolean isScaling() {
    return scaling;
  }

  /**
   * Returns the area that this stroke paints along a path, for hit tests, bounds and clips. The
   * result is a polygon that may overlap itself, to be filled by the non-zero rule.
   *
   * @param tolerance how far the polygon may stray from the true outline, in path units
   */
  public VectorPath outline(VectorPath path, double tolerance) {
    if (!(tolerance > 0)) {
      throw new IllegalArgumentException("a tolerance must be positive, not " + tolerance);
    }
    var polygon = new Polygon();
    new Stroker()
        .stroke(path, this, tolerance / 2, Box.unbounded(), new StrokeOutline().into(polygon));
    return polygon.toPath();
  }

  static double requireLength(double value, String name) {
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(name + " must be finite and not negative, not " + value);
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stroke stroke
        && Double.compare(width, stroke.width) == 0
        && cap == stroke.cap
        && join == stroke.join
        && Double.compare(miterLimit, stroke.miterLimit) == 0
        && dash.equals(stroke.dash)
        && scaling == stroke.scaling;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * Double.hashCode(width) + cap.hashCode()) + join.hashCode())
        + dash.hashCode();
  }

  @Override
  public String toString() {
    return "Stroke[%s%s, %s, %s %s, %s]"
        .formatted(width, scaling ? "" : " px", cap, join, miterLimit, dash);
  }
}
