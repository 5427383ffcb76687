package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;

import dev.frisket.chromium.core.Borrowed;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Programs;
import dev.frisket.stencil.PathStore;
import dev.frisket.stencil.RangeMerger;
import dev.frisket.stencil.StencilStep;
import dev.frisket.stencil.Template;
import dev.frisket.stencil.TemplateBuffer;
import dev.frisket.tess.patch.Patches;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stencil step. Writes of one kind give the same result in any order, so among them all
 * instances of one region share their draw calls.
 */
final class StencilPass implements AutoCloseable {
  /** By bits for a stroke, for clip planes and for the plane's depth. */
  private static final List<Programs.Variant> VARIANTS =
      IntStream.range(0, 8).mapToObj(StencilPass::variant).toList();

  /** How many vertices that collapse unused cost as much as one more draw call. */
  private static final int VERTICES_PER_CALL = 200;

  /** A plane and its depth; see {@code stencil.vert}. */
  private static final int RECORD_FLOATS = Plane.FLOATS + 4;

  /** The same and the plane in eye space, where clip planes lie. */
  private static final int CLIPPED_RECORD_FLOATS = RECORD_FLOATS + Plane.FLOATS;

  private static final int FULL = 1024;

  private final Device device;
  private final CallerState caller;
  private final View view;
  private final InstanceFeed plainFeed;
  private final InstanceFeed clippedFeed;
  private final PathStore store;
  private final TemplateBuffer templates;
  private final RegionCache regions = new RegionCache(VERTICES_PER_CALL);
  private final float snapping = (float) TemplateBuffer.snapping();
  private final List<Patches> blocks = new ArrayList<>();
  private final RangeMerger ranges;
  private float[] sorted = {};
  private boolean attached;
  private long patchCount;
  private final Records records = new Records();
  private final List<RegionPatches> regionOfRecord = new ArrayList<>();
  private final List<RegionPatches> distinct = new ArrayList<>();

  /** What all the waiting regions write, and where; null if none waits. */
  private @Nullable StencilWrite write;

  private StencilStep.Test test = StencilStep.Test.ALWAYS;
  private boolean planeDepth;

  StencilPass(Device device, CallerState caller, View view) {
    this.device = device;
    this.caller = caller;
    this.view = view;
    plainFeed = new InstanceFeed(RECORD_FLOATS, device.counters);
    clippedFeed = new InstanceFeed(CLIPPED_RECORD_FLOATS, device.counters);
    store = new PathStore(device);
    templates = new TemplateBuffer(device.counters);
    ranges = new RangeMerger(templates, VERTICES_PER_CALL);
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
    RegionPatches encoded = regions.find(region, view);
    if (encoded.patches.count() == 0) {
      return;
    }
    if (!write.equals(this.write)
        || !test.equals(this.test)
        || planeDepth != (offset != null)
        || encoded.shape != distinct.get(0).shape
        || patchCount + encoded.patches.count() > store.limit()) {
      flush();
      this.write = write;
      this.test = test;
      planeDepth = offset != null;
    }
    if (encoded.instances++ == 0) {
      distinct.add(encoded);
      blocks.add(encoded.patches);
      patchCount += encoded.patches.count();
    }
    double detail = region.detail(view.scale);
    encoded.scale = Math.max(encoded.scale, view.scale * detail * encoded.unit);
    regionOfRecord.add(encoded);
    view.clip.write(encoded.originX, encoded.originY, records);
    if (offset == null) {
      records.put(0, 0, 0, 0);
    } else {
      caller.depth().write(view.clip, offset, records);
    }
    records.values[records.size - 1] = (float) detail;
    if (isClipped()) {
      view.eye().write(encoded.originX, encoded.originY, records);
    }
  }

  /** Returns whether so many regions wait that more would gain nothing. */
  boolean isFull() {
    return regionOfRecord.size() >= FULL;
  }

  void flush() {
    try {
      if (write != null) {
        draw(write);
      }
    } finally {
      clear();
    }
  }

  void clear() {
    write = null;
    records.size = 0;
    for (int i = 0; i < distinct.size(); i++) {
      distinct.get(i).instances = 0;
      distinct.get(i).scale = 0;
    }
    regionOfRecord.clear();
    distinct.clear();
    blocks.clear();
    patchCount = 0;
  }

  @Override
  public void close() {
    templates.close();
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

  private static Programs.Variant variant(int bits) {
    var defines = new ArrayList<String>();
    if ((bits & 1) != 0) {
      defines.add("STROKE");
    }
    if ((bits & 2) != 0) {
      defines.add("FRISKET_CLIPPED");
    }
    String fragment = (bits & 4) != 0 ? "chromium/plane-depth.frag" : "stencil.frag";
    return new Programs.Variant("chromium/stencil.vert", fragment, defines);
  }

  private void draw(StencilWrite stencilWrite) {
    caller.borrow();
    if (!attached) {
      plainFeed.attach(templates::attach);
      clippedFeed.attach(templates::attach);
      attached = true;
    }
    boolean strips = distinct.get(0).shape == Template.Shape.STRIP;
    Program program =
        device.programs.use(
            VARIANTS.get((strips ? 1 : 0) | (isClipped() ? 2 : 0) | (planeDepth ? 4 : 0)));
    caller.clipPlanes().send(program.uniform("frisket_clipPlanes"));
    glUniform2f(program.uniform("halfViewport"), view.halfWidth(), view.halfHeight());
    glUniform1f(program.uniform("snapping"), snapping);
    glUniform1i(program.uniform("patches"), caller.beginStencil());
    try {
      loadPatches();
      int floats = isClipped() ? CLIPPED_RECORD_FLOATS : RECORD_FLOATS;
      float[] grouped = groupByRegion(floats);
      stencilWrite.begin(test);
      for (int i = 0; i < distinct.size(); i++) {
        RegionPatches encoded = distinct.get(i);
        feed()
            .send(
                grouped,
                encoded.endRecord - encoded.instances,
                encoded.instances,
                program.uniform("frisket_lone"),
                program.uniform("frisket_isLone"));
        glUniform1f(program.uniform("patchUnit"), (float) encoded.unit);
        drawInstances(encoded, program.uniform("run"));
      }
    } finally {
      caller.endStencil();
    }
  }

  private void loadPatches() {
    if (store.holdsAll(blocks)) {
      store.load(blocks);
      return;
    }
    try (var state = new Borrowed()) {
      state.buffer(GL_COPY_READ_BUFFER, 0);
      state.unpackWords();
      store.load(blocks);
    } catch (IllegalStateException e) {
      throw Refusal.outOfMemory("the driver has no room for a path; simplify it");
    } finally {
      device.uploads.endFrame();
    }
  }

  /** Returns the records with those of each region together, by a counting sort. */
  private float[] groupByRegion(int floats) {
    int first = 0;
    for (RegionPatches encoded : distinct) {
      encoded.endRecord = first;
      first += encoded.instances;
    }
    sorted = sorted.length < records.size ? new float[records.values.length] : sorted;
    for (int i = 0; i < regionOfRecord.size(); i++) {
      int place = regionOfRecord.get(i).endRecord++;
      System.arraycopy(records.values, i * floats, sorted, place * floats, floats);
    }
    return sorted;
  }

  private void drawInstances(RegionPatches encoded, int runUniform) {
    ranges.begin(encoded.shape, encoded.patches.base, encoded.instances, runUniform);
    for (int i = 0; i < encoded.ranges.size(); i++) {
      ranges.add(encoded.ranges.get(i), encoded.scale);
    }
    ranges.end();
  }
}
