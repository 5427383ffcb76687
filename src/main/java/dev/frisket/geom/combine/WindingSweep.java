package dev.frisket.geom.combine;

import dev.frisket.geom.combine.Edge.Winding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds the winding numbers beside each edge, in one sweep from left to right. */
final class WindingSweep {
  private WindingSweep() {}

  /**
   * Returns the edges that part inside from outside, turned to have the inside on their right.
   *
   * @param edges ascending, and meeting only at their ends
   */
  static List<Edge> boundary(List<Edge> edges, Predicate<Winding> inside) {
    var arrivals = new ArrayList<>(edges);
    arrivals.sort(Comparator.comparing(Edge::from).thenComparing(WindingSweep::topToBottom));
    var departures = new PriorityQueue<>(Comparator.comparing(Edge::to));
    var windingBelow = new TreeMap<Edge, Winding>(WindingSweep::topToBottom);
    var boundary = new ArrayList<Edge>();
    for (Edge edge : arrivals) {
      Cancellation.check();
      while (!departures.isEmpty() && departures.element().to().compareTo(edge.from()) <= 0) {
        windingBelow.remove(departures.remove());
      }
      Map.Entry<Edge, Winding> neighbour = windingBelow.lowerEntry(edge);
      Winding above = neighbour == null ? Winding.ZERO : neighbour.getValue();
      Winding below = above.plus(edge.step());
      windingBelow.put(edge, below);
      departures.add(edge);
      if (inside.test(above) != inside.test(below)) {
        boundary.add(inside.test(below) ? edge : edge.reversed());
      }
    }
    return boundary;
  }

  /** Orders two edges that the sweep line crosses at once. */
  private static int topToBottom(Edge a, Edge b) {
    if (a.from().compareTo(b.from()) < 0) {
      return -topToBottom(b, a);
    }
    return Long.signum(b.side(a.from().equals(b.from()) ? a.to() : a.from()));
  }
}
