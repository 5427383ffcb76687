package dev.frisket.svg.css.value;

import static java.util.Objects.requireNonNull;

import dev.frisket.svg.css.value.Numbers.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code calc()} and the other math functions. The tree of a calculation is a {@link Length}
 * whose unit names a {@link MathFunction}, so that relative units can wait for their element.
 */
public final class Calc {
  /** Bounds the depth, and the work for each element that has the length. */
  private static final int MAX_OPERANDS = 100;

  /** What infinity comes to. No drawing is this large, and products of a few are still finite. */
  private static final double LARGEST = 1e38;

  // A type holds the exponent of each base type in a byte, so that a product adds types.
  private static final int NUMBER = 0;
  private static final int LENGTH = 1;
  private static final int ANGLE = 1 << 8;
  private static final int TIME = 1 << 16;
  private static final int PERCENT = 1 << 24;

  private static final Map<Integer, String> CANONICAL_UNITS =
      Map.of(NUMBER, "", ANGLE, "deg", TIME, "s", PERCENT, "%");

  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "pi", Math.PI,
          "e", Math.E,
          "infinity", Double.POSITIVE_INFINITY,
          "-infinity", Double.NEGATIVE_INFINITY,
          "nan", Double.NaN);

  private record Operand(Length tree, int type) {
    Operand(double value, int type) {
      this(Length.pixels(value), type);
    }

    Operand times(double factor, int newType) {
      return new Operand(new Length(tree.value() * factor, tree.unit(), tree.terms()), newType);
    }
  }

  private final int percentType;
  private final Map<String, Double> names;
  private int operands;

  private Calc(int percentType, Map<String, Double> names) {
    this.percentType = percentType;
    this.names = names;
  }

  /** Returns a length with terms, or null. A plain number counts as user units. */
  static @Nullable Length length(String text) {
    Operand result = new Calc(LENGTH, Map.of()).read(text);
    return result != null && (result.type() == LENGTH || result.type() == NUMBER)
        ? result.tree()
        : null;
  }

  /**
   * Returns a number, a percentage, degrees or seconds, or null.
   *
   * @param names numbers that it may use, such as the channels of a relative colour
   */
  public static @Nullable Quantity quantity(String text, Map<String, Double> names) {
    Operand result = new Calc(PERCENT, names).read(text);
    String unit = result == null ? null : CANONICAL_UNITS.get(result.type());
    return result == null || unit == null || !isAbsolute(result.tree())
        ? null
        : new Quantity(evaluate(result.tree(), Calc::absolute), unit);
  }

  /** Returns the result, given the size of each unit. That of a calculation is finite. */
  public static double evaluate(Length tree, ToDoubleFunction<String> unitSize) {
    double value = exactly(tree, unitSize);
    boolean undefined = Double.isNaN(value) && !tree.terms().isEmpty();
    return undefined ? 0 : Math.max(-LARGEST, Math.min(value, LARGEST));
  }

  private static double exactly(Length tree, ToDoubleFunction<String> unitSize) {
    if (tree.terms().isEmpty()) {
      return tree.value() * unitSize.applyAsDouble(tree.unit());
    }
    double[] arguments = new double[tree.terms().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = exactly(tree.terms().get(i), unitSize);
    }
    return tree.value() * MathFunction.valueOf(tree.unit()).apply(arguments);
  }

  private static boolean isAbsolute(Length tree) {
    return tree.terms().isEmpty()
        ? !Double.isNaN(absolute(tree.unit()))
        : tree.terms().stream().allMatch(Calc::isAbsolute);
  }

  private @Nullable Operand read(String text) {
    String plain = text.endsWith(")") ? Syntax.lower(text) : "";
    try {
      return Syntax.call(plain) == null ? null : operand(plain);
    } catch (IllegalArgumentException invalid) {
      return null;
    }
  }

  private Operand operand(String text) {
    require(++operands <= MAX_OPERANDS);
    Syntax.Call call = Syntax.call(text.startsWith("(") ? "calc" + text : text);
    if (call != null) {
      return call(call.name().replace("-webkit-", ""), Syntax.split(call.arguments(), ','));
    }
    Double named = names.getOrDefault(text, CONSTANTS.get(text));
    return named == null ? literal(text) : new Operand(named, NUMBER);
  }

  private Operand literal(String text) {
    Quantity quantity = Numbers.literal(text);
    if (quantity == null) {
      throw new IllegalArgumentException("invalid operand");
    }
    double value = quantity.value();
    return switch (quantity.unit()) {
      case "" -> new Operand(value, NUMBER);
      case "%" ->
          new Operand(
              percentType == LENGTH ? Length.percent(value) : Length.pixels(value), percentType);
      case "s" -> new Operand(value, TIME);
      case "ms" -> new Operand(value / 1000, TIME);
      case "deg", "grad", "rad", "turn" -> new Operand(requireNonNull(quantity.degrees()), ANGLE);
      default -> {
        Length length = Length.parse(text);
        if (length == null) {
          throw new IllegalArgumentException("unknown unit");
        }
        yield new Operand(length, LENGTH);
      }
    };
  }

  private Operand call(String name, List<String> arguments) {
    MathFunction withStrategy = MathFunction.named(name + " " + arguments.get(0));
    if (withStrategy != null) {
      return apply(withStrategy, sums(arguments.subList(1, arguments.size())));
    }
    MathFunction function = name.equals("round") ? MathFunction.ROUND : MathFunction.named(name);
    if (function == null || !Character.isLetter(name.charAt(0))) {
      throw new IllegalArgumentException("unknown function");
    }
    return apply(function, sums(arguments));
  }

  private List<Operand> sums(List<String> texts) {
    return texts.stream().map(this::sum).toList();
  }

  /** Plus and minus are operators only with white space on both sides. */
  private Operand sum(String text) {
    List<String> words = Syntax.words(text);
    var terms = new ArrayList<Operand>();
    int start = 0;
    for (int i = 0; i <= words.size(); i++) {
      if (i == words.size() || words.get(i).equals("+") || words.get(i).equals("-")) {
        Operand term = product(String.join(" ", words.subList(start, i)));
        terms.add(term.times(start > 0 && words.get(start - 1).equals("-") ? -1 : 1, term.type()));
        start = i + 1;
      }
    }
    return terms.size() == 1 ? terms.get(0) : apply(MathFunction.SUM, terms);
  }

  private Operand product(String text) {
    int end = Syntax.find(text, 0, "*/");
    Operand product = operand(text.substring(0, end).strip());
    while (end < text.length()) {
      boolean divides = text.charAt(end) == '/';
      int start = end + 1;
      end = Syntax.find(text, start, "*/");
      Operand next = operand(text.substring(start, end).strip());
      product =
          node(
              divides ? MathFunction.QUOTIENT : MathFunction.PRODUCT,
              List.of(product, next),
              product.type() + (divides ? -next.type() : next.type()));
    }
    return product;
  }

  /** Checks the arguments, which all have one type, and works out the type of the result. */
  private static Operand apply(MathFunction function, List<Operand> arguments) {
    require(function.takes(arguments.size()));
    Operand first = arguments.get(0);
    require(arguments.stream().allMatch(each -> each.type() == first.type()));
    return switch (function) {
      case SIN, COS, TAN -> {
        require(first.type() == NUMBER || first.type() == ANGLE);
        double toDegrees = first.type() == NUMBER ? Math.toDegrees(1) : 1;
        yield node(function, List.of(first.times(toDegrees, ANGLE)), NUMBER);
      }
      case ASIN, ACOS, ATAN -> ofNumbers(function, arguments, ANGLE);
      case POW, SQRT, EXP, LOG -> ofNumbers(function, arguments, NUMBER);
      case ATAN2 -> node(function, arguments, ANGLE);
      case SIGN -> node(function, arguments, NUMBER);
      default -> node(function, arguments, first.type());
    };
  }

  private static Operand ofNumbers(MathFunction function, List<Operand> arguments, int type) {
    require(arguments.get(0).type() == NUMBER);
    return node(function, arguments, type);
  }

  private static Operand node(MathFunction function, List<Operand> arguments, int type) {
    return new Operand(
        new Length(1, function.name(), arguments.stream().map(Operand::tree).toList()), type);
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("invalid calculation");
    }
  }

  private static double absolute(String unit) {
    return Length.absolute(unit, 96);
  }
}
