package dev.frisket.svg.css;

import dev.frisket.svg.css.Stylesheet.Group;
import dev.frisket.svg.css.Stylesheet.Rule;
import dev.frisket.svg.css.property.Declaration;
import dev.frisket.svg.css.selector.Selector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/**
 * The rules that have the same selector and group. Icons that are pasted into one file often repeat
 * a selector thousands of times. It is matched once, and only the declarations that no later rule
 * of the stack overrides are passed on.
 */
final class RuleStack {
  final Selector selector;
  final Group group;
  private List<Rule> rules = new ArrayList<>(1);
  private boolean reduced;

  RuleStack(Selector selector, Group group) {
    this.selector = selector;
    this.group = group;
  }

  /** Adds a rule that comes after all the others, and before any element is matched. */
  void add(Rule rule) {
    rules.add(rule);
  }

  /** Returns the rules that still decide something. The first call parses their declarations. */
  List<Rule> effective(VariablePacker packer) {
    if (!reduced) {
      rules = withoutOverridden(packer);
      reduced = true;
    }
    return rules;
  }

  private List<Rule> withoutOverridden(VariablePacker packer) {
    // Parsing in order gives each warning the line on which its cause first appears.
    List<List<Declaration>> parsed = rules.stream().map(rule -> rule.declarations().get()).toList();
    var decided = new HashSet<List<Object>>();
    var kept = new ArrayList<Rule>(1);
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      List<Declaration> all = parsed.get(i);
      var own = new ArrayList<>(all);
      if (i < rules.size() - 1) {
        own.removeIf(declaration -> decided.contains(subject(declaration)));
      }
      if (i > 0) {
        own.forEach(declaration -> decided.add(subject(declaration)));
      }
      if (!own.isEmpty()) {
        List<Declaration> packed = packer.pack(own.size() == all.size() ? all : own);
        kept.add(new Rule(selector, rule.order(), group, () -> packed));
      }
    }
    Collections.reverse(kept);
    return kept;
  }

  /**
   * Returns what two declarations share if the later one makes the other needless. A value that is
   * not drawn still needs the drawn one before it, to fall back on.
   */
  private static List<Object> subject(Declaration declaration) {
    Object property = declaration.property();
    return List.of(
        property == null ? declaration.name() : property,
        declaration.important(),
        declaration.isUndrawn());
  }
}
