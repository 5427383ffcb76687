package dev.frisket.geom.combine;

import dev.frisket.geom.VectorPath;
import dev.frisket.geom.combine.Edge.Winding;
import dev.frisket.geom.combine.Grid.Point;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Segment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * Flattens paths into edges. A segment is first cut wherever another ends on it, so a stretch that
 * two of them share gets the same edges from both, and leaves no slivers.
 */
final class Chords {
  /** How far chords stray, as a share of their curve's size. */
  static final double TOLERANCE = 5e-5;

  /** Trying so many joints on a curve is about as quick as searching along each of its chords. */
  private static final int FEW_JOINTS = 16;

  private static final int SEARCH_STARTS = 8;
  private static final int SEARCH_STEPS = 12;

  private final Grid grid;
  private final KdTree<Vector2dc> joints;
  private final List<Edge> edges = new ArrayList<>();

  private Chords(Grid grid, List<List<Segment>> paths) {
    this.grid = grid;
    var distinct = new HashMap<Point, Vector2dc>();
    paths.forEach(path -> path.forEach(s -> distinct.put(grid.round(s.point(0)), s.point(0))));
    joints = new KdTree<>(distinct.values(), 2, joint -> new double[] {joint.x(), joint.y()});
  }

  static List<Edge> of(VectorPath first, VectorPath second, Grid grid) {
    List<List<Segment>> paths = List.of(closedSegments(first), closedSegments(second));
    var chords = new Chords(grid, paths);
    paths.get(0).forEach(segment -> chords.add(segment, new Winding(1, 0)));
    paths.get(1).forEach(segment -> chords.add(segment, new Winding(0, 1)));
    return chords.edges;
  }

  private static List<Segment> closedSegments(VectorPath path) {
    var all = new ArrayList<Segment>();
    for (Segment.Subpath subpath : Segment.subpaths(path)) {
      all.addAll(subpath.segments());
      if (!subpath.closed()) {
        Vector2d end = all.get(all.size() - 1).point(1);
        all.add(Segment.line(end.x, end.y, subpath.start().x(), subpath.start().y()));
      }
    }
    return all;
  }

  private void add(Segment segment, Winding step) {
    double start = 0;
    Point from = grid.round(segment.point(0));
    for (Map.Entry<Double, Vector2dc> cut : cuts(segment).entrySet()) {
      double[] t = segment.flatten(start, cut.getKey(), TOLERANCE);
      for (int i = 1; i < t.length; i++) {
        Point to = grid.round(i == t.length - 1 ? cut.getValue() : segment.point(t[i]));
        if (!to.equals(from)) {
          edges.add(new Edge(from, to, segment, start, t[i], step));
        }
        from = to;
        start = t[i];
      }
    }
  }

  /** Returns the joints that lie on a segment, and then its own end, by their parameters. */
  private NavigableMap<Double, Vector2dc> cuts(Segment segment) {
    var cuts = new TreeMap<Double, Vector2dc>();
    Vector2d start = segment.point(0);
    Vector2d end = segment.point(1);

    for (Vector2dc joint : jointsNear(segment)) {
      if (joint.distance(start) > grid.noise() && joint.distance(end) > grid.noise()) {
        double t = parameterOf(joint, segment);
        if (t > 0 && t < 1) {
          cuts.put(t, joint);
        }
      }
    }
    cuts.put(1.0, end);
    return cuts;
  }

  /** Returns the joints in a curve's bounds if they are few, or else those beside its chords. */
  private Collection<Vector2dc> jointsNear(Segment segment) {
    Box hull = new Box().set(segment.hull()).pad(grid.noise());
    var found = new LinkedHashSet<Vector2dc>();
    Consumer<Vector2dc> collector =
        joint -> {
          if (BoundsTests.holds(hull, joint.x(), joint.y())) {
            found.add(joint);
          }
        };
    if (!segment.isLine()) {
      joints.search(
          (low, high) -> found.size() <= FEW_JOINTS && BoundsTests.meets(hull, low, high),
          collector);
      if (found.size() <= FEW_JOINTS) {
        return found;
      }
    }
    double stray = segment.isLine() ? 0 : TOLERANCE * Math.max(hull.width(), hull.height());
    double margin = 2 * (stray + grid.noise());
    double[] t = segment.flatten(0, 1, TOLERANCE);
    for (int i = 1; i < t.length; i++) {
      Vector2d from = segment.point(t[i - 1]);
      Vector2d to = segment.point(t[i]);
      joints.search(BoundsTests.near(from.x, from.y, to.x, to.y, margin), collector);
    }
    return found;
  }

  /** Returns where a segment passes through a point, or NaN, by Gauss-Newton steps. */
  private double parameterOf(Vector2dc point, Segment segment) {
    int starts = segment.isLine() ? 1 : SEARCH_STARTS;
    for (int i = 0; i < starts; i++) {
      double t = (i + 0.5) / starts;
      for (int step = segment.isLine() ? 1 : SEARCH_STEPS; step > 0 && t >= -1 && t <= 2; step--) {
        Vector2d velocity = segment.velocity(t);
        t -= segment.point(t).sub(point).dot(velocity) / velocity.lengthSquared();
      }
      if (t > 0 && t < 1 && segment.point(t).distance(point) <= grid.noise()) {
        return t;
      }
    }
    return Double.NaN;
  }
}
