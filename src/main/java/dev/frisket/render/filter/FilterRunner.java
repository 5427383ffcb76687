package dev.frisket.render.filter;

import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Texture;
import dev.frisket.render.batch.Region;
import dev.frisket.render.batch.RegionPainter;
import dev.frisket.render.batch.Samplers;
import dev.frisket.render.filter.Raster.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns filters into passes for a {@link FilterBatch}, and draws its pages. It may be called again
 * while it draws a filter's content.
 */
public final class FilterRunner implements AutoCloseable {
  /** How many texels a technique's own passes may add to a side of the tasks' areas. */
  private static final int HEADROOM = 32;

  final Device device;
  final FilterCache cache;
  private final RegionPainter painter;
  private final QuadPainter quads;

  /** Creates no OpenGL objects until they are needed. */
  public FilterRunner(Device device, Samplers samplers, RegionPainter painter) {
    this.device = device;
    this.painter = painter;
    cache = new FilterCache(device.targets);
    quads = new QuadPainter(device, samplers);
  }

  /**
   * Returns as much of a filter's result as covers some of the target's pixels, or null if none.
   * Its texels are there once the batch has run.
   */
  public @Nullable FilterResult plan(FilterJob job, Box pixels, FilterBatch batch) {
    Area wanted = job.resultFor(pixels);
    if (wanted.isEmpty()) {
      return null;
    }
    FilterCache.Key key = job.key(wanted);
    Raster result = key == null ? null : cache.find(key, batch);
    if (result == null) {
      var passes = new PassList(job.needsPrecision());
      result = finish(listPasses(plan(job, wanted), job, passes), wanted, passes);
      if (result.extent().intersection(wanted).isEmpty()) {
        return null;
      }
      batch.add(passes.slots, Objects.requireNonNull(result.slot()), job.setting.kind());
      if (key != null) {
        cache.add(key, result);
      }
    }
    return new FilterResult(result, job.grid);
  }

  /** Bounds the results that this frame may retain. */
  public void setBudget(long bytes) {
    cache.setBudget(bytes);
  }

  /** Ends a frame, and frees the longest unused results down to a budget. */
  public void endFrame(long budget) {
    quads.endFrame();
    cache.endFrame(budget);
  }

  @Override
  public void close() {
    quads.close();
  }

  /** Fills the slots of a page, whose inputs have been drawn. */
  void draw(Page page) {
    Target target = page.allocate(device.targets);
    if (page.holdsContent()) {
      painter.snapshot(regions(page.slots), target);
    } else {
      if (target.kind().format() != Texture.Format.RGBA8) {
        // Interpolation gives the texels past a slot no weight, but zero times a NaN is a NaN.
        target.clear(0);
      }
      quads.draw(page.slots, target);
    }
    page.markDrawn();
  }

  private static List<Region> regions(List<Slot> slots) {
    var regions = new ArrayList<Region>(slots.size());
    for (Slot slot : slots) {
      Content content = Objects.requireNonNull(slot.content);
      Box pixels = new Box().set(0, 0, slot.columns, slot.rows).translate(slot.x, slot.y);
      regions.add(
          new Region(
              content.recording(), content.from(), content.to(), content.transform(), pixels));
    }
    return regions;
  }

  /** Plans at the finest resolution that the device's limits and the memory bound allow. */
  private FilterPlan plan(FilterJob job, Area wanted) {
    int maxSide = device.targets.maxSize(job.setting.kind()) - HEADROOM;
    TexelScale scale = TexelScale.FULL.fitting(wanted.width(), wanted.height(), maxSide);
    var plan = new FilterPlan(job, wanted, scale);
    while (!plan.fits(maxSide)) {
      scale = scale.doubled();
      if (scale.x() > Area.ALL.width()) {
        throw new IllegalArgumentException("a filter is too large to draw; give it fewer steps");
      }
      plan = new FilterPlan(job, wanted, scale);
    }
    return plan;
  }

  /** Lists the passes of the tasks, and returns the last task. */
  private static Task listPasses(FilterPlan plan, FilterJob job, PassList passes) {
    for (Task task : plan.tasks) {
      task.result = job.technique(task.step).run(task, passes);
    }
    return plan.tasks.get(plan.tasks.size() - 1);
  }

  /** Returns a task's result as plain sRGB texels. Its crop is left to the draw, to stay sharp. */
  private static Raster finish(Task last, Area wanted, PassList passes) {
    Raster result = last.result;
    if (result.isEmpty() || (result.tint() == null && result.space() != Space.LINEAR)) {
      return result;
    }
    TexelScale scale = result.slot() == null ? last.scale : result.scale();
    Area area = wanted.intersection(result.crop()).padded(scale.x(), scale.y());
    // An offset may have moved its texels. Others would mix in what lies past those worked out.
    double x = result.slot() == null ? 0 : result.area().left() % scale.x();
    double y = result.slot() == null ? 0 : result.area().top() % scale.y();
    return passes
        .resample(result.withCrop(Area.ALL).moved(-x, -y), area.moved(-x, -y), scale, Space.SRGB)
        .moved(x, y)
        .cropped(result.crop());
  }
}
