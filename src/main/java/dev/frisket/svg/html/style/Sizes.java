package dev.frisket.svg.html.style;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.resolve.StyleScope;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on sizes in pixels, of which NaN is one that is automatic or not yet known. */
public final class Sizes {
  public static final double AUTO = Double.NaN;

  /** Browsers stop here too, and sums of a million such sizes are still exact to the pixel. */
  private static final double LARGEST = 1 << 25;

  /** Browsers lay out in steps of this share of a pixel. */
  public static final double STEP = 1 / 64.0;

  private Sizes() {}

  /** Resolves a length. A percentage of what is not known is not known either. */
  public static double pixels(StyleScope scope, Length length, double whole) {
    if (isAuto(length.value()) || (isAuto(whole) && length.hasPercent())) {
      return AUTO;
    }
    return bounded(scope.pixels(length, whole));
  }

  public static double pixels(StyleScope scope, Property<Length> property, double whole) {
    return pixels(scope, scope.get(property), whole);
  }

  public static double bounded(double size) {
    return Math.max(-LARGEST, Math.min(size, LARGEST));
  }

  public static boolean isAuto(double size) {
    return Double.isNaN(size);
  }

  /** Returns whether a length depends on the size of its containing block. */
  public static boolean isShare(Length length) {
    return length.hasPercent() && !isAuto(length.value());
  }

  public static double or(double size, double otherwise) {
    return isAuto(size) ? otherwise : size;
  }

  /** Keeps a size within bounds, of which either may be automatic. The least wins. */
  public static double clamp(double size, double least, double most) {
    return Math.max(or(least, 0), Math.min(size, or(most, size)));
  }

  /** Adds an amount to some sizes by their weights, and returns it, or zero if none has weight. */
  public static double spread(
      double amount, double[] sizes, int from, int to, IntToDoubleFunction weight) {
    double[] weights = IntStream.range(from, to).mapToDouble(weight).toArray();
    double total = Arrays.stream(weights).sum();
    if (!(amount > 0 && total > 0)) {
      return 0;
    }
    for (int i = from; i < to; i++) {
      sizes[i] += amount * (weights[i - from] / total);
    }
    return amount;
  }

  /** Returns a rectangle with its edges on whole pixels, as a browser paints it. */
  public static Rect snapped(Rect rect) {
    return Rect.ofEdges(
        whole(rect.x()), whole(rect.y()), whole(rect.right()), whole(rect.bottom()));
  }

  public static double whole(double size) {
    return Math.floor(size + 0.5);
  }
}
