package dev.frisket.svg.html.style;

import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.resolve.StyleScope;

/** How the lines of a box run, and from which side they follow each other. */
public enum WritingMode {
  HORIZONTAL,
  /** Lines run down, and follow each other from the right. */
  VERTICAL_RL,
  /** Lines run down, and follow each other from the left. */
  VERTICAL_LR,
  /** Lines run up, and follow each other from the left. */
  SIDEWAYS_LR;

  public static WritingMode of(StyleScope scope) {
    return switch (scope.get(Property.WRITING_MODE)) {
      case "vertical-rl", "sideways-rl", "tb", "tb-rl" -> VERTICAL_RL;
      case "vertical-lr" -> VERTICAL_LR;
      case "sideways-lr" -> SIDEWAYS_LR;
      default -> HORIZONTAL;
    };
  }

  public boolean isVertical() {
    return this != HORIZONTAL;
  }
}
