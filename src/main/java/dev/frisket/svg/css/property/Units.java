package dev.frisket.svg.css.property;

import dev.frisket.svg.css.value.Calc;
import dev.frisket.svg.css.value.Length;
import java.util.List;
import java.util.function.Function;

/**
 * What the units of length stand for in one document.
 *
 * @param root the style that {@code rem} and its kin refer to
 * @param fonts measures a style's font. It is asked only for the units that need it.
 */
public record Units(
    double dpi, Style root, double viewWidth, double viewHeight, Function<Style, FontUnits> fonts) {
  /** The units of a page that has no document yet. */
  public static final Units BROWSER =
      new Units(96, Style.initial(0, 16), 100, 100, s -> FontUnits.USUAL);

  /** The units that a font's design decides, as shares of its size. */
  public record FontUnits(double ex, double ch, double cap, double lineHeight) {
    /** What CSS takes them to be when there is no font to measure. */
    public static final FontUnits USUAL = new FontUnits(0.5, 0.5, 0.7, 1.2);
  }

  /** Returns a length in user units. A percentage is of the given whole. */
  public double pixels(Length length, Style style, double whole) {
    return Calc.evaluate(length, unit -> size(unit, style, whole));
  }

  /** Returns a length in user units, but with its percentages as they are. */
  Length computed(Length length, Style style) {
    if (!length.hasPercent()) {
      return Length.pixels(pixels(length, style, 0));
    }
    List<Length> terms = length.terms().stream().map(term -> computed(term, style)).toList();
    return new Length(length.value(), length.unit(), terms);
  }

  /** Returns the size of a unit that depends on no element, or NaN for any other. */
  private double size(String unit, Style style, double whole) {
    return switch (unit) {
      case "%" -> whole / 100;
      case "em", "ic" -> style.fontSize();
      case "ex" -> style.fontSize() * fonts.apply(style).ex();
      case "ch" -> style.fontSize() * fonts.apply(style).ch();
      case "cap" -> style.fontSize() * fonts.apply(style).cap();
      case "lh" -> style.fontSize() * fonts.apply(style).lineHeight();
      case "rem", "ric", "rex", "rch", "rcap", "rlh" -> size(unit.substring(1), root, whole);
      case "vw", "vi" -> viewWidth / 100;
      case "vh", "vb" -> viewHeight / 100;
      case "vmin" -> Math.min(viewWidth, viewHeight) / 100;
      case "vmax" -> Math.max(viewWidth, viewHeight) / 100;
      default -> Length.absolute(unit, dpi);
    };
  }
}
