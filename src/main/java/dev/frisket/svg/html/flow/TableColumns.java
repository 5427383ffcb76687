package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.html.flow.TableGrid.Cell;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Sizes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Works out the widths of a table's columns from what its cells need and ask for. */
final class TableColumns {
  private final double[] min;
  private final double[] max;

  /** The share of the table that a column asks for, or zero. */
  private final double[] share;

  /** The columns that ask for a width in pixels. */
  private final BitSet fixed = new BitSet();

  /** Measures the columns, from the first row's stated widths alone if the layout is fixed. */
  TableColumns(TableGrid grid, double spacing, boolean fixedLayout) {
    min = new double[grid.columns];
    max = new double[grid.columns];
    share = new double[grid.columns];
    grid.cells.stream()
        .filter(cell -> !fixedLayout || cell.row() == 0)
        .sorted(Comparator.comparingInt(cell -> cell.columnEnd() - cell.column()))
        .forEach(cell -> add(cell, spacing, fixedLayout));
  }

  /** Returns what the columns need together, so that each can have its share. */
  Widths widths() {
    double wanted = Arrays.stream(max).sum();
    double rest = 0;
    for (int i = 0; i < max.length; i++) {
      wanted = share[i] > 0 ? Math.max(wanted, max[i] / share[i]) : wanted;
      rest += share[i] > 0 ? 0 : max[i];
    }
    double free = 1 - Arrays.stream(share).sum();
    wanted = rest > 0 ? Math.max(wanted, rest / Math.max(free, Double.MIN_NORMAL)) : wanted;
    return new Widths(Arrays.stream(min).sum(), Sizes.bounded(wanted));
  }

  /** Shares out a width: first to shares, then to stated widths, and then to the rest. */
  double[] resolve(double width) {
    double[] widths = min.clone();
    IntPredicate automatic = i -> share[i] == 0 && !fixed.get(i);
    growTowards(widths, i -> share[i] * width, width);
    growTowards(widths, i -> share[i] == 0 && fixed.get(i) ? max[i] : 0, width);
    growTowards(widths, i -> automatic.test(i) ? max[i] : 0, width);
    double spare = width - Arrays.stream(widths).sum();
    List<IntToDoubleFunction> takers =
        List.of(
            i -> automatic.test(i) ? max[i] : 0,
            i -> automatic.test(i) ? 1 : 0,
            i -> share[i] == 0 ? max[i] : 0,
            i -> share[i],
            i -> 1);
    for (IntToDoubleFunction weight : takers) {
      spare -= Sizes.spread(spare, widths, 0, widths.length, weight);
    }
    return widths;
  }

  private void add(Cell cell, double spacing, boolean fixedLayout) {
    BoxModel model = cell.box().model(Sizes.AUTO, Sizes.AUTO);
    double stated = model.width(BoxProperty.WIDTH);
    Widths content = fixedLayout ? new Widths(Sizes.or(stated, 0), 0) : cell.box().contentWidths();
    double insets = fixedLayout && Sizes.isAuto(stated) ? 0 : model.insets().horizontal();
    double least = model.clampWidth(content.min()) + insets;
    double most = Math.max(least, model.clampWidth(Sizes.or(stated, content.max())) + insets);
    int from = cell.column();
    int to = cell.columnEnd();
    Length width = cell.box().scope.get(BoxProperty.WIDTH);
    if (to - from == 1 && Sizes.isShare(width) && width.terms().isEmpty()) {
      share[from] = Math.max(share[from], Math.min(1, width.value() / 100));
    }
    if (to - from == 1 && !Sizes.isAuto(stated) && !fixed.get(from)) {
      fixed.set(from);
      max[from] = min[from];
    }
    boolean overruled = to - from == 1 && fixed.get(from) && Sizes.isAuto(stated);
    double gaps = (to - from - 1) * spacing;
    widen(min, from, to, least - gaps);
    widen(max, from, to, (overruled ? least : most) - gaps);
    for (int i = from; i < to; i++) {
      max[i] = Math.max(max[i], min[i]);
    }
  }

  private void widen(double[] widths, int from, int to, double total) {
    double lacking = total - Arrays.stream(widths, from, to).sum();

    lacking -= Sizes.spread(lacking, widths, from, to, i -> max[i]);
    Sizes.spread(lacking, widths, from, to, i -> 1);
  }

  /** Widens each column by the same part of what it lacks, as far as a total allows. */
  private static void growTowards(double[] widths, IntToDoubleFunction wanted, double total) {
    double[] lacking = new double[widths.length];
    Arrays.setAll(lacking, i -> Math.max(0, wanted.applyAsDouble(i) - widths[i]));
    double extra = Math.min(Arrays.stream(lacking).sum(), total - Arrays.stream(widths).sum());
    Sizes.spread(extra, widths, 0, widths.length, i -> lacking[i]);
  }
}
