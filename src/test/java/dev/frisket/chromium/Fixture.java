package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_CONIC_CURVE_TO_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_COUNT_UP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_MODELVIEW_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_PROJECTION_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_HEIGHT;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetTexImage;
import static org.lwjgl.opengl.GL33C.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorageMultisample;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilOp;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.testing.Gpu;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.lwjgl.BufferUtils;

/** A fresh context for each test, with a small framebuffer whose pixels are the path units. */
abstract class Fixture {
  static final int SIZE = 64;

  /** The documented bound on how far a chord strays, and the rasterizer's rounding. */
  static final double CHORD_ERROR = 0.26;

  static final int RED = 0xFFFF0000;
  static final int GREEN = 0xFF00FF00;
  static final int BLUE = 0xFF0000FF;
  static final int WHITE = 0xFFFFFFFF;

  GlContext context;
  Chromium gl;
  int framebuffer;

  @BeforeEach
  void open() {
    gl = openContext();
    framebuffer = newFramebuffer(0);
    projection(new Matrix4f().ortho(0, SIZE, 0, SIZE, -64, 64));
  }

  @AfterEach
  void close() {
    context.makeCurrent();
    try {
      assertError(GL_NO_ERROR);
      gl.close();
      Gpu.assertNoError();
    } finally {
      context.close();
    }
  }

  Chromium openContext() {
    context = GlContext.headless();
    return Chromium.create();
  }

