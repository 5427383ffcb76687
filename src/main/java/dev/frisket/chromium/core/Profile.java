package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL11.GL_LIST_INDEX;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import org.lwjgl.opengl.GL;

/** What the current context's profile adds to OpenGL 3.3 core. */
public final class Profile {
  private final boolean compatibility = !GL.getCapabilities().forwardCompatible;

  /** Reads the current context's profile. */
  public Profile() {}

  /** Returns whether the driver has the fixed-function pipeline. */
  public boolean isCompatibility() {
    return compatibility;
  }

  /** Refuses a call that a display list would have to record, if one is being compiled. */
  public void requireNoDisplayList() {
    if (compatibility && glGetInteger(GL_LIST_INDEX) != 0) {
      throw Refusal.badOperation(
          "a display list cannot hold this call; make it outside glNewList and glEndList");
    }
  }
}
