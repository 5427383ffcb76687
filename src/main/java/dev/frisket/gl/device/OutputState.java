package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_BLEND_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_DST_RGB;
import static org.lwjgl.opengl.GL33C.GL_BLEND_EQUATION_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_EQUATION_RGB;
import static org.lwjgl.opengl.GL33C.GL_BLEND_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_SRC_RGB;
import static org.lwjgl.opengl.GL33C.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL33C.glBlendEquation;
import static org.lwjgl.opengl.GL33C.glBlendEquationSeparate;
import static org.lwjgl.opengl.GL33C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glDisablei;
import static org.lwjgl.opengl.GL33C.glEnablei;
import static org.lwjgl.opengl.GL33C.glIsEnabled;
import static org.lwjgl.opengl.GL33C.glIsEnabledi;
import static org.lwjgl.opengl.GL33C.glStencilMask;

/**
 * The host's blend, colour mask and stencil state: what becomes of a fragment once it is shaded.
 */
public final class OutputState {
  private static final int[] BLEND = {
    GL_BLEND_SRC_RGB,
    GL_BLEND_DST_RGB,
    GL_BLEND_SRC_ALPHA,
    GL_BLEND_DST_ALPHA,
    GL_BLEND_EQUATION_RGB,
    GL_BLEND_EQUATION_ALPHA
  };

  private final Query query = new Query();
  private final int[] blend = new int[BLEND.length];
  private final StencilState stencil = new StencilState();
  private final ColorMasks colorMasks = new ColorMasks();
  private boolean blending;

  /** Creates space for the state. */
  public OutputState() {}

  /** Reads the state. */
  public void save() {
    for (int i = 0; i < BLEND.length; i++) {
      blend[i] = query.integer(BLEND[i]);
    }
    blending = Dialect.hasIndexedOutput() ? glIsEnabledi(GL_BLEND, 0) : glIsEnabled(GL_BLEND);
    stencil.save();
    colorMasks.save();
  }

  /** Puts back what {@link #save} read. */
  public void restore() {
    glBlendFuncSeparate(blend[0], blend[1], blend[2], blend[3]);
    if (blend[4] == blend[5]) {
      // The separate call refuses the equations of KHR_blend_equation_advanced.
      glBlendEquation(blend[4]);
    } else {
      glBlendEquationSeparate(blend[4], blend[5]);
    }
    setBlending(blending);
    stencil.restore();
    colorMasks.restore();
  }

  /** Turns blending on or off for the first draw buffer, and leaves a host's others alone. */
  public static void setBlending(boolean blending) {
    if (!Dialect.hasIndexedOutput()) {
      HostState.setEnabled(GL_BLEND, blending);
    } else if (blending) {
      glEnablei(GL_BLEND, 0);
    } else {
      glDisablei(GL_BLEND, 0);
    }
  }

  static void reset() {
    setBlending(false);
    glBlendEquation(GL_FUNC_ADD);
    glColorMask(true, true, true, true);
    glStencilMask(0xFF);
  }
}
