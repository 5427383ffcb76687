package dev.frisket.svg.filter;

import dev.frisket.canvas.Filter;
import dev.frisket.canvas.recording.Operation;
import dev.frisket.geom.Rect;
import dev.frisket.svg.css.FilterValue;
import dev.frisket.svg.css.Length;
import dev.frisket.svg.resolve.StyleScope;

/** The filter functions of CSS. They work in sRGB, and have no region. */
final class Functions {
  /** Longer lengths look no different, and these stay finite whatever is done with them. */
  private static final double LONGEST = 1e30;

  private Functions() {}

  /** Returns an image under an item that is not a link. */
  static Result apply(FilterValue.Item function, Result input, StyleScope scope) {
    if (function instanceof FilterValue.Recoloring recoloring) {
      return new Result(input.image().inSrgb().recolored(recoloring.matrix()), input.region());
    }
    return function instanceof FilterValue.Shadow shadow
        ? dropShadow(shadow, input, scope)
        : blur((FilterValue.Blur) function, input, scope);
  }

  private static Result blur(FilterValue.Blur blur, Result input, StyleScope scope) {
    double deviation = pixels(blur.deviation(), scope);
    Rect region = input.region();
    double reach = Operation.Blur.REACH * deviation;
    return new Result(
        input.image().inSrgb().blurred(deviation, deviation),
        Rect.ofEdges(
            region.x() - reach,
            region.y() - reach,
            region.right() + reach,
            region.bottom() + reach));
  }

  private static Result dropShadow(FilterValue.Shadow shadow, Result input, StyleScope scope) {
    double x = pixels(shadow.x(), scope);
    double y = pixels(shadow.y(), scope);
    Result blurred = blur(shadow.blur(), input, scope);
    Filter below = blurred.image().offset(x, y).tinted(scope.style().color(shadow.color()));
    Rect cast = blurred.region();
    return new Result(
        input.image().inSrgb().over(below),
        input.region().union(new Rect(cast.x() + x, cast.y() + y, cast.width(), cast.height())));
  }

  private static double pixels(Length length, StyleScope scope) {
    return Math.max(-LONGEST, Math.min(scope.pixels(length, StyleScope.Axis.X), LONGEST));
  }
}
