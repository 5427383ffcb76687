package dev.frisket.svg.html.flow;

import dev.frisket.svg.html.style.Sizes;
import java.util.ArrayList;
import java.util.List;

/** The items of a flex box that lie in one row or column. */
final class FlexLine {
  /** Each round fixes at least one item, and real boxes need two or three. */
  private static final int MOST_ROUNDS = 32;

  final List<FlexItem> items = new ArrayList<>();
  private final boolean row;
  final double gap;

  /** The outer size across the main axis. */
  double thickness;

  /** Where items that are aligned by their baselines have those. */
  double baseline;

  FlexLine(boolean row, double gap) {
    this.row = row;
    this.gap = gap;
  }

  /** Returns the room that the items take, with their gaps. */
  double length() {
    return items.stream().mapToDouble(item -> item.outerSize() + gap).sum() - gap;
  }

  /** Grows or shrinks the items to fill a length, as far as their own bounds let them. */
  void flex(double length) {
    boolean growing = length() < length;
    var flexible = new ArrayList<>(items);
    flexible.removeIf(
        item ->
            item.factor(growing) == 0 || (growing ? item.base > item.size : item.base < item.size));
    for (int round = 0; round < MOST_ROUNDS && !flexible.isEmpty(); round++) {
      flexible.forEach(item -> item.size = item.base);
      double factors = flexible.stream().mapToDouble(item -> item.factor(growing)).sum();
      double weights = flexible.stream().mapToDouble(item -> weight(item, growing)).sum();
      double spare = (length - length()) * Math.min(1, factors);
      double clamped = 0;
      for (FlexItem item : flexible) {
        item.size += weights > 0 ? spare * (weight(item, growing) / weights) : 0;
        clamped += item.clamp(item.size) - item.size;
      }
      double sign = Math.signum(clamped);
      var still = new ArrayList<FlexItem>();
      for (FlexItem item : flexible) {
        double wanted = item.size;
        item.size = item.clamp(wanted);
        if (sign != 0 && Math.signum(item.size - wanted) != sign) {
          still.add(item);
        }
      }
      flexible = still;
    }
  }

  /** Works out the thickness that the items need at their sizes. */
  void measure() {
    double below = 0;
    for (FlexItem item : items) {
      Fragment fragment = item.layOut();
      thickness = Math.max(thickness, row ? fragment.outerHeight() : fragment.outerWidth());
      if (isOnBaseline(item)) {
        baseline = Math.max(baseline, above(fragment));
        below = Math.max(below, fragment.outerHeight() - above(fragment));
      }
    }
    thickness = Math.max(thickness, baseline + below);
  }

  boolean isOnBaseline(FlexItem item) {
    return row && item.alignment().endsWith("baseline");
  }

  static double above(Fragment fragment) {
    return fragment.model().margin().top() + Sizes.or(fragment.firstBaseline(), fragment.height());
  }

  private static double weight(FlexItem item, boolean growing) {
    return item.factor(growing) * (growing ? 1 : item.base);
  }
}
