package dev.frisket.svg.css.property;

import dev.frisket.svg.css.value.Easing;
import dev.frisket.svg.css.value.Grammar;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one of the {@code animation-*} properties. Each is a list, with an item for each animation,
 * and is kept as its text.
 *
 * @param aspect what follows {@code animation-} in the name
 */
public record AnimationGrammar(String aspect) implements Grammar<String> {
  /** In the order in which the words of the shorthand go to them. */
  public static List<Property<String>> longhands() {
    return List.of(
        Property.ANIMATION_DURATION,
        Property.ANIMATION_TIMING_FUNCTION,
        Property.ANIMATION_DELAY,
        Property.ANIMATION_ITERATION_COUNT,
        Property.ANIMATION_DIRECTION,
        Property.ANIMATION_FILL_MODE,
        Property.ANIMATION_PLAY_STATE,
        Property.ANIMATION_NAME,
        Property.ANIMATION_COMPOSITION);
  }

  /** Returns the text of each longhand of {@code animation}, or nothing if the value is invalid. */
  static List<String> expand(String value) {
    List<Property<String>> longhands = longhands();
    var animations = new ArrayList<List<String>>();
    for (String item : Syntax.split(value, ',')) {
      List<String> texts = expandOne(Syntax.words(item), longhands);
      if (texts.isEmpty()) {
        return List.of();
      }
      animations.add(texts);
    }
    var lists = new ArrayList<String>();
    while (lists.size() < longhands.size()) {
      lists.add(String.join(",", animations.stream().map(one -> one.get(lists.size())).toList()));
    }
    return lists;
  }

  /** Returns a time in seconds, or NaN if the text is none. */
  public static double seconds(String text) {
    Numbers.Quantity time = Numbers.quantity(text);
    if (time == null || !(time.unit().equals("s") || time.unit().equals("ms"))) {
      return Double.NaN;
    }
    return time.unit().equals("s") ? time.value() : time.value() / 1000;
  }

  /** Returns a number of iterations, or NaN if the text is none. */
  public static double count(String text) {
    Double count = Numbers.number(text);
    return count != null ? count : text.equals("infinite") ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  @Override
  public @Nullable String parse(String text) {
    var items = new ArrayList<String>();
    for (String item : Syntax.split(text, ',')) {
      String lower = Syntax.lower(item);
      if (!accepts(lower)) {
        return null;
      }
      items.add(aspect.equals("name") && !lower.equals("none") ? item : lower);
    }
    return String.join(",", items);
  }

  private boolean accepts(String item) {
    return switch (aspect) {
      case "duration" -> seconds(item) >= 0 || item.equals("auto");
      case "delay" -> !Double.isNaN(seconds(item));
      case "timing-function" -> Easing.parse(item) != null;
      case "iteration-count" -> count(item) >= 0;
      case "direction" -> item.matches("normal|reverse|alternate|alternate-reverse");
      case "fill-mode" -> item.matches("none|forwards|backwards|both");
      case "play-state" -> item.matches("running|paused");
      case "composition" -> item.matches("replace|add|accumulate");
      default -> item.matches("\".*\"|'.*'|(?!-?[\\d.])[-\\w\\\\\\P{ASCII}]++");
    };
  }

  /** Each word goes to the first longhand that is still free and takes it. */
  private static List<String> expandOne(List<String> words, List<Property<String>> longhands) {
    var free = new ArrayList<>(longhands.subList(0, longhands.size() - 1));
    var texts = new ArrayList<>(longhands.stream().map(each -> each.initial).toList());
    for (String word : words) {
      Property<String> taker =
          free.stream().filter(each -> each.accepts(word)).findFirst().orElse(null);
      if (taker == null) {
        return List.of();
      }
      free.remove(taker);
      texts.set(longhands.indexOf(taker), word);
    }
    return words.isEmpty() ? List.of() : texts;
  }
}
