package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The items of a flex box. They are placed from the start of each axis, and then mirrored. */
final class FlexFlow implements Contents {
  private final StyleScope scope;
  private final List<Box> children;
  private final boolean row;
  private final boolean wraps;
  private final boolean mainReversed;
  private final boolean crossReversed;

  // The sides at which the axes start, counted clockwise from the top.
  private final int mainStart;
  private final int crossStart;

  FlexFlow(StyleScope scope, List<Box> children) {
    this.scope = scope;
    this.children =
        children.stream()
            .sorted(Comparator.comparingDouble(child -> child.scope.get(BoxProperty.ORDER)))
            .toList();
    row = scope.get(BoxProperty.FLEX_DIRECTION).startsWith("row");
    wraps = !scope.style().is(BoxProperty.FLEX_WRAP, "nowrap");
    mainReversed = scope.get(BoxProperty.FLEX_DIRECTION).endsWith("reverse");
    crossReversed = scope.style().is(BoxProperty.FLEX_WRAP, "wrap-reverse");
    int textStart = Box.isRightToLeft(scope) ? 1 : 3;
    mainStart = (row ? textStart : 0) ^ (mainReversed ? 2 : 0);
    crossStart = (row ? 0 : textStart) ^ (crossReversed ? 2 : 0);
  }

  @Override
  public Widths widths() {
    List<Widths> each =
        children.stream().filter(child -> !child.isOutOfFlow()).map(Box::outerWidths).toList();
    Widths stacked = each.stream().reduce(Widths.NONE, Widths::stackedWith);
    Widths inRow =
        each.stream().reduce((a, b) -> a.beside(b).plus(gap(true, 0))).orElse(Widths.NONE);
    return row ? new Widths(wraps ? stacked.min() : inRow.min(), inRow.max()) : stacked;
  }

  @Override
  public Layout layOut(BoxModel model, double width, double height) {
    var items = new ArrayList<Layout.Item>();
    List<FlexLine> lines = lines(width, height);
    double length =
        row
            ? width
            : Sizes.or(
                height,
                model.clampHeight(lines.stream().mapToDouble(FlexLine::length).max().orElse(0)));
    for (FlexLine line : lines) {
      line.flex(length);
      line.measure();
    }
    double gap = gap(!row, row ? height : width);
    double needed = lines.stream().mapToDouble(line -> line.thickness + gap).sum() - gap;
    double breadth = row ? Sizes.or(height, model.clampHeight(needed)) : width;
    String alignment = scope.get(BoxProperty.ALIGN_CONTENT);
    boolean stretches = !wraps || (needed < breadth && alignment.matches("normal|stretch"));
    double spare = breadth - needed;
    Spacing spacing = Spacing.of(alignment, stretches ? 0 : spare, lines.size(), crossReversed);
    double across = spacing.before();
    for (FlexLine line : lines) {
      line.thickness += stretches ? spare / lines.size() : 0;
      place(line, length, across, breadth, items);
      across += line.thickness + gap + spacing.between();
    }
    double baseline = baseline(lines.get(0), items);
    children.stream()
        .filter(Box::isOutOfFlow)
        .forEach(child -> items.add(new Layout.OutOfFlow(child, 0, 0)));
    return new Layout(items, Math.max(0, row ? needed : length), baseline, baseline);
  }

  /**
   * Returns the box's baseline: that of the first line's items which are aligned by theirs, or else
   * that of its first item. An item without text has one at the bottom of its border.
   */
  private static double baseline(FlexLine line, List<Layout.Item> placed) {
    int index =
        IntStream.range(0, line.items.size())
            .filter(i -> line.isOnBaseline(line.items.get(i)))
            .findFirst()
            .orElse(0);
    return !placed.isEmpty() && placed.get(index) instanceof Layout.Child item
        ? item.y() + Sizes.or(item.fragment().firstBaseline(), item.fragment().height())
        : Sizes.AUTO;
  }

  /** Returns at least one line. */
  private List<FlexLine> lines(double width, double height) {
    double room = row ? width : height;
    double gap = gap(row, room);
    var lines = new ArrayList<>(List.of(new FlexLine(row, gap)));
    double used = 0;
    for (Box child : children) {
      if (!child.isOutOfFlow()) {
        var item = new FlexItem(child, scope, row, width, height);
        if (wraps && used > 0 && used + item.outerSize() > room + Sizes.STEP) {
          lines.add(new FlexLine(row, gap));
          used = 0;
        }
        lines.get(lines.size() - 1).items.add(item);
        used += item.outerSize() + gap;
      }
    }
    return lines;
  }

  private void place(
      FlexLine line, double length, double across, double breadth, List<Layout.Item> items) {
    double spare = length - line.length();
    int autoMargins =
        line.items.stream()
            .mapToInt(item -> auto(item, mainStart) + auto(item, mainStart ^ 2))
            .sum();
    double margin = spare > 0 && autoMargins > 0 ? spare / autoMargins : 0;
    Spacing spacing =
        Spacing.of(
            scope.get(BoxProperty.JUSTIFY_CONTENT),
            margin > 0 ? 0 : spare,
            line.items.size(),
            mainReversed);
    double along = spacing.before();
    for (FlexItem item : line.items) {
      Fragment fragment = item.layOut(line.thickness);
      along += margin * auto(item, mainStart);
      double main = corner(fragment, mainStart, along, length);
      double cross = corner(fragment, crossStart, across + offset(item, fragment, line), breadth);
      items.add(new Layout.Child(fragment, row ? main : cross, row ? cross : main));
      along += item.outerSize() + margin * auto(item, mainStart ^ 2) + line.gap + spacing.between();
    }
  }

  /** Returns how far across its line an item's margin starts. */
  private double offset(FlexItem item, Fragment fragment, FlexLine line) {
    double spare = line.thickness - (row ? fragment.outerHeight() : fragment.outerWidth());
    int autoMargins = auto(item, crossStart) + auto(item, crossStart ^ 2);
    if (autoMargins > 0) {
      return Math.max(0, spare) * auto(item, crossStart) / autoMargins;
    }
    return line.isOnBaseline(item)
        ? line.baseline - FlexLine.above(fragment)
        : Spacing.of(item.alignment(), spare, 1, crossReversed).before();
  }

  /**
   * Returns the x or y of a fragment whose margin lies at a distance from one side of some room.
   */
  private static double corner(Fragment fragment, int side, double distance, double room) {
    double inset = distance + fragment.model().margin().side(side);
    boolean fromFarSide = side == 1 || side == 2;
    return fromFarSide ? room - inset - (side == 1 ? fragment.width() : fragment.height()) : inset;
  }

  private static int auto(FlexItem item, int side) {
    return item.model.hasAutoMargin(side) ? 1 : 0;
  }

  private double gap(boolean betweenColumns, double whole) {
    return Sizes.or(
        Sizes.pixels(scope, betweenColumns ? BoxProperty.COLUMN_GAP : BoxProperty.ROW_GAP, whole),
        0);
  }
}
