package dev.frisket.svg.resolve;

import dev.frisket.svg.load.Limit;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows links between the elements of a document, and breaks their cycles. */
public final class References {
  private record Shared(Object value, long instances, long segments) {}

  private final Document document;
  private final Report report;
  private Set<Element> open = new HashSet<>();
  private final Map<Record, Shared> shared = new HashMap<>();
  private int cyclesBroken;

  References(Document document, Report report) {
    this.document = document;
    this.report = report;
  }

  /** Returns the element that a link such as {@code #id} names, or null. */
  public @Nullable Element find(String link) {
    if (!link.startsWith("#")) {
      return null;
    }
    Element found = document.ids().get(link.substring(1));
    return found != null
        ? found
        : document
            .ids()
            .get(new String(Links.percentDecode(link.substring(1)), StandardCharsets.UTF_8));
  }

  /** Returns the linked element if it has one of some names, if any are given. Else it warns. */
  public @Nullable Element find(Element from, String link, String... names) {
    Element found = find(link);
    if (found != null && (names.length == 0 || List.of(names).contains(found.name()))) {
      return found;
    }
    String fault =
        found != null
            ? "is a " + found + ", not a " + String.join(" or ", names)
            : link.startsWith("#") ? "does not exist" : "is not in this file";
    report.warn(from.line(), from + " links to " + Printable.quote(link) + ", which " + fault);
    return null;
  }

  /** Resolves a linked element, or warns and returns null if that is already under way. */
  public <T> @Nullable T follow(Element from, Element target, Supplier<@Nullable T> resolution) {
    if (!open.add(target)) {
      warnOfCycle(from, target);
      return null;
    }
    try {
      report.spend(Limit.DEPTH, 1, from.line());
      return resolution.get();
    } finally {
      open.remove(target);
      report.refund(Limit.DEPTH);
    }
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

  void warnOfCycle(Element from, Element target) {
    cyclesBroken++;
    report.warn(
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
   * @param redrawn whether each use draws the content again, and so counts against the limits
   */
  <T> T share(Record key, Class<T> type, boolean redrawn, int line, Supplier<T> resolution) {
    Shared known = shared.get(key);
    if (known != null) {
      report.spend(Limit.INSTANCES, redrawn ? known.instances() : 0, line);
      report.spend(Limit.SEGMENTS, redrawn ? known.segments() : 0, line);
      return type.cast(known.value());
    }
    int cycles = cyclesBroken;
    long instances = report.spent(Limit.INSTANCES);
    long segments = report.spent(Limit.SEGMENTS);
    T value = resolution.get();
    if (cycles == cyclesBroken) {
      shared.put(
          key,
          new Shared(
              value,
              report.spent(Limit.INSTANCES) - instances,
              report.spent(Limit.SEGMENTS) - segments));
    }
    return value;
  }
}
