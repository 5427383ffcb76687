package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glBufferSubData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glTexBuffer;

import dev.frisket.chromium.path.Hull;
import dev.frisket.gl.device.Counters;
import java.util.HashMap;
import java.util.Map;

/** The corners of recently used hulls, in a buffer texture that the cover's vertex shader reads. */
final class HullTable implements AutoCloseable {
  /** The least that OpenGL 3.3 promises a buffer texture. */
  private static final int CAPACITY = 1 << 16;

  private static final long CORNER_BYTES = (long) Hull.FLOATS * Float.BYTES;

  private final Counters counters;
  private final int buffer = glGenBuffers();
  private final int texture = glGenTextures();
  private final Map<Hull, Integer> places = new HashMap<>();
  private int used = CAPACITY;
  private boolean attached;

  HullTable(Counters counters) {
    this.counters = counters;
  }

  /** Returns the index of a hull's first corner, or -1 if the table must be cleared for it. */
  int place(Hull hull) {
    Integer known = places.get(hull);
    if (known != null) {
      return known;
    }
    if (used + hull.count() > CAPACITY) {
      return -1;
    }
    int first = used;
    used += hull.count();
    places.put(hull, first);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferSubData(GL_ARRAY_BUFFER, first * CORNER_BYTES, hull.corners());
    counters.meshBytes += hull.count() * CORNER_BYTES;
    return first;
  }

  void clear() {
    places.clear();
    used = 0;
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, CAPACITY * CORNER_BYTES, GL_DYNAMIC_DRAW);
  }

  /** Runs a draw with the table bound to a texture unit, and then gives the unit back. */
  void whileBound(int unit, Runnable draw) {
    int hostUnit = glGetInteger(GL_ACTIVE_TEXTURE);
    glActiveTexture(GL_TEXTURE0 + unit);
    int hostTexture = glGetInteger(GL_TEXTURE_BINDING_BUFFER);
    glBindTexture(GL_TEXTURE_BUFFER, texture);
    if (!attached) {
      glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, buffer);
      attached = true;
    }
    draw.run();
    glBindTexture(GL_TEXTURE_BUFFER, hostTexture);
    glActiveTexture(hostUnit);
  }

  @Override
  public void close() {
    glDeleteTextures(texture);
    glDeleteBuffers(buffer);
  }
}
