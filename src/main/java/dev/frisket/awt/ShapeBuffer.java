package dev.frisket.awt;

import static java.awt.geom.PathIterator.SEG_CLOSE;
import static java.awt.geom.PathIterator.SEG_CUBICTO;
import static java.awt.geom.PathIterator.SEG_LINETO;
import static java.awt.geom.PathIterator.SEG_MOVETO;
import static java.awt.geom.PathIterator.SEG_QUADTO;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import org.joml.Vector2d;

/** The segments of one AWT shape at a time, to be adjusted, recognised and made into a path. */
final class ShapeBuffer {
  /** The number of coordinates of each kind of segment. */
  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  /** Points past this are skipped, like those that are not finite. */
  private static final double FAR = 1e38;

  private static final double KAPPA = 4 * (Math.sqrt(2) - 1) / 3;

  /** The unit circle as {@link java.awt.geom.Ellipse2D} gives it. */
  private static final double[] CIRCLE = {
    1, 0, 1, KAPPA, KAPPA, 1, 0, 1, -KAPPA, 1, -1, KAPPA, -1, 0, -1, -KAPPA, -KAPPA, -1, 0, -1,
    KAPPA, -1, 1, -KAPPA, 1, 0
  };

  private static final byte[] CIRCLE_KINDS = {
    SEG_MOVETO, SEG_CUBICTO, SEG_CUBICTO, SEG_CUBICTO, SEG_CUBICTO, SEG_CLOSE
  };

  private final double[] segment = new double[6];
  private byte[] kinds = new byte[16];
  private double[] xy = new double[32];
  private int count;
  private int length;
  private boolean evenOdd;

  /** Takes a shape's segments, in place of the last shape's. */
  ShapeBuffer read(PathIterator source) {
    count = 0;
    length = 0;
    evenOdd = source.getWindingRule() == PathIterator.WIND_EVEN_ODD;
    for (boolean started = false; !source.isDone(); source.next()) {
      int kind = source.currentSegment(segment);
      int end = COORDINATES[kind] - 2;
      if (kind == SEG_CLOSE) {
        // Unlike SVG, Java2D gives a closed point no caps.
        if (count > 0 && kinds[count - 1] != SEG_MOVETO) {
          add(kind, 0);
        }
      } else if (!isUsable(end)) {
        started &= kind != SEG_MOVETO;
      } else if (!started) {
        add(SEG_MOVETO, end);
        started = true;
      } else if (isUsable(0) && isUsable(Math.min(2, end))) {
        add(kind, 0);
      } else {
        add(SEG_LINETO, end);
      }
    }
    return this;
  }

  /** Snaps the ends of all segments. A control point moves with the ends that it belongs to. */
  ShapeBuffer snap(PixelGrid grid, PixelGrid.Snap snap) {
    var moved = new Vector2d();
    double lastX = 0;
    double lastY = 0;
    for (int i = 0, at = 0; i < count; at += COORDINATES[kinds[i++]]) {
      if (kinds[i] == SEG_CLOSE) {
        continue;
      }
      int end = at + COORDINATES[kinds[i]] - 2;
      grid.snap(moved.set(xy[end], xy[end + 1]), snap);
      double dx = moved.x - xy[end];
      double dy = moved.y - xy[end + 1];
      if (kinds[i] == SEG_QUADTO) {
        move(at, (lastX + dx) / 2, (lastY + dy) / 2);
      } else if (kinds[i] == SEG_CUBICTO) {
        move(at, lastX, lastY);
        move(at + 2, dx, dy);
      }
      xy[end] = moved.x;
      xy[end + 1] = moved.y;
      lastX = dx;
      lastY = dy;
    }
    return this;
  }

  ShapeBuffer translate(Vector2d offset) {
    for (int at = 0; at < length; at += 2) {
      move(at, offset.x, offset.y);
    }
    return this;
  }

  double firstX() {
    return xy[0];
  }

  double firstY() {
    return xy[1];
  }

  /** Returns how far apart the points lie across. */
  double width() {
    return spread(0);
  }

  /** Returns how far apart the points lie downwards. */
  double height() {
    return spread(1);
  }

  /** Returns whether the non-zero rule is known to fill this rightly. */
  boolean fillsAsNonZero() {
    // One subpath needs five sides to wind twice round anything.
    return !evenOdd || (length <= (isClosedByHand() ? 10 : 8) && isOnePolygon());
  }

  /**
   * Writes each segment's kind, and its coordinates in whole units from the first point. Returns
   * how many numbers that took, or 0 if they do not fit.
   */
  int writePattern(double unit, int[] pattern) {
    if (length == 0 || count + length > pattern.length) {
      return 0;
    }
    double scale = 1 / unit;
    for (int i = 0, at = 0, next = 0; i < count; i++) {
      pattern[next++] = kinds[i];
      for (int end = at + COORDINATES[kinds[i]]; at < end; at++) {
        pattern[next++] = (int) Math.rint((xy[at] - xy[at & 1]) * scale);
      }
    }
    return count + length;
  }

