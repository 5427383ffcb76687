package dev.frisket.geom.combine;

import dev.frisket.geom.combine.Grid.Point;
import dev.frisket.geom.outline.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

/**
 * Cuts edges so that they meet only at their ends, by Hobby's snap rounding. Every cell of the grid
 * that holds an end or a crossing is hot, and each edge is bent through the middle of all hot cells
 * that it passes. That makes no new crossings.
 */
final class SnapRounder {
  /** More than a crossing's error in doubles. Near a cell's border, both cells are made hot. */
  private static final double DOUBT = 1e-5;

  private SnapRounder() {}

  /** Returns distinct ascending edges that do not cross, and across which some winding changes. */
  static List<Edge> node(List<Edge> edges) {
    var hot = new KdTree<>(hotCells(edges), 2, cell -> new double[] {cell.x(), cell.y()});
    var distinct = new LinkedHashMap<List<Point>, Edge>();
    var route = new ArrayList<Point>();
    for (Edge edge : edges) {
      route.clear();
      Box box = edge.box();
      hot.search(
          BoundsTests.near(edge.from().x(), edge.from().y(), edge.to().x(), edge.to().y(), 1),
          cell -> {
            if (BoundsTests.holds(box, cell.x(), cell.y()) && passes(edge, cell)) {
              route.add(cell);
            }
          });
      route.sort(Comparator.comparingLong(edge::along));
      for (int i = 1; i < route.size(); i++) {
        Edge piece = edge.between(route.get(i - 1), route.get(i)).ascending();
        distinct.merge(List.of(piece.from(), piece.to()), piece, Edge::merged);
      }
    }
    return distinct.values().stream().filter(e -> !e.step().equals(Edge.Winding.ZERO)).toList();
  }

  private static Set<Point> hotCells(List<Edge> edges) {
    var cells = new HashSet<Point>();
    var tree = new KdTree<>(edges, 4, BoundsTests::ends);
    for (Edge edge : edges) {
      cells.add(edge.from());
      cells.add(edge.to());
      tree.search(
          BoundsTests.crossing(edge.ascending()),
          other -> {
            if (straddles(edge, other) && straddles(other, edge)) {
              addCrossing(edge, other, cells);
            }
          });
    }
    return cells;
  }

  private static boolean straddles(Edge edge, Edge line) {
    return Long.signum(line.side(edge.from())) * Long.signum(line.side(edge.to())) < 0;
  }

  private static void addCrossing(Edge edge, Edge other, Set<Point> cells) {
    long before = other.side(edge.from());
    double share = (double) before / (before - other.side(edge.to()));
    double x = edge.from().x() + share * edge.dx();
    double y = edge.from().y() + share * edge.dy();
    for (long column = Math.round(x - DOUBT); column <= Math.round(x + DOUBT); column++) {
      for (long row = Math.round(y - DOUBT); row <= Math.round(y + DOUBT); row++) {
        cells.add(new Point((int) column, (int) row));
      }
    }
  }

  /** A corner belongs to one cell only, as if all cells lay a hair to the right. */
  private static boolean passes(Edge edge, Point cell) {
    long side = edge.side(cell);
    long margin = Math.abs(edge.dx()) + Math.abs(edge.dy()) - 2 * Math.abs(side);
    return margin > 0 || (margin == 0 && (side > 0) == (edge.dy() > 0));
  }
}
