package dev.frisket.svg.filter;

import dev.frisket.canvas.Filter;
import dev.frisket.canvas.recording.Operation;
import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.FilterValue;
import dev.frisket.svg.css.value.Length;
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
        ? input.over(cast(shadow, 1, input, scope))
        : blur(pixels(((FilterValue.Blur) function).deviation(), scope), input);
  }

  private static Result blur(double deviation, Result input) {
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

  /**
   * Returns the shadow that an image casts, without that image.
   *
   * @param softness the deviation for each unit of the shadow's blur
   */
  static Result cast(FilterValue.Shadow shadow, double softness, Result input, StyleScope scope) {
    double x = pixels(shadow.x(), scope);
    double y = pixels(shadow.y(), scope);
    Result blurred = blur(softness * pixels(shadow.blur().deviation(), scope), input);
    Filter below = blurred.image().offset(x, y).tinted(scope.style().color(shadow.color()));
    Rect cast = blurred.region();
    return new Result(below, new Rect(cast.x() + x, cast.y() + y, cast.width(), cast.height()));
  }

  private static double pixels(Length length, StyleScope scope) {
    return Math.max(-LONGEST, Math.min(scope.pixels(length, StyleScope.Axis.X), LONGEST));
  }
}
