package dev.frisket.tess;

import static dev.frisket.tess.Coverage.TILE;
import static dev.frisket.tess.FixedPolygon.ONE;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.outline.Polygon;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Finds a polygon's coverage in the tiles that its outline touches, and the spans of tiles inside
 * it. Time and memory follow the outline's length, however often it crosses itself. A very large or
 * long polygon is cut into slices of rows, which bounds the scratch space and lets all cores work.
 */
public final class TileRasterizer {
  /** The most tiles in a slice; and in one whose every tile the outline may touch. */
  private static final int MAX_TILES = 1 << 20;

  private static final int MAX_DENSE_TILES = 1 << 13;

  /** An outline through more pixels than this may touch every tile. */
  private static final int LONG = 1 << 17;

  private static final int MAX_THREADS = 8;

  private final Runnable checkpoint;
  private final List<SliceRasterizer> rasterizers = new ArrayList<>();
  private final List<Coverage> slices = new ArrayList<>();

  /**
   * Creates scratch space for any number of polygons.
   *
   * @param checkpoint runs every few milliseconds; if it throws, this must not be used again
   */
  public TileRasterizer(Runnable checkpoint) {
    this.checkpoint = checkpoint;
    rasterizers.add(new SliceRasterizer(checkpoint));
  }

  /**
   * Replaces {@code out} with a polygon's coverage.
   *
   * @param polygon in pixels from 0 to 16,384
   * @param convex whether the polygon is convex, so that a fully covered tile can count as inside
   */
  public void rasterize(FixedPolygon polygon, FillRule rule, boolean convex, Coverage out) {
    int columns = (polygon.right - polygon.left) / (TILE * ONE) + 2;
    int rows = polygon.endRow() - polygon.firstRow();
    int limit = MAX_TILES;
    if (columns * rows > MAX_DENSE_TILES && polygon.isLongerThan(LONG)) {
      limit = MAX_DENSE_TILES;
    }
    if (polygon.hasArea() && columns * rows > limit) {
      rasterizeInSlices(polygon, rule, convex, Math.max(1, limit / columns), out);
    } else {
      rasterizers.get(0).rasterize(polygon, rule, convex, out);
    }
  }

  /** The slices depend on the polygon alone, so the pixels are the same on any number of cores. */
  private void rasterizeInSlices(
      FixedPolygon polygon, FillRule rule, boolean convex, int rows, Coverage out) {
    int count = (polygon.endRow() - polygon.firstRow() + rows - 1) / rows;
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    while (rasterizers.size() < threads) {
      rasterizers.add(new SliceRasterizer(checkpoint));
    }
    while (slices.size() < count) {
      slices.add(new Coverage());
    }
    Polygon whole = polygon.inUnits();
    var next = new AtomicInteger();
    IntStream.range(0, threads)
        .parallel()
        .mapToObj(rasterizers::get)
        .forEach(
            rasterizer -> {
              for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                int top = polygon.firstRow() + i * rows;
                FixedPolygon slice = rasterizer.slice.setRows(polygon, whole, top, top + rows);
                if (slice.isDense()) {
                  rasterizer.sample(slice, rule, slices.get(i));
                } else {
                  rasterizer.rasterize(slice, rule, convex, slices.get(i));
                }
              }
            });
    out.clear();
    slices.subList(0, count).forEach(out::append);
  }
}
