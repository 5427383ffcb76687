import static dev.frisket.chromium.Chromium.GL_AFFINE_2D_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CLOSE_PATH_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CONVEX_HULL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_COUNT_UP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CUBIC_CURVE_TO_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_MOVE_TO_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_OBJECT_LINEAR_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.Chromium.GL_PATH_JOIN_STYLE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_PROJECTION_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_WIDTH_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_ROUND_CHROMIUM;
import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_EQUAL;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorageMultisample;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilMask;
import static org.lwjgl.opengl.GL33C.glStencilOp;
import static org.lwjgl.opengl.GL33C.glUniform3f;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.canvas.Pixels;
import dev.frisket.chromium.Chromium;
import dev.frisket.gl.GlContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.joml.Matrix3x2f;
import org.joml.Matrix4f;

/**
 * Draws a filled, stroked and clipped heart and an instanced ring of leaves, with only the CHROMIUM
 * calls and plain OpenGL. The argument is the PNG file to write.
 */
public final class PathRendering {
  private static final int SIZE = 512;
  private static final int CLIP_BIT = 0x80;
  private static final int PATH_BITS = 0x7F;

  private static final String VERTEX_SHADER =
      """
      #version 330 core
      // Covers never run this; it only lets the program link.
      out float t;
      void main() { t = 0.0; gl_Position = vec4(0); }
      """;
  private static final String FRAGMENT_SHADER =
      """
      #version 330 core
      uniform vec3 from, to;
      in float t;
      out vec4 color;
      void main() { color = vec4(mix(from, to, clamp(t, 0.0, 1.0)), 1); }
      """;

  private final Chromium gl;
  private final int program = glCreateProgram();

  private PathRendering(Chromium gl) {
    this.gl = gl;
  }

  public static void main(String[] args) throws IOException {
    GlContext context = GlContext.headless();
    try (context;
        Chromium gl = Chromium.create()) {
      gl.setThrowing(true);
      int samples = bindFramebuffer(Math.min(4, glGetInteger(GL_MAX_SAMPLES)));
      new PathRendering(gl).draw();
      resolve(samples).writePng(Path.of(args[0]));
    }
  }

  private void draw() {
    useGradientProgram();
    glClearColor(0.99f, 0.97f, 0.93f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    float[] projection = new Matrix4f().ortho2D(-256, 256, -256, 256).get(new float[16]);
    gl.glMatrixLoadfCHROMIUM(GL_PATH_PROJECTION_CHROMIUM, projection);

    // Covers paint where a path is marked, unmark it, and leave the clip bit alone.
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, PATH_BITS);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    glStencilMask(PATH_BITS);
    drawLeaves();
    drawHeart();
  }

  private void drawHeart() {
    int heart = gl.glGenPathsCHROMIUM(2);
    byte[] commands = {
      GL_MOVE_TO_CHROMIUM,
      GL_CUBIC_CURVE_TO_CHROMIUM,
      GL_CUBIC_CURVE_TO_CHROMIUM,
      GL_CLOSE_PATH_CHROMIUM
    };
    float[] coords = {0, -120, 260, 50, 70, 180, 0, 60, -70, 180, -260, 50, 0, -120};
    gl.glPathCommandsCHROMIUM(heart, commands.length, commands, coords.length, GL_FLOAT, coords);
    gl.glPathParameterfCHROMIUM(heart, GL_PATH_STROKE_WIDTH_CHROMIUM, 10);
    gl.glPathParameteriCHROMIUM(heart, GL_PATH_JOIN_STYLE_CHROMIUM, GL_ROUND_CHROMIUM);
    int waves = heart + 1;
    gl.glPathStringNV(
        waves, GL_PATH_FORMAT_SVG_NV, "M-160 -90" + "q40 50 80 0t80 0t80 0t80 0m-320 44".repeat(5));
    gl.glPathParameterfCHROMIUM(waves, GL_PATH_STROKE_WIDTH_CHROMIUM, 12);

    paint(0xB3123F, 0xFF7A6B, 120);
    gl.glStencilThenCoverFillPathCHROMIUM(
        heart, GL_COUNT_UP_CHROMIUM, PATH_BITS, GL_CONVEX_HULL_CHROMIUM);

    gl.glStencilFillPathCHROMIUM(heart, GL_INVERT, CLIP_BIT);
    gl.glPathStencilFuncCHROMIUM(GL_EQUAL, CLIP_BIT, CLIP_BIT);
    paint(0xFF9F80, 0xFFE8C2, 120);
    gl.glStencilThenCoverStrokePathCHROMIUM(waves, 1, PATH_BITS, GL_BOUNDING_BOX_CHROMIUM);
    gl.glPathStencilFuncCHROMIUM(GL_ALWAYS, 0, 0);

    paint(0x4A0A1E, 0x4A0A1E, 1);
    gl.glStencilThenCoverStrokePathCHROMIUM(heart, 1, PATH_BITS, GL_CONVEX_HULL_CHROMIUM);
  }

