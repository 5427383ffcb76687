package dev.frisket.svg.html.flow;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.html.flow.TableGrid.Cell;
import dev.frisket.svg.html.style.Border;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cells in rows and columns. */
final class Table implements Contents {
  private final StyleScope scope;
  private final TableGrid grid;
  private final double spacingX;
  private final double spacingY;
  private final TableColumns columns;

  /** The outer borders, if they are shared with the cells. */
  final @Nullable List<Border> collapsedBorders;

  Table(StyleScope scope, List<TableGrid.Row> rows) {
    this.scope = scope;
    grid = new TableGrid(rows);
    boolean collapses = scope.style().is(BoxProperty.BORDER_COLLAPSE, "collapse");
    collapsedBorders = collapses ? grid.collapseBorders(scope) : null;
    List<Length> spacing =
        collapses || grid.cells.isEmpty()
            ? List.of(Length.ZERO)
            : scope.get(BoxProperty.BORDER_SPACING);
    spacingX = Sizes.pixels(scope, spacing.get(0), 0);
    spacingY = Sizes.pixels(scope, spacing.get(spacing.size() - 1), 0);
    boolean fixed =
        scope.style().is(BoxProperty.TABLE_LAYOUT, "fixed")
            && !Sizes.isAuto(scope.get(BoxProperty.WIDTH).value());
    columns = new TableColumns(grid, spacingX, fixed);
  }

  @Override
  public Widths widths() {
    return columns.widths().plus((grid.columns + 1) * spacingX);
  }

  @Override
  public Layout layOut(BoxModel model, double width, double height) {
    double[] xs = starts(columns.resolve(width - (grid.columns + 1) * spacingX), spacingX);
    double[] baselines = new double[grid.rows.size()];
    var fragments = new ArrayList<Fragment>();
    for (Cell cell : grid.cells) {
      Fragment fragment =
          layOut(cell.box(), xs[cell.columnEnd()] - xs[cell.column()] - spacingX, width);
      fragments.add(fragment);
      if (isOnBaseline(cell)) {
        baselines[cell.row()] = Math.max(baselines[cell.row()], baseline(fragment));
      }
    }
    double[] ys =
        starts(rowHeights(fragments, baselines, model.clampHeight(Sizes.or(height, 0))), spacingY);
    var rows =
        new TableRows(
            grid.rows,
            row ->
                new Rect(
                    spacingX,
                    ys[row],
                    Math.max(0, width - 2 * spacingX),
                    Math.max(0, ys[row + 1] - ys[row] - spacingY)));
    double first = Sizes.AUTO;
    for (int i = 0; i < fragments.size(); i++) {
      Cell cell = grid.cells.get(i);
      Fragment fragment =
          aligned(
              cell,
              fragments.get(i),
              ys[cell.rowEnd()] - ys[cell.row()] - spacingY,
              baselines[cell.row()]);
      double x =
          Box.isRightToLeft(scope)
              ? width - xs[cell.column()] - fragment.width()
              : xs[cell.column()];
      rows.add(cell.row(), new Layout.Child(fragment, x, ys[cell.row()]));
      first = Sizes.or(first, ys[cell.row()] + fragment.firstBaseline());
    }
    return new Layout(rows.items(), Math.max(Sizes.or(height, 0), ys[ys.length - 1]), first, first);
  }

  private static Fragment layOut(Box cell, double width, double tableWidth) {
    BoxModel model = cell.model(tableWidth, Sizes.AUTO);
    return cell.layOut(model, Math.max(0, width - model.insets().horizontal()), Sizes.AUTO);
  }

  /** Stated heights are only the least. What the table has to spare goes to rows without one. */
  private double[] rowHeights(List<Fragment> fragments, double[] baselines, double tableHeight) {
    double[] heights = new double[baselines.length];
    Arrays.setAll(heights, row -> Sizes.or(statedHeight(row), 0));
    for (boolean spanning : new boolean[] {false, true}) {
      for (int i = 0; i < fragments.size(); i++) {
        Cell cell = grid.cells.get(i);
        if ((cell.rowEnd() - cell.row() > 1) == spanning) {
          Fragment fragment = fragments.get(i);
          double drop = isOnBaseline(cell) ? baselines[cell.row()] - baseline(fragment) : 0;
          double stated =
              fragment.model().height(BoxProperty.HEIGHT) + fragment.model().insets().vertical();
          heighten(
              heights,
              cell.row(),
              cell.rowEnd(),
              Math.max(fragment.height() + drop, Sizes.or(stated, 0)));
        }
      }
    }
    heighten(heights, 0, heights.length, tableHeight - 2 * spacingY);
    return heights;
  }

  private void heighten(double[] heights, int from, int to, double total) {
    double lacking = total - (to - from - 1) * spacingY - Arrays.stream(heights, from, to).sum();
    lacking -=
        Sizes.spread(
            lacking, heights, from, to, row -> Sizes.isAuto(statedHeight(row)) ? heights[row] : 0);
    lacking -= Sizes.spread(lacking, heights, from, to, row -> heights[row]);
    Sizes.spread(lacking, heights, from, to, row -> 1);
  }

  private double statedHeight(int row) {
    return Sizes.pixels(grid.rows.get(row).scope(), BoxProperty.HEIGHT, Sizes.AUTO);
  }

  private static Fragment aligned(Cell cell, Fragment fragment, double height, double baseline) {
    double spare = height - fragment.height();
    double drop =
        switch (cell.box().scope.get(BoxProperty.VERTICAL_ALIGN)) {
          case "top" -> 0;
          case "middle" -> spare / 2;
          case "bottom" -> spare;
          default -> baseline - baseline(fragment);
        };
    return fragment.stretched(Math.max(0, height), drop);
  }

  private static boolean isOnBaseline(Cell cell) {
    return !List.of("top", "middle", "bottom")
        .contains(cell.box().scope.get(BoxProperty.VERTICAL_ALIGN));
  }

  private static double baseline(Fragment cell) {
    return Sizes.or(cell.firstBaseline(), cell.height() - cell.model().insets().bottom());
  }

  /** Returns where each of some tracks starts, and then where one more would. */
  private static double[] starts(double[] sizes, double spacing) {
    double[] starts = new double[sizes.length + 1];
    starts[0] = spacing;
    for (int i = 0; i < sizes.length; i++) {
      starts[i + 1] = starts[i] + sizes[i] + spacing;
    }
    return starts;
  }
}
