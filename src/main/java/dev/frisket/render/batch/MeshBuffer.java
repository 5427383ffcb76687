package dev.frisket.render.batch;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_BUFFER_SIZE;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glCopyBufferSubData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetBufferParameteri64;
import static org.lwjgl.opengl.GL33C.glVertexAttribIPointer;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.DataTable;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.GlErrors;
import dev.frisket.gl.device.UploadStream.Upload;
import dev.frisket.render.route.Route;
import dev.frisket.render.route.Step;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.tess.Mesh;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;

/**
 * Keeps meshes on the GPU from frame to frame. Each vertex names a slot, and a small table gives
 * each slot its transform, paint and clip, so any number of meshes go in one draw call. Meshes are
 * appended in the order first drawn; when the buffer is full it starts again, and refills as they
 * are needed. Those that are drawn only once go after the others, and the next pass overwrites
 * them.
 */
final class MeshBuffer implements AutoCloseable {
  private static final int VERTEX_BYTES = 12;
  private static final int MIN_VERTICES = 1 << 14;
  private static final int INDICES_PER_VERTEX = 3;
  private static final int SLOT_ENTRIES = 3;
  private static final int CLIP_SIDES = 4;

  private final Device device;
  private final int vertexArray = glGenVertexArrays();
  private final int vertices = glGenBuffers();
  private final int indices = glGenBuffers();
  private final DataTable slots = new DataTable();
  private final List<Draw> draws = new ArrayList<>();

  /** Pairs of first index and number of indices. Meshes that lie side by side share a run. */
  private final IntList runs = new IntList();

  private IntBuffer runSizes = BufferUtils.createIntBuffer(64);
  private PointerBuffer runOffsets = BufferUtils.createPointerBuffer(64);
  private long generation = 1;
  private int capacity;
  private int vertexCount;
  private int indexCount;
  private int slotCount;

  /** The vertices that this frame and the one before have drawn. */
  private long demand;

  private long lastDemand;

  MeshBuffer(Device device) {
    this.device = device;
  }

  /** Uploads the meshes of a pass that are missing, and fills in the batches' ranges of runs. */
  void upload(List<Batch> batches, int slotUnit) {
    draws.clear();
    for (int i = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      collect(batch, batch.range(Step.MESHES), null);
      for (Batch.Stencil stencil : batch.stencils) {
        collect(batch, stencil.meshes(), stencil.mode());
      }
    }
    if (draws.isEmpty()) {
      return;
    }
    makeResident();
    runs.clear();
    for (int i = 0; i < batches.size(); i++) {
      mergeIntoRuns(batches.get(i).range(Step.MESHES));
      for (Batch.Stencil stencil : batches.get(i).stencils) {
        mergeIntoRuns(stencil.meshes());
      }
    }
    device.counters.setPreparing(false);
    slots.bind(slotUnit, device.uploads);
    draws.clear();
  }

  void draw(Batch.Range range, boolean clipped) {
    if (range.size() == 0) {
      return;
    }
    if (runSizes.capacity() < range.size()) {
      runSizes = BufferUtils.createIntBuffer(2 * range.size());
      runOffsets = BufferUtils.createPointerBuffer(2 * range.size());
    }
    runSizes.clear();
    runOffsets.clear();
    for (int run = range.start; run < range.end; run++) {
      runOffsets.put((long) runs.get(2 * run) * Integer.BYTES);
      runSizes.put(runs.get(2 * run + 1));
      device.counters.triangles += runs.get(2 * run + 1) / 3;
    }
    glBindVertexArray(vertexArray);
    setClipping(clipped);
    Dialect.drawRuns(runSizes.flip(), runOffsets.flip());
    setClipping(false);
    device.counters.drawCalls++;
  }

  /** Lets go of all meshes if their buffers are over a budget, and returns the bytes still held. */
  long endFrame(long budget) {
    lastDemand = demand;
    demand = 0;
    if (bytes() > budget) {
      restart(0);
    }
    return bytes();
  }

  @Override
  public void close() {
    glDeleteVertexArrays(vertexArray);
    glDeleteBuffers(new int[] {vertices, indices});
    slots.close();
  }

  private long bytes() {
    return (long) capacity * (VERTEX_BYTES + INDICES_PER_VERTEX * Integer.BYTES);
  }

  private static void setClipping(boolean clipping) {
    for (int side = 0; side < CLIP_SIDES; side++) {
      Dialect.setEnabled(GL_CLIP_DISTANCE0 + side, clipping);
    }
  }

  /** Lists a batch's meshes that mark the stencil in some way, or those that do not. */
  private void collect(Batch batch, Batch.Range range, @Nullable StencilMode mode) {
    Route route = mode == null ? Route.DIRECT_MESH : Route.STENCIL_MESH;
    range.start = draws.size();
    for (Draw draw = batch.first; draw != null; draw = draw.next) {
      if (draw.route() == route && (mode == null || draw.stencilMode() == mode)) {
        draws.add(draw);
        demand += draw.shape().mesh().vertexCount();
      }
    }
    range.end = draws.size();
  }

  private void makeResident() {
    if (vertexCount + missingVertices(true) + missingVertices(false) > capacity) {
      // Room for the frame twice over, so that a scene that changes does not start again often.
      restart(Math.toIntExact(Math.max(MIN_VERTICES, 2 * Math.max(demand, lastDemand))));
    }
    append(true);
    int keptVertices = vertexCount;
    int keptIndices = indexCount;
    int keptSlots = slotCount;
    append(false);
    vertexCount = keptVertices;
    indexCount = keptIndices;
    slotCount = keptSlots;
  }

