package dev.frisket.text.catalog;

import dev.frisket.text.FontStyle;
import java.util.Objects;

/** What picks a face within a family: a weight, a width in percent and a style. */
public record Traits(double weight, double stretch, FontStyle style) {
  /** Upright, of normal weight and width. */
  public static final Traits REGULAR = new Traits(400, 100, FontStyle.NORMAL);

  /** Checks the ranges. */
  public Traits {
    if (!(weight >= 1 && weight <= 1000)) {
      throw new IllegalArgumentException("a font's weight must be from 1 to 1000, not " + weight);
    }
    if (!(stretch > 0 && Double.isFinite(stretch))) {
      throw new IllegalArgumentException(
          "a font's stretch must be a positive percentage, not " + stretch);
    }
    Objects.requireNonNull(style, "style");
  }
}
