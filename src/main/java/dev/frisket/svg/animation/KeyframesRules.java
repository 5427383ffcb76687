package dev.frisket.svg.animation;

import dev.frisket.svg.css.AtRule;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.value.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code @keyframes} rules of a document. Each is parsed when it is first used. */
final class KeyframesRules {
  private final Map<String, KeyframesRule> byName = new HashMap<>();
  private final Map<KeyframesRule, List<KeyframesRule.Block>> blocks = new HashMap<>();

  KeyframesRules(Cascade cascade) {
    for (AtRule rule : cascade.definitions("keyframes")) {
      byName.put(Syntax.unquote(rule.prelude()), new KeyframesRule(rule.body(), rule.line()));
    }
  }

  boolean isEmpty() {
    return byName.isEmpty();
  }

  /** Returns the rule that an item of {@code animation-name} stands for, if there is one. */
  @Nullable KeyframesRule named(String name) {
    return name.equals("none") ? null : byName.get(Syntax.unquote(name));
  }

  List<KeyframesRule.Block> blocks(KeyframesRule rule) {
    return blocks.computeIfAbsent(rule, KeyframesRule::blocks);
  }
}
