package dev.frisket.render;

import static org.lwjgl.opengl.GL33C.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_BLEND_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_DST_RGB;
import static org.lwjgl.opengl.GL33C.GL_BLEND_EQUATION_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_EQUATION_RGB;
import static org.lwjgl.opengl.GL33C.GL_BLEND_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BLEND_SRC_RGB;
import static org.lwjgl.opengl.GL33C.GL_CCW;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE5;
import static org.lwjgl.opengl.GL33C.GL_COLOR_CLEAR_VALUE;
import static org.lwjgl.opengl.GL33C.GL_COLOR_LOGIC_OP;
import static org.lwjgl.opengl.GL33C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE_MODE;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_CW;
import static org.lwjgl.opengl.GL33C.GL_DECR;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_CLAMP;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_FUNC;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DITHER;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_FRONT_FACE;
import static org.lwjgl.opengl.GL33C.GL_FUNC_SUBTRACT;
import static org.lwjgl.opengl.GL33C.GL_INCR;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL33C.GL_MAX;
import static org.lwjgl.opengl.GL33C.GL_MIN;
import static org.lwjgl.opengl.GL33C.GL_MULTISAMPLE;
import static org.lwjgl.opengl.GL33C.GL_NEVER;
import static org.lwjgl.opengl.GL33C.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_PACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_PACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_PACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_POINT;
import static org.lwjgl.opengl.GL33C.GL_POINT_SIZE;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_MODE;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_OFFSET_FILL;
import static org.lwjgl.opengl.GL33C.GL_PRIMITIVE_RESTART;
import static org.lwjgl.opengl.GL33C.GL_PROGRAM_POINT_SIZE;
import static org.lwjgl.opengl.GL33C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_REPLACE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_BOX;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_SRC_COLOR;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_FUNC;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_PASS_DEPTH_FAIL;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BACK_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_CLEAR_VALUE;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_FAIL;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_FUNC;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_PASS_DEPTH_PASS;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_REF;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_VALUE_MASK;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.GL_UPPER_LEFT;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL33C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBlendEquationSeparate;
import static org.lwjgl.opengl.GL33C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glClearStencil;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glCullFace;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFrontFace;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenSamplers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetDoublev;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glPointSize;
import static org.lwjgl.opengl.GL33C.glPolygonMode;
import static org.lwjgl.opengl.GL33C.glSampleCoverage;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glStencilFuncSeparate;
import static org.lwjgl.opengl.GL33C.glStencilMaskSeparate;
import static org.lwjgl.opengl.GL33C.glStencilOpSeparate;
import static org.lwjgl.opengl.GL33C.glViewport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lwjgl.opengl.ARBClipControl;
import org.lwjgl.opengl.GL;

/** Scrambles OpenGL's state as a careless host might leave it, and reads it back for comparison. */
public final class RandomHostState {
  private static final int UNITS = 6;
  private static final int[] SWITCHES = {
    GL_BLEND,
    GL_SCISSOR_TEST,
    GL_CULL_FACE,
    GL_DEPTH_TEST,
    GL_STENCIL_TEST,
    GL_FRAMEBUFFER_SRGB,
    GL_DITHER,
    GL_MULTISAMPLE,
    GL_COLOR_LOGIC_OP,
    GL_RASTERIZER_DISCARD,
    GL_PROGRAM_POINT_SIZE,
    GL_PRIMITIVE_RESTART,
    GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_COVERAGE,
    GL_CLIP_DISTANCE0,
    GL_CLIP_DISTANCE5,
    GL_POLYGON_OFFSET_FILL,
    GL_DEPTH_CLAMP
  };
  private static final int[] STORES = {
    GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SWAP_BYTES,
    GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SWAP_BYTES
  };
  private static final int[] BUFFERS = {
    GL_ARRAY_BUFFER,
    GL_ELEMENT_ARRAY_BUFFER,
    GL_PIXEL_PACK_BUFFER,
    GL_PIXEL_UNPACK_BUFFER,
    GL_COPY_READ_BUFFER,
    GL_COPY_WRITE_BUFFER
  };
  private static final int[] VALUES = {
    GL_ACTIVE_TEXTURE,
    GL_CURRENT_PROGRAM,
    GL_VERTEX_ARRAY_BINDING,
    GL_ARRAY_BUFFER_BINDING,
    GL_ELEMENT_ARRAY_BUFFER_BINDING,
    GL_PIXEL_PACK_BUFFER_BINDING,
    GL_PIXEL_UNPACK_BUFFER_BINDING,
    GL_COPY_READ_BUFFER,
    GL_COPY_WRITE_BUFFER,
    GL_DRAW_FRAMEBUFFER_BINDING,
    GL_READ_FRAMEBUFFER_BINDING,
    GL_RENDERBUFFER_BINDING,
    GL_VIEWPORT,
    GL_SCISSOR_BOX,
    GL_COLOR_WRITEMASK,
    GL_COLOR_CLEAR_VALUE,
    GL_STENCIL_CLEAR_VALUE,
    GL_BLEND_SRC_RGB,
    GL_BLEND_DST_RGB,
    GL_BLEND_SRC_ALPHA,
    GL_BLEND_DST_ALPHA,
    GL_BLEND_EQUATION_RGB,
    GL_BLEND_EQUATION_ALPHA,
    GL_STENCIL_FUNC,
    GL_STENCIL_REF,
    GL_STENCIL_VALUE_MASK,
    GL_STENCIL_WRITEMASK,
    GL_STENCIL_FAIL,
    GL_STENCIL_PASS_DEPTH_PASS,
    GL_STENCIL_BACK_FUNC,
    GL_STENCIL_BACK_WRITEMASK,
    GL_STENCIL_BACK_PASS_DEPTH_FAIL,
    GL_FRONT_FACE,
    GL_CULL_FACE_MODE,
    GL_POLYGON_MODE,
    GL_POINT_SIZE,
    GL_DEPTH_FUNC,
    GL_UNPACK_ALIGNMENT,
    GL_PACK_ALIGNMENT
  };

