package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;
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

import dev.frisket.geom.outline.Polygon;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.StagingBuffer;
import dev.frisket.render.batch.Draw.Route;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Projector;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that last for one pass, in one upload: edge tiles as points, covers, and the
 * triangles of outlines.
 */
final class FrameVertices implements AutoCloseable {
  /** Centre, paint, and sixteen bytes of coverage. */
  private static final int TILE_BYTES = 24;

  /** Corner and paint for a cover; two floats for an outline. */
  private static final int VERTEX_BYTES = 8;

  private static final int COVER_VERTICES = 6;

  private final Device device;
  private final int tileArray = glGenVertexArrays();
  private final int coverArray = glGenVertexArrays();
  private final int outlineArray = glGenVertexArrays();
  private final Projector projector = new Projector();
  private final Polygon pixels = new Polygon();
  private final Mesh outlines = new Mesh();
  private @Nullable StagingBuffer buffer;
  private long indexOffset;

  FrameVertices(Device device) {
    this.device = device;
  }

  void upload(Batcher batches, Culler culled) {
    triangulate(batches);
    long coverOffset = (long) culled.tiles.size() * TILE_BYTES;
    long outlineOffset = coverOffset + (long) culled.covers.count() * COVER_VERTICES * VERTEX_BYTES;
    indexOffset = outlineOffset + (long) outlines.vertexCount() * VERTEX_BYTES;
    long bytes = indexOffset + (long) outlines.indexCount() * Integer.BYTES;
    StagingBuffer staging = device.staging.acquire(Math.toIntExact(bytes));
    buffer = staging;
    ByteBuffer out = staging.memory();
    for (int i = 0; i < batches.count(); i++) {
      writeTiles(batches.get(i), Route.DIRECT, batches.get(i).directTiles, culled.tiles, out);
      writeTiles(batches.get(i), Route.STENCIL, batches.get(i).edgeTiles, culled.tiles, out);
    }
    ByteBuffer rest = out.position((int) coverOffset);
    for (int i = 0; i < batches.count(); i++) {
      writeCovers(batches.get(i), culled.covers, (int) coverOffset, rest);
    }
    writeOutlines(rest.position((int) outlineOffset));
    staging.unmap();
    point(staging.id(), coverOffset, outlineOffset);
  }

  void drawTiles(Batch.Range tiles) {
    glBindVertexArray(tileArray);
    glDrawArrays(GL_POINTS, tiles.start, tiles.size());
    device.counters.drawCalls++;
    device.counters.points += tiles.size();
  }

  void drawCovers(Batch.Range vertices) {
    glBindVertexArray(coverArray);
    glDrawArrays(GL_TRIANGLES, vertices.start, vertices.size());
    device.counters.drawCalls++;
    device.counters.triangles += vertices.size() / 3;
  }

  void drawOutlines(Batch.Range indices) {
    glBindVertexArray(outlineArray);
    long offset = indexOffset + (long) indices.start * Integer.BYTES;
    glDrawElements(GL_TRIANGLES, indices.size(), GL_UNSIGNED_INT, offset);
    device.counters.drawCalls++;
    device.counters.triangles += indices.size() / 3;
  }

  /** Gives the buffer back, once all draw calls have been issued. */
  void release() {
    if (buffer != null) {
      device.staging.release(buffer);
      buffer = null;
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
      batch.outlines.start = outlines.indexCount();
      for (Draw draw = batch.first; draw != null; draw = draw.next) {
        if (draw.route == Route.STENCIL) {
          PixelRect cut = draw.figure.isTiled() ? draw.stencilled : draw.touched;
          projector.aim(draw.figure.matrix, cut.left, cut.top, cut.right, cut.bottom);
          outlines.addFill(projector.project(draw.figure.stencilOutline(), pixels));
        }
      }
      batch.outlines.end = outlines.indexCount();
    }
  }

  private static void writeTiles(
      Batch batch, Route route, Batch.Range range, IntList visible, ByteBuffer out) {
    range.start = out.position() / TILE_BYTES;
    int at = out.position();
    for (Draw draw = batch.first; draw != null; draw = draw.next) {
      Coverage coverage = draw.figure.coverage();
      for (int i = draw.firstTile; i < draw.endTile && draw.route == route; i++, at += TILE_BYTES) {
        int tile = visible.get(i);
        out.putShort(at, (short) (coverage.column(tile) * TILE + TILE / 2))
            .putShort(at + 2, (short) (coverage.row(tile) * TILE + TILE / 2))
            .putInt(at + 4, draw.paint)
            .putLong(at + 8, coverage.leftHalf(tile))
            .putLong(at + 16, coverage.rightHalf(tile));
      }
    }
    range.end = out.position(at).position() / TILE_BYTES;
  }

  /** A cover that must not test the stencil is mirrored, which makes it a back face. */
  private static void writeCovers(Batch batch, Covers covers, int offset, ByteBuffer out) {
    batch.covers.start = (out.position() - offset) / VERTEX_BYTES;
    for (Draw draw = batch.first; draw != null; draw = draw.next) {
      for (int i = draw.firstCover; i < draw.endCover; i++) {
        int from = covers.topLeft(i);
        int to = covers.bottomRight(i);
        short x0 = (short) (draw.usesStencil() ? from : to);
        short x1 = (short) (draw.usesStencil() ? to : from);
        short y0 = (short) (from >>> 16);
        short y1 = (short) (to >>> 16);
        out.putShort(x0).putShort(y0).putInt(draw.paint);
        out.putShort(x1).putShort(y0).putInt(draw.paint);
        out.putShort(x0).putShort(y1).putInt(draw.paint);
        out.putShort(x1).putShort(y0).putInt(draw.paint);
        out.putShort(x1).putShort(y1).putInt(draw.paint);
        out.putShort(x0).putShort(y1).putInt(draw.paint);
      }
    }
    batch.covers.end = (out.position() - offset) / VERTEX_BYTES;
  }

  private void writeOutlines(ByteBuffer out) {
    for (int i = 0; i < outlines.vertexCount(); i++) {
      out.putFloat(outlines.x(i)).putFloat(outlines.y(i));
    }
    for (int i = 0; i < outlines.indexCount(); i++) {
      out.putInt(outlines.index(i));
    }
  }

  private void point(int id, long coverOffset, long outlineOffset) {
    glBindBuffer(GL_ARRAY_BUFFER, id);
    glBindVertexArray(tileArray);
    pointAtPixelsAndPaint(TILE_BYTES, 0);
    glEnableVertexAttribArray(2);
    glVertexAttribIPointer(2, 4, GL_UNSIGNED_INT, TILE_BYTES, 8);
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
