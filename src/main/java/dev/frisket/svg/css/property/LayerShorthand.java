package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Sorts the words of one layer of {@code background} or {@code mask} by the property that they
 * belong to.
 */
final class LayerShorthand {
  private static final List<String> PLACES =
      Syntax.words("left center right top bottom auto cover contain");
  private static final List<String> REPEATS = Syntax.words("repeat repeat-x repeat-y no-repeat");

  private static final List<String> INERT = Syntax.words("scroll fixed local");

  private final boolean mask;

  /** A background's colour or a mask's mode, of which only the last layer's counts. */
  private String colorOrMode;

  private String image = "none";
  private final List<String> position = new ArrayList<>();
  private final List<String> size = new ArrayList<>();
  private final List<String> repeat = new ArrayList<>();
  private final List<String> boxes = new ArrayList<>();
  private List<String> places = position;

  private LayerShorthand(boolean mask) {
    this.mask = mask;
    colorOrMode = mask ? "match-source" : "transparent";
  }

  /**
   * Returns the colour or mode, image, position, size, repeat, origin and clip, or nothing if
   * invalid.
   */
  static List<String> expand(String value, boolean mask) {
    var layers = new ArrayList<List<String>>();
    for (String text : Syntax.split(value, ',')) {
      var layer = new LayerShorthand(mask);
      List<String> words = Syntax.words(String.join(" / ", Syntax.split(text, '/')));
      if (words.isEmpty() || !words.stream().allMatch(layer::take)) {
        return List.of();
      }
      layers.add(layer.longhands());
    }
    var longhands = new ArrayList<>(layers.get(layers.size() - 1));
    for (int i = 1; i < longhands.size(); i++) {
      int longhand = i;
      longhands.set(i, layers.stream().map(l -> l.get(longhand)).collect(Collectors.joining(",")));
    }
    return longhands;
  }

  private boolean take(String word) {
    String lower = Syntax.lower(word);

    if (word.equals("/")) {
      places = size;
    } else if (PLACES.contains(lower) || Length.parse(word) != null) {
      places.add(lower);
    } else if (REPEATS.contains(lower)) {
      repeat.add(lower);
    } else if (BoxProperty.BOXES.parse(lower) != null || lower.equals("text")) {
      boxes.add(lower);
    } else if (ImageParser.parse(word) != null) {
      image = word;
    } else if (mask ? Property.MASK_MODE.accepts(word) : Color.parse(word) != null) {
      colorOrMode = word;
    } else {
      return mask ? lower.equals("add") : INERT.contains(lower);
    }
    return true;
  }

  private List<String> longhands() {
    return List.of(
        colorOrMode,
        image,
        joined(position, "0% 0%"),
        joined(size, "auto"),
        joined(repeat, "repeat"),
        boxes.isEmpty() || boxes.get(0).equals("text")
            ? (mask ? "border-box" : "padding-box")
            : boxes.get(0),
        boxes.isEmpty() ? "border-box" : boxes.get(boxes.size() - 1));
  }

  private static String joined(List<String> words, String initial) {
    return words.isEmpty() ? initial : String.join(" ", words);
  }
}
