package dev.frisket.svg.css;

import java.util.List;

/** What the units of length stand for in one document. */
public record Units(double dpi, double rootFontSize, double viewWidth, double viewHeight) {
  private static final double LINE_HEIGHT = 1.2;
  private static final double CAP_HEIGHT = 0.7;

  /** No drawing is this large, and products of a few such lengths are still finite. */
  private static final double LONGEST = 1e38;

  /** Returns a length in user units. A percentage is of the given whole. */
  public double pixels(Length length, double fontSize, double whole) {
    List<Length> terms = length.terms();
    double size =
        terms.isEmpty()
            ? size(length.unit(), fontSize, whole)
            : pixels(terms.get(0), fontSize, whole);
    for (int i = 1; i < terms.size(); i++) {
      size = Calc.apply(length.unit(), size, pixels(terms.get(i), fontSize, whole));
    }
    double pixels = length.value() * size;
    return Math.max(-LONGEST, Math.min(pixels, LONGEST));
  }

  /** Returns a length in user units, but with its percentages as they are. */
  Length computed(Length length, double fontSize) {
    if (!length.hasPercent()) {
      return Length.pixels(pixels(length, fontSize, 0));
    }
    List<Length> terms = length.terms().stream().map(term -> computed(term, fontSize)).toList();
    return new Length(length.value(), length.unit(), terms);
  }

  private double size(String unit, double fontSize, double whole) {
    return switch (unit) {
      case "%" -> whole / 100;
      case "in" -> dpi;
      case "cm" -> dpi / 2.54;
      case "mm" -> dpi / 25.4;
      case "q" -> dpi / 101.6;
      case "pt" -> dpi / 72;
      case "pc" -> dpi / 6;
      case "em", "ic" -> fontSize;
      case "ex", "ch" -> fontSize / 2;
      case "cap" -> fontSize * CAP_HEIGHT;
      case "lh" -> fontSize * LINE_HEIGHT;
      case "rem" -> rootFontSize;
      case "rlh" -> rootFontSize * LINE_HEIGHT;
      case "vw", "vi" -> viewWidth / 100;
      case "vh", "vb" -> viewHeight / 100;
      case "vmin" -> Math.min(viewWidth, viewHeight) / 100;
      case "vmax" -> Math.max(viewWidth, viewHeight) / 100;
      default -> 1;
    };
  }
}
