package dev.frisket.stencil;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glBindTexture;

import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Texture;
import dev.frisket.gl.device.UploadStream.Upload;
import dev.frisket.tess.patch.Patch;
import dev.frisket.tess.patch.Patches;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The paths on the GPU, as patches in one texture that vertex shaders read. Retained blocks are
 * appended as they are first drawn. The others go after them, where the next load overwrites them.
 * A full texture doubles, unless it is large and may hold mostly paths that are gone. It then
 * starts again, and refills with what is still drawn.
 */
public final class PathStore implements AutoCloseable {
  private static final int COLUMNS = 1024;
  private static final int TEXEL_BYTES = 16;
  private static final int TEXELS_PER_PATCH = Patch.WORDS / 4;
  private static final int MIN_CAPACITY = 1 << 14;

  /**
   * Up to this many patches, a full store doubles without asking whether its content was in use.
   */
  private static final int SMALL_CAPACITY = 1 << 18;

  private final Device device;
  private final List<Patches> missing = new ArrayList<>();
  private @Nullable Texture texture;
  private long generation = 1;

  // In patches.
  private int capacity;
  private int used;

  /** How many of those had been here before the last restart, and so are in steady use. */
  private int returned;

  /** Creates no texture until there is a path. */
  public PathStore(Device device) {
    this.device = device;
  }

  /** Returns the most patches that one load can have. */
  public int limit() {
    return device.limits.maxSize() * COLUMNS / TEXELS_PER_PATCH;
  }

  /** Returns whether a load of some blocks would upload nothing. */
  public boolean holdsAll(List<Patches> blocks) {
    return findMissing(blocks) == 0;
  }

  /**
   * Gives each block its base, uploads those that are missing, and binds the texture to the active
   * unit. A block may be listed many times.
   *
   * @throws IllegalArgumentException if they are over the {@link #limit}
   */
  public void load(List<Patches> blocks) {
    long needed = findMissing(blocks);
    if (used + needed > capacity) {
      boolean inUse = capacity < SMALL_CAPACITY || returned > capacity / 2;
      if (!inUse || used + needed > limit()) {
        generation++;
        used = 0;
        returned = 0;
        needed = findMissing(blocks);
      }
      if (used + needed > capacity) {
        grow(used + needed);
      }
    }
    if (!missing.isEmpty()) {
      upload();
    }
    if (texture != null) {
      glBindTexture(GL_TEXTURE_2D, texture.id());
    }
  }

  /** Lets go of all paths if they are over a budget, and returns the bytes still held. */
  public long endFrame(long budget) {
    if (texture != null && texture.bytes() > budget) {
      close();
    }
    return texture == null ? 0 : texture.bytes();
  }

  @Override
  public void close() {
    if (texture != null) {
      texture.close();
      texture = null;
    }
    generation++;
    capacity = 0;
    used = 0;
    returned = 0;
  }

  private boolean holds(Patches block) {
    return block.retained && block.generation == generation;
  }

  /** Lists each missing block once, and returns the number of their patches. */
  private long findMissing(List<Patches> blocks) {
    missing.clear();
    long count = 0;
    for (int i = 0; i < blocks.size(); i++) {
      Patches block = blocks.get(i);
      // A missing block's base is free to hold its place in the list.
      boolean listed = block.base < missing.size() && missing.get(block.base).equals(block);
      if (!holds(block) && !listed && block.count() > 0) {
        block.base = missing.size();
        missing.add(block);
        count += block.count();
      }
    }
    return count;
  }

  private void grow(long needed) {
    if (needed > limit()) {
      throw new IllegalArgumentException(
          "paths of " + needed + " patches do not fit this driver's textures; simplify them");
    }
    int patches = (int) Math.min(Math.max(MIN_CAPACITY, 2 * needed), limit());
    var larger = new Texture(COLUMNS, rows(patches), Texture.Format.RGBA32UI);
    if (texture != null) {
      larger.copyRows(texture, rows(used));
      texture.close();
    }
    texture = larger;
    capacity = patches;
  }

  private static int rows(int patches) {
    return (patches * TEXELS_PER_PATCH + COLUMNS - 1) / COLUMNS;
  }

  private void upload() {
    int start = used;
    int end = place(false, place(true, start));
    try (Upload upload = device.uploads.begin((end - start) * TEXELS_PER_PATCH * TEXEL_BYTES)) {
      IntBuffer out = upload.memory().asIntBuffer();
      for (int i = 0; i < missing.size(); i++) {
        missing.get(i).write(out.position((missing.get(i).base - start) * Patch.WORDS));
      }
      Objects.requireNonNull(texture)
          .uploadInReadingOrder(upload, start * TEXELS_PER_PATCH, end * TEXELS_PER_PATCH);
    }
    for (int i = 0; i < missing.size(); i++) {
      Patches block = missing.get(i);
      if (block.retained) {
        returned += block.generation == 0 ? 0 : block.count();
        block.generation = generation;
        used += block.count();
      }
    }
    device.counters.meshBytes += (long) (end - start) * TEXELS_PER_PATCH * TEXEL_BYTES;
    missing.clear();
  }

  /** Lays one kind of the missing blocks end to end from a place, and returns the next place. */
  private int place(boolean retained, int first) {
    int next = first;
    for (int i = 0; i < missing.size(); i++) {
      if (missing.get(i).retained == retained) {
        missing.get(i).base = next;
        next += missing.get(i).count();
      }
    }
    return next;
  }
}
