package dev.frisket.svg.css;

import dev.frisket.svg.css.property.Declaration;
import dev.frisket.svg.css.property.Units;
import dev.frisket.svg.css.selector.Matcher;
import dev.frisket.svg.css.selector.RuleIndex;
import dev.frisket.svg.css.selector.Selector;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** The rules of one origin. */
final class Stylesheet {
  /** What the at-rules around a rule say of it. */
  record Group(CascadeLayer layer, MediaScope media) {}

  record Rule(
      Selector selector, int order, Group group, Supplier<List<Declaration>> declarations) {}

  private record Definition(AtRule rule, Group group) {}

  private static final Comparator<Rule> PRECEDENCE =
      Comparator.comparingInt((Rule rule) -> rule.group().layer().rank())
          .thenComparingInt(rule -> rule.selector().specificity())
          .thenComparingInt(Rule::order);

  private final Group top = new Group(new CascadeLayer(), new MediaScope(""));
  private final RuleIndex<RuleStack> rules = new RuleIndex<>();
  private final IdentityHashMap<Group, IdentityHashMap<Selector, RuleStack>> stacks =
      new IdentityHashMap<>();
  private final VariablePacker packer = new VariablePacker();
  private final List<Definition> definitions = new ArrayList<>();
  private int count;
  private boolean layered;
  private boolean structural;
  private final Set<String> generated = new TreeSet<>();

  /** Returns the group of the rules that no at-rule encloses. */
  Group top() {
    return top;
  }

  /** Adds a rule, whose declarations are asked for only if it matches. */
  void add(Selector selector, Group group, Supplier<List<Declaration>> declarations) {
    stacks
        .computeIfAbsent(group, key -> new IdentityHashMap<>(2))
        .computeIfAbsent(selector, key -> newStack(selector, group))
        .add(new Rule(selector, count++, group, declarations));
    structural |= selector.isStructural();
  }

  private RuleStack newStack(Selector selector, Group group) {
    var stack = new RuleStack(selector, group);
    rules.add(selector, stack);
    return stack;
  }

  int size() {
    return count;
  }

  /** Adds a rule for {@code ::before} or {@code ::after}. */
  void addGenerated(Selector selector, Group group, Supplier<List<Declaration>> declarations) {
    generated.add(selector.pseudoElement());
    add(selector, group, declarations);
  }

  /** Returns whether any rule is for one kind of pseudo-element. */
  boolean generates(String kind) {
    return generated.contains(kind);
  }

  void define(AtRule rule, Group group) {
    definitions.add(new Definition(rule, group));
  }

  /**
   * Readies the rules that have been added for a viewport, and returns whether other rules now
   * apply than before.
   */
  boolean fitTo(Units viewport) {
    layered = top.layer().number(0) > 1;
    return top.media().decide(new MediaQuery(viewport), true);
  }

  /** Returns whether a selector may ask where an element stands, and not only what it is. */
  boolean isStructural() {
    return structural;
  }

  /** Returns the at-rules of one name that apply, weakest first. */
  List<AtRule> definitions(String name) {
    return definitions.stream()
        .filter(each -> each.rule().name().equals(name) && each.group().media().holds())
        .sorted(Comparator.comparingInt(each -> each.group().layer().rank()))
        .map(Definition::rule)
        .toList();
  }

  /** Returns the declarations that apply to an element, weakest first among those as important. */
  List<Declaration> matching(Element styled, Matcher tree) {
    Element element = styled.originating();
    if (rules.isEmpty()) {
      return List.of();
    }
    var found = new ArrayList<Rule>();
    rules.forCandidates(
        element,
        tree,
        stack -> {
          if (stack.selector.matches(element, tree) && stack.group.media().holds()) {
            found.addAll(stack.effective(packer));
          }
        });
    found.sort(PRECEDENCE);
    found.removeIf(rule -> !styled.pseudoKind().equals(generatedKind(rule.selector())));
    var declarations = new ArrayList<Declaration>();
    found.forEach(rule -> declarations.addAll(rule.declarations().get()));
    if (layered) {
      // Importance turns the order of the layers round.
      found.sort(Comparator.comparingInt(rule -> -rule.group().layer().rank()));
      for (Rule rule : found) {
        rule.declarations().get().stream()
            .filter(Declaration::important)
            .forEach(declarations::add);
      }
    }
    tree.spend(declarations.size(), element);
    return declarations;
  }

  /** The rules for other pseudo-elements only warn, which they do where their element matches. */
  private String generatedKind(Selector selector) {
    return generates(selector.pseudoElement()) ? selector.pseudoElement() : "";
  }
}