  private void drawLeaves() {
    int first = gl.glGenPathsCHROMIUM(2);
    gl.glPathStringNV(first, GL_PATH_FORMAT_SVG_NV, "M0 -26 Q26 0 0 26 Q-26 0 0 -26");
    gl.glPathStringNV(first + 1, GL_PATH_FORMAT_SVG_NV, "M0 -6 a6 6 0 0 0 0 12 a6 6 0 0 0 0 -12");
    int count = 48;
    byte[] names = new byte[count];
    float[] transforms = new float[6 * count];
    for (int i = 0; i < count; i++) {
      names[i] = (byte) (i % 2);
      new Matrix3x2f()
          .rotate((float) (2 * Math.PI * i / count))
          .translate(0, 205)
          .rotate(0.5f)
          .get(transforms, 6 * i);
    }
    paint(0x1B5E3B, 0x9BCB5A, 26);
    gl.glStencilThenCoverFillPathInstancedCHROMIUM(
        count,
        GL_UNSIGNED_BYTE,
        names,
        first,
        GL_COUNT_UP_CHROMIUM,
        PATH_BITS,
        GL_CONVEX_HULL_CHROMIUM,
        GL_AFFINE_2D_CHROMIUM,
        transforms);
  }

  /** Sets a gradient that runs up each path, from {@code -reach} to {@code reach}. */
  private void paint(int from, int to, float reach) {
    setColor("from", from);
    setColor("to", to);
    gl.glProgramPathFragmentInputGenCHROMIUM(
        program, 0, GL_OBJECT_LINEAR_CHROMIUM, 1, new float[] {0, 0.5f / reach, 0.5f});
  }

  private void setColor(String uniform, int rgb) {
    glUniform3f(
        glGetUniformLocation(program, uniform),
        (rgb >> 16) / 255f,
        (rgb >> 8 & 255) / 255f,
        (rgb & 255) / 255f);
  }

  private void useGradientProgram() {
    attachShader(GL_VERTEX_SHADER, VERTEX_SHADER);
    attachShader(GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
    gl.glBindFragmentInputLocationCHROMIUM(program, 0, "t");
    gl.glLinkProgram(program);
    glUseProgram(program);
  }

  private void attachShader(int type, String source) {
    int shader = glCreateShader(type);
    glShaderSource(shader, source);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }

  private static int bindFramebuffer(int samples) {
    int framebuffer = glGenFramebuffers();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attachStorage(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
    attachStorage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples);
    glViewport(0, 0, SIZE, SIZE);
    return framebuffer;
  }

  private static void attachStorage(int attachment, int format, int samples) {
    int renderbuffer = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(
        GL_RENDERBUFFER, samples > 1 ? samples : 0, format, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
  }

  private static Pixels resolve(int multisampled) {
    int plain = bindFramebuffer(1);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, plain);
    int[] bottomUp = new int[SIZE * SIZE];
    glReadPixels(0, 0, SIZE, SIZE, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, bottomUp);
    int[] colors = new int[SIZE * SIZE];
    Arrays.setAll(colors, i -> bottomUp[(SIZE - 1 - i / SIZE) * SIZE + i % SIZE]);
    return Pixels.of(SIZE, SIZE, colors);
  }
}
