package dev.frisket.render.filter;

import dev.frisket.cache.EvictionPolicy;
import dev.frisket.canvas.recording.Pipeline;
import dev.frisket.gl.device.TargetPool;
import java.util.ArrayList;
import java.util.Collection;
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
final class FilterCache implements EvictionPolicy.Cache<FilterCache.Holding> {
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
  static final class Holding implements EvictionPolicy.Entry {
    private final Page page;
    private final List<Key> keys = new ArrayList<>();
    private long lastFrame;

    /** The size of the page's target, or 0 until the page has been drawn. */
    private long bytes;

    private Holding(Page page, long frame) {
      this.page = page;
      lastFrame = frame;
    }

    @Override
    public long lastFrame() {
      return lastFrame;
    }
  }

  private final TargetPool pool;
  private final Map<Key, Raster> results = new HashMap<>();

  private final Map<Page, Holding> pages = new LinkedHashMap<>();
  private final EvictionPolicy<Holding> policy = new EvictionPolicy<>(this, PROBATION);

  private long bytes;
  private long budget;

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
    Objects.requireNonNull(pages.get(page)).lastFrame = policy.frame();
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
      pages.put(page, new Holding(page, policy.frame()));
    }
    Objects.requireNonNull(pages.get(page)).keys.add(key);
  }

  /**
   * Takes over the target of a page that has just been drawn, and returns whether there was room.
   */
  boolean adopt(Page page) {
    long size = page.target().bytes();
    Holding holding = Objects.requireNonNull(pages.get(page));
    policy.makeRoom(budget - size);
    if (bytes + size > budget) {
      evict(holding);
      return false;
    }
    pool.keep(page.target());
    policy.admit(holding);
    holding.bytes = size;
    bytes += size;
    return true;
  }

  void setBudget(long limit) {
    budget = limit;
  }

  /** Gives back what served one view, and then down to a budget. */
  void endFrame(long limit) {
    // A frame that failed leaves pages that were never drawn.
    for (Holding holding : List.copyOf(pages.values())) {
      if (holding.bytes == 0) {
        evict(holding);
      }
    }
    policy.endFrame(limit);
  }

  @Override
  public Collection<Holding> entries() {
    return pages.values();
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public void evict(Holding holding) {
    pages.remove(holding.page);
    for (Key key : holding.keys) {
      results.remove(key);
    }
    if (holding.bytes > 0) {
      bytes -= holding.bytes;
      pool.giveBack(holding.page.target());
    }
  }
}
