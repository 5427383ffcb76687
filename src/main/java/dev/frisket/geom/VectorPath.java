package dev.frisket.geom;

import dev.frisket.geom.combine.Combiner;
import dev.frisket.geom.outline.ArcLength;
import dev.frisket.geom.outline.PathParser;
import dev.frisket.geom.outline.PathWriter;
import dev.frisket.geom.outline.Winding;
import java.util.Arrays;
import java.util.Objects;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/**
 * An immutable outline of lines and curves, with its fill rule. Paths with the same segments are
 * equal, and a renderer retains one tessellation for them all.
 */
public final class VectorPath {
  static final byte MOVE = 0;
  static final byte LINE = 1;
  static final byte QUAD = 2;
  static final byte CONIC = 3;
  static final byte CUBIC = 4;
  static final byte CLOSE = 5;

  static final int[] VALUES = {2, 2, 4, 5, 6, 0};

  private final byte[] verbs;
  private final double[] values;
  private final FillRule fillRule;

  // Computed on first use. Threads that race compute equal, immutable values.
  private @Nullable Rect bounds;
  private int hash;

  VectorPath(byte[] verbs, double[] values, FillRule fillRule, @Nullable Rect bounds) {
    this.bounds = bounds;
    this.verbs = verbs;
    this.values = values;
    this.fillRule = Objects.requireNonNull(fillRule, "fillRule");
  }

  /** Returns an empty builder. */
  public static PathBuilder builder() {
    return new PathBuilder();
  }

  /**
   * Reads SVG path data, such as {@code "M10 10 h80 v80 Z"}, and what {@link #toString} writes.
   *
   * @throws IllegalArgumentException naming the place and cause of the first error
   */
  public static VectorPath parse(String data) {
    var builder = builder();
    PathParser.parseWithConics(data, builder);
    return builder.build();
  }

  /** Returns one straight line. */
  public static VectorPath line(double x0, double y0, double x1, double y1) {
    return builder().moveTo(x0, y0).lineTo(x1, y1).build();
  }

  /** Returns a rectangle, clockwise from its top left corner. */
  public static VectorPath rect(double x, double y, double width, double height) {
    return new BoxPaths(x, y, x + width, y + height).rect();
  }

  /** Returns a rectangle, clockwise from its top left corner. */
  public static VectorPath rect(Rect rect) {
    return rect(rect.x(), rect.y(), rect.width(), rect.height());
  }

  /**
   * Returns a rectangle with round corners. The radius is cut to half of each side. A negative size
   * reaches the other way, as in {@link #rect}.
   */
  public static VectorPath roundRect(
      double x, double y, double width, double height, double radius) {
    var box = new BoxPaths(x, y, x + width, y + height);
    double fitting = Math.min(radius, Math.min(Math.abs(width), Math.abs(height)) / 2);
    return Stroke.requireLength(fitting, "a radius") == 0
        ? box.rect()
        : box.roundRect(Math.copySign(fitting, width), Math.copySign(fitting, height));
  }

  /**
   * Returns a rectangle with a radius for each corner. If two do not fit along a side, all four
   * shrink in proportion, as in CSS.
   */
  public static VectorPath roundRect(
      Rect rect, double topLeft, double topRight, double bottomRight, double bottomLeft) {
    return new BoxPaths(rect.x(), rect.y(), rect.right(), rect.bottom())
        .roundRect(topLeft, topRight, bottomRight, bottomLeft);
  }

  /** Returns a rectangle with elliptical corners. Each radius is cut to half of its side. */
  public static VectorPath roundRect(Rect rect, double radiusX, double radiusY) {
    double rx = Math.min(Stroke.requireLength(radiusX, "a radius"), rect.width() / 2);
    double ry = Math.min(Stroke.requireLength(radiusY, "a radius"), rect.height() / 2);
    var box = new BoxPaths(rect.x(), rect.y(), rect.right(), rect.bottom());
    return rx == 0 || ry == 0 ? box.rect() : box.roundRect(rx, ry);
  }

  /** Returns an exact circle, clockwise from its rightmost point. */
  public static VectorPath circle(double centerX, double centerY, double radius) {
    return ellipse(centerX, centerY, radius, radius);
  }

  /** Returns an exact ellipse, clockwise from its rightmost point. */
  public static VectorPath ellipse(double centerX, double centerY, double radiusX, double radiusY) {
    double left = centerX - Stroke.requireLength(radiusX, "a radius");
    double top = centerY - Stroke.requireLength(radiusY, "a radius");
    return new BoxPaths(left, top, centerX + radiusX, centerY + radiusY).ellipse(centerX, centerY);
  }

