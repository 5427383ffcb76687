package dev.frisket.svg.animation.value;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists of filter functions. The shorter of two is filled up with functions that do nothing. */
final class FilterLists {
  private static final Set<String> NEUTRAL_AT_ONE =
      Set.of("brightness", "contrast", "opacity", "saturate");

  private FilterLists() {}

  static Value read(String text, ValueReader reader) {
    var functions = new ArrayList<Value>();
    for (Syntax.Call call : ValueReader.calls(text)) {
      if (call.name().equals("url")) {
        return new Keyword(text);
      }
      functions.add(new Sequence(call.name(), " ", arguments(call, reader)));
    }
    return functions.isEmpty() ? new Keyword(text) : Sequence.list(functions);
  }

  static @Nullable Value interpolate(Value from, Value to, double fraction) {
    return from instanceof Sequence start && to instanceof Sequence end
        ? filledUp(start, end).combine(1 - fraction, filledUp(end, start), fraction)
        : null;
  }

  /** Returns a list with zero in place of the negative amounts and radii. */
  static Value inRange(Value value) {
    return value instanceof Sequence list ? list.map(each -> inRange((Sequence) each)) : value;
  }

  private static Value inRange(Sequence function) {
    var arguments = new ArrayList<>(function.items());
    int last = arguments.size() - 1;
    if (!function.name().equals("hue-rotate") && arguments.get(last) instanceof Quantity amount) {
      arguments.set(last, amount.atLeastZero());
    }
    return function.with(arguments);
  }

  private static List<Value> arguments(Syntax.Call call, ValueReader reader) {
    String given = call.arguments();
    return switch (call.name()) {
      case "drop-shadow" -> shadow(Syntax.words(given), reader);
      case "blur", "hue-rotate" -> List.of(given.isEmpty() ? Quantity.ZERO : reader.any(given));
      default -> List.of(given.isEmpty() ? Quantity.ONE : reader.fraction(given));
    };
  }

  /** Returns the colour, the offsets and the radius. */
  private static List<Value> shadow(List<String> words, ValueReader reader) {
    var parts = new ArrayList<Value>(List.of(reader.color(new Color.Current())));
    for (String word : words) {
      Value part = reader.any(word);
      if (part instanceof Rgba) {
        parts.set(0, part);
      } else {
        parts.add(part);
      }
    }
    if (parts.size() == 3) {
      parts.add(Quantity.ZERO);
    }
    return parts;
  }

  /** Returns a list with neutral functions for those that another has beyond it. */
  static Sequence filledUp(Sequence list, Sequence like) {
    var functions = new ArrayList<>(list.items());
    while (functions.size() < like.items().size()) {
      var model = (Sequence) like.items().get(functions.size());
      functions.add(
          NEUTRAL_AT_ONE.contains(model.name())
              ? model.with(List.of(Quantity.ONE))
              : model.times(0));
    }
    return list.with(functions);
  }
}
