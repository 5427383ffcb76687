package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawArraysInstanced;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

/**
 * The corners of the unit square, as attribute 0. {@code gl_VertexID} alone would not do: in a
 * compatibility profile, a draw without that attribute issues no vertex.
 */
public final class Corners implements AutoCloseable {
  private int vertexArray;
  private int buffer;

  /** Creates no OpenGL objects until they are needed. */
  public Corners() {}

  /** Draws the square with the current program. Binds a vertex array and an array buffer. */
  public void draw(Counters counters) {
    draw(1, counters);
  }

  /** Draws so many instances of the square. */
  public void draw(int instances, Counters counters) {
    if (vertexArray == 0) {
      create();
    }
    glBindVertexArray(vertexArray);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, instances);
    counters.drawCalls++;
    counters.triangles += 2L * instances;
  }

  @Override
  public void close() {
    glDeleteVertexArrays(vertexArray);
    glDeleteBuffers(buffer);
    vertexArray = 0;
    buffer = 0;
  }

  private void create() {
    vertexArray = glGenVertexArrays();
    buffer = glGenBuffers();
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, new float[] {0, 0, 1, 0, 0, 1, 1, 1}, GL_STATIC_DRAW);
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
  }
}
