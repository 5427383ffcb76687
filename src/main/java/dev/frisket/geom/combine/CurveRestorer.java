package dev.frisket.geom.combine;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Segment;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;

/** Turns a loop of edges back into parts of the segments that they came from. */
final class CurveRestorer {
  private static final int NEWTON_STEPS = 8;

  /** A run of edges from one segment, whose parameters are then made exact. */
  private static final class Run {
    final Segment source;
    final Grid.Point from;
    Grid.Point to;
    double start;
    double end;

    Run(Edge edge) {
      source = edge.source();
      from = edge.from();
      to = edge.to();
      start = edge.start();
      end = edge.end();
    }

    boolean goesOnWith(Segment next, double nextStart, double nextEnd) {
      return source == next && end == nextStart && (end > start) == (nextEnd > nextStart);
    }

    /** Returns whether this is only rounding, and not a curve that comes back to its start. */
    boolean isSpeck() {
      return from.isNear(to) && (source.isLine() || Math.abs(end - start) < 1e-3);
    }
  }

  private CurveRestorer() {}

  /** Adds a loop to a path as a subpath, unless it is too thin to be more than rounding. */
  static void add(List<Edge> loop, Grid grid, PathBuilder path) {
    List<Run> runs = runs(loop);
    if (runs.isEmpty() || isSliver(loop, grid)) {
      return;
    }
    int count = runs.size();
    var joints = new Vector2d[count + 1];
    for (int i = 0; i < count; i++) {
      joints[i + 1] = join(runs.get(i), runs.get((i + 1) % count), grid);
    }
    joints[0] = joints[count];
    path.moveTo(joints[0].x, joints[0].y);
    for (int i = 0; i < count; i++) {
      Run run = runs.get(i);
      boolean implied = run.source.isLine() && (i == count - 1 || isStraight(run, runs.get(i + 1)));
      if (!implied) {
        run.source.addTo(path, run.start, run.end, joints[i + 1]);
      }
    }
    path.close();
  }

  private static List<Run> runs(List<Edge> loop) {
    var runs = new ArrayList<Run>();
    for (Edge edge : loop) {
      Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null && last.goesOnWith(edge.source(), edge.start(), edge.end())) {
        last.to = edge.to();
        last.end = edge.end();
      } else {
        runs.add(new Run(edge));
      }
    }
    // A loop may start in the middle of a run.
    Run first = runs.get(0);
    Run last = runs.get(runs.size() - 1);
    if (first != last && last.goesOnWith(first.source, first.start, first.end)) {
      last.to = first.to;
      last.end = first.end;
      runs.remove(0);
    }
    runs.removeIf(Run::isSpeck);
    return runs;
  }

  /** Returns whether a loop is on average no wider than its edges stray from their segments. */
  private static boolean isSliver(List<Edge> loop, Grid grid) {
    Grid.Point origin = loop.get(0).from();
    // The sum may overflow on the way, but its total fits.
    long doubleArea = 0;
    double doubt = 0;
    for (Edge edge : loop) {
      doubleArea += edge.side(origin);
      doubt += Math.sqrt((double) edge.along(edge.to())) * stray(edge.source(), grid) / grid.unit();
    }
    return (double) Math.abs(doubleArea) < doubt / 2;
  }

  private static double stray(Segment segment, Grid grid) {
    if (segment.isLine()) {
      return grid.noise();
    }
    Rect hull = segment.hull();
    return grid.noise() + Chords.TOLERANCE * Math.max(hull.width(), hull.height());
  }

  private static boolean isStraight(Run line, Run next) {
    long ax = (long) line.to.x() - line.from.x();
    long ay = (long) line.to.y() - line.from.y();
    long bx = (long) next.to.x() - next.from.x();
    long by = (long) next.to.y() - next.from.y();
    return next.source.isLine() && ax * by == ay * bx && ax * bx + ay * by > 0;
  }

  /** Returns the point at which one run hands over to the next, and moves their ends onto it. */
  private static Vector2d join(Run before, Run after, Grid grid) {
    boolean atVertex = isVertex(before.end) || isVertex(after.start);
    Vector2d rough =
        isVertex(after.start) || (!atVertex && after.source.isLine())
            ? after.source.point(after.start)
            : before.source.point(before.end);
    if (atVertex) {
      return rough;
    }
    double s = before.end;
    double t = after.start;
    Vector2d u = new Vector2d();
    Vector2d v = new Vector2d();
    for (int step = 0; step < NEWTON_STEPS; step++) {
      u = before.source.velocity(s);
      v = after.source.velocity(t);
      Vector2d gap = after.source.point(t).sub(before.source.point(s));
      s += cross(gap, v) / cross(u, v);
      t += cross(gap, u) / cross(u, v);
    }
    Vector2d p = before.source.point(s);
    Vector2d q = after.source.point(t);
    // Curves that only touch have no crossing for the steps to find.
    if (!(p.distance(q) < grid.noise()
        && isSmallMove(s, before.end, before.start)
        && isSmallMove(t, after.start, after.end))) {
      return rough;
    }
    before.end = s;
    after.start = t;
    // Each coordinate is taken from the segment along which it changes less: exact, if it is level.
    return Math.abs(u.x * v.y) < Math.abs(u.y * v.x) ? p.set(p.x, q.y) : p.set(q.x, p.y);
  }

  private static boolean isVertex(double parameter) {
    return parameter == 0 || parameter == 1;
  }

  private static boolean isSmallMove(double moved, double from, double otherEnd) {
    return Math.abs(moved - from) < Math.min(0.02, Math.abs(otherEnd - from) / 2);
  }

  private static double cross(Vector2d a, Vector2d b) {
    return a.x * b.y - a.y * b.x;
  }
}
