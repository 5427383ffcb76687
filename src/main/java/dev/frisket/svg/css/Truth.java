package dev.frisket.svg.css;

import dev.frisket.svg.css.value.Syntax;
import java.util.List;
import java.util.function.Function;

/** The truth of a condition of {@code @media} or {@code @supports}, in three-valued logic. */
enum Truth {
  FALSE,
  UNKNOWN,
  TRUE;

  private static final int MAX_DEPTH = 16;

  static Truth of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  /**
   * Evaluates terms joined by {@code not}, {@code and} or {@code or}. What is invalid is unknown.
   *
   * @param feature decides a term; one in plain brackets comes as a call without a name
   */
  static Truth of(List<String> words, Function<Syntax.Call, Truth> feature) {
    return of(words, feature, 0);
  }

  /** Splits a condition, in which no space need follow a closing bracket. */
  static List<String> words(String condition) {
    return Syntax.words(condition.replace(")and ", ") and ").replace(")or ", ") or "));
  }

  Truth not() {
    return this == UNKNOWN ? this : of(this == FALSE);
  }

  Truth and(Truth other) {
    return compareTo(other) < 0 ? this : other;
  }

  private static Truth of(List<String> words, Function<Syntax.Call, Truth> feature, int depth) {
    if (words.size() == 2 && words.get(0).equalsIgnoreCase("not")) {
      return term(words.get(1), feature, depth).not();
    }
    if (words.size() % 2 == 0) {
      return UNKNOWN;
    }
    Truth all = term(words.get(0), feature, depth);
    for (int i = 1; i < words.size(); i += 2) {
      String operator = Syntax.lower(words.get(i));
      if (!List.of("and", "or").contains(operator) || !operator.equalsIgnoreCase(words.get(1))) {
        return UNKNOWN;
      }
      Truth next = term(words.get(i + 1), feature, depth);
      all = operator.equals("and") ? all.and(next) : all.not().and(next.not()).not();
    }
    return all;
  }

  private static Truth term(String text, Function<Syntax.Call, Truth> feature, int depth) {
    Syntax.Call call = Syntax.call(" " + text);
    if (call == null || depth > MAX_DEPTH) {
      return UNKNOWN;
    }
    List<String> words = words(call.arguments());
    return call.name().isBlank() && isCondition(words)
        ? of(words, feature, depth + 1)
        : feature.apply(new Syntax.Call(call.name().strip(), call.arguments()));
  }

  /** Tells a condition in brackets from a feature, which starts with a name or a value. */
  private static boolean isCondition(List<String> words) {
    String first = words.isEmpty() ? "" : Syntax.lower(words.get(0));
    return first.equals("not") || first.startsWith("(") || first.startsWith("selector(");
  }
}
