package dev.frisket.svg.css.selector;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A tree as selectors see it: the document, or the copy that a {@code use} makes of one element,
 * which has no parent and no siblings. It remembers the answers of searches, so that a selector
 * costs each element a bounded number of steps.
 */
public final class Matcher {
  /** A test of one element. */
  interface Test {
    boolean passes(Element element, Matcher tree);
  }

  /** A long holds two bits for each of so many elements: whether it was asked, and the answer. */
  private static final int PAGE = 32;

  private record Siblings(Element parent, Object kind) {}

  private final @Nullable Element top;
  private final @Nullable Element target;
  private final Report report;
  private final IdentityHashMap<Object, Map<Integer, Long>> answers = new IdentityHashMap<>();
  private final Map<Siblings, int[]> counts = new HashMap<>();

  /** Takes the element that is copied, if any, and the one that the link to the file names. */
  public Matcher(@Nullable Element top, @Nullable Element target, Report report) {
    this.top = top;
    this.target = target;
    this.report = report;
  }

  boolean isCopy() {
    return top != null;
  }

  boolean isTarget(Element element) {
    return element == target;
  }

  @Nullable Element parent(Element element) {
    return element == top ? null : element.parent();
  }

  @Nullable Element previous(Element element) {
    return element == top ? null : element.previous();
  }

  @Nullable Element next(Element element) {
    Element parent = parent(element);
    int position = element.position() + 1;
    return parent == null || position == parent.children().size()
        ? null
        : parent.children().get(position);
  }

  public void spend(long steps, Element element) {
    report.spend(SvgLimit.SELECTOR_STEPS, steps, element.line());
  }

  /** Puts a question to an element once. */
  boolean remembered(Object question, Element element, Predicate<Element> test) {
    Boolean known = answer(question, element);
    if (known != null) {
      return known;
    }
    boolean answer = test.test(element);
    keep(question, element, answer);
    return answer;
  }

  /** Returns whether any sibling on one side passes a test. Each is tested once for a question. */
  boolean anySibling(
      Object question,
      Element start,
      Function<Element, @Nullable Element> step,
      Predicate<Element> test) {
    Element last = start;
    Boolean found = answer(question, start);
    while (found == null) {
      Element sibling = step.apply(last);
      if (sibling == null || test.test(sibling)) {
        found = sibling != null;
      } else {
        last = sibling;
        found = answer(question, sibling);
      }
    }
    for (Element passed = start;
        passed != null;
        passed = passed == last ? null : step.apply(passed)) {
      keep(question, passed, found);
    }
    return found;
  }

  /** Returns an element's place among all its siblings, from 1. */
  int rank(Element element, boolean fromEnd) {
    Element parent = parent(element);
    if (parent == null) {
      return 1;
    }
    return fromEnd ? parent.children().size() - element.position() : element.position() + 1;
  }

  /**
   * Returns an element's place among the siblings of its kind, which are those that pass a test.
   */
  int rank(Element element, boolean fromEnd, Object kind, Test test) {
    Element parent = parent(element);
    if (parent == null) {
      return 1;
    }
    var key = new Siblings(parent, kind);
    int[] before = counts.get(key);
    if (before == null) {
      before = count(parent.children(), test);
      counts.put(key, before);
    }
    int position = element.position();
    return fromEnd ? before[before.length - 1] - before[position] : before[position] + 1;
  }

  private int[] count(List<Element> siblings, Test test) {
    spend(siblings.size(), siblings.get(0));
    int[] before = new int[siblings.size() + 1];
    for (int i = 0; i < siblings.size(); i++) {
      before[i + 1] = before[i] + (test.passes(siblings.get(i), this) ? 1 : 0);
    }
    return before;
  }

  private @Nullable Boolean answer(Object question, Element element) {
    long page = answers.getOrDefault(question, Map.of()).getOrDefault(element.index() / PAGE, 0L);
    long bits = page >>> (2 * (element.index() % PAGE));
    return (bits & 1) == 0 ? null : (bits & 2) != 0;
  }

  private void keep(Object question, Element element, boolean answer) {
    Map<Integer, Long> pages = answers.computeIfAbsent(question, key -> new HashMap<>());
    int before = pages.size();
    long bits = (answer ? 3L : 1L) << (2 * (element.index() % PAGE));
    pages.merge(element.index() / PAGE, bits, (old, added) -> old | added);
    // A new page is charged for its memory, which the limit on steps then bounds too.
    spend(pages.size() > before ? PAGE : 0, element);
  }
}