  /** Returns the rule by which this is filled and clips; non-zero unless changed. */
  public FillRule fillRule() {
    return fillRule;
  }

  /** Returns this outline with another fill rule. */
  public VectorPath withFillRule(FillRule fillRule) {
    return fillRule == this.fillRule ? this : new VectorPath(verbs, values, fillRule, bounds);
  }

  /** Returns this path with every point transformed. */
  public VectorPath transformed(Matrix3x2dc m) {
    double[] mapped = values.clone();
    int at = 0;
    for (byte verb : verbs) {
      for (int i = at; i + 1 < at + VALUES[verb]; i += 2) {
        mapped[i] = PathBuilder.finite(m.m00() * values[i] + m.m10() * values[i + 1] + m.m20());
        mapped[i + 1] = PathBuilder.finite(m.m01() * values[i] + m.m11() * values[i + 1] + m.m21());
      }
      at += VALUES[verb];
    }
    return new VectorPath(verbs, mapped, fillRule, null);
  }

  /**
   * Returns the outline of what this or another path fills. Here and in the three operations below,
   * curves stay curves, and the result does not overlap itself, so either fill rule suits it. A
   * sliver thinner than 1/10,000 of the curves that bound it may be lost.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public VectorPath union(VectorPath other) {
    return Combiner.combine(this, other, (a, b) -> a || b);
  }

  /** Returns the outline of what both this and another path fill. */
  public VectorPath intersection(VectorPath other) {
    return Combiner.combine(this, other, (a, b) -> a && b);
  }

  /** Returns the outline of what this fills and another path does not. */
  public VectorPath difference(VectorPath other) {
    return Combiner.combine(this, other, (a, b) -> a && !b);
  }

  /** Returns the outline of what just one of this and another path fills. */
  public VectorPath xor(VectorPath other) {
    return Combiner.combine(this, other, (a, b) -> a != b);
  }

  /** Returns whether this has no segments at all. */
  public boolean isEmpty() {
    return verbs.length == 0;
  }

  /** Returns the number of moves, lines, curves and closes. */
  public int segmentCount() {
    return verbs.length;
  }

  /** Returns the tight bounds of the lines and curves, or an empty rectangle if there are none. */
  public Rect bounds() {
    Rect known = bounds;
    if (known == null) {
      known = PathBounds.of(verbs, values);
      bounds = known;
    }
    return known;
  }

  /** Returns the length of all subpaths, to about one part in a million. */
  public double length() {
    return ArcLength.of(this);
  }

  /** Returns whether filling this path paints the point. On the outline it may go either way. */
  public boolean contains(double x, double y) {
    int winding = Winding.around(this, x, y);
    return fillRule == FillRule.NON_ZERO ? winding != 0 : winding % 2 != 0;
  }

  /** Sends the segments to a sink, in order. Arcs arrive as conics. */
  public void replay(PathSink sink) {
    double[] v = values;
    int i = 0;
    for (byte verb : verbs) {
      switch (verb) {
        case MOVE -> sink.moveTo(v[i], v[i + 1]);
        case LINE -> sink.lineTo(v[i], v[i + 1]);
        case QUAD -> sink.quadTo(v[i], v[i + 1], v[i + 2], v[i + 3]);
        case CONIC -> sink.conicTo(v[i], v[i + 1], v[i + 2], v[i + 3], v[i + 4]);
        case CUBIC -> sink.cubicTo(v[i], v[i + 1], v[i + 2], v[i + 3], v[i + 4], v[i + 5]);
        default -> sink.close();
      }
      i += VALUES[verb];
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VectorPath path
        && fillRule == path.fillRule
        && Arrays.equals(verbs, path.verbs)
        && Arrays.equals(values, path.values);
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      // Round numbers differ in few bits, so each is stirred well before the next.
      long mixed = Arrays.hashCode(verbs);
      for (double value : values) {
        mixed =
            Long.rotateLeft(mixed ^ Double.doubleToRawLongBits(value), 29) * 0x9E3779B97F4A7C15L;
      }
      known = Long.hashCode(mixed) | 1 << 30;
      hash = known;
    }
    return known;
  }

  /**
   * Returns SVG path data. Parts of ellipses become arcs, and other conics become cubics. The fill
   * rule is not part of it.
   */
  public String toPathData() {
    return PathWriter.write(this, false);
  }

  /**
   * Returns the segments exactly, for {@link #parse} to read: SVG path data, with {@code K x1 y1 x
   * y weight} for a conic.
   */
  @Override
  public String toString() {
    return PathWriter.write(this, true);
  }
}
