package dev.frisket.svg.css.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point in a box, as {@code transform-origin} and the basic shapes give it. */
public record Position(Length x, Length y) {
  /** Reads one or two keywords or lengths, or returns null. A third, the depth, is dropped. */
  public static @Nullable Position parse(String text) {
    List<String> words = Syntax.words(Syntax.lower(text));
    if (words.isEmpty()
        || words.size() > 3
        || (words.size() == 3 && Length.parse(words.get(2)) == null)) {
      return null;
    }
    String first = words.get(0);
    String second = words.size() > 1 ? words.get(1) : "center";
    boolean swapped =
        first.equals("top")
            || first.equals("bottom")
            || second.equals("left")
            || second.equals("right");
    Length x = along(swapped ? second : first, "left", "right");
    Length y = along(swapped ? first : second, "top", "bottom");
    return x == null || y == null ? null : new Position(x, y);
  }

  private static @Nullable Length along(String word, String start, String end) {
    int keyword = List.of(start, "center", end).indexOf(word);
    return keyword >= 0 ? Length.percent(50.0 * keyword) : Length.parse(word);
  }
}
