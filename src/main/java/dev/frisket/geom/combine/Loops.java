package dev.frisket.geom.combine;

import dev.frisket.geom.combine.Grid.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Links the edges of a boundary into loops. */
final class Loops {
  private Loops() {}

  /** Returns the loops. As many edges leave each point as reach it, so all of them close. */
  static List<List<Edge>> link(List<Edge> boundary) {
    Map<Point, List<Edge>> leaving = new LinkedHashMap<>();
    for (Edge edge : boundary) {
      leaving.computeIfAbsent(edge.from(), point -> new ArrayList<>(1)).add(edge);
    }
    var loops = new ArrayList<List<Edge>>();
    for (List<Edge> unused : leaving.values()) {
      while (!unused.isEmpty()) {
        loops.add(follow(unused.remove(0), leaving));
      }
    }
    return loops;
  }

  /** Turning right as hard as it can keeps a loop to its own area, where two areas touch. */
  private static List<Edge> follow(Edge first, Map<Point, List<Edge>> leaving) {
    var loop = new ArrayList<>(List.of(first));
    for (Edge last = first; !last.to().equals(first.from()); loop.add(last)) {
      List<Edge> choices = Objects.requireNonNull(leaving.get(last.to()));
      last = Collections.max(choices, byTurnFrom(last));
      choices.remove(last);
    }
    return loop;
  }

  private static Comparator<Edge> byTurnFrom(Edge last) {
    return Comparator.comparingDouble(
        next ->
            Math.atan2(
                (double) last.side(next.to()),
                (double) (last.dx() * next.dx() + last.dy() * next.dy())));
  }
}