  private int missingVertices(boolean retained) {
    return missing(retained, Mesh::vertexCount);
  }

  private int missing(boolean retained, ToIntFunction<Mesh> size) {
    int count = 0;
    for (int i = 0; i < draws.size(); i++) {
      PlacedShape shape = draws.get(i).shape();
      count = Math.addExact(count, isMissing(shape, retained) ? size.applyAsInt(shape.mesh()) : 0);
    }
    return count;
  }

  private boolean isMissing(PlacedShape shape, boolean retained) {
    return shape.generation != generation && shape.isRetained() == retained;
  }

  private void restart(int newCapacity) {
    generation++;
    capacity = 0;
    vertexCount = 0;
    indexCount = 0;
    slotCount = 0;
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, vertices);
    allocate(GL_ARRAY_BUFFER, (long) newCapacity * VERTEX_BYTES);
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, VERTEX_BYTES, 0);
    glEnableVertexAttribArray(1);
    glVertexAttribIPointer(1, 1, GL_UNSIGNED_INT, VERTEX_BYTES, 8);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
    allocate(GL_ELEMENT_ARRAY_BUFFER, (long) newCapacity * INDICES_PER_VERTEX * Integer.BYTES);
    capacity = newCapacity;
  }

  private static void allocate(int target, long bytes) {
    glBufferData(target, bytes, GL_STATIC_DRAW);
    if (glGetBufferParameteri64(target, GL_BUFFER_SIZE) != bytes) {
      throw GlErrors.refusal("making room for meshes");
    }
  }

  private void append(boolean retained) {
    int vertexBytes = Math.multiplyExact(missingVertices(retained), VERTEX_BYTES);
    if (vertexBytes == 0) {
      return;
    }
    int indexBytes = Math.multiplyExact(missing(retained, Mesh::indexCount), Integer.BYTES);
    long vertexOffset = (long) vertexCount * VERTEX_BYTES;
    long indexOffset = (long) indexCount * Integer.BYTES;
    Upload staging = device.uploads.begin(Math.addExact(vertexBytes, indexBytes));
    int indexAt = vertexBytes;
    for (int i = 0; i < draws.size(); i++) {
      PlacedShape shape = draws.get(i).shape();
      if (isMissing(shape, retained)) {
        indexAt = write(shape, staging.memory(), indexAt);
      }
    }
    staging.unmap();
    boolean preparing = device.counters.setPreparing(false);
    glBindBuffer(GL_COPY_READ_BUFFER, staging.id());
    glBindBuffer(GL_COPY_WRITE_BUFFER, vertices);
    glCopyBufferSubData(
        GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, staging.offset(), vertexOffset, vertexBytes);
    glBindBuffer(GL_COPY_WRITE_BUFFER, indices);
    glCopyBufferSubData(
        GL_COPY_READ_BUFFER,
        GL_COPY_WRITE_BUFFER,
        staging.offset() + vertexBytes,
        indexOffset,
        indexBytes);
    staging.close();
    device.counters.setPreparing(preparing);
    device.counters.meshBytes += vertexBytes + indexBytes;
  }

  /**
   * Writes vertices at the buffer's position and indices at a place, and returns the next place.
   */
  private int write(PlacedShape shape, ByteBuffer out, int indexAt) {
    Mesh mesh = shape.mesh();
    shape.generation = generation;
    shape.firstIndex = indexCount;
    shape.slot = slotCount++;
    for (int i = 0; i < mesh.vertexCount(); i++) {
      out.putFloat(mesh.x(i)).putFloat(mesh.y(i)).putInt(shape.slot);
    }
    for (int i = 0; i < mesh.indexCount(); i++) {
      out.putInt(indexAt + i * Integer.BYTES, vertexCount + mesh.index(i));
    }
    vertexCount += mesh.vertexCount();
    indexCount += mesh.indexCount();
    return indexAt + mesh.indexCount() * Integer.BYTES;
  }

  /** Turns a range of draws into a range of runs, and fills in the draws' slots. */
  private void mergeIntoRuns(Batch.Range range) {
    int firstRun = runs.size() / 2;
    int runEnd = -1;
    for (int i = range.start; i < range.end; i++) {
      Draw draw = draws.get(i);
      int first = draw.shape().firstIndex;
      int size = draw.shape().mesh().indexCount();
      if (first == runEnd) {
        runs.set(runs.size() - 1, runs.get(runs.size() - 1) + size);
      } else {
        runs.add(first);
        runs.add(size);
      }
      runEnd = first + size;
      fillSlot(draw);
    }
    range.start = firstRun;
    range.end = runs.size() / 2;
  }

  private void fillSlot(Draw draw) {
    int entry = draw.shape().slot * SLOT_ENTRIES;
    Matrix3d m = draw.shape().matrix;
    Mesh mesh = draw.shape().mesh();
    Box clip = draw.shape().clip;
    int x = DataTable.bits(m.m00 * mesh.originX() + m.m10 * mesh.originY() + m.m20);
    int y = DataTable.bits(m.m01 * mesh.originX() + m.m11 * mesh.originY() + m.m21);
    slots.set(entry, m.m00, m.m01, m.m10, m.m11);
    slots.setBits(entry + 1, x, y, draw.paint, 0);
    slots.set(entry + 2, clip.left, clip.top, clip.right, clip.bottom);
  }
}
