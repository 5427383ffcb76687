package dev.frisket.svg.animation;

import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code @keyframes} rule, with what its braces hold. */
record KeyframesRule(String body, int line) {
  /** Declarations, and the fractions of an iteration at which they hold. */
  record Block(List<Double> offsets, String declarations) {}

  /** Reads the blocks, and leaves out those with an invalid selector. */
  List<Block> blocks() {
    var blocks = new ArrayList<Block>();
    for (int start = 0, open; (open = Syntax.find(body, start, "{")) < body.length(); ) {
      int close = Syntax.find(body, open + 1, "}");
      List<Double> offsets = offsets(body.substring(start, open));
      if (offsets != null) {
        blocks.add(new Block(offsets, body.substring(open + 1, close)));
      }
      start = close + 1;
    }
    return blocks;
  }

  private static @Nullable List<Double> offsets(String selector) {
    var offsets = new ArrayList<Double>();
    for (String item : Syntax.split(Syntax.lower(selector), ',')) {
      String percentage = item.equals("from") ? "0%" : item.equals("to") ? "100%" : item;
      Double offset = percentage.endsWith("%") ? Numbers.numberOrPercent(percentage, 1) : null;
      if (offset == null || offset < 0 || offset > 1) {
        return null;
      }
      offsets.add(Math.abs(offset));
    }
    return offsets;
  }
}
