package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.Target;
import dev.frisket.render.Inspection;
import dev.frisket.render.glyph.GlyphAtlas;
import dev.frisket.render.glyph.SpriteBuffer;
import dev.frisket.render.glyph.Sprites;
import dev.frisket.render.route.ClipRoute;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.Route;
import dev.frisket.render.route.Router;
import dev.frisket.render.shape.ParallelTessellator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes lists of draws through to pixels: tessellate, cull, batch, upload, paint. */
public final class PassRunner implements AutoCloseable {
  /** Hears which routes draws take, so that a test can tell that it has tried them all. */
  public interface RouteListener {
    /** Starts a run. Only draws of one run can be culled or reordered by each other. */
    void beginRun();

    /** Takes a draw that shows, in painting order. The box around its pixels is reused. */
    void drawn(Route route, Box pixels);

    /** Takes the route of a clip, as it is planned. */
    default void clipped(ClipRoute route) {}
  }

  public final Samplers samplers = new Samplers();
  public final Router router;

  /** What the passes that run next show of their workings. */
  public Inspection inspection = Inspection.NONE;

  public @Nullable RouteListener listener;

  private final Device device;
  private final ParallelTessellator tessellator;
  private final TileList tiles = new TileList();
  private final CoverList covers;
  private final Culler culler;
  private final Batcher batcher;
  private final PaintTable paints = new PaintTable();
  private final FrameVertices vertices;

  private final SpritePainter sprites;
  private final BatchPainter painter;

  /** Creates a runner in the current context. */
  public PassRunner(Device device, CostModel costs) {
    this.device = device;
    covers = new CoverList(costs);
    vertices = new FrameVertices(device, tiles, covers);

    sprites = new SpritePainter(new SpriteBuffer(device), samplers);
    painter = new BatchPainter(device, vertices, paints, sprites, samplers, costs);
    // A glyph may touch one more pixel at each end.
    boolean hasSprites = atlas().isUsable() && painter.largestPoint >= Sprites.MAX_SIDE + 2;
    router =
        new Router(costs, hasSprites, Dialect.hasClipDistances(), painter.curves.store.limit() / 2);
    tessellator = new ParallelTessellator(router);
    culler = new Culler(router, tiles, covers);
    batcher = new Batcher(costs);
  }

  /** Returns an empty list that this can run. */
  public DrawList newList() {
    return new DrawList(tessellator, router.costs());
  }

  /** Paints a list onto a target whose stencil is zero, and leaves it zero. */
  public void run(DrawList draws, Target target) {
    device.counters.setPreparing(true);
    draws.finishEncoding(router, target.kind().samples());
    device.counters.setPreparing(false);
    List<DrawList.Run> runs = draws.finishRuns();
    for (int i = 0; i < runs.size(); i++) {
      DrawList.Run run = runs.get(i);
      draws.queue.complete(i == runs.size() - 1);
      begin(run, target);
      culler.cull(run, target.width(), target.height());
      paint(run, batcher.batch(run, target.width(), target.height()), target);
    }
    draws.queue.finish();
  }

  /** Paints a list of one draw by the general method of its mode, with no culler or batcher. */
  public void runAlone(DrawList list, Target target) {
    DrawList.Run run = list.finishRuns().get(0);
    list.queue.complete(false);
    list.queue.finish();
    begin(run, target);
    paint(run, LoneDraw.batch(run.get(0), target, tiles, covers), target);
  }

  /** Returns the atlas that sprites are drawn from. */
  public GlyphAtlas atlas() {
    return sprites.buffer().atlas;
  }

  /**
   * Ends a frame, and returns how much of a budget the paths and glyphs on the GPU go on holding.
   */
  public long endFrame(long budget) {
    painter.endFrame();
    long atlasBytes = atlas().endFrame(budget);
    return atlasBytes + painter.curves.store.endFrame(budget - atlasBytes);
  }

  @Override
  public void close() {
    vertices.close();
    painter.curves.close();
    sprites.buffer().close();
    paints.close();
    samplers.close();
  }

  private void begin(DrawList.Run run, Target target) {
    device.throttle.admit(run.area());
    device.counters.setPreparing(true);
    tiles.clear();
    covers.reset((target.width() + TILE - 1) / TILE, (target.height() + TILE - 1) / TILE);
  }

  private void paint(DrawList.Run run, List<Batch> batches, Target target) {
    listPaints(run);
    if (listener != null) {
      report(run, listener);
    }
    try {
      vertices.upload(run, batches);
      sprites.upload(run, batches);
      painter.curves.upload(run, batches, target.kind().samples());
      device.counters.setPreparing(false);
      paints.bind(PathPrograms.PAINT_UNIT, device.uploads);
      painter.paint(batches, target, inspection);
    } finally {
      vertices.release();
      sprites.buffer().release();
    }
  }

  private void listPaints(DrawList.Run run) {
    paints.clear();
    for (int i = 0; i < run.size(); i++) {
      Draw draw = run.get(i);
      if (draw.isVisible()) {
        draw.setPaint(paints.add(draw));
        device.counters.paths += draw.paths();
        device.counters.stencilledPaths += draw.stencilledPaths();
      }
    }
  }

  private static void report(DrawList.Run run, RouteListener listener) {
    listener.beginRun();
    for (int i = 0; i < run.size(); i++) {
      Draw draw = run.get(i);
      if (draw.isVisible()) {
        listener.drawn(draw.route(), draw.area);
      }
    }
  }
}
