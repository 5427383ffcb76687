package dev.frisket.svg.html.flow;

import dev.frisket.geom.Rect;
import dev.frisket.svg.html.decoration.BoxPainter;
import dev.frisket.svg.resolve.StyleScope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Sorts the placed cells of a table into its rows and their groups, which paint behind them. */
final class TableRows {
  private final List<TableGrid.Row> rows;
  private final IntFunction<Rect> rects;
  private final List<List<Layout.Item>> cells = new ArrayList<>();

  /** Takes the rows, and the rectangle of each by its index. */
  TableRows(List<TableGrid.Row> rows, IntFunction<Rect> rects) {
    this.rows = rows;
    this.rects = rects;
    rows.forEach(row -> cells.add(new ArrayList<>()));
  }

  void add(int row, Layout.Child cell) {
    cells.get(row).add(cell);
  }

  /** Returns all that the table holds, in the order of painting. */
  List<Layout.Item> items() {
    var backgrounds = new ArrayList<Layout.Item>();
    var contents = new ArrayList<Layout.Item>();
    for (int start = 0, end = 1; end <= rows.size(); end++) {
      if (end == rows.size()
          || rows.get(end).group().element() != rows.get(start).group().element()) {
        addGroup(start, end, backgrounds, contents);
        start = end;
      }
    }
    backgrounds.addAll(contents);
    return backgrounds;
  }

  private void addGroup(
      int start, int end, List<Layout.Item> backgrounds, List<Layout.Item> contents) {
    Child group = rows.get(start).group();
    boolean whole = FragmentPainter.isStacked(group.scope());
    List<Layout.Item> behind = whole ? new ArrayList<>() : backgrounds;
    List<Layout.Item> inside = whole ? new ArrayList<>() : contents;
    for (int row = start; row < end; row++) {
      addRow(row, behind, inside);
    }
    if (whole) {
      behind.addAll(inside);
      contents.add(
          new Layout.TablePart(
              group.element(),
              group.scope(),
              rects.apply(start).union(rects.apply(end - 1)),
              behind));
    }
  }

  /** A group's background is painted row by row, and so goes with a row that is moved. */
  private void addRow(int index, List<Layout.Item> backgrounds, List<Layout.Item> contents) {
    TableGrid.Row row = rows.get(index);
    Rect rect = rects.apply(index);
    boolean whole = FragmentPainter.isStacked(row.scope());
    List<Layout.Item> behind = whole ? new ArrayList<>() : backgrounds;
    for (StyleScope own : List.of(row.group().scope(), row.scope())) {
      behind.add(
          new Layout.Figure(rect, at -> BoxPainter.background(row.element(), own, at), true));
    }
    if (whole) {
      behind.addAll(cells.get(index));
      contents.add(new Layout.TablePart(row.element(), row.scope(), rect, behind));
    } else {
      contents.addAll(cells.get(index));
    }
  }
}
