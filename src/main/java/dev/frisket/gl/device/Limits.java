package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_MAX_RENDERBUFFER_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MAX_VIEWPORT_DIMS;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glGetString;

import java.util.List;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * What the current context can do.
 *
 * @param maxSize the longest side of a texture that can be drawn into
 * @param persistentMapping whether buffers may stay mapped while the GPU reads them
 * @param invalidation whether the driver can be told that an attachment need not be stored
 * @param software whether the driver rasterises on the CPU
 */
public record Limits(
    int maxSize,
    int maxSamples,
    boolean persistentMapping,
    boolean invalidation,
    boolean software) {
  /** The system property that, set to true, keeps Frisket to what OpenGL 3.3 itself has. */
  public static final String PLAIN_PROPERTY = "frisket.plainGl";

  /** Pixel positions travel as 16-bit integers. */
  private static final int LARGEST = 16384;

  private static final List<String> SOFTWARE =
      List.of("llvmpipe", "softpipe", "SwiftShader", "Software", "Basic Render");

  /** Asks the current context. */
  public static Limits query() {
    int[] viewport = new int[2];
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
    int storage =
        Math.min(glGetInteger(GL_MAX_TEXTURE_SIZE), glGetInteger(GL_MAX_RENDERBUFFER_SIZE));
    GLCapabilities offered = GL.getCapabilities();
    boolean extensions = !PlainGl.isOn();
    return new Limits(
        Math.min(Math.min(storage, LARGEST), Math.min(viewport[0], viewport[1])),
        SampleProbe.mostSamples(),
        extensions && offered.GL_ARB_buffer_storage,
        extensions && offered.GL_ARB_invalidate_subdata,
        SOFTWARE.stream().anyMatch(String.valueOf(glGetString(GL_RENDERER))::contains));
  }
}
