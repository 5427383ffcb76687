package dev.frisket.svg.animation.value;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.Units;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Reads values for one element. What it cannot take apart becomes a {@link Keyword}.
 *
 * @param style what relative units refer to, and {@code currentColor} inside a larger value
 * @param premultiplied whether colours are interpolated as CSS does it
 */
public record ValueReader(Units units, Style style, boolean premultiplied) {
  /** Functions inside functions deeper than this are not interpolated. */
  private static final int MAX_DEPTH = 6;

  private static final Keyword QUOTE = new Keyword("\"");

  /** Reads a value of some type. */
  public Value read(ValueType type, String written) {
    String text = written.strip();
    if (text.isEmpty()) {
      return type == ValueType.TRANSFORM ? Sequence.NONE : Keyword.ABSENT;
    }
    boolean none = text.equalsIgnoreCase("none");
    return switch (type) {
      case NAME, VISIBILITY -> new Keyword(text);
      case GENERAL -> any(text);
      case SIZE -> oneOrList(text);
      case FRACTION -> fraction(text);
      case INTEGER -> oneOrList(text.equals("bold") ? "700" : text.equals("normal") ? "400" : text);
      case LIST -> list(text);
      case DASHES -> none ? Sequence.NONE : list(text);
      case PATH -> path(text);
      case POSITION -> position(text);
      case TRANSFORM -> none ? Sequence.NONE : TransformLists.read(text, this);
      case TRANSLATE -> translation(Syntax.words(none ? "0px" : text));
      case ROTATE -> any(none ? "0deg" : text);
      case SCALE -> factors(Syntax.words(none ? "1" : text));
      case FILTER -> none ? Sequence.NONE : FilterLists.read(text, this);
    };
  }

  /** Reads any numbers, colours and keywords, in any lists and functions. */
  Value any(String text) {
    return any(text, 0);
  }

  /** Reads a number, of which 100% is one. */
  Value fraction(String text) {
    Value value = any(text);
    return value instanceof Quantity number ? number.asFraction() : value;
  }

  /** Reads numbers or lengths. */
  Value list(String text) {
    double[] numbers = Numbers.list(text);
    if (numbers != null) {
      return Sequence.list(Arrays.stream(numbers).<Value>mapToObj(Quantity::of).toList());
    }
    List<Value> items = Syntax.items(text).stream().map(this::any).toList();
    return items.stream().allMatch(Quantity.class::isInstance)
        ? Sequence.list(items)
        : new Keyword(text);
  }

  Quantity length(Length length) {
    double pixels = units.pixels(length, style, 0);
    return new Quantity(pixels, "px", units.pixels(length, style, 100) - pixels);
  }

  Value color(Color color) {
    return Rgba.of(style.color(color), premultiplied);
  }

  /** Returns the functions that a text consists of, or none if there is more to it. */
  static List<Syntax.Call> calls(String text) {
    var calls = new ArrayList<Syntax.Call>();
    for (int start = 0; start < text.length(); ) {
      int open = text.indexOf('(', start);
      int close = open < 0 ? text.length() : Syntax.find(text, open + 1, ")");
      if (close == text.length()) {
        return List.of();
      }
      String name = text.substring(start, open).replace(',', ' ').strip();
      calls.add(
          new Syntax.Call(name.toLowerCase(Locale.ROOT), text.substring(open + 1, close).strip()));
      start = close + 1;
    }
    return calls;
  }

  private Value any(String text, int depth) {
    if (depth > MAX_DEPTH) {
      return new Keyword(text);
    }
    List<String> parts = Syntax.split(text, ',');
    String separator = parts.size() > 1 ? "," : " ";
    parts = parts.size() > 1 ? parts : Syntax.words(text);
    return parts.size() > 1
        ? new Sequence("", separator, parts.stream().map(part -> any(part, depth + 1)).toList())
        : word(text, depth);
  }

  private Value word(String text, int depth) {
    Double number = Numbers.number(text);
    if (number != null) {
      return Quantity.of(number);
    }
    Length length = Length.parse(text);
    if (length != null) {
      return length(length);
    }
    Double angle = Numbers.angle(text);
    if (angle != null) {
      return new Quantity(Math.toDegrees(angle), "deg", 0);
    }
    Color color = Color.parse(text);
    if (color != null) {
      return color(color);
    }
    Syntax.Call call = Syntax.call(text);
    return call == null || call.name().equals("url") ? new Keyword(text) : function(call, depth);
  }

  private Value function(Syntax.Call call, int depth) {
    if (call.name().equals("path")) {
      PathData data = PathData.parse(Syntax.unquote(call.arguments()));
      return data == null
          ? new Keyword("path(" + call.arguments() + ")")
          : new Sequence("path", "", List.of(QUOTE, data, QUOTE));
    }
    String arguments = call.name().equals("inset") ? allSides(call.arguments()) : call.arguments();
    return Sequence.call(call.name(), any(arguments, depth + 1));
  }

  /** Spells out the insets that are left to the opposite side. */
  private static String allSides(String arguments) {
    var words = new ArrayList<>(Syntax.words(arguments));
    int given = words.contains("round") ? words.indexOf("round") : words.size();
    for (int side = given; side > 0 && side < 4; side++) {
      words.add(side, words.get(Math.max(side - 2, 0)));
    }
    return String.join(" ", words);
  }

  private Value oneOrList(String text) {
    Value list = list(text);
    return list instanceof Sequence all && all.items().size() == 1 ? all.items().get(0) : list;
  }

  /** The attribute has bare data, and the property a function of it. */
  private static Value path(String text) {
    Syntax.Call call = Syntax.call(text);
    PathData data = PathData.parse(call == null ? text : Syntax.unquote(call.arguments()));
    return data == null ? new Keyword(text) : data;
  }

  private Value position(String text) {
    Position position = Position.parse(text);
    return position == null
        ? new Keyword(text)
        : Sequence.list(List.of(length(position.x()), length(position.y())));
  }

  private Value translation(List<String> words) {
    return Sequence.list(List.of(any(words.get(0)), any(words.size() > 1 ? words.get(1) : "0px")));
  }

  private Value factors(List<String> words) {
    return Sequence.list(
        List.of(fraction(words.get(0)), fraction(words.get(words.size() > 1 ? 1 : 0))));
  }
}
