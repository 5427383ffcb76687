package dev.frisket.render.plan;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Stamps;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Throttle;
import dev.frisket.render.Inspection;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.batch.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Draws recordings: skips the commands that are out of sight, and hands the rest to passes. */
public final class Planner implements AutoCloseable {
  /** How far a thin stroke may be widened, in pixels. */
  private static final double WIDENING = 1;

  /**
   * A frame may hold this much in layers and pattern tiles, or so many times its surface's size.
   */
  private static final long MIN_FRAME_BYTES = 1L << 30;

  private static final int LAYERS_AT_ONCE = 8;
  private static final Matrix3dc IDENTITY = new Matrix3d();

  final Device device;
  final PassRunner runner;
  final Shapes shapes = new Shapes();
  final TextureCache textures;

  /** In pixels. */
  double surfaceArea;

  private final PaintBinder inks;
  private final Glyphs glyphs;
  private final Patterns patterns;
  private final Groups groups;

  /** One for the surface, and one more for each snapshot that is being taken inside another. */
  private final List<Scope> roots = new ArrayList<>();

  private int rootsInUse;
  private long budget;

  /** The frame whose first draws wait in the surface's pass while the rest is being recorded. */
  private @Nullable Lookahead ahead;

  /** Creates a planner in the current context. */
  public Planner(Device device) {
    this.device = device;
    runner = new PassRunner(device);
    textures = new TextureCache(device);
    inks = new PaintBinder(textures);
    glyphs = new Glyphs(runner.atlas());
    patterns = new Patterns(this);
    groups = new Groups(this);
  }

  /**
   * Draws a frame over its target, from where its lookahead has got to.
   *
   * @param budget the caches' budget; a large one also raises the bound on a frame's layers
   */
  public void draw(Lookahead frame, Inspection inspection, long budget) {
    Target target = frame.target;
    adopt(frame);
    runner.inspection = inspection;
    device.targets.beginFrame(
        Math.max(Math.max(MIN_FRAME_BYTES, budget), LAYERS_AT_ONCE * target.bytes()));

    textures.destination = target.texture().id();
    this.budget = budget;
    surfaceArea = (double) target.width() * target.height();
    ahead = null;
    run(List.of(regionOf(frame, frame.recording.size())), target);
    target.discardStencil();
  }

  /** Ends a frame, and frees the longest unused of what is retained to stay within a budget. */
  public void endFrame(long budget) {
    long meshBytes = runner.endFrame(budget / 4);
    shapes.cache.endFrame(budget / 2 - meshBytes);
    textures.endFrame(budget / 4);
    groups.endFrame(budget / 4 - textures.bytes());
    device.targets.endFrame(budget / 4);
    device.uploads.endFrame();
    device.throttle.endFrame();
  }

  @Override
  public void close() {
    shapes.cache.endFrame(0);
    textures.endFrame(0);
    groups.endFrame(0);
    device.targets.endFrame(0);
    groups.close();
    runner.close();
  }

  /** Returns how much of the images' share of the budget they leave for the results of filters. */
  long imageBudget() {
    return budget / 4 - textures.bytes();
  }

  boolean isInSnapshot() {
    return rootsInUse > 1;
  }

  /** Clears a target, draws commands into regions of it, and resolves it. */
  void snapshot(List<Region> regions, Target target) {
    // A snapshot may be kept or filtered, so it shows only the picture.
    Inspection outside = runner.inspection;
    runner.inspection = Inspection.NONE;
    target.clear(0);
    run(regions, target);
    runner.inspection = outside;
    target.finish(target.width(), target.height());
  }

  /**
   * Plans more of a frame without running any of it, and returns whether there is room to go on.
   */
  boolean planAhead(Lookahead frame, int end) {
    adopt(frame);
    Scope root = begin(frame.target);
    root.begin(regionOf(frame, end));
    root.lasting = false;
    walk(frame.recording, frame.planned, end, root);
    frame.planned = end;
    return !root.pass.draws.isFull();
  }

  /** Drops what has been planned ahead of a frame. */
  void forget(Lookahead frame) {
    if (frame.equals(ahead)) {
      ahead = null;
      roots.get(0).pass.reset();
      shapes.cache.endFrame(Long.MAX_VALUE);
    }
  }

