import static dev.frisket.chromium.NVPathRendering.GL_ACCUM_ADJACENT_PAIRS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_AFFINE_2D_NV;
import static dev.frisket.chromium.NVPathRendering.GL_BOLD_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_UP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_CLIENT_LENGTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FILL_MODE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_PS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_INITIAL_DASH_CAP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_MODELVIEW_MATRIX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_MODELVIEW_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_OBJECT_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_PROJECTION_MATRIX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_PROJECTION_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_WIDTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_TERMINAL_DASH_CAP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PRIMARY_COLOR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_ROUNDED_RECT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_ROUND_NV;
import static dev.frisket.chromium.NVPathRendering.GL_STANDARD_FONT_NAME_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_X_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRIANGULAR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_USE_MISSING_GLYPH_NV;
import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_LEQUAL;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorageMultisample;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilOp;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.canvas.Pixels;
import dev.frisket.chromium.NVPathRendering;
import dev.frisket.gl.GlContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.lwjgl.BufferUtils;

/**
 * Five panels drawn with only NV_path_rendering and plain OpenGL: a dashed shape in a gradient with
 * no shader, kerned text along a curve, a morph, and a bar that passes through a tilted card, under
 * GL_LESS and under GL_LEQUAL. The argument is the PNG file to write.
 */
public final class NvSamples {
  private static final int WIDTH = 960;
  private static final int HEIGHT = 640;
  private static final int PANEL = 320;

  // Any number can name a path.
  private static final int HEART = 1;
  private static final int STAR = 2;
  private static final int FLOWER = 3;
  private static final int BETWEEN = 4;
  private static final int WAVE = 5;
  private static final int CARD = 6;
  private static final int GLYPHS = 1000;

  private static final String BAR_VERTEX_SHADER =
      """
      #version 330 core
      layout(location = 0) in vec3 position;
      uniform mat4 projection, modelview;
      out vec2 across;
      void main() { across = position.xy; gl_Position = projection * modelview * vec4(position, 1); }
      """;
  private static final String BAR_FRAGMENT_SHADER =
      """
      #version 330 core
      in vec2 across;
      out vec4 color;
      void main() { color = vec4(vec3(0.2, 0.55, 0.6) * (1.0 + 0.4 * across.y), 1); }
      """;

  private final NVPathRendering nv;

  private NvSamples(NVPathRendering nv) {
    this.nv = nv;
  }

  public static void main(String[] args) throws IOException {
    GlContext context = GlContext.headless();
    try (context;
        NVPathRendering nv = NVPathRendering.create()) {
      nv.setThrowing(true);
      int multisampled = bindFramebuffer(Math.min(4, glGetInteger(GL_MAX_SAMPLES)));
      new NvSamples(nv).draw();
      resolve(multisampled).writePng(Path.of(args[0]));
    }
  }

