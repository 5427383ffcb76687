package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glDrawElementsInstancedBaseVertex;

import dev.frisket.chromium.path.PathRegion;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.PlainGl;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Programs;
import dev.frisket.stencil.StencilStep;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.ARBBaseInstance;
import org.lwjgl.opengl.GL;

/**
 * The stencil step. Writes of one kind give the same result in any order, so among them all
 * instances of one mesh share a draw call.
 */
final class StencilPass implements AutoCloseable {
  private static final Programs.Variant PLAIN =
      Programs.Variant.of("chromium/stencil.vert", "stencil.frag");
  private static final Programs.Variant PLANE_DEPTH =
      Programs.Variant.of("chromium/stencil.vert", "chromium/plane-depth.frag");

  private static final Programs.Variant CLIPPED =
      Programs.Variant.of("chromium/stencil.vert", "stencil.frag", "FRISKET_CLIPPED");
  private static final Programs.Variant CLIPPED_PLANE_DEPTH =
      Programs.Variant.of("chromium/stencil.vert", "chromium/plane-depth.frag", "FRISKET_CLIPPED");

  /** A plane and its depth; see {@code stencil.vert}. */
  private static final int RECORD_FLOATS = Plane.FLOATS + 4;

  /** The same and the plane in eye space, where clip planes lie. */
  private static final int CLIPPED_RECORD_FLOATS = RECORD_FLOATS + Plane.FLOATS;

  private static final int FULL = 1024;

  private final boolean hasBaseInstance =
      GL.getCapabilities().GL_ARB_base_instance && !PlainGl.isOn();
  private final Device device;
  private final CallerState caller;
  private final View view;
  private final InstanceFeed plainFeed = new InstanceFeed(2, RECORD_FLOATS);
  private final InstanceFeed clippedFeed = new InstanceFeed(2, CLIPPED_RECORD_FLOATS);
  private final MeshStore store;
  private final Records records = new Records();
  private final List<MeshSlice> sliceOfRecord = new ArrayList<>();
  private final List<MeshSlice> distinct = new ArrayList<>();

  /** What all the waiting regions write, and where; null if none waits. */
  private @Nullable StencilWrite write;

  private StencilStep.Test test = StencilStep.Test.ALWAYS;
  private boolean planeDepth;

  StencilPass(Device device, CallerState caller, View view) {
    this.device = device;
    this.caller = caller;
    this.view = view;
    store =
        new MeshStore(
            device.counters,
            caller,
            vertices -> {
              plainFeed.attach(vertices);
              clippedFeed.attach(vertices);
            });
  }

  /**
   * Adds the region that the view looks at: at its plane's exact depth with an offset, or if there
   * is none at the rasterizer's.
   */
  void add(
      PathRegion region,
      StencilWrite write,
      StencilStep.Test test,
      WindowDepth.@Nullable Offset offset) {
    if (!write.equals(this.write) || !test.equals(this.test) || planeDepth != (offset != null)) {
      flush();
      store.beginPass();
      this.write = write;
      this.test = test;
      planeDepth = offset != null;
    }
    MeshSlice slice = store.find(region, view);
    if (slice.indices == 0) {
      return;
    }
    if (slice.instances++ == 0) {
      distinct.add(slice);
    }
    sliceOfRecord.add(slice);
    view.clip.write(slice.originX, slice.originY, records);
    if (offset == null) {
      records.put(0, 0, 0, 0);
    } else {
      caller.depth().write(view.clip, offset, records);
    }
    if (isClipped()) {
      view.eye().write(slice.originX, slice.originY, records);
    }
  }

  /** Returns whether so many regions wait that more would gain nothing. */
  boolean isFull() {
    return sliceOfRecord.size() >= FULL;
  }

  void flush() {
    if (write != null && !distinct.isEmpty()) {
      caller.borrow();
      Program program = device.programs.use(variant());
      caller.clipPlanes().send(program.uniform("frisket_clipPlanes"));
      feed()
          .send(
              groupBySlice(),
              sliceOfRecord.size(),
              program.uniform("frisket_lone"),
              program.uniform("frisket_isLone"));
      caller.beginStencil();
      write.begin(test);
      distinct.forEach(this::drawInstances);
      caller.endStencil();
    }
    clear();
  }

  void clear() {
    write = null;
    records.size = 0;
    sliceOfRecord.clear();
    distinct.clear();
  }

  @Override
  public void close() {
    plainFeed.close();
    clippedFeed.close();
    store.close();
  }

  /** Clip planes change only when nothing waits, so this holds for all the records. */
  private boolean isClipped() {
    return caller.clipPlanes().anyEnabled();
  }

  private InstanceFeed feed() {
    return isClipped() ? clippedFeed : plainFeed;
  }

  private Programs.Variant variant() {
    if (isClipped()) {
      return planeDepth ? CLIPPED_PLANE_DEPTH : CLIPPED;
    }
    return planeDepth ? PLANE_DEPTH : PLAIN;
  }

  /** Returns the records with those of each slice together, by a counting sort. */
  private float[] groupBySlice() {
    int first = 0;
    for (MeshSlice slice : distinct) {
      slice.endRecord = first;
      first += slice.instances;
    }
    float[] grouped = new float[records.size];
    int floats = isClipped() ? CLIPPED_RECORD_FLOATS : RECORD_FLOATS;
    for (int i = 0; i < sliceOfRecord.size(); i++) {
      int place = sliceOfRecord.get(i).endRecord++;
      System.arraycopy(records.values, i * floats, grouped, place * floats, floats);
    }
    return grouped;
  }

  private void drawInstances(MeshSlice slice) {
    int first = slice.endRecord - slice.instances;
    int baseVertex = (int) (slice.offset / MeshStore.VERTEX_BYTES);
    if (first > 0 && hasBaseInstance) {
      ARBBaseInstance.glDrawElementsInstancedBaseVertexBaseInstance(
          GL_TRIANGLES,
          slice.indices,
          GL_UNSIGNED_INT,
          slice.indexOffset(),
          slice.instances,
          baseVertex,
          first);
    } else {
      if (first > 0) {
        feed().startAt(first);
      }
      glDrawElementsInstancedBaseVertex(
          GL_TRIANGLES,
          slice.indices,
          GL_UNSIGNED_INT,
          slice.indexOffset(),
          slice.instances,
          baseVertex);
    }
    device.counters.drawCalls++;
    device.counters.triangles += (long) slice.indices / 3 * slice.instances;
  }
}
