package dev.frisket.svg.css;

import dev.frisket.svg.css.property.Declaration;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The text of each custom property that is declared on one element. It refers to the tables of the
 * rules that match, and copies none of them.
 */
final class DeclaredVariables extends AbstractMap<String, String> {
  /** From the weakest to the strongest. */
  private final List<Map<String, String>> tables = new ArrayList<>(0);

  /** The strongest table, if it belongs to this element alone. */
  private @Nullable Map<String, String> own;

  /** Returns some variables with one more, which overrides them. */
  static Map<String, String> with(Map<String, String> variables, String name, String text) {
    var all = new DeclaredVariables();
    if (variables instanceof DeclaredVariables declared) {
      all.tables.addAll(declared.tables);
    } else {
      all.tables.add(variables);
    }
    all.tables.add(Map.of(name, text));
    return all;
  }

  /** Adds one custom property, or a table of them, over those that are there. */
  void declare(Declaration declaration) {
    if (declaration.value() instanceof VariablePacker.Table table) {
      tables.add(table.texts());
      own = null;
      return;
    }
    if (own == null) {
      own = new HashMap<>(2);
      tables.add(own);
    }
    own.put(declaration.name(), (String) declaration.value());
  }

  @Override
  public @Nullable String get(@Nullable Object name) {
    for (int i = tables.size() - 1; i >= 0; i--) {
      String text = tables.get(i).get(name);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return get(name) != null;
  }

  @Override
  public boolean isEmpty() {
    return tables.isEmpty();
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    var merged = new HashMap<String, String>();
    tables.forEach(merged::putAll);
    return Collections.unmodifiableMap(merged).entrySet();
  }
}
