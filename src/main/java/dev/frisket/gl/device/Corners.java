package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

/**
 * Copies of the unit square, as attribute 0: a corner, and then the number of its copy. The
 * built-in inputs would not do. In a compatibility profile, a draw without that attribute issues no
 * vertex; and under zink on SwiftShader, instancing is broken.
 */
public final class Corners implements AutoCloseable {
  private static final float[] TWO_TRIANGLES = {0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 1, 1};
  private static final int VERTICES = 6;

  private int vertexArray;
  private int buffer;

  /** How many copies the buffer holds. */
  private int capacity;

  /** Creates no OpenGL objects until they are needed. */
  public Corners() {}

  /** Draws the square with the current program. Binds a vertex array and an array buffer. */
  public void draw(Counters counters) {
    draw(1, counters);
  }

  /** Draws so many copies of the square. */
  public void draw(int copies, Counters counters) {
    if (vertexArray == 0) {
      vertexArray = glGenVertexArrays();
      buffer = glGenBuffers();
    }
    glBindVertexArray(vertexArray);
    if (copies > capacity) {
      fill(2 * copies);
    }
    glDrawArrays(GL_TRIANGLES, 0, VERTICES * copies);
    counters.drawCalls++;
    counters.triangles += 2L * copies;
  }

  @Override
  public void close() {
    glDeleteVertexArrays(vertexArray);
    glDeleteBuffers(buffer);
    vertexArray = 0;
    buffer = 0;
    capacity = 0;
  }

  private void fill(int copies) {
    float[] vertices = new float[3 * VERTICES * copies];
    for (int copy = 0, next = 0; copy < copies; copy++) {
      for (int corner = 0; corner < TWO_TRIANGLES.length; corner += 2) {
        vertices[next++] = TWO_TRIANGLES[corner];
        vertices[next++] = TWO_TRIANGLES[corner + 1];
        vertices[next++] = copy;
      }
    }
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, vertices, GL_STATIC_DRAW);
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 3, GL_FLOAT, false, 0, 0);
    capacity = copies;
  }
}
