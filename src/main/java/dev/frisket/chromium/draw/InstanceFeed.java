package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform4fv;
import static org.lwjgl.opengl.GL33C.glVertexAttribDivisor;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.frisket.gl.device.Counters;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/**
 * Takes records to a vertex shader (see {@code instance.glsl}). A lone record goes as a uniform,
 * which costs less than a buffer; many go as instanced attributes from location 1 on.
 */
final class InstanceFeed implements AutoCloseable {
  private static final int VECTOR_BYTES = 4 * Float.BYTES;

  private final Counters counters;
  private final int floats;

  private final int loneArray = glGenVertexArrays();
  private final int manyArray = glGenVertexArrays();
  private final int buffer = glGenBuffers();
  private FloatBuffer scratch;

  /** Creates a feed of records with so many floats each. */
  InstanceFeed(int floats, Counters counters) {
    this.counters = counters;
    this.floats = floats;
    scratch = BufferUtils.createFloatBuffer(floats);
  }

  /** Has each of its vertex arrays, while bound, given attribute 0 and any indices. */
  void attach(Runnable vertices) {
    glBindVertexArray(loneArray);
    vertices.run();
    glBindVertexArray(manyArray);
    vertices.run();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    for (int i = 0; i < floats / 4; i++) {
      glVertexAttribPointer(
          1 + i, 4, GL_FLOAT, false, floats * Float.BYTES, (long) i * VECTOR_BYTES);
      glEnableVertexAttribArray(1 + i);
      glVertexAttribDivisor(1 + i, 1);
    }
  }

  /** Binds a vertex array and sends records to the current program, given its two uniforms. */
  void send(float[] records, int first, int count, int loneUniform, int isLoneUniform) {
    if (scratch.capacity() < count * floats) {
      scratch = BufferUtils.createFloatBuffer(count * floats * 3 / 2);
    }
    scratch.clear().put(records, first * floats, count * floats).flip();
    glUniform1i(isLoneUniform, count == 1 ? 1 : 0);
    glBindVertexArray(count == 1 ? loneArray : manyArray);
    if (count == 1) {
      glUniform4fv(loneUniform, scratch);
      return;
    }
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, scratch, GL_STREAM_DRAW);
    counters.uploadedBytes += (long) count * floats * Float.BYTES;
  }

  @Override
  public void close() {
    glDeleteVertexArrays(loneArray);
    glDeleteVertexArrays(manyArray);
    glDeleteBuffers(buffer);
  }
}
