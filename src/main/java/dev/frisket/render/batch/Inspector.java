package dev.frisket.render.batch;

import static org.lwjgl.opengl.GL33C.GL_FILL;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_LINE;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.glPolygonMode;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glUniform4f;

import dev.frisket.canvas.BlendMode;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.OutputState;
import dev.frisket.gl.device.Program;
import dev.frisket.render.batch.PathPrograms.VertexKind;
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
  private final MeshBuffer meshes;
  private final SpritePainter sprites;

  Inspector(
      PathPrograms programs, FrameVertices vertices, MeshBuffer meshes, SpritePainter sprites) {
    this.sprites = sprites;
    this.programs = programs;
    this.vertices = vertices;
    this.meshes = meshes;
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
      tint(batch.meshVertices(), STENCILS);
      meshes.draw(stencil.meshes(), batch.clipped);
    }
    tint(batch.meshVertices(), DIRECT);
    meshes.draw(batch.range(Step.MESHES), batch.clipped);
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
    CoverStep.interior();
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
    tint(VertexKind.TILE, HUES[number % HUES.length]);
    vertices.drawTiles(batch.range(Step.EDGE_TILES));
    tint(VertexKind.COVER, HUES[number % HUES.length]);
    vertices.drawCovers(batch.range(Step.COVERS));
  }

  private Program tint(VertexKind kind, int color) {
    OutputState.setBlending(true);
    Blending.apply(BlendMode.NORMAL);
    Program program = programs.useTint(kind);
    glUniform4f(
        program.uniform("tint"),
        (color >> 16 & 255) / 255f,
        (color >> 8 & 255) / 255f,
        (color & 255) / 255f,
        (color >>> 24) / 255f);
    return program;
  }
}
