package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CONSTANT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_UP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_OBJECT_LINEAR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_COVER_DEPTH_FUNC_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FOG_GEN_MODE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_GEN_MODE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_OBJECT_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STENCIL_DEPTH_OFFSET_UNITS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STENCIL_FUNC_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_Y_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL11.GL_ADD;
import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE0;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE1;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE3;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_CURRENT_BIT;
import static org.lwjgl.opengl.GL11.GL_DECAL;
import static org.lwjgl.opengl.GL11.GL_FLAT;
import static org.lwjgl.opengl.GL11.GL_FOG;
import static org.lwjgl.opengl.GL11.GL_FOG_BIT;
import static org.lwjgl.opengl.GL11.GL_FOG_END;
import static org.lwjgl.opengl.GL11.GL_FOG_MODE;
import static org.lwjgl.opengl.GL11.GL_LIGHTING_BIT;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_MATRIX_MODE;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW;
import static org.lwjgl.opengl.GL11.GL_MODULATE;
import static org.lwjgl.opengl.GL11.GL_POLYGON_BIT;
import static org.lwjgl.opengl.GL11.GL_PROJECTION;
import static org.lwjgl.opengl.GL11.GL_PROJECTION_MATRIX;
import static org.lwjgl.opengl.GL11.GL_SHADE_MODEL;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV_COLOR;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV_MODE;
import static org.lwjgl.opengl.GL11.glAlphaFunc;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glClipPlane;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glColor3ub;
import static org.lwjgl.opengl.GL11.glColor4f;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glFogf;
import static org.lwjgl.opengl.GL11.glFogi;
import static org.lwjgl.opengl.GL11.glGenLists;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glPopAttrib;
import static org.lwjgl.opengl.GL11.glPopMatrix;
import static org.lwjgl.opengl.GL11.glPushAttrib;
import static org.lwjgl.opengl.GL11.glRotatef;
import static org.lwjgl.opengl.GL11.glScalef;
import static org.lwjgl.opengl.GL11.glShadeModel;
import static org.lwjgl.opengl.GL11.glTexCoord2f;
import static org.lwjgl.opengl.GL11.glTexEnvfv;
import static org.lwjgl.opengl.GL11.glTexEnvi;
import static org.lwjgl.opengl.GL11.glTranslatef;
import static org.lwjgl.opengl.GL11.glVertex2f;
import static org.lwjgl.opengl.GL13.GL_PRIMARY_COLOR;
import static org.lwjgl.opengl.GL13.glMultiTexCoord4f;
import static org.lwjgl.opengl.GL14.GL_FRAGMENT_DEPTH;
import static org.lwjgl.opengl.GL14.glFogCoordf;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD;
import static org.lwjgl.opengl.GL30.GL_CLAMP_VERTEX_COLOR;
import static org.lwjgl.opengl.GL33C.GL_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_EQUAL;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_LEQUAL;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_NEVER;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_POINTS;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_REPLACE;
import static org.lwjgl.opengl.GL33C.GL_STACK_UNDERFLOW;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE1;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGetFloatv;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glIsEnabled;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL41C.glCreateShaderProgramv;

import dev.frisket.testing.CompatibilityContext;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;

/** Paths in a compatibility context. Most expect what the driver draws for an ordinary quad. */
class NVSharedStateTest extends NVFixture {
  private CompatibilityContext compatibility;
  private int square;

  @Override
  Chromium openContext() {
    compatibility = new CompatibilityContext();
    return new Chromium(NVPathRendering.createSharingState().backend);
  }

  @BeforeEach
  void addSquare() {
    square = svg("M16 16h32v32h-32z");
  }

  @AfterEach
  @Override
  void close() {
    if (compatibility != null) {
      try {
        assertError(GL_NO_ERROR);
        nv.close();
      } finally {
        compatibility.close();
      }
    }
  }

  @Test
  void theReceiversMatricesAndColourReachOrdinaryDrawing() {
    nv.setThrowing(true);
    nv.glTranslated(10, 0, 0);
    glBegin(GL_POINTS);
    nv.glColor3f(0, 1, 0);
    glVertex2f(0.5f, 3.5f);
    glEnd();
    assertThat(color(10, 3)).isEqualTo(GREEN);
    assertThat(glGetInteger(GL_MATRIX_MODE)).isEqualTo(GL_MODELVIEW);
  }