  /** Makes, binds and clears a framebuffer with colour, depth and stencil. */
  static int newFramebuffer(int samples) {
    int id = glGenFramebuffers();
    glBindFramebuffer(GL_FRAMEBUFFER, id);
    for (int[] part :
        new int[][] {
          {GL_COLOR_ATTACHMENT0, GL_RGBA8}, {GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8}
        }) {
      int renderbuffer = glGenRenderbuffers();
      glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
      glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, part[1], SIZE, SIZE);
      glFramebufferRenderbuffer(GL_FRAMEBUFFER, part[0], GL_RENDERBUFFER, renderbuffer);
    }
    glViewport(0, 0, SIZE, SIZE);
    clear();
    return id;
  }

  static void clear() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  }

  void assertError(int expected) {
    assertThat(gl.glGetError()).as("error").isEqualTo(expected);
  }

  /** Asserts that a call sets one flag, and that it throws the same code in throwing mode. */
  void refuses(int error, Runnable call) {
    assertError(GL_NO_ERROR);
    call.run();
    assertError(error);
    assertError(GL_NO_ERROR);
    gl.setThrowing(true);
    assertThatExceptionOfType(ChromiumException.class)
        .isThrownBy(call::run)
        .withMessageMatching("(?s)[a-z]\\w+: .{8,}")
        .matches(e -> e.error() == error);
    gl.setThrowing(false);
  }

  void modelview(Matrix4f m) {
    gl.glMatrixLoadfCHROMIUM(GL_PATH_MODELVIEW_CHROMIUM, m.get(new float[16]));
  }

  void projection(Matrix4f m) {
    gl.glMatrixLoadfCHROMIUM(GL_PATH_PROJECTION_CHROMIUM, m.get(new float[16]));
  }

  int path(String commands, float... coords) {
    int path = gl.glGenPathsCHROMIUM(1);
    specify(path, commands, coords);
    return path;
  }

  /** Takes commands as letters, with K for a conic. */
  void specify(int path, String commands, float... coords) {
    byte[] bytes =
        commands
            .replace('K', (char) GL_CONIC_CURVE_TO_CHROMIUM)
            .getBytes(StandardCharsets.US_ASCII);
    gl.glPathCommandsCHROMIUM(path, bytes.length, bytes, coords.length, GL_FLOAT, coords);
  }

  int path(VectorPath outline) {
    int path = gl.glGenPathsCHROMIUM(1);
    gl.setPath(path, outline);
    return path;
  }

  /** Returns an anticlockwise rectangle. */
  int rect(float x, float y, float width, float height) {
    return path(VectorPath.rect(x, y, width, height));
  }

  void fill(int path) {
    gl.glStencilFillPathCHROMIUM(path, GL_COUNT_UP_CHROMIUM, 0xFF);
  }

  /** Returns the stencil buffer, with the bottom row first. */
  static int[] stencil() {
    ByteBuffer bytes = BufferUtils.createByteBuffer(SIZE * SIZE);
    glReadPixels(0, 0, SIZE, SIZE, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, bytes);
    return IntStream.range(0, SIZE * SIZE).map(i -> bytes.get(i) & 255).toArray();
  }

  static int stencil(int x, int y) {
    return stencil()[y * SIZE + x];
  }

  /** Returns the colours as {@code 0xAARRGGBB}, with the bottom row first. */
  static int[] colors() {
    int[] colors = new int[SIZE * SIZE];
    glReadPixels(0, 0, SIZE, SIZE, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, colors);
    return colors;
  }

  static int color(int x, int y) {
    return colors()[y * SIZE + x];
  }

  /** Makes and binds a texture of colours given as {@code 0xAARRGGBB}, first row first. */
  static int texture(int width, int... colors) {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA8,
        width,
        colors.length / width,
        0,
        GL_BGRA,
        GL_UNSIGNED_INT_8_8_8_8_REV,
        colors);
    return texture;
  }

  /** Returns a texture's colours, and leaves it bound. */
  static int[] texels(int texture) {
    glBindTexture(GL_TEXTURE_2D, texture);
    int[] colors =
        new int
            [glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH)
                * glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT)];
    if (colors.length > 0) {
      glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, colors);
    }
    return colors;
  }

  /** Schedules all of a texture as a square plane at the top left. */
  void schedule(int z, int texture, int side) {
    gl.glScheduleOverlayPlaneCHROMIUM(
        z, GL_OVERLAY_TRANSFORM_NONE_CHROMIUM, texture, 0, 0, side, side, 0, 0, 1, 1);
  }

  static long count(int[] values) {
    return Arrays.stream(values).filter(value -> value != 0).count();
  }

  /** Asserts that the stencil is set just where a signed distance from an edge is negative. */
  static void assertMarked(DoubleBinaryOperator distance, double tolerance) {
    int[] stencil = stencil();
    for (int i = 0; i < stencil.length; i++) {
      double d = distance.applyAsDouble(i % SIZE + 0.5, i / SIZE + 0.5);
      if (Math.abs(d) > tolerance && (stencil[i] != 0) != (d < 0)) {
        throw new AssertionError(
            "stencil %s at %s, %s, which is %s outside"
                .formatted(stencil[i], i % SIZE, i / SIZE, d));
      }
    }
    assertThat(count(stencil)).isPositive();
  }

  static int attach(int program, int type, String source) {
    int shader = glCreateShader(type);
    glShaderSource(shader, source.startsWith("#version") ? source : "#version 330 core\n" + source);
    glCompileShader(shader);
    assertThat(glGetShaderi(shader, GL_COMPILE_STATUS)).as(glGetShaderInfoLog(shader)).isOne();
    glAttachShader(program, shader);
    glDeleteShader(shader);
    return shader;
  }

  /** Links and uses a fragment shader, with the named inputs at locations from 0 on. */
  int use(String fragmentShader, String... inputs) {
    int program = glCreateProgram();
    attach(program, GL_FRAGMENT_SHADER, fragmentShader);
    for (int i = 0; i < inputs.length; i++) {
      gl.glBindFragmentInputLocationCHROMIUM(program, i, inputs[i]);
    }
    gl.glLinkProgram(program);
    assertThat(glGetProgrami(program, GL_LINK_STATUS)).as(gl.glGetProgramInfoLog(program)).isOne();
    glUseProgram(program);
    return program;
  }

  int useColor(double red, double green, double blue, double alpha) {
    return use(
        "out vec4 c; void main() { c = vec4(%s, %s, %s, %s); }".formatted(red, green, blue, alpha));
  }

  /** Lets covers paint marked samples and unmark them. */
  static void coverWhereMarked() {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
  }
}
