package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_MAX_RENDERBUFFER_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MAX_VIEWPORT_DIMS;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;

import org.lwjgl.opengl.GL;

/**
 * What the current context can do.
 *
 * @param maxSize the longest side of a texture that can be drawn into
 * @param persistentMapping whether buffers may stay mapped while the GPU reads them
 */
public record Limits(int maxSize, int maxSamples, boolean persistentMapping) {
  /** The system property that, set to true, keeps Frisket to what OpenGL 3.3 itself has. */
  public static final String PLAIN_PROPERTY = "frisket.plainGl";

  /** Pixel positions travel as 16-bit integers. */
  private static final int LARGEST = 16384;

  /** Asks the current context. */
  public static Limits query() {
    int[] viewport = new int[2];
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
    int storage =
        Math.min(glGetInteger(GL_MAX_TEXTURE_SIZE), glGetInteger(GL_MAX_RENDERBUFFER_SIZE));
    return new Limits(
        Math.min(Math.min(storage, LARGEST), Math.min(viewport[0], viewport[1])),
        Math.max(1, glGetInteger(GL_MAX_SAMPLES)),
        GL.getCapabilities().GL_ARB_buffer_storage && !Boolean.getBoolean(PLAIN_PROPERTY));
  }
}
