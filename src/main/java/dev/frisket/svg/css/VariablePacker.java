package dev.frisket.svg.css;

import dev.frisket.svg.css.property.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the custom properties of a rule into one declaration, whose table all the elements that
 * match the rule then share. A rule for every element may declare a thousand of them.
 */
final class VariablePacker {
  /** The value of such a declaration: the text of each custom property, by its name. */
  record Table(Map<String, String> texts) {}

  /** The selectors of a list share one list of declarations, and so share its tables too. */
  private final IdentityHashMap<List<Declaration>, List<Declaration>> packed =
      new IdentityHashMap<>();

  /**
   * Returns some declarations with one table for the normal custom properties, and one for the
   * important.
   */
  List<Declaration> pack(List<Declaration> declarations) {
    return packed.computeIfAbsent(declarations, VariablePacker::withTables);
  }

  private static List<Declaration> withTables(List<Declaration> declarations) {
    var result = new ArrayList<Declaration>();
    var tables = new HashMap<Boolean, Table>();
    for (Declaration each : declarations) {
      if (each.name().startsWith("--") && each.value() instanceof String text) {
        tables
            .computeIfAbsent(each.important(), key -> new Table(new HashMap<>()))
            .texts()
            .put(each.name(), text);
      } else {
        result.add(each);
      }
    }
    tables.forEach(
        (important, table) -> result.add(new Declaration("--", null, table, "", important)));
    return tables.isEmpty() ? declarations : result;
  }
}