  @Test
  void plainAndReceiverCallsWorkOnOneStack() {
    glTranslatef(-16, 0, 0);
    nv.glMatrixPushEXT(GL_MODELVIEW);
    glScalef(1, 0.5f, 1);
    glColor3f(0, 0, 1);
    assertPathLikeQuad();
    assertThat(color(0, 8)).isEqualTo(BLUE);
    glPopMatrix();
    assertPathLikeQuad();
    refuses(GL_STACK_UNDERFLOW, () -> nv.glMatrixPopEXT(GL_MODELVIEW));
    refuses(GL_INVALID_ENUM, () -> nv.glMatrixLoadIdentityEXT(GL_RED));
  }

  @Test
  void aReceiverFromCreateKeepsItsOwnStateAsReleased() {
    glColor3f(1, 0, 0);
    glEnable(GL_TEXTURE_2D);
    glClipPlane(GL_CLIP_PLANE0, new double[] {0, 0, 0, -1});
    glEnable(GL_CLIP_PLANE0);
    try (NVPathRendering own = NVPathRendering.create()) {
      own.glMatrixOrthoEXT(GL_PROJECTION, 0, 2 * SIZE, 0, 2 * SIZE, -1, 1);
      own.glPushAttrib(GL_CURRENT_BIT);
      own.glColor3f(0, 1, 0);
      own.glPopAttrib();
      own.glStencilThenCoverFillPathNV(square, GL_COUNT_UP_NV, 0xFF, GL_BOUNDING_BOX_NV);
    }
    assertThat(color(9, 9)).isEqualTo(WHITE);
    float[] projection = new float[16];
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    assertThat(projection[0]).isEqualTo(2f / SIZE);
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD})
  void theDriversTextureEnvironmentShadesACover(int mode) {
    enableTexture(0x80FF8000, 0xC00040FF, 0xFF20C020, 0x40FFFFFF);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, new float[] {0.9f, 0.1f, 0.4f, 1});
    glColor4f(0.2f, 0.6f, 0.4f, 0.8f);
    nv.glPathTexGenNV(
        GL_TEXTURE0, GL_PATH_OBJECT_BOUNDING_BOX_NV, 2, new float[] {1, 0, 0, 0, 1, 0});
    assertPathLikeQuad(corner -> glTexCoord2f(corner.x(), corner.y()));
  }

  @Test
  void aSecondUnitTakesTheCurrentCoordinatesThatAreNotGenerated() {
    glActiveTexture(GL_TEXTURE1);
    enableTexture(RED, RED, GREEN, BLUE);
    glActiveTexture(GL_TEXTURE0);
    nv.glPathTexGenNV(GL_TEXTURE1, GL_PATH_OBJECT_BOUNDING_BOX_NV, 1, new float[] {2, 0, 0});
    assertPathLikeQuad(corner -> glMultiTexCoord4f(GL_TEXTURE1, 2 * corner.x(), 1.5f, 0, 2));
    assertThat(new int[] {color(20, 20), color(40, 20)}).containsExactly(GREEN, BLUE);
  }

  @Test
  void fogFollowsTheDepthOrTheCurrentCoordinate() {
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 50);
    glTranslatef(0, 0, -10);
    assertPathLikeQuad();
    assertThat(color(32, 32) & 255).isEqualTo(204);
    nv.glPathFogGenNV(GL_FOG_COORD);
    glFogCoordf(40);
    paint(square);
    assertThat(color(32, 32) & 255).isEqualTo(51);
    assertThat(nv.glGetInteger(GL_PATH_FOG_GEN_MODE_NV)).isEqualTo(GL_FOG_COORD);
    refuses(GL_INVALID_ENUM, () -> nv.glPathFogGenNV(GL_LINEAR));
  }

  @Test
  void generatedColoursAreNeitherFlatNorClampedAtTheCorners() {
    glShadeModel(GL_FLAT);
    nv.glPathColorGenNV(
        GL_PRIMARY_COLOR,
        GL_OBJECT_LINEAR_NV,
        GL_LUMINANCE,
        new float[] {20 / 255f, 0, -600 / 255f});
    paint(square);
    assertThat(IntStream.of(20, 32, 46).map(x -> color(x, 20) & 255)).containsExactly(0, 50, 255);
    assertThat(glGetInteger(GL_SHADE_MODEL)).isEqualTo(GL_FLAT);
    assertThat(glGetInteger(GL_CLAMP_VERTEX_COLOR)).isEqualTo(GL_TRUE);
  }

  @Test
  void userClipPlanesCutBothStepsInEyeSpace() {
    glClipPlane(GL_CLIP_PLANE0, new double[] {1, 0.37, 0, -35.01});
    glClipPlane(GL_CLIP_PLANE3, new double[] {0, -1, 0, 40});
    glEnable(GL_CLIP_PLANE0);
    glEnable(GL_CLIP_PLANE3);
    glTranslatef(4, 0, 0);
    assertPathLikeQuad();
    clear();
    nv.glStencilFillPathInstancedNV(
        GL_BYTE,
        bytes(0, 0),
        square,
        GL_COUNT_UP_NV,
        0xFF,
        GL_TRANSLATE_Y_NV,
        new float[] {-16, 16});
    assertMarked(
        (x, y) -> Math.max(Math.max(35.01 - x - 0.37 * y, y - 40), Math.abs(x - 36) - 16), 0.01);
    coverWhereMarked();
    useColor(0, 1, 0, 1);
    nv.glCoverFillPathInstancedNV(
        GL_BYTE, bytes(0, 0), square, GL_CONVEX_HULL_NV, GL_TRANSLATE_Y_NV, new float[] {-16, 16});
    assertThat(count(stencil())).isZero();
  }

  @Test
  void aCoverClearsEveryMarkAlongAClipPlane() {
    var random = new Random(2);
    int flower = svg("M32 2C99 9 9 99 60 60C9 99-9 9 4 60C-20 0 70 30 32 2");
    glEnable(GL_CLIP_PLANE0);
    coverWhereMarked();
    for (int i = 0; i < 200; i++) {
      double angle = random.nextDouble(2 * Math.PI);
      double a = Math.cos(angle);
      double b = Math.sin(angle);
      glClipPlane(GL_CLIP_PLANE0, new double[] {a, b, 0, random.nextDouble() - 32 * (a + b)});
      paint(flower);
      assertThat(count(stencil())).isZero();
    }
  }

  @Test
  void theStencilStepIgnoresTheAlphaTest() {
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    fill(square);
    assertThat(count(stencil())).isEqualTo(32 * 32);
    assertThat(glIsEnabled(GL_ALPHA_TEST)).isTrue();
  }

  @Test
  void coplanarCoversPassAnEqualDepthTestWithOrWithoutATexture() {
    glEnable(GL_DEPTH_TEST);
    nv.glPathCoverDepthFuncNV(GL_LEQUAL);
    glRotatef(20, 1, 0.3f, 0);
    nv.glCoverFillPathNV(svg("M3 1H61L60 62H1z"), GL_CONVEX_HULL_NV);
    glColor3f(0, 1, 0);
    nv.glCoverFillPathNV(square, GL_BOUNDING_BOX_NV);
    long green = Arrays.stream(colors()).filter(color -> color == GREEN).count();
    clear();
    enableTexture(BLUE, BLUE, BLUE, BLUE);
    glColor3f(1, 1, 1);
    nv.glCoverFillPathNV(square, GL_BOUNDING_BOX_NV);
    assertThat(Arrays.stream(colors()).filter(color -> color == BLUE).count())
        .isPositive()
        .isEqualTo(green);
  }

  @Test
  void theAttributeStackRestoresTheColourAndEachGroupOfPathState() {
    nv.glColor3f(0, 1, 0);
    glPushAttrib(GL_CURRENT_BIT);
    nv.glColor3f(1, 0, 0);
    glPopAttrib();
    paint(square);
    assertThat(color(32, 32)).isEqualTo(GREEN);

    float[] one = {1};
    nv.glPushAttrib(GL_STENCIL_BUFFER_BIT | GL_TEXTURE_BIT);
    nv.glPushAttrib(GL_LIGHTING_BIT | GL_POLYGON_BIT | GL_DEPTH_BUFFER_BIT | GL_FOG_BIT);
    nv.glPathStencilFuncNV(GL_EQUAL, 0, 0);
    nv.glPathTexGenNV(GL_TEXTURE0, GL_CONSTANT_NV, 1, one);
    nv.glPathColorGenNV(GL_PRIMARY_COLOR, GL_CONSTANT_NV, GL_ALPHA, one);
    nv.glPathStencilDepthOffsetNV(1, 1);
    nv.glPathCoverDepthFuncNV(GL_ALWAYS);
    nv.glPathFogGenNV(GL_FOG_COORD);
    nv.glPopAttrib();
    assertThat(pathState())
        .containsExactly(GL_EQUAL, GL_CONSTANT_NV, GL_NONE, 0, GL_LESS, GL_FRAGMENT_DEPTH);
    nv.glPopAttrib();
    assertThat(pathState()).startsWith(GL_ALWAYS, GL_NONE);
    refuses(GL_STACK_UNDERFLOW, nv::glPopAttrib);
  }

  @Test
  void aScopeSharesDrawCallsAmongPlainMatrixAndColourCalls() {
    int dot = svg("M1 1h3v3h-3z");
    coverWhereMarked();
    StateScope scope = nv.beginScope();
    try (scope) {
      for (int i = 0; i < 8; i++) {
        glColor3ub((byte) 0, (byte) 0, (byte) i);
        paint(dot);
        glTranslatef(8, 0, 0);
      }
    }
    assertThat(nv.backend.device.counters.drawCalls).isEqualTo(2);
    assertThat(color(42, 2)).isEqualTo(0xFF000005);
  }

  @Test
  void aDisplayListIsRefusedByNameAndStaysSound() {
    int list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    refuses(GL_INVALID_OPERATION, () -> nv.glMatrixPushEXT(GL_MODELVIEW));
    nv.setThrowing(true);
    assertThatThrownBy(() -> paint(square)).hasMessageContaining("display list");
    nv.glColor3f(0, 1, 0);
    quad(corner -> {});
    glEndList();
    glCallList(list);
    assertThat(color(32, 32)).isEqualTo(GREEN);
  }

  @Test
  void aSeparableProgramReadsTheBuiltInInputsAndIsClipped() {
    assumeTrue(GL.getCapabilities().OpenGL43);
    glUseProgram(
        glCreateShaderProgramv(
            GL_FRAGMENT_SHADER,
            "#version 120\nvoid main() { gl_FragColor = gl_Color * gl_TexCoord[1]; }"));
    glColor3f(1, 1, 0);
    nv.glPathTexGenNV(GL_TEXTURE1, GL_CONSTANT_NV, 3, new float[] {0, 1, 1});
    glClipPlane(GL_CLIP_PLANE1, new double[] {1, 0, 0, -32});
    glEnable(GL_CLIP_PLANE1);
    nv.glCoverFillPathNV(square, GL_BOUNDING_BOX_NV);
    assertThat(new int[] {color(31, 32), color(32, 32)}).containsExactly(0, GREEN);
  }

  private int[] pathState() {
    return new int[] {
      nv.glGetInteger(GL_PATH_STENCIL_FUNC_NV),
      nv.glGetPathTexGeniNV(GL_TEXTURE0, GL_PATH_GEN_MODE_NV),
      nv.glGetPathColorGeniNV(GL_PRIMARY_COLOR, GL_PATH_GEN_MODE_NV),
      nv.glGetInteger(GL_PATH_STENCIL_DEPTH_OFFSET_UNITS_NV),
      nv.glGetInteger(GL_PATH_COVER_DEPTH_FUNC_NV),
      nv.glGetInteger(GL_PATH_FOG_GEN_MODE_NV)
    };
  }

  private static void enableTexture(int... twoByTwo) {
    texture(2, twoByTwo);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
  }

  private void assertPathLikeQuad() {
    assertPathLikeQuad(corner -> {});
  }

  private void assertPathLikeQuad(Consumer<Vector2f> atCorner) {
    clear();
    quad(atCorner);
    int[] expected = colors();
    clear();
    coverWhereMarked();
    paint(square);
    glDisable(GL_STENCIL_TEST);
    assertThat(count(expected)).isPositive();
    assertThat(colors()).isEqualTo(expected);
    assertThat(count(stencil())).isZero();
  }

  /** Draws the square in immediate mode, and tells each corner's place in the unit square. */
  private static void quad(Consumer<Vector2f> atCorner) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 4; i++) {
      var corner = new Vector2f(i & 1, i >> 1);
      atCorner.accept(corner);
      glVertex2f(16 + 32 * corner.x, 16 + 32 * corner.y);
    }
    glEnd();
  }
}
