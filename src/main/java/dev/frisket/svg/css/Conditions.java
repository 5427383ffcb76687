package dev.frisket.svg.css;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Predicate;

/** The tests that attribute selectors and pseudo-classes put to an element. */
final class Conditions {
  private Conditions() {}

  static Predicate<Element> hasClass(String name) {
    return attribute("class", '~', name, false);
  }

  static Predicate<Element> attribute(String name, char operator, String value, boolean anyCase) {
    String wanted = anyCase ? Syntax.lower(value) : value;
    return element -> {
      String found = element.attribute(name);
      return found != null && compare(anyCase ? Syntax.lower(found) : found, operator, wanted);
    };
  }

  /**
   * Splits an attribute at white space. Unlike in CSS, quotes and brackets hold nothing together.
   */
  static List<String> tokens(String value) {
    var tokens = new ArrayList<String>();
    for (var rest = new StringTokenizer(value); rest.hasMoreTokens(); ) {
      tokens.add(rest.nextToken());
    }
    return tokens;
  }

  private static boolean compare(String found, char operator, String wanted) {
    return switch (operator) {
      case '~' -> tokens(found).contains(wanted);
      case '|' -> found.equals(wanted) || found.startsWith(wanted + "-");
      case '^' -> !wanted.isEmpty() && found.startsWith(wanted);
      case '$' -> !wanted.isEmpty() && found.endsWith(wanted);
      case '*' -> !wanted.isEmpty() && found.contains(wanted);
      default -> found.equals(wanted);
    };
  }

  /** Returns the test, or throws {@link IllegalArgumentException} for an unknown pseudo-class. */
  static Predicate<Element> pseudoClass(String name, String argument, Report report) {
    boolean ofType = name.endsWith("-of-type");
    return switch (name) {
      case "root", "scope" -> element -> element.parent() == null;
      case "empty" -> element -> element.content().isEmpty();
      case "link", "any-link" -> element -> element.is("a") && element.href() != null;
      case "lang" -> element -> compare(language(element), '|', Syntax.lower(argument));
      case "first-child", "first-of-type" -> nth("1", false, ofType, report);
      case "last-child", "last-of-type" -> nth("1", true, ofType, report);
      case "only-child", "only-of-type" ->
          nth("1", false, ofType, report).and(nth("1", true, ofType, report));
      case "nth-child", "nth-of-type" -> nth(argument, false, ofType, report);
      case "nth-last-child", "nth-last-of-type" -> nth(argument, true, ofType, report);
      case "hover",
          "active",
          "focus",
          "focus-within",
          "focus-visible",
          "visited",
          "target",
          "checked",
          "disabled",
          "host",
          "before",
          "after",
          "first-line",
          "first-letter" ->
          element -> false;
      default -> throw new IllegalArgumentException("unknown pseudo-class");
    };
  }

  private static String language(Element element) {
    String language = "";
    for (Element at = element; at != null && language.isEmpty(); at = at.parent()) {
      language = at.attribute("xml:lang", at.attribute("lang", ""));
    }
    return Syntax.lower(language);
  }

  private static Predicate<Element> nth(
      String formula, boolean fromEnd, boolean ofType, Report report) {
    String plain =
        Syntax.lower(formula).replace(" ", "").replace("odd", "2n+1").replace("even", "2n");
    int n = plain.indexOf('n');
    String factor = n < 0 ? "0" : plain.substring(0, n);
    int step = Integer.parseInt(List.of("", "+", "-").contains(factor) ? factor + "1" : factor);
    int first = n >= 0 && n == plain.length() - 1 ? 0 : Integer.parseInt(plain.substring(n + 1));
    return element -> {
      long distance = rank(element, fromEnd, ofType, report) - (long) first;
      return step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0;
    };
  }

  /** Returns an element's place among its siblings, from 1. */
  private static int rank(Element element, boolean fromEnd, boolean ofType, Report report) {
    Element parent = element.parent();
    List<Element> siblings = parent == null ? List.of(element) : parent.children();
    List<Element> passed =
        fromEnd
            ? siblings.subList(element.position() + 1, siblings.size())
            : siblings.subList(0, element.position());
    if (!ofType) {
      return passed.size() + 1;
    }
    report.spend(SvgLimit.SELECTOR_STEPS, passed.size(), element.line());
    return (int) passed.stream().filter(other -> other.is(element.name())).count() + 1;
  }
}
