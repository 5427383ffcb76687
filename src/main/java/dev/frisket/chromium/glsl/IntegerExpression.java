package dev.frisket.chromium.glsl;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Evaluates the conditions of {@code #if} and the sizes of arrays. */
final class IntegerExpression {
  /** The binary operators, from the loosest to the tightest. */
  private static final List<List<String>> LEVELS =
      Stream.of("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
          .map(Tokens::split)
          .toList();

  private static final Pattern NUMBER =
      Pattern.compile("(0[xX]\\p{XDigit}{1,8}|0[0-7]{0,11}|[1-9]\\d{0,9})[uU]?");

  private final Tokens in;
  private final Map<String, Long> constants;

  private IntegerExpression(List<String> tokens, Map<String, Long> constants) {
    in = new Tokens(tokens);
    this.constants = constants;
  }

  /** Returns an expression's value. A name that is not among the constants counts as 0. */
  static long evaluate(List<String> tokens, Map<String, Long> constants) {
    return new IntegerExpression(tokens, constants).conditional();
  }

  private long conditional() {
    long value = binary(0);
    if (!in.accept("?")) {
      return value;
    }
    long ifTrue = conditional();
    in.accept(":");
    long ifFalse = conditional();
    return value != 0 ? ifTrue : ifFalse;
  }

  private long binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    long value = binary(level + 1);
    while (LEVELS.get(level).contains(in.peek())) {
      value = apply(in.next(), value, binary(level + 1));
    }
    return value;
  }

  private long unary() {
    String token = in.next();
    return switch (token) {
      case "+", "int", "uint" -> unary();
      case "-" -> -unary();
      case "~" -> ~unary();
      case "!" -> truth(unary() == 0);
      case "(" -> evaluate(in.through(")"), constants);
      default -> {
        Matcher number = NUMBER.matcher(token);
        yield number.matches() ? Long.decode(number.group(1)) : constants.getOrDefault(token, 0L);
      }
    };
  }

  private static long apply(String operator, long a, long b) {
    return switch (operator) {
      case "||" -> truth(a != 0 || b != 0);
      case "&&" -> truth(a != 0 && b != 0);
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "&" -> a & b;
      case "==" -> truth(a == b);
      case "!=" -> truth(a != b);
      case "<" -> truth(a < b);
      case ">" -> truth(a > b);
      case "<=" -> truth(a <= b);
      case ">=" -> truth(a >= b);
      case "<<" -> a << b;
      case ">>" -> a >> b;
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> b == 0 ? 0 : a / b;
      default -> b == 0 ? 0 : a % b;
    };
  }

  private static long truth(boolean value) {
    return value ? 1 : 0;
  }
}