  private void draw() {
    glClearColor(0.99f, 0.97f, 0.93f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    nv.glMatrixOrthoEXT(GL_PATH_PROJECTION_NV, -160, 160, -160, 160, -1, 1);

    glViewport(0, PANEL, PANEL, PANEL);
    drawDashedHeart();
    glViewport(PANEL, PANEL, PANEL, PANEL);
    drawTextAlongACurve("AVATAR To Wave");
    glViewport(2 * PANEL, PANEL, PANEL, PANEL);
    drawMorph();
    glViewport(0, 0, WIDTH / 2, PANEL);
    drawScene(GL_LESS);
    glViewport(WIDTH / 2, 0, WIDTH / 2, PANEL);
    drawScene(GL_LEQUAL);
  }

  private void drawDashedHeart() {
    nv.glPathStringNV(
        HEART, GL_PATH_FORMAT_SVG_NV, "M0 -110 C240 50 70 170 0 60 C-70 170 -240 50 0 -110 Z");
    nv.glPathParameterfNV(HEART, GL_PATH_STROKE_WIDTH_NV, 10);
    nv.glPathParameteriNV(HEART, GL_PATH_INITIAL_DASH_CAP_NV, GL_ROUND_NV);
    nv.glPathParameteriNV(HEART, GL_PATH_TERMINAL_DASH_CAP_NV, GL_TRIANGULAR_NV);
    // In units of a 24th of the outline, the pattern meets itself.
    nv.glPathParameterfNV(HEART, GL_PATH_CLIENT_LENGTH_NV, 24);
    nv.glPathDashArrayNV(HEART, new float[] {0.55f, 0.45f});

    float[] redToGold = {0, 0.2f, 0.8f, 0, 0.7f, 0.1f, 0, 0.1f, 0.25f};
    nv.glPathColorGenNV(GL_PRIMARY_COLOR_NV, GL_PATH_OBJECT_BOUNDING_BOX_NV, GL_RGB, redToGold);
    fill(HEART);
    nv.glPathColorGenNV(GL_PRIMARY_COLOR_NV, GL_NONE, GL_NONE, new float[0]);
    nv.glColor3f(0.3f, 0.05f, 0.15f);
    stroke(HEART);
  }

  private void drawTextAlongACurve(String text) {
    nv.glPathStringNV(WAVE, GL_PATH_FORMAT_PS_NV, "0 -50 125 195 -15 arcn");
    nv.glColor3f(0.8f, 0.75f, 0.7f);
    stroke(WAVE);

    nv.glPathGlyphRangeNV(
        GLYPHS,
        GL_STANDARD_FONT_NAME_NV,
        "Sans",
        GL_BOLD_BIT_NV,
        0,
        128,
        GL_USE_MISSING_GLYPH_NV,
        ~0,
        42);
    // With a space after it, the last letter's end is among the offsets too.
    ByteBuffer letters = StandardCharsets.US_ASCII.encode(text + " ");
    FloatBuffer offsets = FloatBuffer.allocate(text.length() + 1);
    nv.glGetPathSpacingNV(
        GL_ACCUM_ADJACENT_PAIRS_NV,
        GL_UNSIGNED_BYTE,
        letters,
        GLYPHS,
        1,
        1,
        GL_TRANSLATE_X_NV,
        offsets.position(1));

    float margin = (nv.glGetPathLengthNV(WAVE, 0, 1) - offsets.get(text.length())) / 2;
    FloatBuffer transforms = FloatBuffer.allocate(6 * text.length());
    for (int i = 0; i < text.length(); i++) {
      float half = (offsets.get(i + 1) - offsets.get(i)) / 2;
      transforms.put(standOnCurve(margin + offsets.get(i) + half, half));
    }
    nv.glColor3f(0.1f, 0.25f, 0.5f);
    nv.glStencilThenCoverFillPathInstancedNV(
        GL_UNSIGNED_BYTE,
        letters.limit(text.length()),
        GLYPHS,
        GL_PATH_FILL_MODE_NV,
        0xFF,
        GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV,
        GL_AFFINE_2D_NV,
        transforms.flip());
  }

  /** Returns the transform that puts a glyph's middle at a distance along the curve. */
  private float[] standOnCurve(float distance, float middle) {
    float[] x = {0};
    float[] y = {0};
    float[] cos = {0};
    float[] sin = {0};
    nv.glPointAlongPathNV(WAVE, 0, 1, distance, x, y, cos, sin);
    return new float[] {
      cos[0], sin[0], -sin[0], cos[0], x[0] - middle * cos[0], y[0] - middle * sin[0]
    };
  }

  private void drawMorph() {
    specifyPetals(STAR, 140, 20);
    specifyPetals(FLOWER, 25, 110);
    for (int step = 0; step <= 5; step++) {
      float weight = step / 5f;
      nv.glInterpolatePathsNV(BETWEEN, STAR, FLOWER, weight);
      nv.glColor3f(0.15f + 0.8f * weight, 0.45f, 0.8f - 0.6f * weight);
      stroke(BETWEEN);
    }
  }

  /** Makes a ring of five curves whose ends and control points lie at two radii. */
  private void specifyPetals(int path, float ends, float controls) {
    float[] coords = new float[22];
    for (int i = 0; i <= 10; i++) {
      float radius = i % 2 == 0 ? ends : 2 * controls;
      coords[2 * i] = radius * (float) Math.sin(i * Math.PI / 5);
      coords[2 * i + 1] = radius * (float) Math.cos(i * Math.PI / 5);
    }
    nv.glPathCommandsNV(path, StandardCharsets.US_ASCII.encode("MQQQQQZ"), GL_FLOAT, coords);
    nv.glPathParameterfNV(path, GL_PATH_STROKE_WIDTH_NV, 3);
  }

  private void drawScene(int depthFunction) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(depthFunction);
    // The stencil step tests the depth, a little nearer than it is, and the cover trusts it.
    nv.glPathStencilDepthOffsetNV(-0.05f, -1);
    nv.glPathCoverDepthFuncNV(GL_ALWAYS);
    nv.glMatrixLoadIdentityEXT(GL_PATH_PROJECTION_NV);
    nv.glMatrixFrustumEXT(GL_PATH_PROJECTION_NV, -45, 45, -30, 30, 100, 2000);
    nv.glMatrixPushEXT(GL_PATH_MODELVIEW_NV);
    nv.glMatrixTranslatefEXT(GL_PATH_MODELVIEW_NV, 0, 0, -620);
    nv.glMatrixRotatefEXT(GL_PATH_MODELVIEW_NV, 50, -1, 0.8f, 0.1f);
    drawBar();

    byte[] card = {GL_ROUNDED_RECT_NV};
    nv.glPathCommandsNV(
        CARD, ByteBuffer.wrap(card), GL_FLOAT, new float[] {-170, -140, 340, 280, 24});
    nv.glColor3f(0.87f, 0.85f, 0.93f);
    fill(CARD);
    drawDashedHeart();
    nv.glMatrixPopEXT(GL_PATH_MODELVIEW_NV);
  }

