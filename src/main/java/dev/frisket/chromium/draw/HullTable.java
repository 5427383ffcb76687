package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glTexBuffer;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.frisket.chromium.path.Hull;
import dev.frisket.gl.device.Counters;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * The corners of recently used hulls, in the order of a strip. The cover's vertex shader reads them
 * as an attribute or as a buffer texture.
 */
final class HullTable implements AutoCloseable {
  /** The least that OpenGL 3.3 promises a buffer texture. */
  private static final int CAPACITY = 1 << 16;

  private static final int UNALLOCATED = -1;
  private static final long CORNER_BYTES = (long) Hull.FLOATS * Float.BYTES;

  private final int buffer = glGenBuffers();

  private final Counters counters;
  private final CallerState caller;
  private final int texture = glGenTextures();
  private final Map<Hull, Integer> places = new HashMap<>();
  private int used = UNALLOCATED;
  private boolean attached;

  HullTable(Counters counters, CallerState caller) {
    this.caller = caller;
    this.counters = counters;
  }

  /** Gives the bound vertex array the corners as its attribute 0. */
  void attach() {
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexAttribPointer(0, Hull.FLOATS, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);
  }

  /** Returns the index of a hull's first corner, or -1 if the table must be cleared for it. */
  int place(Hull hull) {
    Integer known = places.get(hull);
    if (known != null) {
      return known;
    }
    if (used == UNALLOCATED) {
      clear();
    } else if (used + hull.count() > CAPACITY) {
      return -1;
    }
    int first = used;
    Appending.write(
        caller,
        buffer,
        first * CORNER_BYTES,
        hull.count() * CORNER_BYTES,
        to -> writeStrip(hull, to.asFloatBuffer()));
    used += hull.count();
    places.put(hull, first);
    counters.meshBytes += hull.count() * CORNER_BYTES;
    return first;
  }

  /** Takes new storage, and leaves the old to the draws that still read it. */
  void clear() {
    places.clear();
    used = 0;
    caller.borrow();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, CAPACITY * CORNER_BYTES, GL_DYNAMIC_DRAW);
  }

  /** Runs a draw with the table bound to a texture unit, and then gives the unit back. */
  void whileBound(int unit, Runnable draw) {
    caller.withBufferTexture(
        unit,
        texture,
        () -> {
          if (!attached) {
            glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, buffer);
            attached = true;
          }
          draw.run();
        });
  }

  @Override
  public void close() {
    glDeleteTextures(texture);
    glDeleteBuffers(buffer);
  }

  /** A strip goes from side to side: 0, 1, n-1, 2, n-2. */
  private static void writeStrip(Hull hull, FloatBuffer out) {
    int n = hull.count();
    for (int i = 0; i < n; i++) {
      int corner = i % 2 == 1 ? (i + 1) / 2 : (n - i / 2) % n;
      out.put(hull.corners(), corner * Hull.FLOATS, Hull.FLOATS);
    }
  }
}
