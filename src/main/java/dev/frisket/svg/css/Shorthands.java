package dev.frisket.svg.css;

import java.util.List;

/** Spreads {@code marker}, {@code font} and {@code background} over the properties they set. */
final class Shorthands {
  private static final List<String> BACKGROUND_WORDS =
      Syntax.words(
          "none left center right top bottom auto cover contain repeat repeat-x repeat-y no-repeat"
              + " space round scroll fixed local border-box padding-box content-box text");
  private static final Property.Grammar<String> LINE_HEIGHT =
      Grammars.keywordOr("normal", Length::parseSize);

  private Shorthands() {}

  /** Returns the properties that a name sets, which are none if it is unknown. */
  static List<Property<?>> targets(String name) {
    Property<?> longhand = Property.named(name);
    return switch (name) {
      case "marker" -> List.of(Property.MARKER_START, Property.MARKER_MID, Property.MARKER_END);
      case "background" -> List.of(Property.BACKGROUND_COLOR);
      case "font" ->
          List.of(
              Property.FONT_STYLE,
              Property.FONT_VARIANT,
              Property.FONT_WEIGHT,
              Property.FONT_STRETCH,
              Property.FONT_SIZE,
              Property.FONT_FAMILY,
              Property.FONT_KERNING,
              Property.FONT_SIZE_ADJUST);
      default -> longhand == null ? List.of() : List.of(longhand);
    };
  }

  /** Returns the text for each of the name's targets, or nothing if the value is invalid. */
  static List<String> expand(String name, String value) {
    return switch (name) {
      case "marker" -> List.of(value, value, value);
      case "background" -> background(value);
      case "font" -> font(value);
      default -> value.isEmpty() ? List.of() : List.of(value);
    };
  }

  /** Only the colour is used, but the rest must be valid for that to count. */
  private static List<String> background(String value) {
    String color = "transparent";
    for (String word : Syntax.items(String.join(" ", Syntax.split(Syntax.lower(value), '/')))) {
      Syntax.Call call = Syntax.call(word);
      if (Color.parse(word) != null) {
        color = word;
      } else if (Length.parse(word) == null
          && !BACKGROUND_WORDS.contains(word)
          && (call == null || !call.name().matches("url|.*(gradient|image-set)"))) {
        return List.of();
      }
    }
    return value.isEmpty() ? List.of() : List.of(color);
  }

  private static List<String> font(String value) {
    List<String> words = Syntax.words(String.join(" / ", Syntax.split(value, '/')));
    String[] face = {"normal", "normal", "normal", "normal"};
    int at = 0;
    for (; at < words.size() - 2 && faceSlot(Syntax.lower(words.get(at))) >= 0; at++) {
      String word = Syntax.lower(words.get(at));
      if (!word.equals("normal")) {
        face[faceSlot(word)] = word;
      }
    }
    boolean hasHeight = at + 2 < words.size() && words.get(at + 1).equals("/");
    int family = at + (hasHeight ? 3 : 1);
    if (family >= words.size() || (hasHeight && LINE_HEIGHT.parse(words.get(at + 2)) == null)) {
      return List.of();
    }
    return List.of(
        face[0],
        face[1],
        face[2],
        face[3],
        words.get(at),
        String.join(" ", words.subList(family, words.size())),
        "auto",
        "none");
  }

  private static int faceSlot(String word) {
    if (FontGrammars.style(word) != null) {
      return 0;
    }
    if (word.equals("small-caps")) {
      return 1;
    }
    if (FontGrammars.weight(word) != null) {
      return 2;
    }
    return !word.endsWith("%") && FontGrammars.stretch(word) != null ? 3 : -1;
  }
}
