package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_CCW;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE1;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE2;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE3;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE4;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE5;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE6;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE7;
import static org.lwjgl.opengl.GL33C.GL_COLOR_CLEAR_VALUE;
import static org.lwjgl.opengl.GL33C.GL_COLOR_LOGIC_OP;
import static org.lwjgl.opengl.GL33C.GL_CONTEXT_CORE_PROFILE_BIT;
import static org.lwjgl.opengl.GL33C.GL_CONTEXT_PROFILE_MASK;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DITHER;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL33C.GL_FRONT_FACE;
import static org.lwjgl.opengl.GL33C.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL33C.GL_MULTISAMPLE;
import static org.lwjgl.opengl.GL33C.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_PACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_PACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_PACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_POINT_SIZE;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_SMOOTH;
import static org.lwjgl.opengl.GL33C.GL_PRIMITIVE_RESTART;
import static org.lwjgl.opengl.GL33C.GL_PROGRAM_POINT_SIZE;
import static org.lwjgl.opengl.GL33C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_SAMPLER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_ONE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_MASK;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_BOX;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_CLEAR_VALUE;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL33C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glClearStencil;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFrontFace;
import static org.lwjgl.opengl.GL33C.glGetFloat;
import static org.lwjgl.opengl.GL33C.glGetFloatv;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glIsEnabled;
import static org.lwjgl.opengl.GL33C.glIsProgram;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glPointSize;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.ARBClipControl;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL20;

/**
 * The OpenGL state that the renderer depends on or changes. It is saved on the way in, set to what
 * the renderer assumes, and put back on the way out.
 */
public final class HostState {
  /** The renderer uses the texture units below this one. */
  public static final int TEXTURE_UNITS = 5;

  /** The switches that are off while the renderer works, unless a step turns one on. */
  private static final int[] SWITCHES = {
    GL_CULL_FACE,
    GL_DEPTH_TEST,
    GL_STENCIL_TEST,
    GL_SCISSOR_TEST,
    GL_DITHER,
    GL_COLOR_LOGIC_OP,
    GL_FRAMEBUFFER_SRGB,
    GL_POLYGON_SMOOTH,
    GL_PRIMITIVE_RESTART,
    GL_PROGRAM_POINT_SIZE,
    GL_RASTERIZER_DISCARD,
    GL_MULTISAMPLE,
    GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_ALPHA_TO_ONE,
    GL_SAMPLE_COVERAGE,
    GL_SAMPLE_MASK,
    GL_CLIP_DISTANCE0,
    GL_CLIP_DISTANCE1,
    GL_CLIP_DISTANCE2,
    GL_CLIP_DISTANCE3,
    GL_CLIP_DISTANCE4,
    GL_CLIP_DISTANCE5,
    GL_CLIP_DISTANCE6,
    GL_CLIP_DISTANCE7
  };

  /** Pixel store parameters, each with the value that the renderer assumes. */
  private static final int[][] PIXEL_STORE = {
    {GL_UNPACK_ALIGNMENT, 4},
    {GL_UNPACK_ROW_LENGTH, 0},
    {GL_UNPACK_SWAP_BYTES, 0},
    {GL_UNPACK_SKIP_ROWS, 0},
    {GL_UNPACK_SKIP_PIXELS, 0},
    {GL_PACK_ALIGNMENT, 4},
    {GL_PACK_ROW_LENGTH, 0},
    {GL_PACK_SWAP_BYTES, 0},
    {GL_PACK_SKIP_ROWS, 0},
    {GL_PACK_SKIP_PIXELS, 0}
  };

  /** Buffer targets, each with the query for its binding. */
  private static final int[][] BUFFERS = {
    {GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING},
    {GL_COPY_READ_BUFFER, GL_COPY_READ_BUFFER},
    {GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER},
    {GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING},
    {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING}
  };

  /** Those that only a compatibility profile has. */
  private static final int[] LEGACY_SWITCHES = {
    GL11.GL_ALPHA_TEST, GL11.GL_POINT_SMOOTH, GL11.GL_POLYGON_STIPPLE, GL20.GL_POINT_SPRITE
  };

  private final Query query = new Query();

  private final boolean desktop = !Dialect.isEs();

