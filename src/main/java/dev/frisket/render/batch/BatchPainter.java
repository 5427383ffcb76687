package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;
import static org.lwjgl.opengl.GL33C.GL_POINT_SIZE_RANGE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGetFloatv;
import static org.lwjgl.opengl.GL33C.glPointSize;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.gl.GlUnavailableException;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.OutputState;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Texture;
import dev.frisket.render.Inspection;
import dev.frisket.render.batch.PathPrograms.Geometry;
import dev.frisket.stencil.CoverStep;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Issues the draw calls of batches whose vertices and paints are on the GPU. */
final class BatchPainter {

  private static final Target.Kind COPY = Target.Kind.forPixels(Texture.Format.RGBA8);

  final float largestPoint;

  private final Device device;
  private final FrameVertices vertices;
  private final MeshBuffer meshes;
  private final SpritePainter sprites;
  private final Samplers samplers;
  private final PathPrograms programs;
  private final SubmissionLimiter bands;
  private final Consumer<Batch> steps = this::runSteps;
  private @Nullable Target backdrop;

  BatchPainter(
      Device device,
      FrameVertices vertices,
      MeshBuffer meshes,
      SpritePainter sprites,
      Samplers samplers) {
    this.sprites = sprites;
    this.device = device;
    this.vertices = vertices;
    this.meshes = meshes;
    this.samplers = samplers;
    bands = new SubmissionLimiter(device.throttle);
    float[] pointSizes = new float[2];
    glGetFloatv(GL_POINT_SIZE_RANGE, pointSizes);
    largestPoint = pointSizes[1];
    this.programs = new PathPrograms(device.programs);
  }

  /** Paints the batches, and leaves blending and the stencil test off and all masks open. */
  void paint(Batcher batches, Target target, Inspection inspection) {
    programs.begin(wholeTiles(target.width()), wholeTiles(target.height()), target.scale());
    bind(target);
    if (TILE * target.scale() > largestPoint) {
      throw new GlUnavailableException(
          "this driver's points are too small for edge tiles; use fewer samples, or another driver");
    }
    glPointSize(TILE * (float) target.scale());

    for (int i = 0; i < batches.count(); i++) {
      Batch batch = batches.get(i);
      bindMaterial(batch, target);
      // A layer's own batches have shown their stencils in it, so it is composited as ever.
      if (inspection == Inspection.STENCIL && batch.material.texture == null) {
        stencil(batch);
        new Inspector(programs, vertices, meshes, sprites).showStencil(batch, i);
      } else {
        bands.paint(batch, target, steps);
      }
    }
    for (int i = 0; i < batches.count() && inspection == Inspection.TRIANGLES; i++) {
      new Inspector(programs, vertices, meshes, sprites).showTriangles(batches.get(i));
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
    bands.endFrame();
  }

  private void runSteps(Batch batch) {
    direct(batch);
    stencil(batch);
    cover(batch);
    glyphs(batch);
  }

  private void direct(Batch batch) {
    if (batch.roundRects.size() > 0) {
      CoverStep.direct();
      usePaint(Geometry.ROUND_RECT, batch);
      vertices.drawCovers(batch.roundRects);
    }
    if (batch.directTiles.size() > 0) {
      CoverStep.direct();
      usePaint(Geometry.TILE, batch);
      vertices.drawTiles(batch.directTiles);
    }
    if (batch.directMeshes.size() > 0) {
      CoverStep.direct();
      usePaint(batch.meshGeometry(), batch);
      meshes.draw(batch.directMeshes, batch.clipped);
    }
  }

  private void stencil(Batch batch) {
    for (Batch.Stencil stencil : batch.stencils) {
      if (stencil.outlines().size() > 0) {
        stencil.mode().begin();
        programs.useStencil(Geometry.STREAM);
        vertices.drawOutlines(stencil.outlines());
      }
      if (stencil.meshes().size() > 0) {
        stencil.mode().begin();
        programs.useStencil(batch.meshGeometry());
        meshes.draw(stencil.meshes(), batch.clipped);
      }
    }
  }

  private void cover(Batch batch) {
    if (batch.edgeTiles.size() > 0) {
      CoverStep.edges();
      usePaint(Geometry.TILE, batch);
      vertices.drawTiles(batch.edgeTiles);
    }
    if (batch.covers.size() > 0) {
      if (batch.usesStencil) {
        CoverStep.interior();
      } else {
        CoverStep.direct();
      }
      usePaint(Geometry.COVER, batch);
      vertices.drawCovers(batch.covers);
    }
  }

  private void glyphs(Batch batch) {
    if (batch.sprites.size() > 0) {
      CoverStep.direct();
      sprites.draw(usePaint(Geometry.GLYPH, batch), batch.sprites);
    }
  }

  private Program usePaint(Geometry geometry, Batch batch) {
    OutputState.setBlending(
        geometry == Geometry.TILE
            || geometry == Geometry.GLYPH
            || geometry == Geometry.ROUND_RECT
            || !batch.opaque);
    Program program = programs.usePaint(geometry, batch.material, batch.shortcut);
    if (batch.material.readsBackdrop) {
      glUniform1i(program.uniform("blendMode"), Blending.shaderCode(batch.material.blendMode));
    }
    return program;
  }

  private void bindMaterial(Batch batch, Target target) {
    PipelineState material = batch.material;
    if (material.readsBackdrop) {
      copyBackdrop(batch.touched, target);
    }
    if (material.texture != null) {
      glActiveTexture(GL_TEXTURE0 + PathPrograms.IMAGE_UNIT);
      glBindTexture(GL_TEXTURE_2D, material.texture.textureId());
      samplers.bind(PathPrograms.IMAGE_UNIT, material.sampling, material.spread);
    }
    Blending.apply(material);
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
