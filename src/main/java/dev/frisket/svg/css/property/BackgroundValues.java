package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Grammar;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of backgrounds and box shadows. Each reader returns null for an invalid one. */
public final class BackgroundValues {
  /** An item for each layer, the top one first. */
  public record Layers<T>(List<T> items) {
    /** Returns a layer's item. A list that is too short starts again. */
    public T get(int layer) {
      return items.get(layer % items.size());
    }
  }

  /** The size of a tile: {@code cover}, {@code contain}, or with an empty keyword its sides. */
  public record TileSize(String keyword, Length width, Length height) {}

  /** Whether a tile repeats across, and down. */
  public record Repeat(boolean x, boolean y) {}

  /** A shadow that a box casts outside its border, or inside it. */
  public record Shadow(
      boolean inset, Length x, Length y, Length blur, Length spread, Color color) {}

  private BackgroundValues() {}

  static <T> Grammar<Layers<T>> layers(Grammar<T> grammar) {
    return text -> {
      var items = new ArrayList<T>();
      for (String part : Syntax.split(text, ',')) {
        T item = grammar.parse(part);
        if (item == null) {
          return null;
        }
        items.add(item);
      }
      return new Layers<>(items);
    };
  }

  /** Reads a position, which may count from any edges, as {@code right 4px top} does. */
  static @Nullable Position position(String text) {
    List<String> words = Syntax.words(Syntax.lower(text));
    if (words.size() <= 2) {
      return Position.parse(text);
    }
    int second = Length.parse(words.get(1)) == null ? 1 : 2;
    String one = fromEdge(words.subList(0, second));
    String other = fromEdge(words.subList(second, words.size()));
    boolean swapped = words.get(0).matches("top|bottom") || words.get(second).matches("left|right");
    return Position.parse(swapped ? other + " " + one : one + " " + other);
  }

  private static String fromEdge(List<String> words) {
    return switch (words.size() == 2 ? words.get(0) : "") {
      case "left", "top" -> words.get(1);
      case "right", "bottom" -> "calc(100% - " + words.get(1) + ")";
      default -> String.join("", words);
    };
  }

  static @Nullable TileSize size(String text) {
    String value = Syntax.lower(text);
    if (value.equals("cover") || value.equals("contain")) {
      return new TileSize(value, BoxProperty.AUTO, BoxProperty.AUTO);
    }
    List<Length> sides =
        Length.parseList(
            value + " auto",
            word -> word.equals("auto") ? BoxProperty.AUTO : Length.parseSize(word));
    return sides == null || sides.size() < 2 || sides.size() > 3
        ? null
        : new TileSize("", sides.get(0), sides.get(1));
  }

  static @Nullable Repeat repeat(String text) {
    return switch (String.join(" ", Syntax.words(Syntax.lower(text)))) {
      case "repeat", "repeat repeat" -> new Repeat(true, true);
      case "repeat-x", "repeat no-repeat" -> new Repeat(true, false);
      case "repeat-y", "no-repeat repeat" -> new Repeat(false, true);
      case "no-repeat", "no-repeat no-repeat" -> new Repeat(false, false);
      default -> null;
    };
  }

  static @Nullable Layers<Shadow> shadows(String text) {
    return text.equalsIgnoreCase("none")
        ? new Layers<>(List.of())
        : layers(BackgroundValues::shadow).parse(text);
  }

  private static @Nullable Shadow shadow(String text) {
    var words = new ArrayList<>(Syntax.words(Syntax.lower(text)));
    boolean inset = words.remove("inset");
    String paint = words.stream().filter(word -> Length.parse(word) == null).findFirst().orElse("");
    Color color = words.remove(paint) ? Color.parse(paint) : new Color.Current();
    List<Length> lengths = Length.parseList(String.join(" ", words) + " 0 0");
    return color == null || lengths == null || words.size() < 2 || words.size() > 4
        ? null
        : new Shadow(inset, lengths.get(0), lengths.get(1), lengths.get(2), lengths.get(3), color);
  }
}
