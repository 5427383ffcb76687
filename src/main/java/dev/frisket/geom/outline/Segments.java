package dev.frisket.geom.outline;

import dev.frisket.geom.PathMeasure.Position;
import dev.frisket.geom.VectorPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The segments of a path that have a length, by the distance at which each starts. */
public final class Segments {
  private final NavigableMap<Double, Curve> curves;
  private final Position first;
  private final double length;

  private Segments(Collector collected) {
    curves = collected.curves;
    first = collected.starts.isEmpty() ? new Position(0, 0, 0) : collected.starts.get(0);
    length = collected.length;
  }

  /** Measures every segment of a path. */
  public static Segments of(VectorPath path) {
    var collector = new Collector();
    collector.walk(path);
    return new Segments(collector);
  }

  /** Returns the sum of the lengths. */
  public double length() {
    return length;
  }

  /** Returns the position at a distance, which is cut to the path's ends. */
  public Position at(double distance) {
    Map.Entry<Double, Curve> found = curves.floorEntry(Math.max(0, distance));
    if (found == null) {
      return first;
    }
    // Evaluating a curve writes to it, and other threads may be here too.
    Curve curve = copy(found.getValue());
    var ruler = new ArcLength();
    ruler.measure(curve);
    curve.evaluateHeading(ruler.parameterAt(distance - found.getKey()));
    return new Position(curve.x, curve.y, Math.atan2(curve.dy, curve.dx));
  }

  private static Curve copy(Curve curve) {
    var copy = new Curve();
    copy.setPart(curve, 0, 1);
    return copy;
  }

  private static final class Collector extends SegmentSink {
    private final NavigableMap<Double, Curve> curves = new TreeMap<>();
    private final List<Position> starts = new ArrayList<>();
    private final ArcLength ruler = new ArcLength();
    private double length;

    @Override
    void begin(double x, double y) {
      starts.add(new Position(x, y, 0));
    }

    @Override
    void line(double x0, double y0, double x1, double y1) {
      var line = new Curve();
      line.setConic(x0, y0, (x0 + x1) / 2, (y0 + y1) / 2, x1, y1, 1);
      add(line, Math.hypot(x1 - x0, y1 - y0));
    }

    @Override
    void curve(Curve c) {
      add(copy(c), ruler.measure(c));
    }

    @Override
    void end(boolean closed) {}

    private void add(Curve curve, double curveLength) {
      if (curveLength > 0) {
        curves.put(length, curve);
        length += curveLength;
      }
    }
  }
}
