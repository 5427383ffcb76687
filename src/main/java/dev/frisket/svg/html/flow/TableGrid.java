package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.html.style.Border;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cells of a table, each in the slots of the rows and columns that it spans. */
final class TableGrid {
  /** The most that HTML lets a cell span. */
  private static final int MOST_COLUMNS = 1000;

  /** A row, with the group that holds it. */
  record Row(Element element, Child group, StyleScope scope, List<Box> cells) {}

  /** A cell, from a row and a column up to but without others. */
  record Cell(Box box, int row, int rowEnd, int column, int columnEnd) {}

  private record Slot(int row, int column) {}

  final List<Row> rows;
  final List<Cell> cells = new ArrayList<>();
  final int columns;
  private final Map<Slot, Cell> slots = new HashMap<>();

  TableGrid(List<Row> rows) {
    this.rows = rows;
    for (int row = 0; row < rows.size(); row++) {
      int column = 0;
      for (Box box : rows.get(row).cells()) {
        while (slots.containsKey(new Slot(row, column))) {
          column++;
        }
        int columnEnd = column + span(box, "colspan", MOST_COLUMNS);
        add(new Cell(box, row, row + span(box, "rowspan", rows.size() - row), column, columnEnd));
        column = columnEnd;
      }
    }
    columns = cells.stream().mapToInt(Cell::columnEnd).max().orElse(0);
  }

  /** Gives each cell the borders that it shares with its neighbours, and returns the table's. */
  List<Border> collapseBorders(StyleScope table) {
    List<Border> frame = Border.of(table);
    var outer = new ArrayList<>(frame);
    for (Cell cell : cells) {
      List<Border> shared = Border.of(cell.box.scope);
      for (int side = 0; side < 4; side++) {
        // Columns run from the right in a table that does.
        int toward = side % 2 == 1 && Box.isRightToLeft(table) ? side ^ 2 : side;
        Slot beyond = beyond(cell, toward);
        boolean outside =
            beyond.row < 0
                || beyond.row == rows.size()
                || beyond.column < 0
                || beyond.column == columns;
        Border border = shared.get(side);
        Cell neighbour = slots.get(beyond);
        if (neighbour != null) {
          Border other = Border.of(neighbour.box.scope).get(side ^ 2);
          border = toward == 0 || toward == 3 ? other.against(border) : border.against(other);
        }
        border = side % 2 == 0 || outside ? border.against(rowBorder(cell.row, side)) : border;
        border =
            side % 2 == 0 && !outside ? border.against(rowBorder(beyond.row, side ^ 2)) : border;
        if (outside) {
          border = border.against(frame.get(side));
          outer.set(side, border.against(outer.get(side)));
        }
        shared.set(side, border.flat());
      }
      cell.box.collapsedBorders = shared;
    }
    return outer;
  }

  private Border rowBorder(int row, int side) {
    return Border.of(rows.get(row).scope()).get(side);
  }

  private static Slot beyond(Cell cell, int side) {
    return switch (side) {
      case 0 -> new Slot(cell.row - 1, cell.column);
      case 1 -> new Slot(cell.row, cell.columnEnd);
      case 2 -> new Slot(cell.rowEnd, cell.column);
      default -> new Slot(cell.row, cell.column - 1);
    };
  }

  private void add(Cell cell) {
    long area = (long) (cell.rowEnd - cell.row) * (cell.columnEnd - cell.column);
    cell.box
        .scope
        .resolver()
        .report()
        .spend(SvgLimit.DRAWN_ELEMENTS, area, cell.box.element.line());
    cells.add(cell);
    for (int row = cell.row; row < cell.rowEnd; row++) {
      for (int column = cell.column; column < cell.columnEnd; column++) {
        slots.put(new Slot(row, column), cell);
      }
    }
  }

  private static int span(Box cell, String attribute, int most) {
    boolean spans = cell.element.is("html:td") || cell.element.is("html:th");
    Double stated = spans ? Numbers.number(cell.element.attribute(attribute, "1")) : null;
    return stated == null ? 1 : (int) Math.max(1, Math.min(stated, most));
  }
}
