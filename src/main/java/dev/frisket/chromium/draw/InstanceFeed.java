package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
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

import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/**
 * Takes vertices and records to a vertex shader (see {@code instance.glsl}). A lone record goes as
 * a uniform, which costs less than a buffer; many go as instanced attributes from location 1 on.
 */
final class InstanceFeed implements AutoCloseable {
  private static final int VECTOR_BYTES = 4 * Float.BYTES;

  private final int floats;
  private final int vertexFloats;
  private final int loneArray = glGenVertexArrays();
  private final int manyArray = glGenVertexArrays();
  private final int buffer = glGenBuffers();
  private FloatBuffer scratch;

  /** Creates a feed of vertices and of records with so many floats each. */
  InstanceFeed(int vertexFloats, int floats) {
    this.vertexFloats = vertexFloats;
    this.floats = floats;
    scratch = BufferUtils.createFloatBuffer(floats);
  }

  /** Takes attribute 0 and the indices from a buffer, from now on. */
  void attach(int vertices) {
    for (int array : new int[] {loneArray, manyArray}) {
      glBindVertexArray(array);
      glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, vertices);
      glBindBuffer(GL_ARRAY_BUFFER, vertices);
      glVertexAttribPointer(0, vertexFloats, GL_FLOAT, false, 0, 0);
      glEnableVertexAttribArray(0);
    }
  }

  /** Binds a vertex array and sends records to the current program, given its two uniforms. */
  void send(float[] records, int count, int loneUniform, int isLoneUniform) {
    if (scratch.capacity() < count * floats) {
      scratch = BufferUtils.createFloatBuffer(count * floats * 3 / 2);
    }
    scratch.clear().put(records, 0, count * floats).flip();
    glUniform1i(isLoneUniform, count == 1 ? 1 : 0);
    glBindVertexArray(count == 1 ? loneArray : manyArray);
    if (count == 1) {
      glUniform4fv(loneUniform, scratch);
      return;
    }
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, scratch, GL_STREAM_DRAW);
    for (int location = 1; location <= floats / 4; location++) {
      glEnableVertexAttribArray(location);
      glVertexAttribDivisor(location, 1);
    }
    startAt(0);
  }

  /** Makes one of many records the next draw's first. OpenGL 3.3 has no base instance. */
  void startAt(int record) {
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    int stride = floats * Float.BYTES;
    for (int i = 0; i < floats / 4; i++) {
      long offset = (long) record * stride + (long) i * VECTOR_BYTES;
      glVertexAttribPointer(1 + i, 4, GL_FLOAT, false, stride, offset);
    }
  }

  @Override
  public void close() {
    glDeleteVertexArrays(loneArray);
    glDeleteVertexArrays(manyArray);
    glDeleteBuffers(buffer);
  }
}
