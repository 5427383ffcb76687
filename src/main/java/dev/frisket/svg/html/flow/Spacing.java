package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.value.Syntax;
import java.util.List;

/**
 * How a flex box's alignment shares out spare room among some things.
 *
 * @param before the room before the first
 * @param between the room between two
 */
record Spacing(double before, double between) {
  /**
   * Shares out room, which is negative if they overflow.
   *
   * @param reversed whether the things follow each other against the direction of the text
   */
  static Spacing of(String alignment, double spare, int count, boolean reversed) {
    List<String> words = Syntax.words(alignment);
    double safe = Math.max(0, spare);
    double room = words.contains("safe") ? safe : spare;
    return switch (words.get(words.size() - 1)) {
      case "center" -> new Spacing(room / 2, 0);
      case "flex-end" -> new Spacing(room, 0);
      case "end", "self-end", "right" -> new Spacing(reversed ? 0 : room, 0);
      case "start", "self-start", "left" -> new Spacing(reversed ? room : 0, 0);
      case "space-between" -> new Spacing(0, safe / Math.max(1, count - 1));
      case "space-around" -> new Spacing(safe / count / 2, safe / count);
      case "space-evenly" -> new Spacing(safe / (count + 1), safe / (count + 1));
      default -> new Spacing(0, 0);
    };
  }
}
