package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.PaintValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows links between elements, in one file or across several, and breaks their cycles. */
public final class References {
  private record Shared(Element owner, Object value, long instances, long segments, long levels) {}

  private record Instance(
      Element target, Style style, Rect viewport, StyleScope.Purpose purpose, List<?> rest) {}

  private final Document document;
  private final LinkedFiles files;
  private final Report report;
  private Set<Element> open = new HashSet<>();
  private final Map<Record, Shared> shared = new HashMap<>();
  private int cyclesBroken;
  private long deepest;
  private BiConsumer<Element, Element> observer = (from, target) -> {};

  References(Document document, LinkedFiles files, Report report) {
    this.document = document;
    this.files = files;
    this.report = report;
  }

  /** Returns the element that a link names, or null. It reads no further file. */
  public @Nullable Element find(String link) {
    Document file = link.startsWith("#") ? document : files.loaded(link);
    if (file == null) {
      return null;
    }
    Element found = file.ids().get(link.substring(link.indexOf('#') + 1));
    return found != null ? found : file.ids().get(Links.fragment(link));
  }

  /** Returns whether a link leads into the file that it stands in. */
  public boolean staysInFile(Element from, String link) {
    Document file = files.loaded(link);
    return link.startsWith("#") || (file != null && from.isWithin(file.root()));
  }

  /** Returns the linked element if it has one of some names, if any are given. Else it warns. */
  public @Nullable Element find(Element from, String link, String... names) {
    boolean whole = from.is("use") && !link.isEmpty() && !link.contains("#");
    if (Links.isData(link) || !(whole || link.contains("#"))) {
      report.warn(
          from.line(),
          from + " links to " + Printable.quote(link) + ", which is no element of a file");
      return null;
    }
    Document file = link.startsWith("#") ? document : files.load(link, from.line());
    if (file == null) {
      return null;
    }
    Element found = whole ? file.root() : find(link);
    if (found != null && (names.length == 0 || List.of(names).contains(found.name()))) {
      // Only the document's own elements are ever changed.
      if (from.index() < document.elements().size()) {
        observer.accept(from, found);
      }
      return found;
    }
    String fault =
        found != null
            ? "is a " + found + ", not <" + String.join("> or <", names) + ">"
            : "does not exist";
    report.note(from.line(), from + " links to " + Printable.quote(link) + ", which " + fault);
    return null;
  }

  /** Resolves a linked element, or warns and returns null if that is already under way. */
  public <T> @Nullable T follow(Element from, Element target, Supplier<@Nullable T> resolution) {
    // A use element is the one that repeats: its target may rightly come up again inside a marker.
    Element key =
        from.is("use") && (Resolver.isGraphic(target) || target.is("symbol")) ? from : target;
    if (!open.add(key)) {
      warnOfCycle(from, target);
      return null;
    }
    try {
      descend(from);
      return resolution.get();
    } finally {
      open.remove(key);
      report.refund(SvgLimit.DEPTH);
    }
  }

  /** Has every link that is found from now on reported, from its element to its target. */
  void observe(BiConsumer<Element, Element> observer) {
    this.observer = observer;
  }

  /** Forgets what is shared of some elements. */
  void forget(Predicate<Element> outdated) {
    shared.values().removeIf(each -> outdated.test(each.owner()));
  }

  int sharedCount() {
    return shared.size();
  }

  /** Enters a level of nesting. The caller gives it back to the report. */
  void descend(Element element) {
    report.spend(SvgLimit.DEPTH, 1, element.line());
    deepest = Math.max(deepest, report.spent(SvgLimit.DEPTH));
  }

  /** Measures content that is itself being resolved, which is not a cycle. */
  <T> T afresh(Supplier<T> measurement) {
    Set<Element> outer = open;
    open = new HashSet<>();
    try {
      return measurement.get();
    } finally {
      open = outer;
    }
  }

  /**
   * Resolves the content of a use element or a marker once for all its instances that look alike.
   * Those whose context paint is not a plain colour differ from place to place.
   *
   * @param scope has the target's style
   * @param variant whatever else the content depends on
   */
  Node shareInstance(Element target, StyleScope scope, Record variant, Supplier<Node> resolution) {
    Style context = scope.context() == null ? scope.style() : scope.context().scope().style();
    PaintValue fill = context.get(Property.FILL);
    PaintValue stroke = context.get(Property.STROKE);
    if (!isPlain(fill) || !isPlain(stroke)) {
      return resolution.get();
    }
    var key =
        new Instance(
            target,
            scope.style(),
            scope.viewport(),
            scope.purpose(),
            List.of(fill, stroke, context.get(Property.COLOR), variant));
    return share(key, Node.class, true, target, resolution);
  }

  private static boolean isPlain(PaintValue paint) {
    return paint instanceof PaintValue.Solid || paint == PaintValue.Keyword.NONE;
  }

  void warnOfCycle(Element from, Element target) {
    cyclesBroken++;
    report.note(
        from.line(),
        "the link from %s to %s on line %s makes a cycle, and is ignored"
            .formatted(from, target, target.line()));
  }

  /** Returns how many of the links being followed lead to one kind of element. */
  long depthIn(String name) {
    return open.stream().filter(element -> element.is(name)).count();
  }

  /**
   * Resolves something once for each key. A result with a broken cycle in it depends on the way in,
   * and so is not kept.
   *
   * @param owner the element whose content it is
   * @param redrawn whether each use draws the content again, and so counts against the limits
   */
  <T> T share(Record key, Class<T> type, boolean redrawn, Element owner, Supplier<T> resolution) {
    int line = owner.line();
    Shared known = shared.get(key);
    long depth = report.spent(SvgLimit.DEPTH);
    if (known != null) {
      report.check(SvgLimit.DEPTH, depth + known.levels(), line);
      deepest = Math.max(deepest, depth + known.levels());
      report.spend(SvgLimit.DRAWN_ELEMENTS, redrawn ? known.instances() : 0, line);
      report.spend(SvgLimit.DRAWN_SEGMENTS, redrawn ? known.segments() : 0, line);
      return type.cast(known.value());
    }
    int cycles = cyclesBroken;
    long instances = report.spent(SvgLimit.DRAWN_ELEMENTS);
    long segments = report.spent(SvgLimit.DRAWN_SEGMENTS);
    long deepestOutside = deepest;
    deepest = depth;
    T value = resolution.get();
    if (cycles == cyclesBroken) {
      shared.put(
          key,
          new Shared(
              owner,
              value,
              report.spent(SvgLimit.DRAWN_ELEMENTS) - instances,
              report.spent(SvgLimit.DRAWN_SEGMENTS) - segments,
              deepest - depth));
    }
    deepest = Math.max(deepest, deepestOutside);
    return value;
  }
}
