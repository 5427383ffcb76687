package dev.frisket.svg.text;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.text.glyph.Metrics;

/**
 * The outline of a text's rule in each {@code text-decoration-style}, in Chromium's proportions.
 */
public final class DecorationLine {
  /** A pattern that repeats more often than this is too fine to see, and is drawn solid. */
  private static final double MAX_REPEATS = 10_000;

  /** Between the lines of a double rule, in pixels. */
  private static final double DOUBLE_GAP = 1;

  private DecorationLine() {}

  /** Returns how far a rule's middle lies from its edge by the text. Taller ones grow outwards. */
  public static double depth(String style, double thickness) {
    return switch (style) {
      case "wavy" -> thickness + 1.5;
      case "double" -> thickness + DOUBLE_GAP / 2;
      default -> thickness / 2;
    };
  }

  /** Returns a rule that starts at a point on its middle line. Lengths are in CSS pixels. */
  public static VectorPath outline(
      String style, double x, double y, double length, double thickness) {
    boolean patterned = length > 2 * thickness && length < MAX_REPEATS * thickness;
    PathBuilder path = VectorPath.builder();
    switch (patterned ? style : "solid") {
      case "wavy" -> path.add(wave(x, y, length, thickness));
      case "double" -> {
        double apart = (thickness + DOUBLE_GAP) / 2;
        path.add(bar(x, y - apart, length, thickness)).add(bar(x, y + apart, length, thickness));
      }
      case "dotted" -> {
        for (double start : starts(length, thickness, thickness)) {
          path.add(VectorPath.circle(x + start + thickness / 2, y, thickness / 2));
        }
      }
      case "dashed" -> {
        for (double start : starts(length, 2 * thickness, thickness)) {
          path.add(bar(x + start, y, 2 * thickness, thickness));
        }
      }
      default -> path.add(bar(x, y, length, thickness));
    }
    return path.build();
  }

  /** Returns the thickness that a style asks for, in a font. */
  public static double thickness(StyleScope scope, Metrics metrics) {
    String value = scope.get(Property.TEXT_DECORATION_THICKNESS);
    Length length = Length.parse(value);
    if (length != null) {
      return scope.pixels(length, scope.style().fontSize());
    }
    return value.equals("auto") ? scope.style().fontSize() / 10 : metrics.underlineThickness();
  }

  /** Returns about how many segments a rule may have. */
  public static long cost(double length, double thickness) {
    return (long) (8 * Math.min(length / thickness, MAX_REPEATS));
  }

  /** Returns where each mark starts. The gaps give way so that the rule ends in a whole mark. */
  private static double[] starts(double length, double mark, double gap) {
    double[] starts = new double[(int) Math.max(1, Math.round((length + gap) / (mark + gap)))];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = i * (length - mark) / (starts.length - 1);
    }
    return starts;
  }

  private static VectorPath bar(double x, double y, double length, double thickness) {
    return VectorPath.rect(x, y - thickness / 2, length, thickness);
  }

  /** It runs on for up to a wave past each end, where the caller cuts it. */
  private static VectorPath wave(double x, double y, double length, double thickness) {
    double step = 1 + 2 * Math.floor(2 * thickness + 1);
    double pull = 0.5 + Math.floor(3 * thickness + 1);
    PathBuilder path = VectorPath.builder().moveTo(x - step, y);
    for (int i = -1; i < length / step + 0.25; i++) {
      double middle = x + (i + 0.5) * step;
      path.cubicTo(middle, y + pull, middle, y - pull, middle + step / 2, y);
    }
    return Stroke.of(thickness).outline(path.build(), thickness / 100);
  }
}
