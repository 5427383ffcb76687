package dev.frisket.svg.css.selector;

import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;

/**
 * A complex selector.
 *
 * @param parts the compound selectors from left to right
 * @param pseudoElement the name of the one that it ends in, or empty
 */
public record Selector(List<Part> parts, int specificity, String pseudoElement) {
  /**
   * The tests on one element, and the combinator that ties it to the part before.
   *
   * @param keys what the element must have, as {@link RuleKeys} spells it; at most one for a test
   */
  public record Part(char combinator, List<Matcher.Test> tests, List<String> keys) {
    /** Returns this with the tests of another too. */
    Part and(Part other) {
      return new Part(combinator, joined(tests, other.tests), joined(keys, other.keys));
    }

    private boolean passes(Element element, Matcher tree) {
      tree.spend(1 + tests.size(), element);
      for (Matcher.Test test : tests) {
        if (!test.passes(element, tree)) {
          return false;
        }
      }
      return true;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
      var all = new ArrayList<>(first);
      all.addAll(second);
      return all;
    }
  }

  /** How far a failure reaches. Knowing it keeps backtracking from growing exponentially. */
  private enum Outcome {
    MATCH,
    NOT_HERE,
    NO_ANCESTOR
  }

  /** Returns whether an element is the subject. */
  public boolean matches(Element element, Matcher tree) {
    return match(parts.size() - 1, element, tree) == Outcome.MATCH;
  }

  /**
   * Returns whether this leads from an element to some other, as the argument of {@code :has()}.
   */
  boolean leadsFrom(Element anchor, Matcher tree) {
    return leads(0, anchor, tree);
  }

  public Part subject() {
    return parts.get(parts.size() - 1);
  }

  /** Returns whether this may ask where an element stands, and not only what it is. */
  public boolean isStructural() {
    Part subject = subject();
    return parts.size() > 1
        || subject.tests().size() > subject.keys().size()
        || subject.keys().stream().anyMatch(RuleKeys::isPosition);
  }

  /** Returns the keys that the sibling just before the subject must have. */
  List<String> previousKeys() {
    return parts.size() > 1 && subject().combinator() == '+'
        ? parts.get(parts.size() - 2).keys()
        : List.of();
  }

  /** Returns the keys that ancestors of the subject must have. */
  List<String> ancestorKeys() {
    var keys = new ArrayList<String>();
    for (int i = parts.size() - 1; i > 0; i--) {
      if (parts.get(i).combinator() == ' ' || parts.get(i).combinator() == '>') {
        keys.addAll(parts.get(i - 1).keys());
      }
    }
    return keys;
  }

  private Outcome match(int index, Element element, Matcher tree) {
    Part part = parts.get(index);
    if (!part.passes(element, tree)) {
      return Outcome.NOT_HERE;
    }
    if (index == 0) {
      return Outcome.MATCH;
    }
    return switch (part.combinator()) {
      case '+' -> {
        Element previous = tree.previous(element);
        yield previous == null ? Outcome.NOT_HERE : match(index - 1, previous, tree);
      }
      case '~' ->
          tree.anySibling(
                  part, element, tree::previous, e -> match(index - 1, e, tree) == Outcome.MATCH)
              ? Outcome.MATCH
              : Outcome.NOT_HERE;
      default -> matchAbove(index, element, tree);
    };
  }

  private Outcome matchAbove(int index, Element element, Matcher tree) {
    for (Element above = tree.parent(element); above != null; above = tree.parent(above)) {
      Outcome outcome = match(index - 1, above, tree);
      if (outcome != Outcome.NOT_HERE || parts.get(index).combinator() == '>') {
        return outcome;
      }
    }
    return Outcome.NO_ANCESTOR;
  }

  /** Returns whether the parts from an index on can be followed from an element. */
  private boolean leads(int index, Element from, Matcher tree) {
    Part part = parts.get(index);
    return switch (part.combinator()) {
      case '+' -> {
        Element next = tree.next(from);
        yield next != null && arrives(index, next, tree);
      }
      case '~' -> tree.anySibling(part, from, tree::next, e -> arrives(index, e, tree));
      default ->
          !from.children().isEmpty() && tree.remembered(part, from, e -> leadsDown(index, e, tree));
    };
  }

  private boolean leadsDown(int index, Element parent, Matcher tree) {
    boolean anyDepth = parts.get(index).combinator() == ' ';
    for (Element child : parent.children()) {
      if (arrives(index, child, tree) || (anyDepth && leads(index, child, tree))) {
        return true;
      }
    }
    return false;
  }

  private boolean arrives(int index, Element element, Matcher tree) {
    return parts.get(index).passes(element, tree)
        && (index == parts.size() - 1 || leads(index + 1, element, tree));
  }
}
