package dev.frisket.stencil;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_SUBPIXEL_BITS;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDrawElements;
import static org.lwjgl.opengl.GL33C.glDrawElementsInstanced;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glUniform3i;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.frisket.gl.device.Counters;
import java.nio.Buffer;
import java.nio.ShortBuffer;
import org.lwjgl.system.MemoryUtil;

/**
 * The indices of every {@link Template} on the GPU, and the draw calls that run them over patches.
 */
public final class TemplateBuffer implements AutoCloseable {
  private final Counters counters;
  private int buffer;

  /** Creates no buffer until it is needed. */
  public TemplateBuffer(Counters counters) {
    this.counters = counters;
  }

  /** Returns by how many pixels the rasterizer may move two edges apart, as it rounds vertices. */
  public static double snapping() {
    return Math.max(1.0 / 64, Math.scalb(1.5, -glGetInteger(GL_SUBPIXEL_BITS)));
  }

  /** Gives the bound vertex array its indices and its attribute 0. Binds an array buffer. */
  public void attach() {
    if (buffer == 0) {
      fill();
    }
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    // No shader reads it, but in a compatibility profile a draw without it issues no vertex.
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexAttribPointer(0, 4, GL_UNSIGNED_BYTE, true, 0, 0);
    glEnableVertexAttribArray(0);
  }

  /**
   * Draws a range of patches with the current program, given the place of its uniform {@code run}.
   */
  void draw(Template template, int first, int count, int instances, int runUniform) {
    long offset = (long) template.firstIndex() * Short.BYTES;
    for (int done = 0; done < count; done += template.patchesPerCall()) {
      int triangles = template.triangles() * Math.min(count - done, template.patchesPerCall());
      glUniform3i(runUniform, first + done, template.shift(), template.steps());
      if (instances == 1) {
        glDrawElements(GL_TRIANGLES, 3 * triangles, GL_UNSIGNED_SHORT, offset);
      } else {
        glDrawElementsInstanced(GL_TRIANGLES, 3 * triangles, GL_UNSIGNED_SHORT, offset, instances);
      }
      counters.drawCalls++;
      counters.triangles += (long) triangles * instances;
    }
  }

  @Override
  public void close() {
    glDeleteBuffers(buffer);
    buffer = 0;
  }

  private void fill() {
    ShortBuffer indices = MemoryUtil.memAllocShort(Template.indexCount());
    try {
      Template.writeAll(indices);
      buffer = glGenBuffers();
      glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
      glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
    } finally {
      MemoryUtil.memFree((Buffer) indices);
    }
  }
}
