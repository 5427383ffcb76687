package dev.frisket.svg.css;

import dev.frisket.svg.css.Stylesheet.Group;
import dev.frisket.svg.css.selector.Nesting;
import dev.frisket.svg.css.selector.Selector;
import dev.frisket.svg.css.selector.SelectorParser;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the selectors and groups of one stylesheet's rules, and gives the same object for the same
 * text in the same place. That is how the stylesheet knows the rules that it can stack.
 */
final class RuleParts {
  private final IdentityHashMap<Nesting, Map<String, Nesting>> heads = new IdentityHashMap<>();
  private final Map<List<Object>, MediaScope> mediaScopes = new HashMap<>();
  private final Map<List<Object>, Group> groups = new HashMap<>();

  /**
   * Reads the selectors of a rule inside others.
   *
   * @throws IllegalArgumentException if one of them is invalid
   */
  Nesting selectors(String head, Nesting outer) {
    Map<String, Nesting> known = heads.computeIfAbsent(outer, key -> new HashMap<>(2));
    Nesting nesting = known.get(head);
    if (nesting == null) {
      List<String> texts = Syntax.split(head, ',');
      var selectors = new ArrayList<Selector>(texts.size());
      for (String text : texts) {
        selectors.addAll(
            texts.size() == 1
                ? SelectorParser.parseList(text, outer)
                : selectors(text, outer).selectors());
      }
      nesting = Nesting.of(selectors);
      known.put(head, nesting);
    }
    return nesting;
  }

  /** Returns the group of a layer that lies inside another group's. */
  Group inLayer(String name, Group outer) {
    return group(outer.layer().inner(name), outer.media());
  }

  /** Returns the group of a media query that lies inside another group's. */
  Group inMedia(String query, Group outer) {
    return group(
        outer.layer(),
        mediaScopes.computeIfAbsent(
            List.of(outer.media(), query), key -> outer.media().inner(query)));
  }

  private Group group(CascadeLayer layer, MediaScope media) {
    return groups.computeIfAbsent(List.of(layer, media), key -> new Group(layer, media));
  }
}
