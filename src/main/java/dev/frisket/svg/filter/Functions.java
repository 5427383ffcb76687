package dev.frisket.svg.filter;

import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.recording.Operation;
import dev.frisket.geom.Rect;
import dev.frisket.svg.css.Color;
import dev.frisket.svg.css.Length;
import dev.frisket.svg.css.Numbers;
import dev.frisket.svg.css.Syntax;
import dev.frisket.svg.resolve.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The filter functions of CSS. They work in sRGB, and have no region. */
final class Functions {
  /** Larger numbers look no different, and these stay finite whatever is done with them. */
  private static final double LARGEST = 1e30;

  private Functions() {}

  /** Returns an image under a function such as {@code blur(2px)}, or null if that is invalid. */
  static @Nullable Result apply(String text, Result input, Scope scope) {
    Syntax.Call call = Syntax.call(text);
    if (call == null) {
      return null;
    }
    String arguments = call.arguments().strip();
    if (call.name().equals("blur")) {
      return blur(arguments.isEmpty() ? 0 : length(arguments, scope), input);
    }
    if (call.name().equals("drop-shadow")) {
      return dropShadow(Syntax.words(arguments), input, scope);
    }
    ColorMatrix matrix =
        call.name().equals("hue-rotate") ? hueRotation(arguments) : matrix(call.name(), arguments);
    return matrix == null
        ? null
        : new Result(input.image().inSrgb().recolored(matrix), input.region());
  }

  private static @Nullable Result blur(double deviation, Result input) {
    if (!(deviation >= 0)) {
      return null;
    }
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

  private static @Nullable Result dropShadow(List<String> words, Result input, Scope scope) {
    if (words.size() < 2) {
      return null;
    }
    Color before = Color.parse(words.get(0));
    Color color = before != null ? before : Color.parse(words.get(words.size() - 1));
    int first = before == null ? 0 : 1;
    int count = words.size() - (color == null ? 0 : 1);
    if (count != 2 && count != 3) {
      return null;
    }
    double x = length(words.get(first), scope);
    double y = length(words.get(first + 1), scope);
    Result blurred = blur(count == 2 ? 0 : length(words.get(first + 2), scope), input);
    if (blurred == null || Double.isNaN(x + y)) {
      return null;
    }
    int tint = scope.style().color(color == null ? new Color.Current() : color);
    Filter shadow = blurred.image().offset(x, y).tinted(tint);
    Rect cast = blurred.region();
    return new Result(
        input.image().inSrgb().over(shadow),
        input.region().union(new Rect(cast.x() + x, cast.y() + y, cast.width(), cast.height())));
  }

  private static @Nullable ColorMatrix hueRotation(String argument) {
    Double angle = Numbers.angle(argument.isEmpty() ? "0" : argument);
    // Only zero may go without a unit.
    return angle == null
            || !Double.isFinite(angle)
            || (angle != 0 && Numbers.number(argument) != null)
        ? null
        : ColorMatrix.hueRotation(angle);
  }

  private static @Nullable ColorMatrix matrix(String name, String argument) {
    Double parsed = Numbers.numberOrPercent(argument.isEmpty() ? "1" : argument, 1);
    if (parsed == null || parsed < 0) {
      return null;
    }
    double factor = Math.min(parsed, LARGEST);
    double share = Math.min(parsed, 1);
    return switch (name) {
      case "brightness" -> ColorMatrix.brightness(factor);
      case "contrast" -> ColorMatrix.contrast(factor);
      case "saturate" -> ColorMatrix.saturation(factor);
      case "grayscale" -> ColorMatrix.saturation(1 - share);
      case "invert" -> ColorMatrix.inversion(share);
      case "sepia" -> ColorMatrix.sepia(share);
      case "opacity" ->
          ColorMatrix.of(1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, share, 0);
      default -> null;
    };
  }

  /** Returns a length in user units, or NaN if the text is not one or is a percentage. */
  private static double length(String text, Scope scope) {
    Length length = Length.parse(text);
    return length == null || length.isPercent()
        ? Double.NaN
        : Math.max(-LARGEST, Math.min(scope.pixels(length, Scope.Axis.X), LARGEST));
  }
}
