package dev.frisket.render;

import dev.frisket.geom.outline.Box;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.route.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts how often each route has been drawn over each route, within one run of draws. */
final class RoutePairs implements PassRunner.RouteListener {
  /** Only the last few draws are looked at, which keeps a long run cheap. */
  private static final int RECENT = 12;

  private record Drawn(Route route, Box pixels) {}

  private final Deque<Drawn> recent = new ArrayDeque<>();
  private final Map<List<Route>, Integer> counts = new HashMap<>();

  @Override
  public void beginRun() {
    recent.clear();
  }

  @Override
  public void drawn(Route route, Box pixels) {
    for (Drawn under : recent) {
      if (new Box().set(pixels).intersect(under.pixels).hasArea()) {
        counts.merge(List.of(route, under.route), 1, Integer::sum);
      }
    }
    recent.add(new Drawn(route, new Box().set(pixels)));
    if (recent.size() > RECENT) {
      recent.remove();
    }
  }

  /** Returns the pairs of some routes that have not been seen. */
  List<String> missing(Set<Route> routes) {
    var missing = new ArrayList<String>();
    for (Route over : routes) {
      for (Route under : routes) {
        if (!counts.containsKey(List.of(over, under))) {
          missing.add(over + " over " + under);
        }
      }
    }
    return missing;
  }
}
