package dev.frisket.awt;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/**
 * Outlines the pixels of Java2D's thinnest lines without anti-aliasing, which are Bresenham's: one
 * pixel in each column of a flat line or each row of a steep one, with both ends included. A stroke
 * one pixel wide would be bolder on the slant. Swing draws its borders and icons with them.
 */
final class ThinLines {
  private static final double FLATNESS = 0.1;

  /** Lines are cut off this many pixels from the origin. */
  private static final double FAR = 1e9;

  /** Takes a line off the ties between two pixels, to the side that Java2D chooses. */
  private static final double TIE_BREAK = 1.0 / 256;

  private ThinLines() {}

  /**
   * Returns an outline in device space, to be filled without anti-aliasing.
   *
   * @param bias what is added to a coordinate before it is rounded down to its pixel
   */
  static VectorPath outline(Shape shape, Matrix3x2dc toPixels, double bias) {
    PathBuilder path = VectorPath.builder();
    var start = new Vector2d();
    var pen = new Vector2d();
    var next = new Vector2d();
    double[] point = new double[6];
    PathIterator lines = shape.getPathIterator(PixelGrid.transform(toPixels), FLATNESS);
    for (int last = PathIterator.SEG_MOVETO; !lines.isDone(); lines.next()) {
      int kind = lines.currentSegment(point);
      next.set(center(point[0] + bias), center(point[1] + bias));
      if (kind == PathIterator.SEG_MOVETO) {
        start.set(next);
      } else if (kind == PathIterator.SEG_CLOSE) {
        next.set(start);
      }
      boolean closesPoint = kind == PathIterator.SEG_CLOSE && last == PathIterator.SEG_MOVETO;
      last = kind;
      if (kind != PathIterator.SEG_MOVETO && !closesPoint && pen.isFinite() && next.isFinite()) {
        addLine(pen, next, path);
      }
      pen.set(next);
    }
    return path.build();
  }

  /** Returns the pixels of a level or upright line, or null for any other. */
  static @Nullable Rect pixels(Line2D line, Matrix3x2dc toPixels, double bias) {
    Vector2d a = toPixels.transformPosition(new Vector2d(line.getX1(), line.getY1()));
    Vector2d b = toPixels.transformPosition(new Vector2d(line.getX2(), line.getY2()));
    a.set(center(a.x + bias), center(a.y + bias));
    b.set(center(b.x + bias), center(b.y + bias));
    return (a.x == b.x || a.y == b.y) && a.isFinite() && b.isFinite()
        ? new Box().include(a.x, a.y).include(b.x, b.y).pad(0.5).toRect()
        : null;
  }

  private static double center(double coordinate) {
    return PixelGrid.Snap.TO_CENTER.apply(Math.max(-FAR, Math.min(coordinate, FAR)));
  }

  /** Adds a parallelogram. All run the same way round, so that they never cancel. */
  private static void addLine(Vector2d from, Vector2d to, PathBuilder path) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double steps = Math.max(Math.abs(dx), Math.abs(dy));
    double alongX = steps == 0 ? 0.5 : dx / steps / 2;
    double alongY = steps == 0 ? 0 : dy / steps / 2;
    boolean flat = Math.abs(dx) >= Math.abs(dy);
    double acrossX = flat ? 0 : -alongY;
    double acrossY = flat ? alongX : 0;
    double tieX = flat ? 0 : Math.signum(dx) * TIE_BREAK;
    double tieY = flat ? Math.signum(dy) * TIE_BREAK : 0;
    double x0 = from.x - alongX + tieX;
    double y0 = from.y - alongY + tieY;
    double x1 = to.x + alongX + tieX;
    double y1 = to.y + alongY + tieY;
    path.moveTo(x0 - acrossX, y0 - acrossY)
        .lineTo(x1 - acrossX, y1 - acrossY)
        .lineTo(x1 + acrossX, y1 + acrossY)
        .lineTo(x0 + acrossX, y0 + acrossY)
        .close();
  }
}
