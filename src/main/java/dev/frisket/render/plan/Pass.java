package dev.frisket.render.plan;

import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.ShelfPacker;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.DrawList;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.batch.TextureSource;
import dev.frisket.render.filter.FilterBatch;
import dev.frisket.render.filter.FilterRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The draws waiting for one target. All the layers directly inside it are packed onto one page,
 * which is a pass too and runs first; so a thousand small layers cost two passes, not a thousand.
 */
final class Pass implements TextureSource {
  /** The side of a page, unless a layer needs more. Only the part in use is ever allocated. */
  private static final int PAGE = 1024;

  final ShelfPacker packer = new ShelfPacker();

  final DrawList draws;

  private final Device device;
  private final PassRunner runner;
  private final List<Target> borrowed = new ArrayList<>();

  private Target.Kind kind = Target.Kind.forPaths(1);
  private @Nullable Target target;
  private @Nullable Pass page;
  private @Nullable FilterBatch filters;

  Pass(Device device, PassRunner runner) {
    this.device = device;
    this.runner = runner;
    draws = runner.newList();
  }

  /** Starts on a target that is ready to be drawn over. */
  void begin(Target destination) {
    target = destination;
    kind = destination.kind();
  }

  Target.Kind kind() {
    return kind;
  }

  Draw draft() {
    return draws.draft();
  }

  void commit() {
    draws.commit();
  }

  /** Bounds what is waiting. No layer inside this pass may be waiting for its composite. */
  void flushIfFull() {
    if (draws.isFull() || (filters != null && filters.isFull())) {
      flush();
    }
  }

  /** Gives a pooled target back once the draws that are waiting have run. */
  void releaseLater(Target sampled) {
    borrowed.add(sampled);
  }

  /** Returns the filters that run before the draws that are waiting. */
  FilterBatch filters(FilterRunner filterRunner) {
    if (filters == null) {
      filters = new FilterBatch(filterRunner);
    }
    return filters;
  }

  /** Finds room for a layer, and returns its page, whose packer says where. */
  Pass placeLayer(int width, int height) {
    if (page == null) {
      page = new Pass(device, runner);
    }
    if (!page.isInUse() || !page.packer.place(width, height)) {
      if (page.isInUse()) {
        flush();
      }
      int side = Math.min(PAGE, device.targets.maxSize(kind));
      page.kind = kind;
      page.packer.reset(Math.max(width, side), Math.max(height, side));
      page.packer.place(width, height);
    }
    return page;
  }

  /** Runs everything that is waiting, and returns the target. */
  Target flush() {
    boolean preparing = device.counters.setPreparing(false);
    if (filters != null) {
      filters.run(borrowed);
    }
    Pass layers = page != null && page.isInUse() ? page : null;
    if (layers != null) {
      layers.flush().finish(layers.packer.usedWidth, layers.packer.usedHeight);
    }
    if (target == null) {
      target = device.targets.acquire(packer.usedWidth, packer.usedHeight, kind);
      target.clear(0);
      packer.limit(target.width(), target.height());
    }
    runner.run(draws, target);
    draws.clear();
    while (!borrowed.isEmpty()) {
      device.targets.release(borrowed.remove(borrowed.size() - 1));
    }

    if (layers != null) {
      device.targets.release(Objects.requireNonNull(layers.target));
      layers.reset();
    }
    device.counters.setPreparing(preparing);
    return target;
  }

  /** Forgets the target and anything still waiting, in this pass and those inside it. */
  void reset() {
    draws.release();
    borrowed.clear();
    if (filters != null) {
      filters.clear();
    }
    packer.reset(0, 0);
    target = null;
    if (page != null) {
      page.reset();
    }
  }

  @Override
  public int textureId() {
    return Objects.requireNonNull(target).texture().id();
  }

  private boolean isInUse() {
    return packer.usedWidth > 0;
  }
}