  /** Takes the segments that {@link #writePattern} wrote. */
  ShapeBuffer readPattern(int[] pattern, double unit) {
    for (int next = 0; next < pattern.length; ) {
      int kind = pattern[next++];
      for (int i = 0; i < COORDINATES[kind]; i++) {
        segment[i] = pattern[next++] * unit;
      }
      add(kind, 0);
    }
    return this;
  }

  /** Takes one line from a point straight up or down. */
  void setUpright(double x, double fromY, double toY) {
    count = 2;
    length = 4;
    kinds[0] = SEG_MOVETO;
    kinds[1] = SEG_LINETO;
    xy[0] = x;
    xy[1] = fromY;
    xy[2] = x;
    xy[3] = toY;
  }

  /** Returns the bounds of all points. */
  Rect bounds() {
    var bounds = new Box();
    for (int at = 0; at < length; at += 2) {
      bounds.include(xy[at], xy[at + 1]);
    }
    return bounds.toRect();
  }

  boolean hasCurves() {
    for (int i = 0; i < count; i++) {
      if (kinds[i] == SEG_QUADTO || kinds[i] == SEG_CUBICTO) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether this is one upright rectangle. */
  boolean isRectangle() {
    if (length != (isClosedByHand() ? 10 : 8) || !isOnePolygon()) {
      return false;
    }
    return (xy[0] == xy[2] && xy[3] == xy[5] && xy[4] == xy[6] && xy[7] == xy[1])
        || (xy[1] == xy[3] && xy[2] == xy[4] && xy[5] == xy[7] && xy[6] == xy[0]);
  }

  boolean isLine() {
    return count == 2 && kinds[0] == SEG_MOVETO && kinds[1] == SEG_LINETO;
  }

  /**
   * Returns the exact ellipse that this stands for, if it is one of up to the given radius, and
   * otherwise the path as it is. The renderer draws a small circle without tessellating it.
   */
  VectorPath toPathOrEllipse(double maxRadius) {
    if (!Arrays.equals(kinds, 0, count, CIRCLE_KINDS, 0, CIRCLE_KINDS.length)) {
      return toPath();
    }
    double centerX = (xy[0] + xy[12]) / 2;
    double centerY = (xy[7] + xy[19]) / 2;
    double radiusX = xy[0] - centerX;
    double radiusY = xy[7] - centerY;
    // Shapes of floats come this far from the mark.
    double slack = maxRadius * 1e-5;
    boolean fits = Math.min(radiusX, radiusY) > 0 && Math.max(radiusX, radiusY) <= maxRadius;
    for (int at = 0; fits && at < length; at += 2) {
      fits =
          Math.abs(centerX + radiusX * CIRCLE[at] - xy[at]) < slack
              && Math.abs(centerY + radiusY * CIRCLE[at + 1] - xy[at + 1]) < slack;
    }
    if (!fits) {
      return toPath();
    }
    return VectorPath.ellipse(
        centerX, centerY, radiusX, Math.abs(radiusX - radiusY) < slack ? radiusX : radiusY);
  }

  VectorPath toPath() {
    PathBuilder path = VectorPath.builder();
    for (int i = 0, at = 0; i < count; at += COORDINATES[kinds[i++]]) {
      switch (kinds[i]) {
        case SEG_MOVETO -> path.moveTo(xy[at], xy[at + 1]);
        case SEG_LINETO -> path.lineTo(xy[at], xy[at + 1]);
        case SEG_QUADTO -> path.quadTo(xy[at], xy[at + 1], xy[at + 2], xy[at + 3]);
        case SEG_CUBICTO ->
            path.cubicTo(xy[at], xy[at + 1], xy[at + 2], xy[at + 3], xy[at + 4], xy[at + 5]);
        default -> path.close();
      }
    }
    return path.build().withFillRule(evenOdd ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
  }

  private boolean isOnePolygon() {
    for (int i = 1; i < count; i++) {
      if (kinds[i] != SEG_LINETO && (kinds[i] != SEG_CLOSE || i < count - 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean isClosedByHand() {
    return length > 0 && xy[0] == xy[length - 2] && xy[1] == xy[length - 1];
  }

  private double spread(int axis) {
    double least = xy[axis];
    double most = least;
    for (int at = axis + 2; at < length; at += 2) {
      least = xy[at] < least ? xy[at] : least;
      most = xy[at] > most ? xy[at] : most;
    }
    return most - least;
  }

  private boolean isUsable(int at) {
    return Math.abs(segment[at]) < FAR && Math.abs(segment[at + 1]) < FAR;
  }

  private void move(int at, double dx, double dy) {
    xy[at] += dx;
    xy[at + 1] += dy;
  }

  /** Adds a segment whose coordinates start at an index of those last read. */
  private void add(int kind, int from) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * count);
    }
    if (length + segment.length > xy.length) {
      xy = Arrays.copyOf(xy, 2 * xy.length);
    }
    kinds[count++] = (byte) kind;
    for (int i = 0; i < COORDINATES[kind]; i++) {
      xy[length++] = segment[from + i];
    }
  }
}
