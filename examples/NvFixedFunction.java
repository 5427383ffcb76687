import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_UP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_OBJECT_LINEAR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_PS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_WIDTH_NV;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_RESIZABLE;
import static org.lwjgl.glfw.GLFW.GLFW_SAMPLES;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWaitEvents;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE0;
import static org.lwjgl.opengl.GL11.GL_CURRENT_BIT;
import static org.lwjgl.opengl.GL11.GL_ENABLE_BIT;
import static org.lwjgl.opengl.GL11.GL_PROJECTION;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV_MODE;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glClipPlane;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glLoadIdentity;
import static org.lwjgl.opengl.GL11.glPopAttrib;
import static org.lwjgl.opengl.GL11.glPopMatrix;
import static org.lwjgl.opengl.GL11.glPushAttrib;
import static org.lwjgl.opengl.GL11.glPushMatrix;
import static org.lwjgl.opengl.GL11.glRotatef;
import static org.lwjgl.opengl.GL11.glTexCoord2f;
import static org.lwjgl.opengl.GL11.glTexEnvi;
import static org.lwjgl.opengl.GL11.glTranslatef;
import static org.lwjgl.opengl.GL11.glVertex2f;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_LINES;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_REPLACE;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilOp;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL41C.GL_FRAGMENT_SHADER_BIT;
import static org.lwjgl.opengl.GL41C.glBindProgramPipeline;
import static org.lwjgl.opengl.GL41C.glGenProgramPipelines;
import static org.lwjgl.opengl.GL41C.glUseProgramStages;

import dev.frisket.canvas.Pixels;
import dev.frisket.chromium.NVPathRendering;
import java.io.IOException;
import java.nio.file.Path;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/**
 * Mixes NV_path_rendering with OpenGL 1.1 in a compatibility context: a grid of lines, a textured
 * quad and three paths, all under the same matrices. One path takes the quad's texture, one is
 * covered by a separable program, and a clip plane cuts a third along with the lines on it. Given a
 * PNG file as its argument, it writes one frame there. It needs OpenGL 4.1 in a compatibility
 * profile, which macOS does not have.
 */
public final class NvFixedFunction {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 400;

  private static final int STAR = 1;
  private static final int HEART = 2;
  private static final int DISC = 3;

  private static final String RINGS =
      """
      #version 410
      layout(location = 0) in vec2 place;
      out vec4 color;
      void main() {
        float wave = 0.5 + 0.5 * cos(0.5 * length(place));
        color = vec4(mix(vec3(0.85, 0.15, 0.35), vec3(1, 0.7, 0.5), wave), 1);
      }
      """;

  private final NVPathRendering nv;
  private final int pipeline = glGenProgramPipelines();

  private NvFixedFunction(NVPathRendering nv) {
    this.nv = nv;
    nv.glPathStringNV(STAR, GL_PATH_FORMAT_SVG_NV, "M0 50 L-29 -40 L48 15 H-48 L29 -40 Z");
    nv.glPathStringNV(
        HEART, GL_PATH_FORMAT_SVG_NV, "M0 -45 C-90 20 -25 70 0 25 C25 70 90 20 0 -45 Z");
    nv.glPathStringNV(DISC, GL_PATH_FORMAT_PS_NV, "0 0 45 0 360 arc closepath");
    nv.glPathParameterfNV(STAR, GL_PATH_STROKE_WIDTH_NV, 2);
    nv.glPathTexGenNV(GL_TEXTURE0, GL_OBJECT_LINEAR_NV, 2, new float[] {0.05f, 0, 0, 0, 0.05f, 0});

    int rings = nv.glCreateShaderProgramv(GL_FRAGMENT_SHADER, RINGS);
    nv.glProgramPathFragmentInputGenNV(
        rings, 0, GL_OBJECT_LINEAR_NV, 2, new float[] {1, 0, 0, 0, 1, 0});
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, rings);

