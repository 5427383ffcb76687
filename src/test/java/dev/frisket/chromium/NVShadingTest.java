package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CONSTANT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_UP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_EYE_LINEAR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FRAGMENT_INPUT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_OBJECT_LINEAR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_GEN_COEFF_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_GEN_COLOR_FORMAT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_GEN_COMPONENTS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_GEN_MODE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_MAX_MODELVIEW_STACK_DEPTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_MODELVIEW_MATRIX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_MODELVIEW_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_MODELVIEW_STACK_DEPTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_OBJECT_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_PROJECTION_MATRIX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_PROJECTION_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STENCIL_REF_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STENCIL_VALUE_MASK_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_WIDTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_TRANSPOSE_MODELVIEW_MATRIX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PRIMARY_COLOR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_SECONDARY_COLOR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_Y_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL11.GL_CURRENT_BIT;
import static org.lwjgl.opengl.GL11.GL_CURRENT_COLOR;
import static org.lwjgl.opengl.GL11.GL_INTENSITY;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL13.GL_PRIMARY_COLOR;
import static org.lwjgl.opengl.GL33C.GL_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL33C.GL_STACK_UNDERFLOW;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE1;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE3;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetString;
import static org.lwjgl.opengl.GL33C.glIsEnabled;
import static org.lwjgl.opengl.GL33C.glSampleCoverage;
import static org.lwjgl.opengl.GL33C.glTexParameteri;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL;

class NVShadingTest extends NVFixture {
  private static final int MODELVIEW = GL_PATH_MODELVIEW_NV;

  @Test
  void matrixCallsMultiplyOnTheRightAndStack() {
    nv.glMatrixTranslatefEXT(MODELVIEW, 1, 2, 3);
    nv.glPushMatrix();
    nv.glRotatef(90, 0, 0, 5);
    nv.glMatrixScaledEXT(MODELVIEW, 2, 3, 4);
    assertClose(
        matrix(GL_PATH_MODELVIEW_MATRIX_NV), 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3, 1);
    assertThat(nv.glGetInteger(GL_PATH_MODELVIEW_STACK_DEPTH_NV)).isEqualTo(2);
    nv.glMatrixPopEXT(MODELVIEW);
    nv.glMatrixMult3x2fNV(MODELVIEW, new float[] {1, 2, 3, 4, 5, 6});
    assertClose(
        matrix(GL_PATH_TRANSPOSE_MODELVIEW_MATRIX_NV),
        1,
        3,
        0,
        6,
        2,
        4,
        0,
        8,
        0,
        0,
        1,
        3,
        0,
        0,
        0,
        1);
    nv.glMatrixLoadTranspose3x3fNV(MODELVIEW, new float[] {1, 2, 3, 4, 5, 6, 7, 8, 9});
    assertClose(
        matrix(GL_PATH_TRANSPOSE_MODELVIEW_MATRIX_NV),
        1,
        2,
        0,
        3,
        4,
        5,
        0,
        6,
        0,
        0,
        1,
        0,
        7,
        8,
        0,
        9);
    // A matrix that is not affine must not be taken for one.
    nv.glTranslatef(1, 0, 0);
    assertThat(matrix(GL_PATH_MODELVIEW_MATRIX_NV)[15]).isEqualTo(16);
  }

  @Test
  void projectionsMultiplyAndMatricesKeepDoubles() {
    nv.glMatrixMode(GL_PATH_PROJECTION_NV);
    nv.glLoadIdentity();
    nv.glFrustum(-1, 3, -1, 1, 1, 3);
    assertClose(
        matrix(GL_PATH_PROJECTION_MATRIX_NV),
        0.5,
        0,
        0,
        0,
        0,
        1,
        0,
        0,
        0.5,
        0,
        -2,
        -1,
        0,
        0,
        -3,
        0);
    nv.glMultMatrixf(new Matrix4f().translation(0, 0, -2).get(new float[16]));
    assertThat(matrix(GL_PATH_PROJECTION_MATRIX_NV)).endsWith(-1, 0, 1, 2);
    nv.glMatrixLoaddEXT(MODELVIEW, new Matrix4d().translation(1e9 + 1, 0, 0).get(new double[16]));
    nv.glMatrixOrthoEXT(MODELVIEW, 0, 4, 0, 2, -1, 1);
    double[] exact = new double[16];
    nv.glGetDoublev(GL_PATH_MODELVIEW_MATRIX_NV, exact);
    assertThat(exact)
        .containsExactly(
            new double[] {0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 1e9, -1, 0, 1}, within(0.0));
  }

