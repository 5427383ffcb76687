package dev.frisket.awt;

import dev.frisket.awt.PixelGrid.Snap;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Cap;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/**
 * Draws lines and rectangles in a plain colour as parallelograms in device space, which is Java2D's
 * way. It differs from its way with other shapes: the pen has a least width in every direction,
 * whatever the transform, and a hard shape does not have the pixels whose centres lie just on its
 * left or top edge. At 150%, all of Swing's lines have such an edge.
 */
final class Parallelograms {
  /** A corner, and the two sides that start there. */
  private record Parallelogram(Vector2d corner, Vector2d first, Vector2d second) {
    boolean isUpright() {
      return (first.y == 0 && second.x == 0) || (first.x == 0 && second.y == 0);
    }

    boolean isFinite() {
      return Double.isFinite(corner.lengthSquared() + first.lengthSquared()) && second.isFinite();
    }

    /** Returns this with its sides made longer at both ends, by two vectors in all. */
    Parallelogram grown(Vector2d alongFirst, Vector2d alongSecond, double sign) {
      return new Parallelogram(
          new Vector2d(corner).fma(-sign / 2, alongFirst).fma(-sign / 2, alongSecond),
          new Vector2d(first).fma(sign, alongFirst),
          new Vector2d(second).fma(sign, alongSecond));
    }

    /** Returns the pixels of an upright one, whose sides are rounded in the given ways. */
    Rect pixels(Snap leftEdge, Snap rightEdge) {
      double x = corner.x + first.x + second.x;
      double y = corner.y + first.y + second.y;
      double left = leftEdge.apply(Math.min(corner.x, x));
      return Rect.ofEdges(
          left,
          Snap.TO_NEAREST.apply(Math.min(corner.y, y)),
          Math.max(left, rightEdge.apply(Math.max(corner.x, x))),
          Snap.TO_NEAREST.apply(Math.max(corner.y, y)));
    }
  }

  private final GraphicsState state;

  Parallelograms(GraphicsState state) {
    this.state = state;
  }

  /** Fills a rectangle without anti-aliasing. */
  void fill(Rectangle2D box, Paint color) {
    if (!box.isEmpty()) {
      paint(color, place(box));
    }
  }

  /** Strokes a line with a solid pen whose caps are not round. */
  void stroke(Line2D line, Stroke pen, Paint color) {
    Vector2d start = place(line.getX1(), line.getY1());
    Vector2d span = place(line.getX2(), line.getY2()).sub(start);
    Vector2d normal = direction(line.getX2() - line.getX1(), line.getY2() - line.getY1());
    double width = penWidth(pen, normal.y, -normal.x);
    Vector2d along = direction(span.x, span.y).mul(width);
    var across = new Vector2d(-along.y, along.x);
    Vector2d caps = pen.cap() == Cap.SQUARE ? along : new Vector2d();
    paint(color, new Parallelogram(start, span, new Vector2d()).grown(caps, across, 1));
  }

  /** Strokes a rectangle with a solid pen whose joins are mitred. */
  void stroke(Rectangle2D box, Stroke pen, Paint color) {
    if (box.getWidth() < 0 || box.getHeight() < 0) {
      return;
    }
    Parallelogram middle = place(box);
    Vector2d first = direction(middle.first.x, middle.first.y);
    Vector2d second = direction(middle.second.x, middle.second.y);
    if (middle.second.lengthSquared() == 0) {
      second.set(-first.y, first.x);
    } else if (middle.first.lengthSquared() == 0) {
      first.set(second.y, -second.x);
    }
    first.mul(penWidth(pen, 1, 0));
    second.mul(penWidth(pen, 0, 1));
    Parallelogram outer = middle.grown(first, second, 1);
    if (first.length() >= middle.first.length() || second.length() >= middle.second.length()) {
      paint(color, outer);
      return;
    }
    Parallelogram inner = middle.grown(first, second, -1);
    if (state.isAntialiased() || !outer.isUpright() || !outer.isFinite()) {
      paintPolygons(color, outer, inner);
      return;
    }
    // Java2D breaks the ties of upright sides towards the left, unless they are one pixel wide.
    Snap tie = Math.abs(first.x + second.x) > 1 ? Snap.TO_EDGE : Snap.TO_NEAREST;
    VectorPath frame =
        VectorPath.builder()
            .add(VectorPath.rect(outer.pixels(Snap.TO_NEAREST, tie)))
            .add(VectorPath.rect(inner.pixels(tie, tie)))
            .build();
    state.fillOnDevice(frame.withFillRule(FillRule.EVEN_ODD), color, true);
  }

  private void paint(Paint color, Parallelogram shape) {
    if (state.isAntialiased() || !shape.isUpright() || !shape.isFinite()) {
      paintPolygons(color, shape);
    } else {
      state.fillPixels(shape.pixels(Snap.TO_NEAREST, Snap.TO_EDGE), color);
    }
  }

  /** Paints a parallelogram, less any other inside it. */
  private void paintPolygons(Paint color, Parallelogram... shapes) {
    if (!shapes[0].isFinite()) {
      return;
    }
    boolean smooth = state.isAntialiased();
    Vector2d hair = smooth ? new Vector2d() : state.pixels().tieBreak().negate();
    PathBuilder path = VectorPath.builder();
    for (Parallelogram shape : shapes) {
      Vector2d pen = new Vector2d(shape.corner).add(hair);
      path.moveTo(pen.x, pen.y);
      for (Vector2d side : List.of(shape.first, shape.second, new Vector2d(shape.first).negate())) {
        pen.add(side);
        path.lineTo(pen.x, pen.y);
      }
      path.close();
    }
    state.fillOnDevice(path.build().withFillRule(FillRule.EVEN_ODD), color, smooth);
  }

  private Parallelogram place(Rectangle2D box) {
    Vector2d corner = place(box.getX(), box.getY());
    return new Parallelogram(
        corner,
        place(box.getMaxX(), box.getY()).sub(corner),
        place(box.getX(), box.getMaxY()).sub(corner));
  }

  private Vector2d place(double x, double y) {
    Vector2d point = state.grid().toPixels.transformPosition(new Vector2d(x, y));
    if (!state.isNormalizing()) {
      return point;
    }
    Snap snap = state.isAntialiased() ? Snap.TO_CENTER : Snap.TO_QUARTER;
    return point.set(snap.apply(point.x), snap.apply(point.y));
  }

  /** Returns a pen's width in pixels, along a unit vector of user space. */
  private double penWidth(Stroke pen, double x, double y) {
    Matrix3x2dc toPixels = state.grid().toPixels;
    double scale = toPixels.transformDirection(new Vector2d(x, y)).length();
    return Math.max(pen.width() * scale, state.minPenWidth());
  }

  /** Returns a unit vector. What has no length points to the right. */
  private static Vector2d direction(double x, double y) {
    var vector = new Vector2d(x, y);
    double length = vector.length();
    return length == 0 ? vector.set(1, 0) : vector.set(x / length, y / length);
  }
}