  /** Draws ordinary triangles: a round bar along the z axis, which crosses the paths' plane. */
  private void drawBar() {
    FloatBuffer strip = BufferUtils.createFloatBuffer(33 * 6);
    for (int i = 0; i <= 32; i++) {
      float x = (float) Math.cos(i * Math.PI / 16);
      float y = (float) Math.sin(i * Math.PI / 16);
      strip.put(new float[] {x, y, -1, x, y, 1});
    }
    glBindVertexArray(glGenVertexArrays());
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, strip.flip(), GL_STATIC_DRAW);
    glVertexAttribPointer(0, 3, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);

    int program = glCreateProgram();
    attachShader(program, GL_VERTEX_SHADER, BAR_VERTEX_SHADER);
    attachShader(program, GL_FRAGMENT_SHADER, BAR_FRAGMENT_SHADER);
    glLinkProgram(program);
    glUseProgram(program);
    nv.glMatrixPushEXT(GL_PATH_MODELVIEW_NV);
    nv.glMatrixTranslatefEXT(GL_PATH_MODELVIEW_NV, 70, 20, -90);
    nv.glMatrixScalefEXT(GL_PATH_MODELVIEW_NV, 18, 18, 260);
    copyMatrix(GL_PATH_PROJECTION_MATRIX_NV, glGetUniformLocation(program, "projection"));
    copyMatrix(GL_PATH_MODELVIEW_MATRIX_NV, glGetUniformLocation(program, "modelview"));
    nv.glMatrixPopEXT(GL_PATH_MODELVIEW_NV);
    glDisable(GL_STENCIL_TEST);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, strip.limit() / 3);
    glEnable(GL_STENCIL_TEST);
    glUseProgram(0);
  }

  private void copyMatrix(int query, int uniform) {
    float[] matrix = new float[16];
    nv.glGetFloatv(query, matrix);
    glUniformMatrix4fv(uniform, false, matrix);
  }

  private void fill(int path) {
    nv.glStencilThenCoverFillPathNV(path, GL_COUNT_UP_NV, 0xFF, GL_BOUNDING_BOX_NV);
  }

  private void stroke(int path) {
    nv.glStencilThenCoverStrokePathNV(path, 1, 0xFF, GL_CONVEX_HULL_NV);
  }

  private static void attachShader(int program, int type, String source) {
    int shader = glCreateShader(type);
    glShaderSource(shader, source);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }

  private static int bindFramebuffer(int samples) {
    int framebuffer = glGenFramebuffers();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    Map.of(GL_COLOR_ATTACHMENT0, GL_RGBA8, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8)
        .forEach(
            (attachment, format) -> {
              int storage = glGenRenderbuffers();
              glBindRenderbuffer(GL_RENDERBUFFER, storage);
              glRenderbufferStorageMultisample(
                  GL_RENDERBUFFER, samples > 1 ? samples : 0, format, WIDTH, HEIGHT);
              glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, storage);
            });
    return framebuffer;
  }

  private static Pixels resolve(int multisampled) {
    int plain = bindFramebuffer(1);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, plain);
    int[] rows = new int[WIDTH * HEIGHT];
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, rows);
    int[] topDown = new int[rows.length];
    Arrays.setAll(topDown, i -> rows[(HEIGHT - 1 - i / WIDTH) * WIDTH + i % WIDTH]);
    return Pixels.of(WIDTH, HEIGHT, topDown);
  }
}