  /** Some drivers set neither bit in a compatibility profile. */
  private final boolean legacy =
      desktop && (glGetInteger(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT) == 0;

  private final boolean clipControl = GL.getCapabilities().GL_ARB_clip_control;
  private final int[] switchNames =
      IntStream.concat(
              IntStream.of(SWITCHES), legacy ? IntStream.of(LEGACY_SWITCHES) : IntStream.empty())
          .filter(Dialect::hasSwitch)
          .toArray();
  private final boolean[] switches = new boolean[switchNames.length];
  private final int[][] storeParameters =
      Stream.of(PIXEL_STORE).filter(entry -> Dialect.hasSwitch(entry[0])).toArray(int[][]::new);
  private final int[] pixelStore = new int[storeParameters.length];
  private final int[] buffers = new int[BUFFERS.length];
  private final int[] textures = new int[TEXTURE_UNITS];
  private final int[] samplers = new int[TEXTURE_UNITS];
  private final int[] viewport = new int[4];
  private final int[] scissor = new int[4];
  private final PolygonModes polygonModes = new PolygonModes();
  private final float[] clearColor = new float[4];
  private final OutputState output = new OutputState();
  private int activeTexture;
  private int program;
  private int vertexArray;
  private int drawFramebuffer;
  private int readFramebuffer;
  private int renderbuffer;
  private int frontFace;
  private int clearStencil;
  private int clipOrigin;
  private int clipDepth;
  private float pointSize;
  private final @Nullable LegacyPoints legacyPoints = legacy ? new LegacyPoints() : null;

  /** Creates space for the state. */
  public HostState() {}

  /** Reads the state. */
  public void save() {
    for (int i = 0; i < switchNames.length; i++) {
      switches[i] = glIsEnabled(switchNames[i]);
    }
    for (int i = 0; i < pixelStore.length; i++) {
      pixelStore[i] = query.integer(storeParameters[i][0]);
    }
    for (int i = 0; i < BUFFERS.length; i++) {
      buffers[i] = query.integer(BUFFERS[i][1]);
    }
    activeTexture = query.integer(GL_ACTIVE_TEXTURE);
    for (int unit = 0; unit < TEXTURE_UNITS; unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      textures[unit] = query.integer(GL_TEXTURE_BINDING_2D);
      samplers[unit] = query.integer(GL_SAMPLER_BINDING);
    }
    glGetIntegerv(GL_VIEWPORT, viewport);
    glGetIntegerv(GL_SCISSOR_BOX, scissor);
    glGetFloatv(GL_COLOR_CLEAR_VALUE, clearColor);
    program = query.integer(GL_CURRENT_PROGRAM);
    vertexArray = query.integer(GL_VERTEX_ARRAY_BINDING);
    drawFramebuffer = query.integer(GL_DRAW_FRAMEBUFFER_BINDING);
    readFramebuffer = query.integer(GL_READ_FRAMEBUFFER_BINDING);
    renderbuffer = query.integer(GL_RENDERBUFFER_BINDING);
    frontFace = query.integer(GL_FRONT_FACE);
    clearStencil = query.integer(GL_STENCIL_CLEAR_VALUE);
    if (desktop) {
      polygonModes.save();
      pointSize = glGetFloat(GL_POINT_SIZE);
    }
    if (clipControl) {
      clipOrigin = query.integer(ARBClipControl.GL_CLIP_ORIGIN);
      clipDepth = query.integer(ARBClipControl.GL_CLIP_DEPTH_MODE);
    }
    if (legacyPoints != null) {
      legacyPoints.save();
    }
    output.save();
  }

  /** Sets the state that the renderer assumes: OpenGL's initial one, without dithering. */
  public void reset() {
    for (int name : switchNames) {
      // Points are squares in a core profile, and in a compatibility one only as sprites.
      setEnabled(name, name == GL_MULTISAMPLE || name == GL20.GL_POINT_SPRITE);
    }
    if (clipControl) {
      ARBClipControl.glClipControl(GL_LOWER_LEFT, ARBClipControl.GL_NEGATIVE_ONE_TO_ONE);
    }
    for (int[] parameter : storeParameters) {
      glPixelStorei(parameter[0], parameter[1]);
    }
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    for (int unit = 0; unit < TEXTURE_UNITS; unit++) {
      glBindSampler(unit, 0);
    }
    glActiveTexture(GL_TEXTURE0);
    if (desktop) {
      PolygonModes.fill();
    }
    glFrontFace(GL_CCW);
    glClearStencil(0);
    if (legacyPoints != null) {
      legacyPoints.reset();
    }
    OutputState.reset();
  }

  /** Puts back what {@link #save} read. */
  public void restore() {
    for (int i = 0; i < switchNames.length; i++) {
      setEnabled(switchNames[i], switches[i]);
    }
    for (int i = 0; i < pixelStore.length; i++) {
      glPixelStorei(storeParameters[i][0], pixelStore[i]);
    }
    for (int i = 0; i < BUFFERS.length; i++) {
      glBindBuffer(BUFFERS[i][0], buffers[i]);
    }
    for (int unit = 0; unit < TEXTURE_UNITS; unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(GL_TEXTURE_2D, textures[unit]);
      glBindSampler(unit, samplers[unit]);
    }
    glActiveTexture(activeTexture);
    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    glScissor(scissor[0], scissor[1], scissor[2], scissor[3]);
    glClearColor(clearColor[0], clearColor[1], clearColor[2], clearColor[3]);
    // A program that the host has deleted lives only for as long as it is in use.
    glUseProgram(glIsProgram(program) ? program : 0);
    glBindVertexArray(vertexArray);
    Framebuffers.restore(drawFramebuffer, readFramebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glFrontFace(frontFace);
    glClearStencil(clearStencil);
    if (desktop) {
      polygonModes.restore();
      glPointSize(pointSize);
    }
    if (clipControl) {
      ARBClipControl.glClipControl(clipOrigin, clipDepth);
    }
    if (legacyPoints != null) {
      legacyPoints.restore();
    }
    output.restore();
  }

  /** Turns a capability on or off. */
  public static void setEnabled(int capability, boolean enabled) {
    if (enabled) {
      glEnable(capability);
    } else {
      glDisable(capability);
    }
  }
}
