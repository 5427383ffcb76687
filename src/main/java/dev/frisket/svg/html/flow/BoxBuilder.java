package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.html.style.Display;
import dev.frisket.svg.html.style.Display.Kind;
import dev.frisket.svg.html.style.WritingMode;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Turns elements into boxes, and adds the anonymous ones that CSS puts around stray children. */
public final class BoxBuilder {
  /** The number of the last item of each list. */
  private final Map<Element, Integer> counters = new HashMap<>();

  /** Whether the boxes that are being built lie inside one with vertical lines. */
  private boolean vertical;

  /** Returns the children of an element, with a warning for what is outside the subset. */
  static List<Child> children(Element element, StyleScope scope) {
    return Child.of(
        element,
        scope,
        (at, fault) ->
            scope
                .resolver()
                .report()
                .warnOnce(at.line(), fault.cause() + ", and " + fault.outcome()));
  }

  /**
   * Returns the box of an element.
   *
   * @param decorators the styles around it that draw a line along its text
   */
  public Box box(Child child, List<StyleScope> decorators) {
    Element element = child.element();
    StyleScope scope = child.scope();
    if (child.isReplaced()) {
      return new Box(
          element,
          scope,
          element.is("svg") ? Replaced.svg(element, scope) : Replaced.image(element, scope));
    }
    return within(
        child, () -> box(child, children(element, scope), TextDecorations.with(decorators, scope)));
  }

  /** Does some work one level deeper in the document. */
  static <T> T within(Child child, Supplier<T> work) {
    Report report = child.scope().resolver().report();
    report.spend(SvgLimit.DEPTH, 1, child.element().line());
    try {
      return work.get();
    } finally {
      report.refund(SvgLimit.DEPTH);
    }
  }

  /** Returns a box that no element stands for, around some children of one. */
  Box anonymous(Kind kind, Child parent, List<Child> children, List<StyleScope> decorators) {
    return box(anonymous(kind, parent), children, decorators);
  }

  /** The outermost vertical box lays its content out as if it were horizontal, and turns it. */
  private Box box(Child own, List<Child> children, List<StyleScope> decorators) {
    if (vertical || !WritingMode.of(own.scope()).isVertical()) {
      return unturned(own, children, decorators);
    }
    vertical = true;
    Box inner = unturned(own, children, decorators);
    vertical = false;
    var box = new Box(own.element(), own.scope(), new VerticalFlow(own.scope(), inner.contents));
    box.collapsedBorders = inner.collapsedBorders;
    return box;
  }

  private Box unturned(Child own, List<Child> children, List<StyleScope> decorators) {
    return switch (own.display().kind()) {
      case FLEX -> flex(own, children, decorators);
      case TABLE -> table(own, children, decorators);
      case LIST_ITEM -> listItem(own, children, decorators);
      default -> new FlowBuilder(this, own, decorators).build(children);
    };
  }

  private Box flex(Child own, List<Child> children, List<StyleScope> decorators) {
    List<Box> items =
        grouped(
            children,
            child -> child.text() == null && !child.element().is("html:br"),
            child -> box(child.blockified(), decorators),
            texts -> anonymous(Kind.FLOW_ROOT, own, texts, decorators));
    return new Box(own.element(), own.scope(), new FlexFlow(own.scope(), items));
  }

  private Box table(Child own, List<Child> children, List<StyleScope> decorators) {
    var sorted = new ArrayList<>(children);
    sorted.sort(Comparator.comparingInt(BoxBuilder::rank));
    var rows = new ArrayList<TableGrid.Row>();
    grouped(
            sorted,
            child -> child.is(Kind.ROW_GROUP),
            group ->
                within(
                    group, () -> rows(group, children(group.element(), group.scope()), decorators)),
            others -> rows(anonymous(Kind.ROW_GROUP, own), others, decorators))
        .forEach(rows::addAll);
    var table = new Table(own.scope(), rows);
    var box = new Box(own.element(), own.scope(), table);
    box.collapsedBorders = table.collapsedBorders;
    return box;
  }

  private static int rank(Child child) {
    return switch (child.text() == null ? child.scope().get(Property.DISPLAY) : "") {
      case "table-caption" -> -2;
      case "table-header-group" -> -1;
      case "table-footer-group" -> 1;
      default -> 0;
    };
  }

  private List<TableGrid.Row> rows(Child group, List<Child> children, List<StyleScope> decorators) {
    return grouped(
        children,
        child -> child.is(Kind.ROW),
        row -> within(row, () -> row(group, row, children(row.element(), row.scope()), decorators)),
        others -> row(group, anonymous(Kind.ROW, group), others, decorators));
  }

  private TableGrid.Row row(Child group, Child row, List<Child> children, List<StyleScope> outer) {
    List<StyleScope> decorators = TextDecorations.with(outer, row.scope());
    List<Box> cells =
        grouped(
            children,
            child -> child.is(Kind.CELL),
            cell -> box(cell, decorators),
            others -> anonymous(Kind.CELL, row, others, decorators));
    return new TableGrid.Row(row.element(), group, row.scope(), cells);
  }

  private Box listItem(Child own, List<Child> children, List<StyleScope> decorators) {
    String type = own.scope().get(BoxProperty.LIST_STYLE_TYPE);
    String text = ListMarker.text(type, number(own.element()));
    var label = new Child(own.element(), own.scope(), Child.TEXT, text);
    var all = new ArrayList<>(children);
    boolean inside = own.scope().style().is(BoxProperty.LIST_STYLE_POSITION, "inside");
    if (inside) {
      all.add(0, label);
    }
    Box box = new FlowBuilder(this, own, decorators).build(all);
    if (!inside && !text.isEmpty()) {
      box.marker =
          new ListMarker(
              new InlineBox(own.element(), own.scope(), List.of()),
              ListMarker.isBullet(type)
                  ? null
                  : anonymous(Kind.FLOW_ROOT, own, List.of(label), List.of()));
    }
    return box;
  }

  private int number(Element item) {
    Element list = Objects.requireNonNull(item.parent());
    boolean reversed = list.attribute("reversed") != null;
    Integer last = counters.get(list);
    int next =
        last != null
            ? last + (reversed ? -1 : 1)
            : integer(list, "start", reversed ? list.children().size() : 1);
    int number = integer(item, "value", next);
    counters.put(list, number);
    return number;
  }

  private static int integer(Element element, String attribute, int otherwise) {
    Double number = Numbers.number(element.attribute(attribute, ""));
    return number == null ? otherwise : number.intValue();
  }

  private static Child anonymous(Kind kind, Child parent) {
    return new Child(parent.element(), parent.scope().anonymous(), new Display(kind, false), null);
  }

  /** Maps each proper child by itself, and each run of others that is not blank as one. */
  private static <T> List<T> grouped(
      List<Child> children,
      Predicate<Child> proper,
      Function<Child, T> one,
      Function<List<Child>, T> others) {
    var results = new ArrayList<T>();
    int start = 0;
    for (int i = 0; i <= children.size(); i++) {
      if (i == children.size() || proper.test(children.get(i))) {
        List<Child> run = children.subList(start, i);
        if (!run.stream().allMatch(Child::isBlank)) {
          results.add(others.apply(run));
        }
        if (i < children.size()) {
          results.add(one.apply(children.get(i)));
        }
        start = i + 1;
      }
    }
    return results;
  }
}
