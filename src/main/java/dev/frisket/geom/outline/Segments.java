package dev.frisket.geom.outline;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.PathMeasure.Position;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Segment.Subpath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** The segments of a path that have a length, by the distance at which each starts. */
public final class Segments {
  /** A segment, the distances at which it starts and ends, and those of its subpath. */
  private record Span(Segment segment, double start, double end, Extent subpath) {
    double parameterAt(double distance) {
      if (distance <= start || distance >= end) {
        return distance <= start ? 0 : 1;
      }
      if (segment.isLine()) {
        return (distance - start) / (end - start);
      }
      var ruler = new ArcLength();
      ruler.measure(segment.toCurve());
      return ruler.parameterAt(distance - start);
    }
  }

  private record Extent(double start, double end, boolean closed) {}

  private final NavigableMap<Double, Span> spans = new TreeMap<>();
  private final Position first;
  private final double length;

  private Segments(List<Subpath> subpaths) {
    Vector2dc start = subpaths.isEmpty() ? new Vector2d() : subpaths.get(0).start();
    first = new Position(start.x(), start.y(), 0);
    var ruler = new ArcLength();
    double distance = 0;
    for (Subpath subpath : subpaths) {
      distance = add(subpath, distance, ruler);
    }
    length = distance;
  }

  /** Measures every segment of a path. */
  public static Segments of(VectorPath path) {
    return new Segments(Segment.subpaths(path));
  }

  /** Returns the sum of the lengths. */
  public double length() {
    return length;
  }

  /** Returns the position at a distance, which is cut to the path's ends. */
  public Position at(double distance) {
    Map.Entry<Double, Span> found = spans.floorEntry(Math.max(0, distance));
    if (found == null) {
      return first;
    }
    Curve curve = found.getValue().segment.toCurve();
    curve.evaluateHeading(found.getValue().parameterAt(distance));
    return new Position(curve.x, curve.y, Math.atan2(curve.dy, curve.dx));
  }

  /** Returns the part between two distances, which are cut to the path's ends. */
  public VectorPath part(double from, double to) {
    PathBuilder path = VectorPath.builder();
    double start = Math.max(0, from);
    if (start >= Math.min(to, length)) {
      return path.build();
    }
    for (Span span : spans.subMap(spans.floorKey(start), to).values()) {
      double entry = span.parameterAt(start);
      double exit = span.parameterAt(to);
      if (span.start <= start || span.start == span.subpath.start) {
        Vector2d point = span.segment.point(entry);
        path.moveTo(point.x, point.y);
      }
      span.segment.addTo(path, entry, exit, span.segment.point(exit));
      boolean whole = start <= span.subpath.start && to >= span.subpath.end;
      if (whole && span.subpath.closed && span.end == span.subpath.end) {
        path.close();
      }
    }
    return path.build();
  }

  /** Adds a subpath that starts at a distance, and returns the distance at which it ends. */
  private double add(Subpath subpath, double start, ArcLength ruler) {
    var ends = new ArrayList<Double>();
    double end = start;
    for (Segment segment : subpath.segments()) {
      end += segment.isLine() ? segment.velocity(0).length() : ruler.measure(segment.toCurve());
      ends.add(end);
    }
    var extent = new Extent(start, end, subpath.closed());
    for (int i = 0; i < ends.size(); i++) {
      double from = i == 0 ? start : ends.get(i - 1);
      if (ends.get(i) > from) {
        spans.put(from, new Span(subpath.segments().get(i), from, ends.get(i), extent));
      }
    }
    return end;
  }
}
