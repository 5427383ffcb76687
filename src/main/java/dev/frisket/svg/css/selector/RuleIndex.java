package dev.frisket.svg.css.selector;

import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Files each rule under one {@link RuleKeys key} that its subject, an ancestor of that or the
 * sibling before it must have, so that an element is compared with few rules however many there
 * are.
 */
public final class RuleIndex<R> {
  private static final String ANY = "*";

  /** With fewer rules than this under a key, testing them is quicker than asking other elements. */
  private static final int CROWDED = 8;

  private final RuleKeys ruleKeys = new RuleKeys();
  private final Map<String, List<R>> bySubject = new HashMap<>();
  private final Map<String, List<R>> byAncestor = new HashMap<>();
  private final Map<String, List<R>> byPrevious = new HashMap<>();

  public void add(Selector selector, R rule) {
    String key = leastUsed(selector.subject().keys(), bySubject);
    Map<String, List<R>> filed = bySubject;
    int crowd = count(bySubject, key) - CROWDED;
    String above = leastUsed(selector.ancestorKeys(), byAncestor);
    if (!above.equals(ANY) && count(byAncestor, above) <= crowd) {
      key = above;
      filed = byAncestor;
      crowd = count(byAncestor, above);
    }
    String before = leastUsed(selector.previousKeys(), byPrevious);
    if (!before.equals(ANY) && count(byPrevious, before) <= crowd) {
      key = before;
      filed = byPrevious;
    }
    ruleKeys.use(key);
    filed.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(rule);
  }

  public boolean isEmpty() {
    return bySubject.isEmpty();
  }

  /** Passes on each rule that may match an element, once. */
  public void forCandidates(Element element, Matcher tree, Consumer<R> action) {
    var keys = new HashSet<>(Set.of(ANY));
    ruleKeys.addTo(keys, element, tree);
    forFiled(keys, bySubject, action);
    if (!byAncestor.isEmpty()) {
      for (Element above = tree.parent(element); above != null; above = tree.parent(above)) {
        tree.spend(ruleKeys.addTo(keys, above, tree), element);
      }
      forFiled(keys, byAncestor, action);
    }
    Element previous = tree.previous(element);
    if (!byPrevious.isEmpty() && previous != null) {
      ruleKeys.addTo(keys, previous, tree);
      forFiled(keys, byPrevious, action);
    }
  }

  /** Passes on the rules under some keys, and empties the set of those. */
  private void forFiled(Set<String> keys, Map<String, List<R>> filed, Consumer<R> action) {
    keys.forEach(key -> filed.getOrDefault(key, List.of()).forEach(action));
    keys.clear();
  }

  private String leastUsed(List<String> keys, Map<String, List<R>> filed) {
    String best = keys.isEmpty() ? ANY : keys.get(0);
    for (String key : keys) {
      best = count(filed, key) < count(filed, best) ? key : best;
    }
    return best;
  }

  private int count(Map<String, List<R>> filed, String key) {
    return filed.getOrDefault(key, List.of()).size();
  }
}
