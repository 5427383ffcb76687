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
 * Files each rule under one id, class or name that its subject or an ancestor of that must have, so
 * that an element is compared with few of them however many there are.
 */
public final class RuleIndex<R> {
  private static final String ANY = "*";

  /** With fewer rules than this under a key, testing them is quicker than asking the ancestors. */
  private static final int CROWDED = 8;

  private final Map<String, List<R>> bySubject = new HashMap<>();
  private final Map<String, List<R>> byAncestor = new HashMap<>();

  public void add(Selector selector, R rule) {
    String own = leastUsed(selector.subject().keys(), bySubject);
    String above = leastUsed(selector.ancestorKeys(), byAncestor);
    boolean underAncestor =
        !above.equals(ANY) && count(bySubject, own) >= CROWDED + count(byAncestor, above);
    (underAncestor ? byAncestor : bySubject)
        .computeIfAbsent(underAncestor ? above : own, key -> new ArrayList<>())
        .add(rule);
  }

  public boolean isEmpty() {
    return bySubject.isEmpty();
  }

  /** Passes on each rule that may match an element, once. */
  public void forCandidates(Element element, Matcher tree, Consumer<R> action) {
    var keys = new HashSet<>(Set.of(ANY));
    addKeys(element, keys);
    keys.forEach(key -> bySubject.getOrDefault(key, List.of()).forEach(action));
    if (!byAncestor.isEmpty()) {
      keys.clear();
      for (Element above = tree.parent(element); above != null; above = tree.parent(above)) {
        tree.spend(addKeys(above, keys), element);
      }
      keys.forEach(key -> byAncestor.getOrDefault(key, List.of()).forEach(action));
    }
  }

  /** Returns how many classes the element has. */
  private static int addKeys(Element element, Set<String> keys) {
    keys.add(element.localName());
    String id = element.attribute("id");
    if (id != null) {
      keys.add("#" + id);
    }
    List<String> classes = SimpleSelectors.tokens(element.attribute("class", ""));
    classes.forEach(name -> keys.add("." + name));
    return classes.size();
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
