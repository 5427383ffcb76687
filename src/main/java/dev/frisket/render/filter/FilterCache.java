package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Pipeline;
import dev.frisket.gl.device.TargetPool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * Retains the results of filters in pictures, by holding on to the pages that they were drawn on. A
 * slot's texels do not depend on its place or its neighbours, so a retained result is what working
 * it out again would give.
 */
final class FilterCache {
  /** A page that is not used again within this many frames probably served a view that has gone. */
  private static final int PROBATION = 2;

  /** Scrolling leaves this much rounding in the fractions of a transform. */
  private static final double ROUNDING = 1e-9;

  /** All that a result depends on. */
  record Key(Content content, Pipeline pipeline, Grid grid, Area area) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && content.recording() == key.content.recording()
          && content.from() == key.content.from()
          && content.to() == key.content.to()
          && area.toBox().hasEdgesOf(key.area.toBox())
          && isNear(grid.fromLayer, key.grid.fromLayer)
          && isNear(content.transform(), key.content.transform())
          && Objects.equals(pipeline, key.pipeline);
    }

    @Override
    public int hashCode() {
      int commands = 31 * System.identityHashCode(content.recording()) + content.from();
      long phase = Math.round(1024 * (grid.fromLayer.m20 + Math.PI * grid.fromLayer.m21));
      return 31 * (31 * commands + Double.hashCode(grid.scaleX)) + Long.hashCode(phase);
    }

    private static boolean isNear(Matrix3dc a, Matrix3dc b) {
      return Math.abs(a.m20() - b.m20()) + Math.abs(a.m21() - b.m21()) < ROUNDING
          && new Matrix3d(a).m20(b.m20()).m21(b.m21()).equals(b, 0);
    }
  }

  /** The results on one page. */
  private static final class Holding {
    final List<Key> keys = new ArrayList<>();
    final long firstFrame;
    long lastFrame;
    long bytes;

    Holding(long frame) {
      firstFrame = frame;
      lastFrame = frame;
    }
  }

  private final TargetPool pool;
  private final Map<Key, Raster> results = new HashMap<>();

  /** The longest unused first. */
  private final Map<Page, Holding> pages = new LinkedHashMap<>(16, 0.75f, true);

  private long bytes;
  private long budget;
  private long frame;

  FilterCache(TargetPool pool) {
    this.pool = pool;
  }

  /** Returns a result that is drawn, or that a batch is about to draw. */
  @Nullable Raster find(Key key, FilterBatch batch) {
    Raster result = results.get(key);
    if (result == null) {
      return null;
    }
    Page page = result.page();
    Objects.requireNonNull(pages.get(page)).lastFrame = frame;
    return page.isDrawn() || batch.holds(page) ? result : null;
  }

  /** Notes a result whose page is yet to be drawn. */
  void add(Key key, Raster result) {
    if (results.putIfAbsent(key, result) != null) {
      return;
    }
    Page page = result.page();
    if (!page.retained) {
      page.retained = true;
      pages.put(page, new Holding(frame));
    }
    Objects.requireNonNull(pages.get(page)).keys.add(key);
  }

  /**
   * Takes over the target of a page that has just been drawn, and returns whether there was room.
   */
  boolean adopt(Page page) {
    long size = page.target().bytes();
    // Draws may be waiting for any page of this frame, so only older ones can make room.
    for (var eldest = pages.entrySet().iterator(); bytes + size > budget && eldest.hasNext(); ) {
      Map.Entry<Page, Holding> entry = eldest.next();
      if (entry.getValue().lastFrame < frame) {
        forget(entry.getKey(), entry.getValue());
        eldest.remove();
      }
    }
    if (bytes + size > budget) {
      forget(page, Objects.requireNonNull(pages.remove(page)));
      return false;
    }
    pool.keep(page.target());
    Objects.requireNonNull(pages.get(page)).bytes = size;
    bytes += size;
    return true;
  }

  void setBudget(long limit) {
    budget = limit;
  }

  /** Gives back what served one view, and then down to a budget. */
  void endFrame(long limit) {
    for (var eldest = pages.entrySet().iterator(); eldest.hasNext(); ) {
      Map.Entry<Page, Holding> entry = eldest.next();
      Holding holding = entry.getValue();
      boolean passing =
          holding.lastFrame == holding.firstFrame && frame - holding.firstFrame >= PROBATION;
      // A frame that failed leaves pages that were never drawn.
      if (passing || bytes > limit || holding.bytes == 0) {
        forget(entry.getKey(), holding);
        eldest.remove();
      }
    }
    frame++;
  }

  private void forget(Page page, Holding holding) {
    for (Key key : holding.keys) {
      results.remove(key);
    }
    if (holding.bytes > 0) {
      bytes -= holding.bytes;
      pool.giveBack(page.target());
    }
  }
}
