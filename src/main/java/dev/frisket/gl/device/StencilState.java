package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_FAIL;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_FUNC;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_PASS_DEPTH_FAIL;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_PASS_DEPTH_PASS;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_REF;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_VALUE_MASK;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_FAIL;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_FUNC;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_PASS_DEPTH_FAIL;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_PASS_DEPTH_PASS;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_REF;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_VALUE_MASK;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_WRITEMASK;
import static org.lwjgl.opengl.GL33C.glIsEnabled;
import static org.lwjgl.opengl.GL33C.glStencilFuncSeparate;
import static org.lwjgl.opengl.GL33C.glStencilMaskSeparate;
import static org.lwjgl.opengl.GL33C.glStencilOpSeparate;

/** A host's stencil test, operations and write masks, for both faces. */
public final class StencilState {
  private static final int[] QUERIES = {
    GL_STENCIL_FUNC,
    GL_STENCIL_REF,
    GL_STENCIL_VALUE_MASK,
    GL_STENCIL_FAIL,
    GL_STENCIL_PASS_DEPTH_FAIL,
    GL_STENCIL_PASS_DEPTH_PASS,
    GL_STENCIL_WRITEMASK,
    GL_STENCIL_BACK_FUNC,
    GL_STENCIL_BACK_REF,
    GL_STENCIL_BACK_VALUE_MASK,
    GL_STENCIL_BACK_FAIL,
    GL_STENCIL_BACK_PASS_DEPTH_FAIL,
    GL_STENCIL_BACK_PASS_DEPTH_PASS,
    GL_STENCIL_BACK_WRITEMASK
  };

  private final Query query = new Query();
  private final int[] values = new int[QUERIES.length];
  private boolean enabled;

  /** Creates space for the state. */
  public StencilState() {}

  /** Reads the state. */
  public void save() {
    enabled = glIsEnabled(GL_STENCIL_TEST);
    for (int i = 0; i < values.length; i++) {
      values[i] = query.integer(QUERIES[i]);
    }
  }

  /** Puts back what {@link #save} read. */
  public void restore() {
    HostState.setEnabled(GL_STENCIL_TEST, enabled);
    restore(GL_FRONT, 0);
    restore(GL_BACK, QUERIES.length / 2);
  }

  private void restore(int face, int at) {
    glStencilFuncSeparate(face, values[at], values[at + 1], values[at + 2]);
    glStencilOpSeparate(face, values[at + 3], values[at + 4], values[at + 5]);
    glStencilMaskSeparate(face, values[at + 6]);
  }
}
