package dev.frisket.check;

import static dev.frisket.check.Scene.SIZE;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.util.BitSet;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** A path, and how much of each pixel of a scene it covers, found by testing points. */
final class Figure {
  /** Tells the inside of a figure. It shares no code with the renderer's geometry. */
  interface Inside {
    boolean contains(double x, double y);
  }

  /** Concave, and so large that its inside is stencilled by either cost model. */
  static final Figure SLAB =
      polygon(
          FillRule.NON_ZERO,
          2.3,
          6.1,
          60.2,
          13.7,
          121.4,
          1.8,
          126.2,
          120.6,
          70.5,
          114.2,
          7.7,
          125.9);

  static final Figure DIAMOND =
      polygon(FillRule.NON_ZERO, 58.2, 17.3, 112.6, 55.1, 71.4, 109.8, 15.9, 74.5);

  /** Reaches past the scene, so that none of its pixels is near an edge. */
  static final Figure EVERYTHING = roundRect(new Rect(-4, -4, SIZE + 8, SIZE + 8), 0);

  // Neighbouring Fibonacci numbers, which give a lattice with no two points in a row or a column.
  private static final int SAMPLES = 89;
  private static final int SAMPLE_STRIDE = 55;

  /** The side of the grid that finds the edges: every half pixel, to a pixel past the scene. */
  private static final int PROBES = 2 * SIZE + 4;

  /** How many of those lie along the side of a pixel and its surroundings. */
  private static final int WINDOW = 6;

  final VectorPath path;

  private final Inside inside;
  private final float[] coverage = new float[SIZE * SIZE];
  private final BitSet nearEdge = new BitSet();

  /** The figure must be nowhere thinner than a pixel, but for its corners. */
  Figure(VectorPath path, Inside inside) {
    this.path = path;
    this.inside = inside;
    var probes = new boolean[PROBES * PROBES];
    for (int i = 0; i < probes.length; i++) {
      probes[i] = inside.contains(i % PROBES / 2.0 - 0.75, Math.floorDiv(i, PROBES) / 2.0 - 0.75);
    }
    for (int pixel = 0; pixel < coverage.length; pixel++) {
      int x = pixel % SIZE;
      int y = pixel / SIZE;
      int hits = hitsAround(probes, x, y);
      nearEdge.set(pixel, hits > 0 && hits < WINDOW * WINDOW);
      coverage[pixel] = nearEdge.get(pixel) ? sample(inside, x, y) : Math.min(hits, 1);
    }
  }

  /** Returns a closed polygon, from the x and y of each corner. */
  static Figure polygon(FillRule rule, double... corners) {
    return new Figure(outline(corners).withFillRule(rule), insideOf(rule, corners));
  }

  static VectorPath outline(double... corners) {
    PathBuilder path = VectorPath.builder().moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    return path.close().build();
  }

  static Inside insideOf(FillRule rule, double... corners) {
    return (x, y) -> {
      int winding = winding(corners, x, y);
      return (rule == FillRule.EVEN_ODD ? winding % 2 : winding) != 0;
    };
  }

  static Figure roundRect(Rect box, double radius) {
    return new Figure(
        VectorPath.roundRect(box, radius, radius), (x, y) -> distance(box, radius, x, y) < 0);
  }

  /** Returns what a stroke covers along a rectangle with round corners. */
  static Figure border(Rect box, double radius, double width) {
    return new Figure(
        VectorPath.roundRect(box, radius, radius),
        (x, y) -> Math.abs(distance(box, radius, x, y)) < width / 2);
  }

  /** Returns what a stroke with round joins covers along a closed polygon. */
  static Figure stroked(double width, double... corners) {
    return new Figure(outline(corners), (x, y) -> isWithin(width / 2, corners, x, y));
  }

  /** Returns the same path, with what it covers on a canvas that has a transform. */
  Figure under(Matrix3dc matrix) {
    Matrix3d inverse = matrix.invert(new Matrix3d());
    return new Figure(
        path,
        (x, y) -> {
          Vector3d p = inverse.transform(new Vector3d(x, y, 1));
          return inside.contains(p.x / p.z, p.y / p.z);
        });
  }

  /** Returns the share that is covered of a pixel, which is counted row by row. */
  double coverage(int pixel) {
    return coverage[pixel];
  }

  /** Returns whether the outline comes within about three quarters of a pixel of a pixel. */
  boolean isNearEdge(int pixel) {
    return nearEdge.get(pixel);
  }

  private static int hitsAround(boolean[] probes, int x, int y) {
    int hits = 0;
    for (int row = 2 * y; row < 2 * y + WINDOW; row++) {
      for (int column = 2 * x; column < 2 * x + WINDOW; column++) {
        hits += probes[row * PROBES + column] ? 1 : 0;
      }
    }
    return hits;
  }

  private static float sample(Inside inside, int x, int y) {
    int hits = 0;
    for (int i = 0; i < SAMPLES; i++) {
      hits +=
          inside.contains(
                  x + (i + 0.5) / SAMPLES, y + (i * SAMPLE_STRIDE % SAMPLES + 0.5) / SAMPLES)
              ? 1
              : 0;
    }
    return (float) hits / SAMPLES;
  }

  private static int winding(double[] corners, double x, double y) {
    int winding = 0;
    for (int to = 0, from = corners.length - 2; to < corners.length; from = to, to += 2) {
      double fromY = corners[from + 1];
      double toY = corners[to + 1];
      if ((fromY <= y) != (toY <= y)
          && x < corners[from] + (corners[to] - corners[from]) * (y - fromY) / (toY - fromY)) {
        winding += toY > fromY ? 1 : -1;
      }
    }
    return winding;
  }

  private static boolean isWithin(double reach, double[] corners, double x, double y) {
    for (int to = 0, from = corners.length - 2; to < corners.length; from = to, to += 2) {
      var side = new Vector2d(corners[to] - corners[from], corners[to + 1] - corners[from + 1]);
      var point = new Vector2d(x - corners[from], y - corners[from + 1]);
      double along = Math.max(0, Math.min(point.dot(side) / side.lengthSquared(), 1));
      if (point.distanceSquared(side.mul(along)) < reach * reach) {
        return true;
      }
    }
    return false;
  }

  /** Returns the distance from a rounded rectangle's outline, which is negative inside it. */
  private static double distance(Rect box, double radius, double x, double y) {
    double pastX = Math.max(box.x() - x, x - box.right()) + radius;
    double pastY = Math.max(box.y() - y, y - box.bottom()) + radius;
    boolean atCorner = pastX > 0 && pastY > 0;
    return (atCorner ? Math.sqrt(pastX * pastX + pastY * pastY) : Math.max(pastX, pastY)) - radius;
  }
}
