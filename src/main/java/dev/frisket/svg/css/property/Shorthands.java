package dev.frisket.svg.css.property;

import dev.frisket.svg.css.value.FontGrammars;
import dev.frisket.svg.css.value.Syntax;
import java.util.List;

/** Spreads shorthands over the properties that they set. */
final class Shorthands {
  private static final List<Property<?>> DECORATION =
      List.of(
          Property.TEXT_DECORATION,
          Property.TEXT_DECORATION_STYLE,
          Property.TEXT_DECORATION_COLOR,
          Property.TEXT_DECORATION_THICKNESS);

  private Shorthands() {}

  /** Returns the properties that a name sets, which are none if it is unknown. */
  static List<Property<?>> targets(String name) {
    BoxShorthands.Shorthand box = BoxShorthands.find(name);
    if (box != null) {
      return box.targets();
    }
    Property<?> longhand = Property.named(name);
    return switch (name) {
      case "marker" -> List.of(Property.MARKER_START, Property.MARKER_MID, Property.MARKER_END);
      case "text-decoration" -> DECORATION;
      case "animation" -> List.copyOf(AnimationGrammar.longhands());
      case "font" ->
          List.of(
              Property.FONT_STYLE,
              Property.FONT_VARIANT,
              Property.FONT_WEIGHT,
              Property.FONT_STRETCH,
              Property.FONT_SIZE,
              Property.FONT_FAMILY,
              Property.FONT_KERNING,
              Property.FONT_SIZE_ADJUST,
              BoxProperty.LINE_HEIGHT);
      default -> longhand == null ? List.of() : List.of(longhand);
    };
  }

  /** Returns the text for each of the name's targets, or nothing if the value is invalid. */
  static List<String> expand(String name, String value) {
    BoxShorthands.Shorthand box = BoxShorthands.find(name);
    if (box != null) {
      return box.expansion().apply(value);
    }
    return switch (name) {
      case "marker" -> List.of(value, value, value);
      case "animation" -> AnimationGrammar.expand(value);
      case "font" -> font(value);
      case "text-decoration" -> decoration(value);
      default -> value.isEmpty() ? List.of() : List.of(value);
    };
  }

  /** Each word goes to the property that takes it, and the rest name the lines. */
  private static List<String> decoration(String value) {
    String[] texts = {"", "solid", "currentcolor", "auto"};
    for (String word : Syntax.words(value)) {
      int slot = DECORATION.size() - 1;
      while (slot > 0 && DECORATION.get(slot).grammar.parse(word) == null) {
        slot--;
      }
      texts[slot] = slot == 0 ? (texts[0] + " " + word).strip() : word;
    }
    texts[0] = texts[0].isEmpty() ? "none" : texts[0];
    return value.isEmpty() ? List.of() : List.of(texts);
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
    if (family >= words.size()) {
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
        "none",
        hasHeight ? words.get(at + 2) : "normal");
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
