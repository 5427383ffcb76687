package dev.frisket.render.batch;

import static org.lwjgl.opengl.GL33C.GL_FILL;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_LINE;
import static org.lwjgl.opengl.GL33C.glPolygonMode;
import static org.lwjgl.opengl.GL33C.glUniform4f;

import dev.frisket.canvas.BlendMode;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.OutputState;
import dev.frisket.gl.device.Program;
import dev.frisket.render.batch.PathPrograms.VertexKind;
import dev.frisket.render.curve.CurveBatch.Part;
import dev.frisket.render.route.Step;
import dev.frisket.stencil.CoverStep;

/** Draws a batch's own vertices again in plain colours, to show what it is made of. */
final class Inspector {
  private static final int TILES = 0x60FF8C00;
  private static final int STENCILS = 0xC01E64FF;
  private static final int COVERS = 0xE000B450;
  private static final int DIRECT = 0xC0B428DC;
  private static final int[] HUES = {0x901E64FF, 0x90FF5A28, 0x9000B450, 0x90DC28B4, 0x90E6C800};

  private final PathPrograms programs;
  private final FrameVertices vertices;
  private final CurvePainter curves;
  private final SpritePainter sprites;

  Inspector(
      PathPrograms programs, FrameVertices vertices, CurvePainter curves, SpritePainter sprites) {
    this.sprites = sprites;
    this.programs = programs;
    this.vertices = vertices;
    this.curves = curves;
  }

  void showTriangles(Batch batch) {
    CoverStep.direct();
    tint(VertexKind.TILE, TILES);
    vertices.drawTiles(batch.range(Step.TILES));
    vertices.drawTiles(batch.range(Step.EDGE_TILES));
    if (batch.range(Step.SPRITES).size() > 0) {
      sprites.draw(tint(VertexKind.GLYPH, TILES), batch.range(Step.SPRITES));
    }
    // OpenGL ES cannot draw a triangle as its outline.
    if (Dialect.isEs()) {
      return;
    }
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (Batch.Stencil stencil : batch.stencils) {
      tint(VertexKind.STREAM, STENCILS);
      vertices.drawOutlines(stencil.outlines());
    }
    if (batch.hasCurves) {
      show(batch, Part.NON_ZERO, VertexKind.FILL, STENCILS);
      show(batch, Part.EVEN_ODD, VertexKind.FILL, STENCILS);
      show(batch, Part.STENCILLED_STROKES, VertexKind.STROKE, STENCILS);
      show(batch, Part.CONVEX, VertexKind.FILL, DIRECT);
      show(batch, Part.DIRECT_STROKES, VertexKind.STROKE, DIRECT);
      show(batch, Part.COVERS, VertexKind.BOUNDS, COVERS);
    }
    tint(VertexKind.COVER, DIRECT);
    vertices.drawCovers(batch.range(Step.ROUND_RECTS));
    tint(VertexKind.COVER, COVERS);
    vertices.drawCovers(batch.range(Step.COVERS));
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
  }

  /**
   * Stands in for a batch's cover step. All that is marked lies under its edge tiles and covers.
   */
  void showStencil(Batch batch, int number) {
    int hue = HUES[number % HUES.length];
    CoverStep.marked();
    tint(VertexKind.TILE, hue);
    vertices.drawTiles(batch.range(Step.EDGE_TILES));
    tint(VertexKind.COVER, hue);
    vertices.drawCovers(batch.range(Step.COVERS));
    if (batch.hasCurves) {
      curves.run(Step.FILL_STENCIL, batch);
      CoverStep.marked();
      show(batch, Part.COVERS, VertexKind.BOUNDS, hue);
      StencilMode.STROKE.begin();
      show(batch, Part.STENCILLED_STROKES, VertexKind.STROKE, hue);
      CoverStep.marked();
      show(batch, Part.STENCILLED_STROKES, VertexKind.STROKE, hue);
    }
  }

  private void show(Batch batch, Part part, VertexKind kind, int color) {
    curves.draw(
        batch,
        part,
        tint(programs.useTint(kind, batch.curves().clipped, batch.curves().perspective), color));
    curves.finish();
  }

  private Program tint(VertexKind kind, int color) {
    return tint(programs.useTint(kind, false, false), color);
  }

  private static Program tint(Program program, int color) {
    OutputState.setBlending(true);
    Blending.apply(BlendMode.NORMAL);

    glUniform4f(
        program.uniform("tint"),
        (color >> 16 & 255) / 255f,
        (color >> 8 & 255) / 255f,
        (color & 255) / 255f,
        (color >>> 24) / 255f);
    return program;
  }
}
