package dev.frisket.render.batch;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_POINTS;
import static org.lwjgl.opengl.GL33C.GL_SHORT;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glDrawElements;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glVertexAttribIPointer;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.UploadStream.Upload;
import dev.frisket.render.batch.Draw.Route;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.tess.FixedPolygon;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.PixelSnap;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that last for one pass, in one upload: edge tiles as points, covers, and the
 * triangles of outlines.
 */
final class FrameVertices implements AutoCloseable {

  /** Corner and paint for a cover; two floats for an outline. */
  private static final int VERTEX_BYTES = 8;

  private static final int COVER_VERTICES = 6;

  private final Device device;
  private final int tileArray = glGenVertexArrays();
  private final int coverArray = glGenVertexArrays();
  private final int outlineArray = glGenVertexArrays();
  private final PixelSnap snap = new PixelSnap();
  private final FixedPolygon pixels = new FixedPolygon();
  private final Mesh outlines = new Mesh();
  private @Nullable Upload upload;
  private long indexOffset;

  FrameVertices(Device device) {
    this.device = device;
  }

  void upload(DrawList draws, Batcher batches, Culler culled) {
    triangulate(batches);
    long coverOffset = (long) culled.tiles.size() * TileList.VERTEX_BYTES;
    long outlineOffset = coverOffset + (long) culled.covers.count() * COVER_VERTICES * VERTEX_BYTES;
    indexOffset = outlineOffset + (long) outlines.vertexCount() * VERTEX_BYTES;
    long bytes = indexOffset + (long) outlines.indexCount() * Integer.BYTES;
    Upload staging = device.uploads.begin(Math.toIntExact(bytes));
    upload = staging;
    ByteBuffer out = staging.memory();
    LongBuffer words = out.asLongBuffer();
    reserveRanges(batches);
    for (int i = 0; i < draws.size(); i++) {
      Draw draw = draws.get(i);
      if (draw.batch >= 0) {
        Batch batch = batches.get(draw.batch);
        Batch.Range tiles = batch.tilesOf(draw);
        culled.tiles.write(draw.firstTile, draw.endTile, draw.paint, words, tiles.end);
        tiles.end += draw.endTile - draw.firstTile;
        for (int cover = draw.firstCover; cover < draw.endCover; cover++) {
          boolean plain = draw.hasPlainMiddle && cover == draw.endCover - 1;
          Batch.Range range = plain ? batch.covers : batch.coversOf(draw);
          out.position((int) coverOffset + range.end++ * COVER_VERTICES * VERTEX_BYTES);
          writeCover(
              draw,
              plain ? draw.fadedColor() : draw.paint,
              culled.covers.topLeft(cover),
              culled.covers.bottomRight(cover),
              out);
        }
      }
    }
    writeOutlines(out.position((int) outlineOffset));
    staging.unmap();
    long start = staging.offset();
    indexOffset += start;
    point(staging.id(), start, start + coverOffset, start + outlineOffset);
  }

  void drawTiles(Batch.Range tiles) {
    glBindVertexArray(tileArray);
    glDrawArrays(GL_POINTS, tiles.start, tiles.size());
    device.counters.drawCalls++;
    device.counters.points += tiles.size();
  }

  void drawCovers(Batch.Range covers) {
    glBindVertexArray(coverArray);
    glDrawArrays(GL_TRIANGLES, covers.start * COVER_VERTICES, covers.size() * COVER_VERTICES);
    device.counters.drawCalls++;
    device.counters.triangles += 2L * covers.size();
  }

  void drawOutlines(Batch.Range indices) {
    glBindVertexArray(outlineArray);
    long offset = indexOffset + (long) indices.start * Integer.BYTES;
    glDrawElements(GL_TRIANGLES, indices.size(), GL_UNSIGNED_INT, offset);
    device.counters.drawCalls++;
    device.counters.triangles += indices.size() / 3;
  }

  /** Closes the upload, once all draw calls have been issued. */
  void release() {
    if (upload != null) {
      upload.close();
      upload = null;
    }
  }

  @Override
  public void close() {
    glDeleteVertexArrays(new int[] {tileArray, coverArray, outlineArray});
  }

  private void triangulate(Batcher batches) {
    outlines.clear(0, 0);
    for (int i = 0; i < batches.count(); i++) {
      Batch batch = batches.get(i);
      for (Batch.Stencil stencil : batch.stencils) {
        stencil.outlines().start = outlines.indexCount();
        for (Draw draw = batch.first; draw != null; draw = draw.next) {
          if (draw.route() == Route.STENCIL && draw.stencilMode() == stencil.mode()) {
            addOutline(draw);
          }
        }
        stencil.outlines().end = outlines.indexCount();
        batch.work += outlines.area(stencil.outlines().start, stencil.outlines().end);
      }
    }
  }

  private void addOutline(Draw draw) {
    PlacedShape shape = draw.shape();
    PixelRect cut = shape.isTiled() ? draw.stencilled : draw.touched;
    shape.stencilOutline(snap, pixels).cut(cut.left, cut.top, cut.right, cut.bottom);
    outlines.addFill(pixels);
  }

  private static void reserveRanges(Batcher batches) {
    for (int i = 0, tile = 0, cover = 0; i < batches.count(); i++) {
      Batch batch = batches.get(i);
      tile = batch.edgeTiles.reserveAt(batch.directTiles.reserveAt(tile));
      cover = batch.covers.reserveAt(batch.roundRects.reserveAt(cover));
    }
  }

  /** A cover that must not test the stencil is mirrored, which makes it a back face. */
  private static void writeCover(
      Draw draw, int paint, int topLeft, int bottomRight, ByteBuffer out) {
    short x0 = (short) (draw.usesStencil() ? topLeft : bottomRight);
    short x1 = (short) (draw.usesStencil() ? bottomRight : topLeft);
    short y0 = (short) (topLeft >>> 16);
    short y1 = (short) (bottomRight >>> 16);
    out.putShort(x0).putShort(y0).putInt(paint);
    out.putShort(x1).putShort(y0).putInt(paint);
    out.putShort(x0).putShort(y1).putInt(paint);
    out.putShort(x1).putShort(y0).putInt(paint);
    out.putShort(x1).putShort(y1).putInt(paint);
    out.putShort(x0).putShort(y1).putInt(paint);
  }

  private void writeOutlines(ByteBuffer out) {
    for (int i = 0; i < outlines.vertexCount(); i++) {
      out.putFloat(outlines.x(i)).putFloat(outlines.y(i));
    }
    for (int i = 0; i < outlines.indexCount(); i++) {
      out.putInt(outlines.index(i));
    }
  }

  private void point(int id, long tileOffset, long coverOffset, long outlineOffset) {
    glBindBuffer(GL_ARRAY_BUFFER, id);
    glBindVertexArray(tileArray);
    pointAtPixelsAndPaint(TileList.VERTEX_BYTES, tileOffset);
    glEnableVertexAttribArray(2);
    glVertexAttribIPointer(2, 4, GL_UNSIGNED_INT, TileList.VERTEX_BYTES, tileOffset + 8);
    glBindVertexArray(coverArray);
    pointAtPixelsAndPaint(VERTEX_BYTES, coverOffset);
    glBindVertexArray(outlineArray);
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, VERTEX_BYTES, outlineOffset);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, id);
  }

  private static void pointAtPixelsAndPaint(int stride, long offset) {
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 2, GL_SHORT, false, stride, offset);
    glEnableVertexAttribArray(1);
    glVertexAttribIPointer(1, 1, GL_UNSIGNED_INT, stride, offset + 4);
  }
}