  @Test
  void badMatrixCallsAreRefused() {
    refuses(GL_STACK_UNDERFLOW, nv::glPopMatrix);
    for (int i = 1; i < nv.glGetInteger(GL_PATH_MAX_MODELVIEW_STACK_DEPTH_NV); i++) {
      nv.glPushMatrix();
    }
    refuses(GL_STACK_OVERFLOW, nv::glPushMatrix);
    refuses(GL_INVALID_ENUM, () -> nv.glMatrixMode(GL_TEXTURE));
    refuses(GL_INVALID_ENUM, () -> nv.glMatrixLoad3x2fNV(GL_TEXTURE, new float[6]));
    refuses(GL_INVALID_VALUE, () -> nv.glMatrixMult3x3fNV(MODELVIEW, new float[8]));
    refuses(GL_INVALID_VALUE, () -> nv.glOrtho(0, 0, 0, 1, 0, 1));
    refuses(GL_INVALID_VALUE, () -> nv.glFrustum(0, 1, 0, 1, 0, 1));
  }

  @Test
  void withNoProgramACoverPaintsTheCurrentColourAndWhatIsGenerated() {
    int square = svg("M16 16h32v32h-32z");
    nv.glColor4ub((byte) 0x10, (byte) 0x20, (byte) 0xF0, (byte) 0x80);
    assertThat(coverAndRead(square)).isEqualTo(0x801020F0);
    Map.of(
            GL_ALPHA,
            0x331020F0,
            GL_LUMINANCE,
            0x80333333,
            GL_INTENSITY,
            0x33333333,
            GL_LUMINANCE_ALPHA,
            0x66333333,
            GL_RGB,
            0x80336699,
            GL_RGBA,
            0xCC336699)
        .forEach(
            (format, color) -> {
              nv.glPathColorGenNV(
                  GL_PRIMARY_COLOR, GL_CONSTANT_NV, format, new float[] {0.2f, 0.4f, 0.6f, 0.8f});
              assertThat(coverAndRead(square)).isEqualTo(color);
            });
    // The sample is at 23.5, 40.5.
    generateGray(GL_OBJECT_LINEAR_NV, 2 / 255f, 0, 0);
    assertThat(coverAndRead(square) & 255).isEqualTo(47);
    generateGray(GL_PATH_OBJECT_BOUNDING_BOX_NV, 0, 64 / 255f, 1 / 255f);
    assertThat(coverAndRead(square) & 255).isEqualTo(50);
    nv.glPathParameteriNV(square, GL_PATH_STROKE_WIDTH_NV, 9);
    nv.glCoverStrokePathNV(square, GL_BOUNDING_BOX_NV);
    assertThat(color(23, 40) & 255).isEqualTo(50);
    nv.glCoverFillPathInstancedNV(
        GL_BYTE,
        bytes(0, 0),
        square,
        GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV,
        GL_TRANSLATE_Y_NV,
        new float[] {-16, 16});
    assertThat((color(23, 40) & 255) - 41.5).isBetween(-0.5, 0.5);
    generateGray(GL_EYE_LINEAR_NV, 2 / 255f, 0, 0, 0);
    nv.glTranslatef(5, 0, 0);
    assertThat(coverAndRead(square) & 255).isEqualTo(47);
  }

