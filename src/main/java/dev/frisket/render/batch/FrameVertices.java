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
import dev.frisket.render.route.Step;
import dev.frisket.tess.FixedPolygon;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.PixelSnap;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.List;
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
  private final TileList tiles;
  private final CoverList covers;
  private final int tileArray = glGenVertexArrays();
  private final int coverArray = glGenVertexArrays();
  private final int outlineArray = glGenVertexArrays();
  private final PixelSnap snap = new PixelSnap();
  private final FixedPolygon pixels = new FixedPolygon();
  private final Mesh outlines = new Mesh();
  private @Nullable Upload upload;
  private long indexOffset;

  FrameVertices(Device device, TileList tiles, CoverList covers) {
    this.tiles = tiles;
    this.covers = covers;
    this.device = device;
  }

  void upload(DrawList.Run draws, List<Batch> batches) {
    triangulate(batches);
    long coverOffset = (long) tiles.size() * TileList.VERTEX_BYTES;
    long outlineOffset = coverOffset + (long) covers.count() * COVER_VERTICES * VERTEX_BYTES;
    indexOffset = outlineOffset + (long) outlines.vertexCount() * VERTEX_BYTES;
    long bytes = indexOffset + (long) outlines.indexCount() * Integer.BYTES;
    Upload staging = device.uploads.begin(Math.toIntExact(bytes));
    upload = staging;
    ByteBuffer out = staging.memory();
    LongBuffer words = out.asLongBuffer();
    reserveRanges(batches);
    for (int i = 0; i < draws.size(); i++) {
      Draw draw = draws.get(i);
      if (!draw.isVisible()) {
        continue;
      }
      Batch batch = batches.get(draw.batch);
      if (draw.endTile > draw.firstTile) {
        Batch.Range range = batch.rangeFor(draw, Step.Primitive.TILES);
        tiles.write(draw.firstTile, draw.endTile, draw.paint, words, range.end);
        range.end += draw.endTile - draw.firstTile;
      }
      for (int cover = draw.firstCover; cover < draw.endCover; cover++) {
        Batch.Range range = batch.rangeFor(draw, Step.Primitive.COVERS);
        out.position((int) coverOffset + range.end++ * COVER_VERTICES * VERTEX_BYTES);
        writeCover(draw, covers.topLeft(cover), covers.bottomRight(cover), out);
      }
    }
    writeOutlines(out.position((int) outlineOffset));
    staging.unmap();
    long start = staging.offset();
    indexOffset += start;
    point(staging.id(), start, start + coverOffset, start + outlineOffset);
  }

  void drawTiles(Batch.Range range) {
    glBindVertexArray(tileArray);
    glDrawArrays(GL_POINTS, range.start, range.size());
    device.counters.drawCalls++;
    device.counters.points += range.size();
  }

  void drawCovers(Batch.Range range) {
    glBindVertexArray(coverArray);
    glDrawArrays(GL_TRIANGLES, range.start * COVER_VERTICES, range.size() * COVER_VERTICES);
    device.counters.drawCalls++;
    device.counters.triangles += 2L * range.size();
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

  private void triangulate(List<Batch> batches) {
    outlines.clear();
    for (int i = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      for (Batch.Stencil stencil : batch.stencils) {
        stencil.outlines().start = outlines.indexCount();
        for (Draw draw = batch.first; draw != null; draw = draw.next) {
          if (draw.stencilMode() == stencil.mode()) {
            addOutline(draw);
          }
        }
        stencil.outlines().end = outlines.indexCount();
        batch.work += outlines.area(stencil.outlines().start, stencil.outlines().end);
      }
    }
  }

  private void addOutline(Draw draw) {
    PixelRect cut = draw.stencilled;
    draw.shape().stencilOutline(snap, pixels).cut(cut.left, cut.top, cut.right, cut.bottom);
    outlines.addFill(pixels);
  }

  private static void reserveRanges(List<Batch> batches) {
    for (int i = 0, tile = 0, cover = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      tile = batch.range(Step.EDGE_TILES).reserveAt(batch.range(Step.TILES).reserveAt(tile));
      cover = batch.range(Step.COVERS).reserveAt(batch.range(Step.ROUND_RECTS).reserveAt(cover));
    }
  }

  /** A cover that must not test the stencil is mirrored, which makes it a back face. */
  private static void writeCover(Draw draw, int topLeft, int bottomRight, ByteBuffer out) {
    int paint = draw.paint;
    short x0 = (short) (draw.route().usesStencil() ? topLeft : bottomRight);
    short x1 = (short) (draw.route().usesStencil() ? bottomRight : topLeft);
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
