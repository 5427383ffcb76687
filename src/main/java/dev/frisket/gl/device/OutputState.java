package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_BLEND_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_DST_RGB;
import static org.lwjgl.opengl.GL33C.GL_BLEND_EQUATION_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_EQUATION_RGB;
import static org.lwjgl.opengl.GL33C.GL_BLEND_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_SRC_RGB;
import static org.lwjgl.opengl.GL33C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_FUNC_ADD;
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
import static org.lwjgl.opengl.GL33C.GL_STENCIL_VALUE_MASK;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_WRITEMASK;
import static org.lwjgl.opengl.GL33C.glBlendEquation;
import static org.lwjgl.opengl.GL33C.glBlendEquationSeparate;
import static org.lwjgl.opengl.GL33C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glColorMaski;
import static org.lwjgl.opengl.GL33C.glDisablei;
import static org.lwjgl.opengl.GL33C.glEnablei;
import static org.lwjgl.opengl.GL33C.glGetBooleani_v;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glIsEnabledi;
import static org.lwjgl.opengl.GL33C.glStencilFuncSeparate;
import static org.lwjgl.opengl.GL33C.glStencilMask;
import static org.lwjgl.opengl.GL33C.glStencilMaskSeparate;
import static org.lwjgl.opengl.GL33C.glStencilOpSeparate;

import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;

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
  private static final int[] FRONT = {
    GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK,
    GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS,
    GL_STENCIL_WRITEMASK
  };
  private static final int[] BACK = {
    GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_STENCIL_BACK_VALUE_MASK,
    GL_STENCIL_BACK_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS,
    GL_STENCIL_BACK_WRITEMASK
  };

  /** The draw buffers that OpenGL 3.3 promises, each with its own mask and blend switch. */
  private static final int DRAW_BUFFERS = 8;

  private final int[] blend = new int[BLEND.length];
  private final int[] front = new int[FRONT.length];
  private final int[] back = new int[BACK.length];
  private final ByteBuffer colorMasks = BufferUtils.createByteBuffer(4 * DRAW_BUFFERS);
  private boolean blending;

  /** Creates space for the state. */
  public OutputState() {}

  /** Reads the state. */
  public void save() {
    read(BLEND, blend);
    read(FRONT, front);
    read(BACK, back);
    blending = glIsEnabledi(GL_BLEND, 0);
    for (int i = 0; i < DRAW_BUFFERS; i++) {
      glGetBooleani_v(GL_COLOR_WRITEMASK, i, colorMasks.position(4 * i));
    }
  }

  /** Puts back what {@link #save} read. */
  public void restore() {
    glBlendFuncSeparate(blend[0], blend[1], blend[2], blend[3]);
    glBlendEquationSeparate(blend[4], blend[5]);
    setBlending(blending);
    restoreStencil(GL_FRONT, front);
    restoreStencil(GL_BACK, back);
    for (int i = 0; i < DRAW_BUFFERS; i++) {
      glColorMaski(i, isSet(4 * i), isSet(4 * i + 1), isSet(4 * i + 2), isSet(4 * i + 3));
    }
  }

  /** Turns blending on or off for the first draw buffer, and leaves a host's others alone. */
  public static void setBlending(boolean blending) {
    if (blending) {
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

  private boolean isSet(int index) {
    return colorMasks.get(index) != 0;
  }

  private static void read(int[] names, int[] values) {
    for (int i = 0; i < names.length; i++) {
      values[i] = glGetInteger(names[i]);
    }
  }

  private static void restoreStencil(int face, int[] state) {
    glStencilFuncSeparate(face, state[0], state[1], state[2]);
    glStencilOpSeparate(face, state[3], state[4], state[5]);
    glStencilMaskSeparate(face, state[6]);
  }
}
