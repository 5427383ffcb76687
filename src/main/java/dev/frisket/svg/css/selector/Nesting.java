package dev.frisket.svg.css.selector;

import dev.frisket.svg.css.selector.Selector.Part;
import java.util.ArrayList;
import java.util.List;

/**
 * What {@code &} stands for: the selectors of the enclosing rule, taken together as {@code :is()}
 * takes them.
 */
public record Nesting(List<Selector> selectors, Matcher.Test test, int specificity) {
  /** Outside any rule, it stands for the root. */
  public static final Nesting NONE = new Nesting(List.of(), SimpleSelectors.ROOT, 0);

  /** Lists within lists multiply, so only short ones are written out. */
  private static final int MAX_WRITTEN_OUT = 8;

  public static Nesting of(List<Selector> selectors) {
    Matcher.Test any = SelectorParser.anyOf(selectors);
    return new Nesting(
        selectors,
        (element, tree) -> tree.remembered(any, element, e -> any.passes(e, tree)),
        SelectorParser.highest(selectors));
  }

  /**
   * Writes out a selector whose first part has {@code &}, once for each enclosing selector. They
   * match the same, but have keys, by which a stylesheet finds its rules.
   */
  List<Selector> writeOut(Selector nested) {
    Part first = nested.parts().get(0);
    if (!first.tests().contains(test) || !isShort()) {
      return List.of(nested);
    }
    var rest = new Part(' ', first.tests().stream().filter(t -> t != test).toList(), first.keys());
    var flat = new ArrayList<Selector>();
    for (Selector outer : selectors) {
      if (outer.pseudoElement().isEmpty()) {
        var parts = new ArrayList<>(outer.parts());
        parts.set(parts.size() - 1, outer.subject().and(rest));
        parts.addAll(nested.parts().subList(1, nested.parts().size()));
        flat.add(new Selector(parts, nested.specificity(), nested.pseudoElement()));
      }
    }
    return flat;
  }

  public boolean isInRule() {
    return test != SimpleSelectors.ROOT;
  }

  private boolean isShort() {
    return !selectors.isEmpty()
        && selectors.size() <= MAX_WRITTEN_OUT
        && selectors.stream().allMatch(each -> each.parts().size() <= SelectorParser.MAX_PARTS);
  }
}
