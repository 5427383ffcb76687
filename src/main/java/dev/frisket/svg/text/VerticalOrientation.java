package dev.frisket.svg.text;

import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.text.catalog.Graphemes;

/** Which text is vertical, and which of its characters stand upright. */
public final class VerticalOrientation {
  /**
   * The first and last of each range that Unicode's Vertical_Orientation sets upright. The wide
   * brackets and dashes are not among them: turned with the line, they point the right way.
   */
  private static final int[] UPRIGHT = {
    0xA7, 0xA7, 0xA9, 0xA9, 0xAE, 0xAE, 0xB1, 0xB1, 0xBC, 0xBE, 0xD7, 0xD7, 0xF7, 0xF7, 0x1100,
    0x11FF, 0x1401, 0x167F, 0x2020, 0x2021, 0x2030, 0x2031, 0x203B, 0x203C, 0x2047, 0x2049, 0x2100,
    0x2101, 0x2103, 0x2109, 0x2113, 0x2117, 0x211E, 0x2123, 0x2150, 0x2189, 0x221E, 0x221E, 0x2234,
    0x2235, 0x2300, 0x2307, 0x230C, 0x231F, 0x23BE, 0x24FF, 0x25A0, 0x2619, 0x2620, 0x2767, 0x2776,
    0x2793, 0x2B12, 0x2B2F, 0x2B50, 0x2B59, 0x2E80, 0x3007, 0x3012, 0x3013, 0x3020, 0x302F, 0x3031,
    0x309F, 0x30A1, 0x30FB, 0x30FD, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7FF, 0xE000, 0xFAFF, 0xFE10,
    0xFE1F, 0xFE30, 0xFE48, 0xFE50, 0xFE57, 0xFF01, 0xFF07, 0xFF0A, 0xFF0C, 0xFF0E, 0xFF19, 0xFF1F,
    0xFF3A, 0xFF3C, 0xFF3C, 0xFF3E, 0xFF3E, 0xFF40, 0xFF5A, 0xFFE0, 0xFFE2, 0xFFE4, 0xFFE7, 0x13000,
    0x1345F, 0x16FE0, 0x18D7F, 0x1AFF0, 0x1B2FF, 0x1D000, 0x1D1FF, 0x1F000, 0x1F7FF, 0x1F900,
    0x1FAFF, 0x20000, 0x3FFFD
  };

  private VerticalOrientation() {}

  static boolean isVertical(StyleScope text) {
    String mode = text.get(Property.WRITING_MODE);
    return mode.startsWith("tb") || mode.startsWith("vertical") || mode.startsWith("sideways");
  }

  /** Returns whether a letter of vertical text stands upright. */
  static boolean isUpright(Letter letter) {
    StyleScope scope = letter.inline.scope;
    Double angle = Numbers.angle(scope.get(Property.GLYPH_ORIENTATION_VERTICAL));
    if (scope.get(Property.WRITING_MODE).startsWith("sideways")) {
      return false;
    }
    return switch (scope.get(Property.TEXT_ORIENTATION)) {
      case "upright" -> true;
      case "sideways" -> false;
      default -> angle == null ? isWide(letter.codePoint) : angle == 0;
    };
  }

  /** Returns whether a character is of those that are made to stand in columns. */
  public static boolean isWide(int codePoint) {
    return Graphemes.isIn(UPRIGHT, codePoint);
  }
}