  private RandomHostState() {}

  public static void scramble(Random random) {
    for (int name : SWITCHES) {
      if (random.nextBoolean()) {
        glEnable(name);
      } else {
        glDisable(name);
      }
    }
    for (int name : STORES) {
      glPixelStorei(name, random.nextInt(3));
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1 << random.nextInt(4));
    glPixelStorei(GL_PACK_ALIGNMENT, 1 << random.nextInt(4));
    scrambleBindings(random);
    scrambleOutput(random);
    glViewport(1, 2, random.nextInt(50), random.nextInt(50));
    glScissor(3, 4, random.nextInt(9), random.nextInt(9));
    glFrontFace(random.nextBoolean() ? GL_CW : GL_CCW);
    glCullFace(random.nextBoolean() ? GL_FRONT : GL_FRONT_AND_BACK);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT + random.nextInt(3));
    glPointSize(1 + random.nextInt(9));
    glDepthFunc(GL_NEVER + random.nextInt(8));
    glSampleCoverage(0.3f, false);
    if (GL.getCapabilities().GL_ARB_clip_control) {
      int origin = random.nextBoolean() ? GL_UPPER_LEFT : GL_LOWER_LEFT;
      ARBClipControl.glClipControl(origin, ARBClipControl.GL_ZERO_TO_ONE);
    }
  }

  public static List<String> read() {
    var state = new ArrayList<String>();
    int[] origin =
        GL.getCapabilities().GL_ARB_clip_control
            ? new int[] {ARBClipControl.GL_CLIP_ORIGIN}
            : new int[0];
    for (int[] names : List.of(SWITCHES, STORES, VALUES, origin)) {
      IntStream.of(names).forEach(name -> state.add(read(name)));
    }
    int active = glGetInteger(GL_ACTIVE_TEXTURE);
    for (int unit = 0; unit < UNITS; unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      state.add(read(GL_TEXTURE_BINDING_2D) + read(GL_SAMPLER_BINDING));
    }
    glActiveTexture(active);
    return state;
  }

  private static String read(int name) {
    double[] values = new double[4];
    glGetDoublev(name, values);
    return Integer.toHexString(name) + Arrays.toString(values);
  }

  private static void scrambleBindings(Random random) {
    glBindVertexArray(glGenVertexArrays());
    for (int target : BUFFERS) {
      glBindBuffer(target, random.nextBoolean() ? glGenBuffers() : 0);
    }
    for (int unit = 0; unit < UNITS; unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(GL_TEXTURE_2D, glGenTextures());
      glBindSampler(unit, random.nextBoolean() ? glGenSamplers() : 0);
    }
    glActiveTexture(GL_TEXTURE0 + random.nextInt(UNITS));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, glGenFramebuffers());
    glBindFramebuffer(GL_READ_FRAMEBUFFER, glGenFramebuffers());
    glBindRenderbuffer(GL_RENDERBUFFER, glGenRenderbuffers());
  }

  private static void scrambleOutput(Random random) {
    int[] operations = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_INVERT};
    for (int face : new int[] {GL_FRONT, GL_BACK}) {
      glStencilFuncSeparate(
          face, GL_NEVER + random.nextInt(8), random.nextInt(256), random.nextInt(256));
      glStencilOpSeparate(
          face, operations[random.nextInt(5)], operations[random.nextInt(5)], GL_DECR);
      glStencilMaskSeparate(face, random.nextInt(256));
    }
    glBlendFuncSeparate(
        GL_SRC_COLOR + random.nextInt(8), GL_ZERO, GL_DST_ALPHA, GL_SRC_COLOR + random.nextInt(8));
    glBlendEquationSeparate(random.nextBoolean() ? GL_MIN : GL_FUNC_SUBTRACT, GL_MAX);
    glColorMask(random.nextBoolean(), random.nextBoolean(), random.nextBoolean(), false);
    glClearColor(random.nextFloat(), 0, 1, 0.5f);
    glClearStencil(random.nextInt(256));
  }
}
