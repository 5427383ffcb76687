package dev.frisket.svg.css;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code calc()}, {@code min()}, {@code max()} and {@code clamp()} as a length. */
final class Calc {
  /** The operators, which stand as the unit of a length that has terms. */
  static final String SUM = "sum";

  static final String MIN = "min";
  static final String MAX = "max";

  /** Bounds the depth, and the work for each element that has the length. */
  private static final int MAX_OPERANDS = 100;

  /** A length, or a plain number, which is a length in user units only as the whole result. */
  private record Operand(Length length, boolean isNumber) {
    Operand times(double factor) {
      double value = length.value() * factor;
      require(Double.isFinite(value));
      return new Operand(new Length(value, length.unit(), length.terms()), isNumber);
    }
  }

  private int operands;

  private Calc() {}

  /** Returns a length with terms, or null if the text is not one valid function. */
  static @Nullable Length parse(String text) {
    if (Syntax.call(text) == null) {
      return null;
    }
    try {
      return new Length(1, SUM, List.of(new Calc().operand(text).length()));
    } catch (IllegalArgumentException invalid) {
      return null;
    }
  }

  /** Returns what an operator makes of the values of its terms. */
  static double apply(String operator, double one, double other) {
    return switch (operator) {
      case MIN -> Math.min(one, other);
      case MAX -> Math.max(one, other);
      default -> one + other;
    };
  }

  private Operand operand(String text) {
    require(++operands <= MAX_OPERANDS);
    Syntax.Call call = Syntax.call(text.startsWith("(") ? "calc" + text : text);
    if (call != null) {
      return function(
          call.name(), Syntax.split(call.arguments(), ',').stream().map(this::sum).toList());
    }
    Length length = Length.parse(text);
    if (length == null) {
      throw new IllegalArgumentException("invalid operand");
    }
    return new Operand(length, Numbers.number(text) != null);
  }

  private static Operand function(String name, List<Operand> all) {
    if (name.equals("clamp") && all.size() == 3) {
      return combined(MAX, List.of(all.get(0), combined(MIN, all.subList(1, 3))));
    }
    require(name.equals(MIN) || name.equals(MAX) || (name.equals("calc") && all.size() == 1));
    return combined(name, all);
  }

  /** Plus and minus are operators only with white space on both sides. */
  private Operand sum(String text) {
    List<String> words = Syntax.words(text);
    var terms = new ArrayList<Operand>();
    int start = 0;
    for (int i = 0; i <= words.size(); i++) {
      if (i == words.size() || words.get(i).equals("+") || words.get(i).equals("-")) {
        int sign = start > 0 && words.get(start - 1).equals("-") ? -1 : 1;
        terms.add(product(String.join(" ", words.subList(start, i))).times(sign));
        start = i + 1;
      }
    }
    return combined(SUM, terms);
  }

  private Operand product(String text) {
    int end = Syntax.find(text, 0, "*/");
    Operand product = operand(text.substring(0, end).strip());
    while (end < text.length()) {
      boolean divides = text.charAt(end) == '/';
      int start = end + 1;
      end = Syntax.find(text, start, "*/");
      Operand next = operand(text.substring(start, end).strip());
      if (next.isNumber()) {
        product = product.times(divides ? 1 / next.length().value() : next.length().value());
      } else {
        require(product.isNumber() && !divides);
        product = next.times(product.length().value());
      }
    }
    return product;
  }

  private static Operand combined(String operator, List<Operand> terms) {
    Operand first = terms.get(0);
    require(terms.stream().allMatch(term -> term.isNumber() == first.isNumber()));
    List<Length> lengths = terms.stream().map(Operand::length).toList();
    if (!first.isNumber()) {
      return terms.size() == 1 ? first : new Operand(new Length(1, operator, lengths), false);
    }
    double number =
        lengths.stream()
            .mapToDouble(Length::value)
            .reduce((one, other) -> apply(operator, one, other))
            .orElseThrow();
    return new Operand(Length.pixels(number), true);
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("invalid calculation");
    }
  }
}
