package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_PRIMITIVE_RESTART;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glDrawElementsInstancedBaseVertex;
import static org.lwjgl.opengl.GL33C.glGetBoolean;

import dev.frisket.chromium.core.Switches;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.gl.device.ColorMasks;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Programs;
import dev.frisket.gl.device.StencilState;
import dev.frisket.stencil.StencilStep;
import java.util.ArrayList;
import java.util.List;

/**
 * The stencil step. Its writes give the same result in any order, so all instances of one mesh
 * share a draw call.
 */
final class StencilPass implements AutoCloseable {
  private static final Programs.Variant PROGRAM =
      Programs.Variant.of("chromium/stencil.vert", "stencil.frag");

  private final Device device;
  private final MeshStore store;
  private final InstanceFeed feed = new InstanceFeed(Plane.FLOATS);
  private final Switches ignored =
      new Switches(GL_CULL_FACE, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_PRIMITIVE_RESTART);
  private final StencilState hostStencil = new StencilState();
  private final ColorMasks hostColors = new ColorMasks();
  private final Records records = new Records();
  private final List<MeshSlice> sliceOfRecord = new ArrayList<>();
  private final List<MeshSlice> distinct = new ArrayList<>();

  StencilPass(Device device) {
    this.device = device;
    store = new MeshStore(device.counters);
  }

  void draw(Instances instances, View view, StencilWrite write, StencilStep.Test test) {
    gather(instances, view);
    if (distinct.isEmpty()) {
      return;
    }
    Program program = device.programs.use(PROGRAM);
    feed.send(
        groupBySlice(),
        sliceOfRecord.size(),
        program.uniform("frisket_lone"),
        program.uniform("frisket_isLone"));
    store.attach();
    boolean hostWritesDepth = glGetBoolean(GL_DEPTH_WRITEMASK);
    hostStencil.save();
    hostColors.save();
    ignored.turnOff();
    glDepthMask(false);
    write.begin(test);
    distinct.forEach(this::drawInstances);
    glDepthMask(hostWritesDepth);
    ignored.restore();
    hostColors.restore();
    hostStencil.restore();
  }

  @Override
  public void close() {
    feed.close();
    store.close();
  }

  private void gather(Instances instances, View view) {
    records.size = 0;
    sliceOfRecord.clear();
    distinct.clear();
    store.beginCall();
    for (int i = 0; i < instances.count(); i++) {
      PathRegion region = instances.region(i);
      if (region != null && view.look(instances, i, region.roughBox())) {
        add(store.find(region, view), view);
      }
    }
  }

  private void add(MeshSlice slice, View view) {
    if (slice.indices > 0) {
      if (slice.instances++ == 0) {
        distinct.add(slice);
      }
      sliceOfRecord.add(slice);
      view.clip.write(slice.originX, slice.originY, records);
    }
  }

  /** Returns the records with those of each slice together, by a counting sort. */
  private float[] groupBySlice() {
    int first = 0;
    for (MeshSlice slice : distinct) {
      slice.endRecord = first;
      first += slice.instances;
    }
    float[] grouped = new float[records.size];
    for (int i = 0; i < sliceOfRecord.size(); i++) {
      int place = sliceOfRecord.get(i).endRecord++;
      System.arraycopy(
          records.values, i * Plane.FLOATS, grouped, place * Plane.FLOATS, Plane.FLOATS);
    }
    return grouped;
  }

  private void drawInstances(MeshSlice slice) {
    if (slice.endRecord > slice.instances) {
      feed.startAt(slice.endRecord - slice.instances);
    }
    int baseVertex = (int) (slice.offset / MeshStore.VERTEX_BYTES);
    glDrawElementsInstancedBaseVertex(
        GL_TRIANGLES,
        slice.indices,
        GL_UNSIGNED_INT,
        slice.indexOffset(),
        slice.instances,
        baseVertex);
    device.counters.drawCalls++;
    device.counters.triangles += (long) slice.indices / 3 * slice.instances;
  }
}
