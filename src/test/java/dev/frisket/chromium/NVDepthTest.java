package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_COVER_DEPTH_FUNC_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_SVG_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_FUNC;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_LEQUAL;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_NEVER;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDepthRange;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import java.util.Arrays;
import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A drawing of many layers on a tilted card, which a wall of plain triangles passes through. */
class NVDepthTest extends NVFixture {
  private static final int LAYERS = 12;
  private static final float WALL_Z = -100;

  private int target;
  private int wall;

  @BeforeEach
  void setTheScene() {
    target = framebuffer;
    projection(new Matrix4f().frustum(-4, 4, -4, 4, 10, 1000));
    var random = new Random(3);
    for (int path = 1; path <= LAYERS; path++) {
      var data = new StringBuilder("M0 0C");
      random.ints(18, -45, 45).forEach(number -> data.append(number).append(' '));
      nv.glPathStringNV(path, GL_PATH_FORMAT_SVG_NV, data);
    }
    wall = glCreateProgram();
    attach(
        wall, GL_VERTEX_SHADER, "layout(location = 0) in vec4 p; void main() { gl_Position = p; }");
    attach(wall, GL_FRAGMENT_SHADER, "out vec4 c; void main() { c = vec4(1); }");
    glLinkProgram(wall);
    float z =
        new Matrix4f()
            .frustum(-4, 4, -4, 4, 10, 1000)
            .transformProject(new Vector3f(0, 0, WALL_Z))
            .z;
    glBindVertexArray(glGenVertexArrays());
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, new float[] {-1, -1, z, 3, -1, z, -1, 3, z}, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 3, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);
    coverWhereMarked();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void layersInOnePlaneLookAsTheyDoWithNoDepthTest(int samples) {
    target = newFramebuffer(Math.min(samples, glGetInteger(GL_MAX_SAMPLES)));
    for (float tilt : new float[] {0, 3, 50, 80}) {
      placeCard(tilt, 1, 0.6f);
      glDisable(GL_DEPTH_TEST);
      int[] expected = draw(false);
      assertThat(count(expected)).isGreaterThan(100);
      glEnable(GL_DEPTH_TEST);
      for (int function : new int[] {GL_LESS, GL_LEQUAL}) {
        setDepth(function, -0.05f, -1, GL_ALWAYS);
        assertThat(draw(false)).as("tilt %s, function %s", tilt, function).isEqualTo(expected);
      }
      setDepth(GL_LEQUAL, 0, 0, GL_LEQUAL);
      assertThat(draw(false)).as("tilt %s, no offset", tilt).isEqualTo(expected);
    }
  }

  @Test
  void aWallHidesJustThePartOfTheCardThatIsBehindIt() {
    // The card turns about its y axis, which lies in the wall, so its left half is the nearer.
    placeCard(50, 0, 1);
    int[] expected = draw(false);
    Arrays.setAll(expected, i -> i % SIZE >= SIZE / 2 || expected[i] == 0 ? WHITE : expected[i]);
    glEnable(GL_DEPTH_TEST);
    glDepthRange(0.25, 0.75);
    for (int function : new int[] {GL_LESS, GL_LEQUAL}) {
      setDepth(function, -0.05f, -1, GL_ALWAYS);
      assertThat(draw(true)).isEqualTo(expected);
      assertThat(count(stencil())).isZero();
      assertThat(glGetInteger(GL_DEPTH_FUNC)).isEqualTo(function);
    }
  }

  @Test
  void theCoverHasItsOwnFunctionWhichChromiumsCallsTakeOnceItIsSet() {
    placeCard(0, 0, 1);
    useColor(0, 1, 0, 1);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glDisable(GL_STENCIL_TEST);
    gl.glCoverFillPathCHROMIUM(1, GL_BOUNDING_BOX_NV);
    assertThat(count(colors())).isZero();
    assertThat(nv.glGetInteger(GL_PATH_COVER_DEPTH_FUNC_NV)).isEqualTo(GL_LESS);
    nv.glCoverFillPathNV(1, GL_BOUNDING_BOX_NV);
    assertThat(count(colors())).isPositive();
    clear();
    nv.glPathCoverDepthFuncNV(GL_LEQUAL);
    gl.glCoverFillPathCHROMIUM(1, GL_BOUNDING_BOX_NV);
    assertThat(color(SIZE / 2, SIZE / 2)).isEqualTo(GREEN);
  }

  private void placeCard(float tilt, float axisX, float axisY) {
    nv.glLoadIdentity();
    nv.glTranslatef(0, 0, WALL_Z);
    nv.glRotatef(tilt, axisX, axisY, 0);
  }

  private void setDepth(int function, float factor, float units, int coverFunction) {
    glDepthFunc(function);
    nv.glPathStencilDepthOffsetNV(factor, units);
    nv.glPathCoverDepthFuncNV(coverFunction);
  }

  private int[] draw(boolean withWall) {
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    clear();
    if (withWall) {
      glDisable(GL_STENCIL_TEST);
      glUseProgram(wall);
      glDrawArrays(GL_TRIANGLES, 0, 3);
      glUseProgram(0);
      glEnable(GL_STENCIL_TEST);
    }
    for (int path = 1; path <= LAYERS; path++) {
      nv.glColor3f((float) path / LAYERS, path % 2, 0);
      paint(path);
      nv.glColor3f(0, 0, 1);
      nv.glStencilThenCoverStrokePathNV(path, 1, 0xFF, GL_BOUNDING_BOX_NV);
    }
    if (target != framebuffer) {
      glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
      glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
      glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    }
    return colors();
  }
}
