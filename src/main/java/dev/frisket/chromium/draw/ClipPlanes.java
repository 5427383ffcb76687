package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE0;
import static org.lwjgl.opengl.GL11.glGetClipPlane;
import static org.lwjgl.opengl.GL33C.glIsEnabled;
import static org.lwjgl.opengl.GL33C.glUniform4fv;

import dev.frisket.chromium.core.Queries;

/** The caller's user clip planes, in eye space; see {@code clip-planes.glsl}. */
final class ClipPlanes {
  /** As many as OpenGL 3.3 promises. */
  private static final int COUNT = 8;

  private final float[] equations = new float[4 * COUNT];
  private final double[] equation = new double[4];
  private boolean any;

  /** Reads the planes that are enabled. */
  void read() {
    any = false;
    for (int plane = 0; plane < COUNT; plane++) {
      if (glIsEnabled(GL_CLIP_PLANE0 + plane)) {
        any = true;
        glGetClipPlane(GL_CLIP_PLANE0 + plane, equation);
        System.arraycopy(Queries.toFloats(equation), 0, equations, 4 * plane, 4);
      }
    }
  }

  boolean anyEnabled() {
    return any;
  }

  /** Sets the current program's uniform for them, if any is enabled. */
  void send(int uniform) {
    if (any) {
      glUniform4fv(uniform, equations);
    }
  }
}
