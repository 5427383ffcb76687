package dev.frisket.render.plan;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Shadow;
import dev.frisket.canvas.recording.Stamps;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Throttle;
import dev.frisket.render.Inspection;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.batch.Region;
import dev.frisket.render.batch.TextureSource;
import dev.frisket.render.paint.ImageTiles;
import dev.frisket.render.paint.PaintBinder;
import dev.frisket.render.paint.PatternTile;
import dev.frisket.render.paint.TextureCache;
import dev.frisket.render.picture.FlatRun;
import dev.frisket.render.picture.PictureCache;
import dev.frisket.render.route.Route;
import dev.frisket.render.route.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Draws recordings: skips the commands that are out of sight, and hands the rest to passes. */
public final class Planner implements AutoCloseable {

  private static final Matrix3dc IDENTITY = new Matrix3d();

  final Device device;
  final PassRunner runner;
  final ShapePlanner shapes;
  final TextureCache textures;

  /** In pixels. */
  double surfaceArea;

  private final PaintBinder paints;
  private final Matrix3d toPixels = new Matrix3d();
  private final GlyphPlanner glyphs;

  private final GroupPlanner groups;
  private final PictureCache pictures;

  /** Whether flat runs of pictures are drawn as retained sections. */
  private boolean retainsSections;

  /** One for the surface, and one more for each snapshot that is being taken inside another. */
  private final List<Scope> roots = new ArrayList<>();

  private int rootsInUse;
  private long budget;

  /** The frame whose first draws wait in the surface's pass while the rest is being recorded. */
  private @Nullable Lookahead ahead;

  /** Creates a planner in the current context. */
  public Planner(Device device, PassRunner runner) {
    this.device = device;
    this.runner = runner;
    shapes = new ShapePlanner(runner.router);
    textures = new TextureCache(device);
    paints = new PaintBinder(textures);
    glyphs = new GlyphPlanner(runner.atlas());

    groups = new GroupPlanner(this);
    pictures = new PictureCache(runner, shapes.curves, paints);
  }

  /**
   * Draws a frame over its target, from where its lookahead has got to.
   *
   * @param budget the caches' budget in bytes
   */
  public void draw(Lookahead frame, long budget) {
    Target target = frame.target;
    frame.throwIfFailed();
    adopt(frame);
    textures.destination = target.texture().id();
    this.budget = budget;
    surfaceArea = (double) target.width() * target.height();
    ahead = null;
    run(List.of(regionOf(frame, frame.recording.size())), target);
  }

  /** Ends a frame, and frees the longest unused of what is retained to stay within a budget. */
  public void endFrame(long budget) {
    long left = budget / 2 - runner.endFrame(budget / 4);
    pictures.endFrame(left);
    left -= pictures.bytes();
    shapes.curves.endFrame(left);
    left -= shapes.curves.bytes();
    shapes.cache.endFrame(left);
    // A view of a photo has few paths, so images may take what those leave of their half.
    textures.endFrame(budget / 4 + Math.max(0, left - shapes.cache.bytes()));
    groups.endFrame(Math.max(0, budget / 4 - textures.bytes()));
  }

  @Override
  public void close() {
    pictures.endFrame(0);
    shapes.curves.endFrame(0);
    shapes.cache.endFrame(0);
    textures.endFrame(0);
    groups.endFrame(0);
    groups.close();
  }

  /** Returns how much of the images' share of the budget they leave for the results of filters. */
  long imageBudget() {
    return Math.max(0, budget / 4 - textures.bytes());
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
    boolean mayRetain =
        retainsSections && scope.lasting && scope.opacity == 1 && recording.isPicture();
    PictureCache.Entry retained = mayRetain ? pictures.find(recording, scope.matrix) : null;
    for (int index = from; index < to; ) {
      Throttle.checkInterrupt(Thread.currentThread());
      int afterSection = retained == null ? index : planSection(retained, index, to, scope);
      index = afterSection > index ? afterSection : plan(recording, recording.op(index), to, scope);
      if (ahead == null) {
        scope.pass.flushIfFull();
      }
    }
  }

  /** Plans commands that were recorded for this frame alone, in a scope of their own. */
  void walkOnce(Recording recording, Scope scope) {
    scope.lasting = false;
    walk(recording, 0, recording.size(), scope);
  }

  /** Plans a command, and returns the index of the next that is still to be planned. */
  private int plan(Recording recording, Op op, int to, Scope scope) {
    if (op.reach(scope.matrix, scope.area).intersect(scope.clip).hasArea()) {
      switch (op.kind) {
        case SHAPE -> {
          return planShapes(recording, op, to, scope) + 1;
        }
        case STAMPS -> planStamps(op, scope);
        case SHADOW -> planShadow(op, scope);
        case PICTURE -> walk(op.picture, 0, op.picture.size(), scope.enterPicture(op.matrix));
        case CLIP -> groups.planClip(recording, op, scope);
        case LAYER -> groups.planLayer(recording, op, scope);
      }
    }
    return op.end;
  }

