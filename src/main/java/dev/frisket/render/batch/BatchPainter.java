package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.gl.GlUnavailableException;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.OutputState;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Texture;
import dev.frisket.render.Inspection;
import dev.frisket.render.batch.PathPrograms.VertexKind;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.Step;
import dev.frisket.stencil.CoverStep;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Issues the draw calls of batches whose vertices and paints are on the GPU. */
final class BatchPainter {

  private static final Target.Kind COPY = Target.Kind.forPixels(Texture.Format.RGBA8);

  private static final Step[] STEPS = Step.values();

  final float largestPoint;

  private final Device device;
  private final FrameVertices vertices;
  final CurvePainter curves;
  private final PaintTable paints;
  private final SpritePainter sprites;
  private final Samplers samplers;
  private final PathPrograms programs;
  private final SubmissionLimiter limiter;
  private final BiConsumer<Batch, Target> steps = this::runSteps;
  private @Nullable Target backdrop;

  BatchPainter(
      Device device,
      FrameVertices vertices,
      PaintTable paints,
      SpritePainter sprites,
      Samplers samplers,
      CostModel costs) {
    this.sprites = sprites;
    this.device = device;
    this.vertices = vertices;
    this.paints = paints;
    this.samplers = samplers;
    limiter = new SubmissionLimiter(device.throttle);
    largestPoint = Dialect.largestPoint();
    this.programs = new PathPrograms(device.programs);
    curves = new CurvePainter(device, programs, costs);
  }

  /** Paints the batches, and leaves blending and the stencil test off and all masks open. */
  void paint(List<Batch> batches, Target target, Inspection inspection) {
    programs.begin(
        wholeTiles(target.width()),
        wholeTiles(target.height()),
        target.scale(),
        target.kind().samples());
    bind(target);
    if (TILE * target.scale() > largestPoint) {
      throw new GlUnavailableException(
          "this driver's points are too small for edge tiles; use fewer samples, or another driver");
    }
    Dialect.setPointSize(TILE * (float) target.scale());

    for (int i = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      bindState(batch, target);
      // A layer's own batches have shown their stencils in it, so it is composited as ever.
      if (inspection == Inspection.STENCIL && batch.state.texture == null) {
        stencil(batch);
        new Inspector(programs, vertices, curves, sprites).showStencil(batch, i);
      } else {
        limiter.paint(batch, target, steps);
      }
    }
    for (int i = 0; i < batches.size() && inspection == Inspection.TRIANGLES; i++) {
      new Inspector(programs, vertices, curves, sprites).showTriangles(batches.get(i));
    }
    CoverStep.direct();
    OutputState.setBlending(false);
    glBindSampler(PathPrograms.IMAGE_UNIT, 0);
    if (backdrop != null) {
      device.targets.release(backdrop);
      backdrop = null;
    }
  }

  void endFrame() {
    limiter.endFrame();
  }

  private void runSteps(Batch batch, Target target) {
    try {
      for (Step step : STEPS) {
        if (step == Step.STENCIL || batch.range(step).size() > 0) {
          run(step, batch);
        } else if (batch.hasCurves) {
          curves.run(step, batch);
        }
        for (int i = 0; step == Step.SECTIONS && i < batch.sections.size(); i++) {
          curves.paintSection(batch.sections.get(i), target, paints);
        }
      }
    } finally {
      curves.finish();
    }
  }

  private void run(Step step, Batch batch) {
    Batch.Range range = batch.range(step);
    switch (step) {
      case ROUND_RECTS -> {
        CoverStep.direct();
        usePaint(VertexKind.ROUND_RECT, batch);
        vertices.drawCovers(range);
      }
      case TILES -> {
        CoverStep.direct();
        usePaint(VertexKind.TILE, batch);
        vertices.drawTiles(range);
      }

      case STENCIL -> stencil(batch);
      case EDGE_TILES -> {
        CoverStep.edges();
        usePaint(VertexKind.TILE, batch);
        vertices.drawTiles(range);
      }
      case COVERS -> {
        if (batch.usesStencil) {
          CoverStep.interior();
        } else {
          CoverStep.direct();
        }
        usePaint(VertexKind.COVER, batch);
        vertices.drawCovers(range);
      }
      case SPRITES -> {
        curves.finish();
        CoverStep.direct();
        sprites.draw(usePaint(VertexKind.GLYPH, batch), range);
      }
      default -> throw new IllegalArgumentException("the step " + step + " has no vertices");
    }
  }

  private void stencil(Batch batch) {
    for (Batch.Stencil stencil : batch.stencils) {
      if (stencil.outlines().size() > 0) {
        stencil.mode().begin();
        programs.useStencil(VertexKind.STREAM, false, false);
        vertices.drawOutlines(stencil.outlines());
      }
    }
  }

  private Program usePaint(VertexKind kind, Batch batch) {
    OutputState.setBlending(
        kind == VertexKind.TILE
            || kind == VertexKind.GLYPH
            || kind == VertexKind.ROUND_RECT
            || !batch.opaque);
    return programs.usePaint(kind, false, false, batch.state, batch.variant);
  }

  private void bindState(Batch batch, Target target) {
    PipelineState state = batch.state;
    if (state.readsBackdrop) {
      copyBackdrop(batch.touched, target);
    }
    if (state.texture != null) {
      glActiveTexture(GL_TEXTURE0 + PathPrograms.IMAGE_UNIT);
      glBindTexture(GL_TEXTURE_2D, state.texture.textureId());
      samplers.bind(PathPrograms.IMAGE_UNIT, state.sampling, state.spread);
    }
    Blending.apply(state);
  }

  private void copyBackdrop(PixelRect area, Target target) {
    glActiveTexture(GL_TEXTURE0 + PathPrograms.BACKDROP_UNIT);
    if (backdrop == null) {
      backdrop = device.targets.acquire(target.width(), target.height(), COPY);
    }
    int right = Math.min(area.right, target.width());
    target.copyTo(backdrop, area.left, area.top, right, Math.min(area.bottom, target.height()));
    glBindTexture(GL_TEXTURE_2D, backdrop.texture().id());
    bind(target);
  }

  /** A point is dropped if its centre is outside the viewport, so that holds whole tiles. */
  private static void bind(Target target) {
    target.bind();
    int scale = target.scale();
    glViewport(0, 0, wholeTiles(target.width()) * scale, wholeTiles(target.height()) * scale);
  }

  private static int wholeTiles(int pixels) {
    return (pixels + TILE - 1) / TILE * TILE;
  }
}
