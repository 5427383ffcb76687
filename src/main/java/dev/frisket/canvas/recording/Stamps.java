package dev.frisket.canvas.recording;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.util.Arrays;
import org.joml.Matrix3x2d;

/**
 * Small outlines that recur, such as a plot's markers, each filled at a point in one paint. They
 * share one command, since a command for each would cost more than drawing them does.
 */
public final class Stamps {
  private static final int MAX_COUNT = 2048;

  private final Box area;
  private VectorPath[] outlines = new VectorPath[8];
  private double[] points = new double[16];
  private int count;

  Stamps(Box area) {
    this.area = area;
  }

  /** Adds an outline with its origin at a point, unless it is outside the area or this is full. */
  public boolean tryAdd(VectorPath outline, double x, double y) {
    Rect b = outline.bounds();
    boolean inside =
        x + b.x() >= area.left
            && x + b.right() <= area.right
            && y + b.y() >= area.top
            && y + b.bottom() <= area.bottom;
    if (!inside || count == MAX_COUNT) {
      return false;
    }
    if (count == outlines.length) {
      outlines = Arrays.copyOf(outlines, 4 * count);
      points = Arrays.copyOf(points, 8 * count);
    }
    outlines[count] = outline;
    points[2 * count] = x;
    points[2 * count++ + 1] = y;
    return true;
  }

  /** Returns the number of stamps. */
  public int count() {
    return count;
  }

  /** Returns a stamp's outline. */
  public VectorPath outline(int index) {
    return outlines[index];
  }

  /** Returns the x of a stamp's origin. */
  public double x(int index) {
    return points[2 * index];
  }

  /** Returns the y of a stamp's origin. */
  public double y(int index) {
    return points[2 * index + 1];
  }

  /** Returns the stamps from an index on as plain commands. */
  public Recording expand(int from, PaintImpl ink) {
    var placement = new Matrix3x2d();
    return new Recorder()
        .record(
            canvas -> {
              for (int i = from; i < count; i++) {
                ((Recorder) canvas).fillGlyph(outlines[i], placement.translation(x(i), y(i)), ink);
              }
            },
            new Recording(),
            new Box().everything());
  }
}
