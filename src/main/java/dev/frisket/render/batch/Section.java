package dev.frisket.render.batch;

import dev.frisket.geom.outline.Box;
import dev.frisket.render.curve.CurveDraw;
import dev.frisket.render.curve.CurveTable;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.Router;
import dev.frisket.tess.patch.Patches;
import java.util.List;

/**
 * A run of a picture's fills and strokes, batched once for every view. A transform keeps disjoint
 * bounds disjoint, so the batches stay valid; only what is measured in pixels needs room to grow.
 * Its space is the picture's, moved and scaled so that its bounds are at most {@link #SIDE} wide.
 */
public final class Section implements AutoCloseable {
  public static final int SIDE = 4096;

  /** The cost of a batch and its ranges. */
  private static final int BATCH_BYTES = 2000;

  /** Around its paths and the pens that scale. */
  public final Box bounds = new Box();

  /** How many pixels further its pens may reach. */
  public final double pixelReach;

  final Patches patches;
  final CurveTable table;
  final PaintTable paints = new PaintTable();
  final List<Batch> batches;
  final int paths;
  int stencilledPaths;

  /** The sum over its draws of the work that each does for a pixel, and for a unit of area. */
  private double workPerPixel;

  private double workPerArea;

  /**
   * Batches a list of draws whose patches are all in one block. This needs no OpenGL.
   *
   * @param thinnest the least width to which any target will widen its strokes
   */
  public Section(
      DrawList list,
      Patches patches,
      Box bounds,
      double pixelReach,
      double thinnest,
      CostModel costs) {
    this.patches = patches;
    this.pixelReach = pixelReach;
    this.bounds.set(bounds);
    DrawList.Run run = list.finishRuns().get(0);
    paths = run.size();
    for (int i = 0; i < run.size(); i++) {
      prepare(run.get(i));
    }
    // This is done once, so the batcher's grid may be as fine as it can be.
    batches = new Batcher(costs).batch(run, SIDE, SIDE, 32L * costs.maxBatchGridVisits());
    table = new CurveTable(costs, true);
    batches.forEach(batch -> table.add(batch.curves(), thinnest));
    table.finish();
  }

  /** Returns the memory that it takes, apart from its copy in the path store. */
  public long bytes() {
    return patches.bytes() + table.bytes() + paints.bytes() + (long) BATCH_BYTES * batches.size();
  }

  @Override
  public void close() {
    table.close();
    paints.close();
  }

  /** Returns about how many pixels it fills at a scale, where so many of them show. */
  double work(double scale, double pixels) {
    return Math.min(workPerArea * scale * scale, workPerPixel * pixels);
  }

  private void prepare(Draw draw) {
    CurveDraw curves = draw.curves();
    draw.state.clipped = !curves.clip.contains(draw.area);
    draw.area.intersect(curves.clip).translate(-bounds.left, -bounds.top);
    draw.touched.set(
        held(draw.area.left),
        held(draw.area.top),
        held(draw.area.right) + 1,
        held(draw.area.bottom) + 1);
    draw.setRoute(Router.forPatches(curves.path, draw.mayOverlapItself()));
    draw.setPaint(paints.add(draw));
    stencilledPaths += draw.route().usesStencil() ? 1 : 0;
    double work = SubmissionLimiter.workPerPixel(draw);
    workPerPixel += work;
    workPerArea += work * draw.area.width() * draw.area.height();
  }

  private static int held(double coordinate) {
    return (int) Math.max(0, Math.min(coordinate, SIDE - 1));
  }
}