    int[] checks = {0xFF1F7A8C, 0xFFBFDBF7, 0xFFBFDBF7, 0xFF1F7A8C};
    glBindTexture(GL_TEXTURE_2D, glGenTextures());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, checks);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
  }

  public static void main(String[] args) throws IOException {
    long window = openWindow();
    try (NVPathRendering nv = NVPathRendering.createSharingState()) {
      nv.setThrowing(true);
      var scene = new NvFixedFunction(nv);
      while (!glfwWindowShouldClose(window)) {
        scene.draw();
        if (args.length > 0) {
          readPixels(window).writePng(Path.of(args[0]));
          break;
        }
        glfwSwapBuffers(window);
        glfwWaitEvents();
      }
    } finally {
      glfwTerminate();
    }
  }

  private void draw() {
    glClearColor(0.99f, 0.97f, 0.93f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    // The receiver's matrix calls and OpenGL's own work on the same matrices.
    nv.glMatrixLoadIdentityEXT(GL_PROJECTION);
    nv.glMatrixFrustumEXT(GL_PROJECTION, -60, 60, -30, 30, 100, 1000);
    glLoadIdentity();
    glTranslatef(0, 10, -460);
    glRotatef(-30, 1, 0, 0);

    glColor3f(0.75f, 0.72f, 0.68f);
    drawGrid(240, 100, 20);
    at(-180, this::drawQuad);
    at(-60, this::drawTexturedStar);
    at(60, this::drawShadedHeart);
    at(180, this::drawClippedDisc);
  }

  private void at(float x, Runnable drawing) {
    glPushAttrib(GL_CURRENT_BIT | GL_ENABLE_BIT);
    glPushMatrix();
    glTranslatef(x, 0, 0);
    drawing.run();
    glPopMatrix();
    glPopAttrib();
  }

  private void drawQuad() {
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
      glTexCoord2f(corner % 2 * 4, corner / 2 * 4);
      glVertex2f(corner % 2 * 80 - 40, corner / 2 * 80 - 40);
    }
    glEnd();
  }

  private void drawTexturedStar() {
    glEnable(GL_TEXTURE_2D);
    fill(STAR);
    glDisable(GL_TEXTURE_2D);
    glColor3f(0.1f, 0.15f, 0.25f);
    nv.glStencilThenCoverStrokePathNV(STAR, 1, 0xFF, GL_CONVEX_HULL_NV);
  }

  private void drawShadedHeart() {
    glBindProgramPipeline(pipeline);
    fill(HEART);
    glBindProgramPipeline(0);
  }

  private void drawClippedDisc() {
    glClipPlane(GL_CLIP_PLANE0, new double[] {-1, -1, 0, 25});
    glEnable(GL_CLIP_PLANE0);
    nv.glColor3f(1, 0.75f, 0.2f);
    fill(DISC);
    glDisable(GL_STENCIL_TEST);
    nv.glColor3f(0.55f, 0.3f, 0.05f);
    drawGrid(30, 30, 10);
  }

  private void fill(int path) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    nv.glStencilThenCoverFillPathNV(path, GL_COUNT_UP_NV, 0xFF, GL_BOUNDING_BOX_NV);
  }

  private static void drawGrid(int halfWidth, int halfHeight, int step) {
    glBegin(GL_LINES);
    for (int x = -halfWidth; x <= halfWidth; x += step) {
      glVertex2f(x, -halfHeight);
      glVertex2f(x, halfHeight);
    }
    for (int y = -halfHeight; y <= halfHeight; y += step) {
      glVertex2f(-halfWidth, y);
      glVertex2f(halfWidth, y);
    }
    glEnd();
  }

  /** With no hint of a version, GLFW makes a compatibility context. */
  private static long openWindow() {
    // Left to itself, GLFW looks for Wayland first, whose library complains if there is none.
    if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
    if (!glfwInit()) {
      throw new IllegalStateException("this example needs a display");
    }
    glfwWindowHint(GLFW_SAMPLES, 4);
    glfwWindowHint(GLFW_RESIZABLE, GLFW_FALSE);
    long window = glfwCreateWindow(WIDTH, HEIGHT, "Paths and fixed-function drawing", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("this example needs OpenGL");
    }
    glfwMakeContextCurrent(window);
    GL.createCapabilities();
    return window;
  }

  private static Pixels readPixels(long window) {
    int[] width = {0};
    int[] height = {0};
    glfwGetFramebufferSize(window, width, height);
    int[] colors = new int[width[0] * height[0]];
    int[] row = new int[width[0]];
    for (int y = 0; y < height[0]; y++) {
      glReadPixels(0, height[0] - 1 - y, width[0], 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, row);
      System.arraycopy(row, 0, colors, y * width[0], width[0]);
    }
    return Pixels.of(width[0], height[0], colors);
  }
}
