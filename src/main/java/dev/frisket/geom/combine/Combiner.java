package dev.frisket.geom.combine;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import java.util.List;

/** Combines the areas of two paths. */
public final class Combiner {
  /** Says whether a point belongs to the result. */
  public interface Operator {
    /** Takes whether the point is in the first path and in the second. */
    boolean keeps(boolean inFirst, boolean inSecond);
  }

  private Combiner() {}

  /** Returns the outline of the points that an operator keeps, clockwise around its inside. */
  public static VectorPath combine(VectorPath first, VectorPath second, Operator operator) {
    Grid grid = Grid.around(first, second);
    List<Edge> edges = SnapRounder.node(Chords.of(first, second, grid));
    List<Edge> boundary =
        WindingSweep.boundary(
            edges, w -> operator.keeps(fills(first, w.first()), fills(second, w.second())));
    PathBuilder result = VectorPath.builder();
    for (List<Edge> loop : Loops.link(boundary)) {
      Cancellation.check();
      CurveRestorer.add(loop, grid, result);
    }
    return result.build();
  }

  private static boolean fills(VectorPath path, int winding) {
    return path.fillRule() == FillRule.NON_ZERO ? winding != 0 : winding % 2 != 0;
  }
}
