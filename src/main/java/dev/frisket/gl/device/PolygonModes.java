package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_FILL;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_MODE;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glPolygonMode;

/** A host's polygon modes. A compatibility profile has one for each face. */
public final class PolygonModes {
  private final int[] modes = new int[2];

  /** Creates space for the modes. */
  public PolygonModes() {}

  /** Makes both faces filled. */
  public static void fill() {
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
  }

  /** Reads the modes. */
  public void save() {
    // A core profile may answer with one mode.
    modes[1] = 0;
    glGetIntegerv(GL_POLYGON_MODE, modes);
    modes[1] = modes[1] == 0 ? modes[0] : modes[1];
  }

  /** Returns whether {@link #save} found both faces filled. */
  public boolean wereFilled() {
    return modes[0] == GL_FILL && modes[1] == GL_FILL;
  }

  /** Puts back what {@link #save} read. */
  public void restore() {
    if (modes[0] == modes[1]) {
      glPolygonMode(GL_FRONT_AND_BACK, modes[0]);
    } else {
      glPolygonMode(GL_FRONT, modes[0]);
      glPolygonMode(GL_BACK, modes[1]);
    }
  }
}
