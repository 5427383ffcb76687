package dev.frisket.svg.resolve;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Recorded;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the nodes of the elements that are drawn in place, from one frame to the next. A change to
 * an element outdates its own nodes, its ancestors', and those of all that has linked to these.
 */
final class NodeCache {
  /** What is kept of an element. */
  enum Part {
    /** All that it draws. */
    WHOLE,
    /** What it draws before its transform and effects. */
    CONTENT,
    /** Its geometry, which a transform may be measured in. */
    GEOMETRY,
    /** All that the run of siblings draws which starts with it. */
    RUN
  }

  /** A node, and what it counts against the limits in each frame that has it. */
  private record Kept(Node node, long elements, long segments) {}

  /** Children are kept in runs of so many, so that a change to one does not visit all. */
  private static final int RUN_LENGTH = 32;

  private static final int PARTS = Part.values().length;

  private final Report report;
  private final @Nullable Kept[] kept;
  private final Map<Element, Set<Element>> linkers = new HashMap<>();
  private final BitSet outdated = new BitSet();
  private final Deque<Element> spreading = new ArrayDeque<>();
  private boolean linkOutdated;

  NodeCache(Document document, Report report) {
    this.report = report;
    kept = new Kept[PARTS * document.elements().size()];
  }

  /** Returns a part of an element, which is resolved only if it is outdated. */
  Node get(Part part, Element element, Supplier<Node> resolution) {
    Kept known = kept[place(part, element)];
    if (known != null) {
      report.spend(SvgLimit.DRAWN_ELEMENTS, known.elements(), element.line());
      report.spend(SvgLimit.DRAWN_SEGMENTS, known.segments(), element.line());
      return known.node();
    }
    long elements = report.spent(SvgLimit.DRAWN_ELEMENTS);
    long segments = report.spent(SvgLimit.DRAWN_SEGMENTS);
    Node node = part == Part.GEOMETRY ? resolution.get() : Recorded.of(resolution.get());
    kept[place(part, element)] =
        new Kept(
            node,
            report.spent(SvgLimit.DRAWN_ELEMENTS) - elements,
            report.spent(SvgLimit.DRAWN_SEGMENTS) - segments);
    return node;
  }

  /** Returns the children of an element, given its scope. */
  Node children(Element parent, StyleScope scope) {
    List<Element> all = parent.children();
    if (all.size() <= RUN_LENGTH) {
      return scope.resolver().siblings(all, scope);
    }
    var runs = new ArrayList<Node>();
    for (int start = 0; start < all.size(); start += RUN_LENGTH) {
      List<Element> run = all.subList(start, Math.min(start + RUN_LENGTH, all.size()));
      runs.add(get(Part.RUN, run.get(0), () -> scope.resolver().siblings(run, scope)));
    }
    return Resolver.together(runs);
  }

  /** Notes that what one element draws depends on another. */
  void link(Element from, Element target) {
    linkers.computeIfAbsent(target, key -> new HashSet<>()).add(from);
  }

  /**
   * Outdates an element and all that depends on it.
   *
   * @param content whether more has changed than its transform and effects
   */
  void outdate(Element element, boolean content) {
    drop(element, content);
    while (!spreading.isEmpty()) {
      Element source = spreading.pop();
      Element parent = source.parent();
      if (parent != null) {
        drop(parent, true);
      }
      Set<Element> dependents = linkers.get(source);
      if (dependents != null) {
        linkOutdated = true;
        dependents.forEach(dependent -> drop(dependent, true));
      }
    }
  }

  /** Has a resolver forget what it shares of the elements that have been outdated since. */
  void flush(Resolver resolver) {
    if (linkOutdated) {
      resolver.forget(element -> outdated.get(element.index()));
    }
    outdated.clear();
    linkOutdated = false;
  }

  private void drop(Element changed, boolean content) {
    Element element = changed.originating();
    clear(Part.WHOLE, element);
    if (content) {
      clear(Part.CONTENT, element);
      clear(Part.GEOMETRY, element);
    }
    Element parent = element.parent();
    if (parent != null) {
      clear(Part.RUN, parent.children().get(element.position() / RUN_LENGTH * RUN_LENGTH));
    }
    if (!outdated.get(element.index())) {
      outdated.set(element.index());
      spreading.push(element);
    }
  }

  /** The elements of linked files come after the document's own, and are never in place. */
  private void clear(Part part, Element element) {
    if (place(part, element) < kept.length) {
      kept[place(part, element)] = null;
    }
  }

  @SuppressWarnings("EnumOrdinal") // Each element has one place for each constant.
  private static int place(Part part, Element element) {
    return PARTS * element.index() + part.ordinal();
  }
}
