package dev.frisket.geom.combine;

import dev.frisket.geom.combine.Grid.Point;
import java.util.ArrayList;
import java.util.Collections;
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
    leaving.values().forEach(edges -> edges.sort(Loops::byDirection));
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
      // No edge runs straight back, so the search gives the place where one would be.
      int place = -1 - Collections.binarySearch(choices, last.reversed(), Loops::byDirection);
      last = choices.remove(Math.floorMod(place - 1, choices.size()));
    }
    return loop;
  }

  /** Orders edges by their angle from the x axis, clockwise on screen. */
  private static int byDirection(Edge one, Edge other) {
    int byHalf = Boolean.compare(pointsUp(one), pointsUp(other));
    return byHalf != 0 ? byHalf : Long.compare(one.dy() * other.dx(), one.dx() * other.dy());
  }

  /** Returns whether an edge's angle is half a turn or more. */
  private static boolean pointsUp(Edge edge) {
    return edge.dy() < 0 || (edge.dy() == 0 && edge.dx() < 0);
  }
}
