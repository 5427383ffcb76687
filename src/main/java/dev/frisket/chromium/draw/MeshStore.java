package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glCopyBufferSubData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.frisket.chromium.path.Boxes;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.gl.device.Counters;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Tessellator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the triangles of regions in one buffer object, a mesh for each band of scales. The buffer
 * fills from the front; when it is full, the meshes worth keeping move to a new one on the GPU.
 */
final class MeshStore implements AutoCloseable {
  static final int VERTEX_BYTES = 2 * Float.BYTES;

  /** How many pixels a curve's chords may stray at the top of a band. */
  static final double TOLERANCE = 0.25;

  private static final long MIN_BYTES = 1 << 20;
  private static final long BUDGET = 32 << 20;
  private static final int SLICES_PER_REGION = 8;

  /** A close-up takes in this many times the view's side, so that panning seldom needs another. */
  private static final int SURROUNDINGS = 3;

  private final Counters counters;
  private final CallerState caller;
  private final IntConsumer listener;
  private final Tessellator tessellator = new Tessellator();
  private final Mesh mesh = new Mesh();
  private final IdentityHashMap<PathRegion, List<MeshSlice>> slices = new IdentityHashMap<>();
  private int buffer;
  private long capacity;
  private long used;
  private long pass;

  /** Creates an empty store, which tells a listener each new buffer that it takes. */
  MeshStore(Counters counters, CallerState caller, IntConsumer listener) {
    this.caller = caller;
    this.counters = counters;
    this.listener = listener;
  }

  /** Begins a pass. The slices that it finds stay until the next one, though they may move. */
  void beginPass() {
    pass++;
  }

  /** Returns a region's triangles for a view, and makes them if need be. */
  MeshSlice find(PathRegion region, View view) {
    boolean anyScale = !region.isCurved() && view.closeUp == null;

    int band = anyScale ? 0 : Matrices.band(view.scale);
    MeshSlice slice = known(region, band, view.closeUp);
    if (slice == null) {
      slice = add(region, band, view.closeUp);
    }
    if (slice.lastUse != pass) {
      slice.lastUse = pass;
      slice.instances = 0;
    }
    return slice;
  }

  @Override
  public void close() {
    glDeleteBuffers(buffer);
  }

  private @Nullable MeshSlice known(PathRegion region, int band, @Nullable Rect part) {
    for (MeshSlice slice : slices.getOrDefault(region, List.of())) {
      if (slice.serves(band, part)) {
        return slice;
      }
    }
    return null;
  }

  private MeshSlice add(PathRegion region, int band, @Nullable Rect part) {
    Rect window = part == null ? null : Boxes.enlarge(part, SURROUNDINGS);
    Rect box = window == null ? region.roughBox() : window;
    mesh.clear(Boxes.centerX(box), Boxes.centerY(box));
    region.tessellate(tessellator, Math.scalb(TOLERANCE, -band), window, mesh);
    var slice = new MeshSlice(region, band, window, mesh);
    if (used + slice.bytes() > capacity) {
      compact(slice.bytes());
    }
    upload(slice);
    List<MeshSlice> siblings = slices.computeIfAbsent(region, key -> new ArrayList<>());
    if (siblings.size() >= SLICES_PER_REGION) {
      siblings.stream()
          .filter(other -> other.lastUse != pass)
          .min(Comparator.comparingLong(other -> other.lastUse))
          .ifPresent(siblings::remove);
    }
    siblings.add(slice);
    return slice;
  }

  private void upload(MeshSlice slice) {
    slice.offset = used;
    used += slice.bytes();
    Appending.write(
        caller,
        buffer,
        slice.offset,
        slice.bytes(),
        data -> {
          for (int i = 0; i < slice.vertices; i++) {
            data.putFloat(mesh.x(i)).putFloat(mesh.y(i));
          }
          for (int i = 0; i < slice.indices; i++) {
            data.putInt(mesh.index(i));
          }
          counters.meshBytes += data.position();
        });
  }

  private void compact(long room) {
    List<MeshSlice> kept = worthKeeping();
    capacity = Math.max(MIN_BYTES, 2 * kept.stream().mapToLong(MeshSlice::bytes).sum() + room);
    caller.borrow();
    int old = buffer;
    int hostSource = glGetInteger(GL_COPY_READ_BUFFER);
    buffer = glGenBuffers();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, capacity, GL_DYNAMIC_DRAW);
    glBindBuffer(GL_COPY_READ_BUFFER, old);
    slices.clear();
    used = 0;
    for (MeshSlice slice : kept) {
      glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_ARRAY_BUFFER, slice.offset, used, slice.bytes());
      slice.offset = used;
      used += slice.bytes();
      slices.computeIfAbsent(slice.region, key -> new ArrayList<>()).add(slice);
    }
    glBindBuffer(GL_COPY_READ_BUFFER, hostSource);
    listener.accept(buffer);
    glDeleteBuffers(old);
  }

  /** Returns the present pass's slices, and the most recently drawn others that fit the budget. */
  private List<MeshSlice> worthKeeping() {
    var all = new ArrayList<MeshSlice>();
    slices.values().forEach(all::addAll);
    all.sort(Comparator.comparingLong(slice -> -slice.lastUse));
    var kept = new ArrayList<MeshSlice>();
    long bytes = 0;
    for (MeshSlice slice : all) {
      if (slice.lastUse == pass || (!slice.region.isRetired() && bytes + slice.bytes() <= BUDGET)) {
        kept.add(slice);
        bytes += slice.bytes();
      }
    }
    return kept;
  }
}