  @Test
  void anEnabledTextureMultipliesTheColour() {
    int square = svg("M16 16h32v32h-32z");
    texture(2, 0xFFFFFF00, BLUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    nv.glPathTexGenNV(
        GL_TEXTURE0, GL_PATH_OBJECT_BOUNDING_BOX_NV, 2, new float[] {1, 0, 0, 0, 1, 0});
    nv.glColor3fv(new float[] {0, 1, 1});
    nv.glEnable(GL_TEXTURE_2D);
    assertThat(coverAndRead(square)).isEqualTo(GREEN);
    assertThat(color(40, 40)).isEqualTo(BLUE);
    nv.glDisable(GL_TEXTURE_2D);
    assertThat(coverAndRead(square)).isEqualTo(0xFF00FFFF);
  }

  @Test
  void theStencilStepIgnoresSampleCoverage() {
    assumeTrue(glGetInteger(GL_MAX_SAMPLES) >= 4);
    int multisampled = newFramebuffer(4);
    int square = svg("M16 16h32v32h-32z");
    glSampleCoverage(0.5f, false);
    glEnable(GL_SAMPLE_COVERAGE);
    nv.glStencilFillPathNV(square, GL_COUNT_UP_NV, 0xFF);
    assertThat(glIsEnabled(GL_SAMPLE_COVERAGE)).isTrue();
    glDisable(GL_SAMPLE_COVERAGE);
    coverWhereMarked();
    nv.glCoverFillPathNV(square, GL_BOUNDING_BOX_NV);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    assertThat(color(32, 32)).isEqualTo(WHITE);
  }

  @Test
  void aGeneratedQDividesTheOtherCoordinates() {
    texture(2, GREEN, BLUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    nv.glEnable(GL_TEXTURE_2D);
    nv.glPathTexGenNV(GL_TEXTURE0, GL_CONSTANT_NV, 4, new float[] {0.75f, 0, 0, 3});
    assertThat(coverAndRead(svg("M16 16h32v32h-32z"))).isEqualTo(GREEN);
  }

  @Test
  void theDoubleAndTransposedMatrixCallsKeepDoubles() {
    var given = new Matrix4d().translation(1e9 + 1, 2, 3);
    nv.glLoadTransposeMatrixd(given.transpose(new Matrix4d()).get(new double[16]));
    nv.glScaled(2, 2, 2);
    nv.glRotated(180, 0, 0, 1);
    nv.glTranslated(0.25, 0, 0);
    nv.glMultMatrixd(new Matrix4d().translation(0, 1, 0).get(new double[16]));
    nv.glMultTransposeMatrixf(new Matrix4f().translation(0, 0, 1).transpose().get(new float[16]));
    double[] result = new double[16];
    nv.glGetDoublev(GL_PATH_MODELVIEW_MATRIX_NV, result);
    assertThat(result)
        .containsExactly(
            new double[] {-2, 0, 0, 0, 0, -2, 0, 0, 0, 0, 2, 0, 1e9 + 0.5, 0, 5, 1}, within(1e-6));
  }

  @Test
  void stateReadsAsBooleansAndAsLongs() {
    nv.glColor4d(0, 0.25, 0, 1);
    ByteBuffer flags = ByteBuffer.allocate(4);
    nv.glGetBooleanv(GL_CURRENT_COLOR, flags);
    assertThat(flags).isEqualTo(bytes(0, 1, 0, 1));
    assertThat(nv.glGetBoolean(GL_PATH_STENCIL_REF_NV)).isFalse();
    assertThat(nv.glGetBoolean(GL_DEPTH_WRITEMASK)).isTrue();
    assertThat(nv.glGetInteger64(GL_PATH_STENCIL_VALUE_MASK_NV)).isEqualTo(0xFFFF_FFFFL);
    long[] viewport = new long[4];
    nv.glGetInteger64v(GL_VIEWPORT, viewport);
    assertThat(viewport).containsExactly(0, 0, SIZE, SIZE);
    refuses(GL_INVALID_ENUM, () -> nv.glGetBooleanv(GL_RED, flags));
  }

  @Test
  void aCoreProfileHasNoStateToShareAndNoAttributeStack() {
    try (NVPathRendering sharing = NVPathRendering.createSharingState()) {
      sharing.glTranslatef(3, 0, 0);
      float[] modelview = new float[16];
      sharing.glGetFloatv(GL_PATH_MODELVIEW_MATRIX_NV, modelview);
      assertThat(modelview[12]).isEqualTo(3);
    }
    refuses(GL_INVALID_OPERATION, () -> nv.glPushAttrib(GL_CURRENT_BIT));
  }

  @Test
  void generatorsReadBackAndRefuseBadArguments() {
    float[] six = {1, 2, 3, 4, 5, 6};
    nv.glPathTexGenNV(GL_TEXTURE3, GL_OBJECT_LINEAR_NV, 2, six);
    nv.glPathColorGenNV(GL_SECONDARY_COLOR_NV, GL_OBJECT_LINEAR_NV, GL_LUMINANCE_ALPHA, six);
    float[] read = new float[16];
    nv.glGetPathTexGenfvNV(GL_TEXTURE3, GL_PATH_GEN_COEFF_NV, read);
    assertThat(read).isEqualTo(Arrays.copyOf(six, 16));
    int[] rounded = new int[16];
    nv.glGetPathColorGenivNV(GL_SECONDARY_COLOR_NV, GL_PATH_GEN_COEFF_NV, rounded);
    assertThat(rounded).startsWith(1, 2, 3, 4, 5, 6, 0);
    assertThat(nv.glGetPathTexGeniNV(GL_TEXTURE3, GL_PATH_GEN_COMPONENTS_NV)).isEqualTo(2);
    assertThat(nv.glGetPathColorGeniNV(GL_SECONDARY_COLOR_NV, GL_PATH_GEN_COLOR_FORMAT_NV))
        .isEqualTo(GL_LUMINANCE_ALPHA);
    assertThat(nv.glGetPathColorGenfNV(GL_PRIMARY_COLOR_NV, GL_PATH_GEN_MODE_NV)).isZero();
    refuses(GL_INVALID_ENUM, () -> nv.glPathColorGenNV(GL_RED, GL_CONSTANT_NV, GL_RGB, six));
    refuses(GL_INVALID_ENUM, () -> nv.glPathColorGenNV(GL_PRIMARY_COLOR, GL_RED, GL_RGB, six));
    refuses(GL_INVALID_ENUM, () -> nv.glPathColorGenNV(GL_PRIMARY_COLOR, GL_NONE, GL_RGB, six));
    refuses(
        GL_INVALID_ENUM, () -> nv.glPathColorGenNV(GL_PRIMARY_COLOR, GL_CONSTANT_NV, GL_NONE, six));
    refuses(
        GL_INVALID_VALUE,
        () -> nv.glPathColorGenNV(GL_PRIMARY_COLOR, GL_OBJECT_LINEAR_NV, GL_RGB, six));
    refuses(GL_INVALID_ENUM, () -> nv.glPathTexGenNV(GL_TEXTURE8, GL_CONSTANT_NV, 1, six));
    refuses(GL_INVALID_VALUE, () -> nv.glPathTexGenNV(GL_TEXTURE0, GL_CONSTANT_NV, 5, six));
    refuses(GL_INVALID_ENUM, () -> nv.glGetPathTexGenfNV(GL_TEXTURE0, GL_PATH_GEN_COLOR_FORMAT_NV));
    refuses(
        GL_INVALID_ENUM,
        () -> nv.glGetPathColorGeniNV(GL_PRIMARY_COLOR, GL_PATH_GEN_COMPONENTS_NV));
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glPathTexGenCHROMIUM(GL_TEXTURE0, GL_PATH_OBJECT_BOUNDING_BOX_NV, 1, six));
  }

  @Test
  void fragmentInputsHaveLocationsWithoutBeingBound() {
    int square = svg("M16 16h32v32h-32z");
    int program =
        use(
            "in float red; in vec2 rest; in vec4 pathColor; out vec4 c; void main() { c = vec4(red, rest, pathColor.a); }");
    nv.glColor4f(0, 0, 0, 0.2f);
    assertThat(coverAndRead(square)).isEqualTo(0x33000000);
    int rest = nv.glGetProgramResourceLocation(program, GL_FRAGMENT_INPUT_NV, "rest");
    nv.glProgramPathFragmentInputGenNV(program, rest, GL_CONSTANT_NV, 2, new float[] {1, 0.4f});
    assertThat(coverAndRead(square)).isEqualTo(0x3300FF66);

    int index = nv.glGetProgramResourceIndex(program, GL_FRAGMENT_INPUT_NV, "rest");
    int[] props = {GL_PATH_GEN_COEFF_NV};
    int[] length = {0};
    float[] three = new float[3];
    nv.glGetProgramResourcefvNV(program, GL_FRAGMENT_INPUT_NV, index, props, length, three);
    assertThat(length).containsExactly(3);
    assertClose(three, 1, 0.4, 0);
    assertThat(nv.glGetProgramResourceLocation(program, GL_FRAGMENT_INPUT_NV, "absent"))
        .isEqualTo(-1);
    nv.glProgramPathFragmentInputGenNV(program, -1, GL_CONSTANT_NV, 1, three);
    refuses(
        GL_INVALID_OPERATION,
        () -> nv.glProgramPathFragmentInputGenNV(program, 9, GL_CONSTANT_NV, 1, three));
    refuses(
        GL_INVALID_OPERATION,
        () -> nv.glProgramPathFragmentInputGenNV(program, rest, GL_CONSTANT_NV, 3, three));
    refuses(
        GL_INVALID_OPERATION,
        () -> nv.glProgramPathFragmentInputGenNV(glCreateProgram(), 0, GL_CONSTANT_NV, 1, three));
    refuses(
        GL_INVALID_OPERATION,
        () -> gl.glProgramPathFragmentInputGenCHROMIUM(program, rest, GL_CONSTANT_NV, 2, three));
    refuses(
        GL_INVALID_ENUM,
        () -> nv.glGetProgramResourcefvNV(program, GL_NONE, index, props, null, three));
    refuses(
        GL_INVALID_ENUM,
        () ->
            nv.glGetProgramResourcefvNV(
                program, GL_FRAGMENT_INPUT_NV, index, new int[1], null, three));
    refuses(
        GL_INVALID_VALUE,
        () -> nv.glGetProgramResourcefvNV(program, GL_FRAGMENT_INPUT_NV, 3, props, null, three));
  }

  @Test
  void layoutLocationsAndTheOldBuiltInInputsAreFed() {
    assumeTrue(GL.getCapabilities().OpenGL41 && glGetString(GL_VERSION).contains("Mesa"));
    int square = svg("M16 16h32v32h-32z");
    int program =
        use(
            "#version 410\nlayout(location = 5) in vec4 given; out vec4 c; void main() { c = given; }");
    nv.glProgramPathFragmentInputGenNV(program, 5, GL_CONSTANT_NV, 4, new float[] {0, 0, 1, 1});
    assertThat(coverAndRead(square)).isEqualTo(BLUE);
    use("#version 120\nvoid main() { gl_FragColor = gl_Color + gl_TexCoord[1]; }");
    nv.glColor3f(0, 1, 0);
    nv.glPathTexGenNV(GL_TEXTURE1, GL_CONSTANT_NV, 1, new float[] {1});
    assertThat(coverAndRead(square)).isEqualTo(0xFFFFFF00);
  }

  private float[] matrix(int query) {
    float[] values = new float[16];
    nv.glGetFloatv(query, values);
    return values;
  }

  private void generateGray(int mode, float... coeffs) {
    nv.glPathColorGenNV(GL_PRIMARY_COLOR_NV, mode, GL_LUMINANCE, coeffs);
  }

  private int coverAndRead(int path) {
    nv.glCoverFillPathNV(path, GL_BOUNDING_BOX_NV);
    return color(23, 40);
  }
}
