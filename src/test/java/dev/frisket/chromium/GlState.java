package dev.frisket.chromium;

import static org.lwjgl.opengl.GL33C.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_BLEND_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_EQUATION_RGB;
import static org.lwjgl.opengl.GL33C.GL_BLEND_SRC_RGB;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE5;
import static org.lwjgl.opengl.GL33C.GL_COLOR_CLEAR_VALUE;
import static org.lwjgl.opengl.GL33C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_DECR;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_FUNC;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_FRONT_FACE;
import static org.lwjgl.opengl.GL33C.GL_GEQUAL;
import static org.lwjgl.opengl.GL33C.GL_INCR;
import static org.lwjgl.opengl.GL33C.GL_INCR_WRAP;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_LINE;
import static org.lwjgl.opengl.GL33C.GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_PACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_MODE;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_OFFSET_FILL;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_SMOOTH;
import static org.lwjgl.opengl.GL33C.GL_PRIMITIVE_RESTART;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_REPLACE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_BOX;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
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
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE3;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL33C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glColorMaski;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetBooleani_v;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glIsEnabled;
import static org.lwjgl.opengl.GL33C.glPolygonMode;
import static org.lwjgl.opengl.GL33C.glPrimitiveRestartIndex;
import static org.lwjgl.opengl.GL33C.glStencilFuncSeparate;
import static org.lwjgl.opengl.GL33C.glStencilMaskSeparate;
import static org.lwjgl.opengl.GL33C.glStencilOpSeparate;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.lwjgl.BufferUtils;

/** Sets much of a context's state to unusual values, and reads it all back. */
final class GlState {
  private static final int[] SWITCHES = {
    GL_BLEND,
    GL_CULL_FACE,
    GL_DEPTH_TEST,
    GL_STENCIL_TEST,
    GL_SCISSOR_TEST,
    GL_POLYGON_SMOOTH,
    GL_PRIMITIVE_RESTART,
    GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_CLIP_DISTANCE0,
    GL_CLIP_DISTANCE5,
    GL_FRAMEBUFFER_SRGB,
    GL_POLYGON_OFFSET_FILL
  };
  private static final int[] VALUES = {
    GL_CURRENT_PROGRAM,
    GL_VERTEX_ARRAY_BINDING,
    GL_ARRAY_BUFFER_BINDING,
    GL_ELEMENT_ARRAY_BUFFER_BINDING,
    GL_COPY_READ_BUFFER,
    GL_COPY_WRITE_BUFFER,
    GL_PIXEL_UNPACK_BUFFER_BINDING,
    GL_PIXEL_PACK_BUFFER_BINDING,
    GL_ACTIVE_TEXTURE,
    GL_DEPTH_WRITEMASK,
    GL_DEPTH_FUNC,
    GL_POLYGON_MODE,
    GL_FRONT_FACE,
    GL_VIEWPORT,
    GL_SCISSOR_BOX,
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
    GL_STENCIL_BACK_WRITEMASK,
    GL_BLEND_SRC_RGB,
    GL_BLEND_DST_ALPHA,
    GL_BLEND_EQUATION_RGB,
    GL_DRAW_FRAMEBUFFER_BINDING,
    GL_READ_FRAMEBUFFER_BINDING,
    GL_UNPACK_ALIGNMENT,
    GL_UNPACK_ROW_LENGTH,
    GL_UNPACK_SKIP_ROWS,
    GL_UNPACK_SKIP_PIXELS,
    GL_COLOR_CLEAR_VALUE
  };

  private GlState() {}

  /** Changes what none of the extensions' results may depend on. */
  static void scramble() {
    glBindVertexArray(glGenVertexArrays());
    for (int target :
        new int[] {
          GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER
        }) {
      glBindBuffer(target, glGenBuffers());
    }
    glActiveTexture(GL_TEXTURE0 + glGetInteger(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1);
    glBindTexture(GL_TEXTURE_BUFFER, glGenTextures());
    glActiveTexture(GL_TEXTURE3);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glEnable(GL_POLYGON_SMOOTH);
    glEnable(GL_PRIMITIVE_RESTART);
    glPrimitiveRestartIndex(1);
    glEnable(GL_CLIP_DISTANCE0);
    glEnable(GL_CLIP_DISTANCE5);
    glColorMaski(2, true, false, true, false);
    glStencilFuncSeparate(GL_FRONT, GL_GEQUAL, 3, 0x1F);
    glStencilFuncSeparate(GL_BACK, GL_LESS, 5, 0x3C);
    glStencilOpSeparate(GL_FRONT, GL_INCR, GL_ZERO, GL_INVERT);
    glStencilOpSeparate(GL_BACK, GL_DECR, GL_REPLACE, GL_INCR_WRAP);
    glStencilMaskSeparate(GL_FRONT, 0x50);
    glStencilMaskSeparate(GL_BACK, 0x0A);
  }

  static Map<String, String> read() {
    var state = new TreeMap<String, String>();
    Arrays.stream(SWITCHES)
        .forEach(name -> state.put(Integer.toHexString(name), "" + glIsEnabled(name)));
    for (int name : VALUES) {
      int[] values = new int[4];
      glGetIntegerv(name, values);
      state.put(Integer.toHexString(name), Arrays.toString(values));
    }
    for (int i = 0; i < 8; i++) {
      ByteBuffer mask = BufferUtils.createByteBuffer(4);
      glGetBooleani_v(GL_COLOR_WRITEMASK, i, mask);
      state.put("colour mask " + i, Integer.toHexString(mask.getInt(0)));
    }
    int active = glGetInteger(GL_ACTIVE_TEXTURE);
    for (int unit = 0; unit < glGetInteger(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS); unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      state.put(
          "unit " + unit,
          glGetInteger(GL_TEXTURE_BINDING_2D)
              + " "
              + glGetInteger(GL_TEXTURE_BINDING_BUFFER)
              + " "
              + glGetInteger(GL_SAMPLER_BINDING));
    }
    glActiveTexture(active);
    return state;
  }
}
