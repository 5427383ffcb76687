package dev.frisket.render.batch;

import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.render.Inspection;
import dev.frisket.render.batch.Draw.Route;
import dev.frisket.render.glyph.GlyphAtlas;
import dev.frisket.render.glyph.SpriteBuffer;
import dev.frisket.render.glyph.Sprites;
import dev.frisket.render.shape.ParallelTessellator;

/** Takes a list of draws through to pixels: tessellate, cull, batch, upload, paint. */
public final class PassRunner implements AutoCloseable {
  public final Samplers samplers = new Samplers();
  public final ParallelTessellator tessellator = new ParallelTessellator();

  /** What the passes that run next show of their workings. */
  public Inspection inspection = Inspection.NONE;

  private final Device device;

  private final Culler culler;
  private final Batcher batcher = new Batcher();
  private final PaintTable paints = new PaintTable();
  private final FrameVertices vertices;
  private final MeshBuffer meshes;
  private final SpritePainter sprites;
  private final BatchPainter painter;

  /** Creates a runner in the current context. */
  public PassRunner(Device device) {
    this.device = device;
    culler = new Culler(device.limits.software());
    vertices = new FrameVertices(device);
    meshes = new MeshBuffer(device);
    sprites = new SpritePainter(new SpriteBuffer(device), samplers);
    painter = new BatchPainter(device, vertices, meshes, sprites, samplers);
  }

  /** Paints a list onto a target whose stencil is zero, and leaves it zero. */
  public void run(DrawList draws, Target target) {
    for (int run = 0, count = draws.finishRuns(); run < count; run++) {
      draws.selectRun(run);
      device.throttle.admit(draws.area());
      draws.queue.complete(run == count - 1);
      paintRun(draws, target);
    }
    draws.queue.finish();
  }

  /** Returns the atlas that sprites are drawn from. */
  public GlyphAtlas atlas() {
    return sprites.buffer().atlas;
  }

  /** Returns whether the driver's points are large enough to be glyphs. */
  public boolean drawsSprites() {
    // A glyph may touch one more pixel at each end.
    return painter.largestPoint >= Sprites.MAX_SIDE + 2;
  }

  /**
   * Ends a frame, and returns how much of a budget the meshes and glyphs on the GPU go on holding.
   */
  public long endFrame(long budget) {
    painter.endFrame();
    long atlasBytes = atlas().endFrame(budget);
    return atlasBytes + meshes.endFrame(budget - atlasBytes);
  }

  @Override
  public void close() {
    vertices.close();
    meshes.close();
    sprites.buffer().close();
    paints.close();
    samplers.close();
  }

  private void paintRun(DrawList draws, Target target) {
    device.counters.setPreparing(true);
    culler.cull(draws, target.width(), target.height());
    batch(draws, target);

    try {
      vertices.upload(draws, batcher, culler);
      sprites.upload(draws, batcher);
      meshes.upload(batcher, PathPrograms.SLOT_UNIT);
      device.counters.setPreparing(false);
      paints.bind(PathPrograms.PAINT_UNIT, device.uploads);
      painter.paint(batcher, target, inspection);
    } finally {
      vertices.release();
      sprites.buffer().release();
    }
  }

  private void batch(DrawList draws, Target target) {
    batcher.reset(target.width(), target.height(), draws);
    paints.clear();
    for (int i = 0; i < draws.size(); i++) {
      Draw draw = draws.get(i);
      if (draw.route() != Route.HIDDEN) {
        batcher.assign(draw);

        device.counters.paths += draw.paths();
        device.counters.stencilledPaths += draw.usesStencil() ? 1 : 0;
      }
    }
    // A batch's shading is settled only once it has all its draws.
    for (int i = 0; i < draws.size(); i++) {
      Draw draw = draws.get(i);
      if (draw.batch >= 0) {
        draw.paint = paints.add(draw, batcher.get(draw.batch).material.shading);
      }
    }
  }
}