  /** Plans the commands in a range. */
  void walk(Recording recording, int from, int to, Scope scope) {
    for (int index = from; index < to; index = recording.op(index).end) {
      Throttle.checkInterrupt(Thread.currentThread());
      Op op = recording.op(index);
      scope.area.set(op.bounds).transform(scope.matrix).pad(op.pixelMargin + WIDENING);
      if (!scope.area.intersect(scope.clip).hasArea()) {
        continue;
      }
      switch (op.kind) {
        case SHAPE -> {
          if (op.isGlyph
              && shapes.analytic
              && runner.drawsSprites()
              && glyphs.tryStart(op, scope)) {
            paint(glyphs.draft(recording, index, to, scope), op, scope);
            index = glyphs.last;
          } else {
            planShape(op, scope);
          }
        }
        case STAMPS -> planStamps(op, scope);
        case PICTURE -> walk(op.picture, 0, op.picture.size(), scope.enterPicture(op.matrix));
        case CLIP -> groups.planClip(recording, index, scope);
        case LAYER -> groups.planLayer(recording, index, scope);
      }
      if (ahead == null) {
        scope.pass.flushIfFull();
      }
    }
  }

  /** A callback may draw on a second surface, whose frame then comes first. */
  private void adopt(Lookahead frame) {
    if (ahead != null && !ahead.equals(frame)) {
      ahead.discard();
    }
    ahead = frame;
    shapes.analytic = frame.analytic;
  }

  private static Region regionOf(Lookahead frame, int end) {
    Box pixels = new Box().set(0, 0, frame.target.width(), frame.target.height());
    return new Region(frame.recording, frame.planned, end, IDENTITY, pixels);
  }

  /** Returns the first root that is not in use, on a target. */
  private Scope begin(Target target) {
    if (rootsInUse == roots.size()) {
      roots.add(new Scope(new Pass(device, runner)));
    }
    Scope root = roots.get(rootsInUse);
    root.pass.begin(target);
    return root;
  }

  private void run(List<Region> regions, Target target) {
    Scope root = begin(target);
    rootsInUse++;
    root.lasting = isInSnapshot();
    boolean preparing = device.counters.setPreparing(true);
    try {
      for (Region region : regions) {
        root.begin(region);
        root.pass.flushIfFull();
        walk(region.recording(), region.from(), region.to(), root);
      }
      root.pass.flush();
    } finally {
      root.pass.reset();
      rootsInUse--;
      device.counters.setPreparing(preparing);
    }
  }

  /** Draws stamps as sprites for as long as that can be done, and any others as shapes. */
  private void planStamps(Op op, Scope scope) {
    Stamps stamps = Objects.requireNonNull(op.stamps);
    int done = 0;
    if (shapes.analytic && runner.drawsSprites() && glyphs.serves(op, scope)) {
      paint(glyphs.draft(stamps, scope), op, scope);
      done = glyphs.last + 1;
    }
    if (done < stamps.count()) {
      Recording rest = stamps.expand(done, op.ink);
      walk(rest, 0, rest.size(), scope.enterPicture(op.matrix));
    }
  }

  private void planShape(Op op, Scope scope) {
    if (op.ink.source() instanceof PaintSource.Pattern pattern) {
      patterns.plan(op, pattern, scope);
    } else {
      paint(shapes.draft(op, scope), op, scope);
    }
  }

  /** Gives a draft, if any of it shows, the paint of a shape, and commits it. */
  private void paint(@Nullable Draw draw, Op op, Scope scope) {
    if (draw == null) {
      return;
    }
    PaintSource source = op.ink.source();
    draw.opacity *= op.ink.opacity();
    if (source instanceof PaintSource.Solid solid) {
      PaintBinder.apply(solid, draw);
    } else {
      op.ink.toPixels(scope.matrix, op.matrix, draw.toPaint);
      if (source instanceof PaintSource.GradientSource ramp) {
        PaintBinder.apply(ramp, draw);
      } else {
        inks.apply((PaintSource.Bitmap) source, draw);
      }
    }
    scope.pass.commit();
  }
}
