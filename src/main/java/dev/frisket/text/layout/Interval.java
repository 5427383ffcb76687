package dev.frisket.text.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of a line, from left to right. */
public record Interval(double left, double right) {
  /** Covers what is lost in adding up advances. */
  private static final double TOUCHING = 1e-6;

  /** Returns the stretches that some clusters cover, from left to right. */
  public static List<Interval> covering(List<PlacedCluster> clusters) {
    var sorted = new ArrayList<>(clusters);
    sorted.sort(Comparator.comparingDouble(PlacedCluster::x));
    var intervals = new ArrayList<Interval>();
    for (PlacedCluster next : sorted) {
      int last = intervals.size() - 1;
      if (last >= 0 && next.x() <= intervals.get(last).right + TOUCHING) {
        intervals.set(last, new Interval(intervals.get(last).left, next.right()));
      } else {
        intervals.add(new Interval(next.x(), next.right()));
      }
    }
    return intervals;
  }

  /** Returns the distance between the ends. */
  public double width() {
    return Math.max(0, right - left);
  }
}