  /** Plans the section that starts at an index, if any serves, and returns the index after it. */
  private int planSection(PictureCache.Entry picture, int index, int to, Scope scope) {
    FlatRun run = picture.runAt(index);
    if (run == null || run.end > to) {
      return index;
    }
    Draw draw = scope.pass.draft();
    draw.opacity = 1;
    if (!pictures.tryDraft(
        picture, run, scope.matrix, scope.clip, scope.pass.kind().samples(), draw)) {
      return index;
    }
    if (draw.area.hasArea()) {
      scope.pass.commit();
    }
    return run.end;
  }

  /** A callback may draw on a second surface, whose frame then comes first. */
  private void adopt(Lookahead frame) {
    if (ahead != null && !ahead.equals(frame)) {
      ahead.discard();
    }
    ahead = frame;
    shapes.analytic = frame.analytic;
    retainsSections = !frame.analytic && !frame.inspected;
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
    if (shapes.analytic && runner.router.suitsSprites(scope.matrix.mul(op.matrix, toPixels))) {
      paint(glyphs.draft(stamps, toPixels, scope), op, scope);
      done = glyphs.last + 1;
    }
    if (done < stamps.count()) {
      Recording rest = stamps.expand(done, op.paint);
      walk(rest, 0, rest.size(), scope.enterPicture(op.matrix));
    }
  }

  /** Plans a shape, with any glyphs after it that can share its draw. Returns the last's index. */
  private int planShapes(Recording recording, Op op, int to, Scope scope) {
    if (op.paint.source() instanceof PaintSource.Pattern pattern) {
      planPattern(op, pattern, scope);
      return op.index;
    }
    if (ImageTiles.serves(op, device.limits.maxSize())) {
      planImageTiles(op, scope);
      return op.index;
    }
    Route route = shapes.route(op, scope);
    if (route == Route.SPRITES) {
      paint(glyphs.draft(recording, op.index, to, scope), op, scope);
      return glyphs.last;
    }
    paint(shapes.draft(op, route, scope), op, scope);
    return op.index;
  }

  private void planPattern(Op op, PaintSource.Pattern pattern, Scope scope) {
    PatternTile tile = PatternTile.of(op, pattern, scope.matrix, scope.area);
    if (tile == null) {
      return;
    }
    Recording repeats = tile.repeats();
    Draw draw;
    if (repeats != null) {
      Scope layer = scope.enterLayer();
      walk(repeats, 0, repeats.size(), layer.enterPicture(op.matrix));
      draw = groups.draftWithLayer(op, scope, layer);
    } else {
      TextureSource texture =
          tile.texture(textures, scope.pass.kind(), shapes.analytic, this::snapshot);
      draw = shapes.draft(op, scope);
      if (draw != null) {
        tile.bind(texture, draw);
      }
    }
    if (draw != null) {
      draw.opacity *= op.paint.opacity();
      scope.pass.commit();
    }
  }

  private void planImageTiles(Op op, Scope scope) {
    Recording tiles = ImageTiles.record(op, scope.matrix, scope.area, textures);
    Scope layer = scope.enterLayer();
    walkOnce(tiles, layer.enterPicture(op.matrix));
    Draw draw = groups.draftWithLayer(op, scope, layer);
    if (draw != null) {
      draw.opacity *= op.paint.opacity();
      scope.pass.commit();
    }
  }

  private void planShadow(Op op, Scope scope) {
    Shadow shadow = Objects.requireNonNull(op.shadow);
    if (!Router.shadesShadow(shadow, scope.matrix.mul(op.matrix, toPixels))) {
      walkOnce(Shadow.asLayer(op), scope.enterPicture(op.matrix));
      return;
    }
    Draw draw =
        shadow.hole() != null
            ? shapes.draft(op, scope)
            : shapes.draftPixels(
                shadow.visibleBounds(scope.area).transform(toPixels).roundOut(1), scope);
    if (draw != null) {
      draw.opacity *= op.paint.opacity();
      PaintBinder.bindShadow(shadow, toPixels, draw);
      scope.pass.commit();
    }
  }

  /** Gives a draft, if any of it shows, the paint of a shape, and commits it. */
  private void paint(@Nullable Draw draw, Op op, Scope scope) {
    if (draw != null) {
      paints.bind(op, scope.matrix, draw);
      scope.pass.commit();
    }
  }
}
