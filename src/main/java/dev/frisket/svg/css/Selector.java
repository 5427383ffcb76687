package dev.frisket.svg.css;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.List;
import java.util.function.Predicate;

/**
 * A complex selector.
 *
 * @param parts the compound selectors from left to right
 * @param key what the subject must have: {@code #id}, {@code .class}, a name, or {@code *}
 */
record Selector(List<Part> parts, int specificity, String key) {
  /** The tests on one element, and the combinator that ties it to the part before. */
  record Part(char combinator, List<Predicate<Element>> tests) {}

  /** How far a failure reaches. Knowing it keeps backtracking from growing exponentially. */
  private enum Outcome {
    MATCH,
    NOT_HERE,
    NO_SIBLING,
    NO_ANCESTOR
  }

  boolean matches(Element element, Report report) {
    return match(parts.size() - 1, element, report) == Outcome.MATCH;
  }

  private Outcome match(int index, Element element, Report report) {
    Part part = parts.get(index);
    report.spend(SvgLimit.SELECTOR_STEPS, 1 + part.tests().size(), element.line());
    for (Predicate<Element> test : part.tests()) {
      if (!test.test(element)) {
        return Outcome.NOT_HERE;
      }
    }
    if (index == 0) {
      return Outcome.MATCH;
    }
    boolean sideways = part.combinator() == '+' || part.combinator() == '~';
    Element other = sideways ? element.previous() : element.parent();
    for (; other != null; other = sideways ? other.previous() : other.parent()) {
      Outcome outcome = match(index - 1, other, report);
      if (outcome == Outcome.MATCH || outcome == Outcome.NO_ANCESTOR || part.combinator() == '+') {
        return outcome;
      }
      if (part.combinator() == '>' || (sideways && outcome == Outcome.NO_SIBLING)) {
        return Outcome.NO_SIBLING;
      }
    }
    return sideways ? Outcome.NO_SIBLING : Outcome.NO_ANCESTOR;
  }
}
