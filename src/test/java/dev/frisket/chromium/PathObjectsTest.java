package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_BEVEL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_FLAT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_LINE_TO_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_MAX_TEXTURE_COORDS_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_MITER_REVERT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_MOVE_TO_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_COMMAND_COUNT_NV;
import static dev.frisket.chromium.Chromium.GL_PATH_COMPUTED_LENGTH_NV;
import static dev.frisket.chromium.Chromium.GL_PATH_END_CAPS_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_FILL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.Chromium.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.Chromium.GL_PATH_INITIAL_END_CAP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_JOIN_STYLE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_MITER_LIMIT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_MODELVIEW_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_MODELVIEW_MATRIX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_OBJECT_BOUNDING_BOX_NV;
import static dev.frisket.chromium.Chromium.GL_PATH_PROJECTION_MATRIX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STENCIL_FUNC_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STENCIL_REF_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STENCIL_VALUE_MASK_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_BOUNDING_BOX_NV;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_BOUND_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_WIDTH_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_TERMINAL_END_CAP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_ROUND_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_SQUARE_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_SHORT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL33C.glEnable;

import dev.frisket.geom.VectorPath;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

class PathObjectsTest extends Fixture {
  private static final byte[] LINE = {GL_MOVE_TO_CHROMIUM, GL_LINE_TO_CHROMIUM};
  private static final float[] FOUR = {1, 2, 3, 4};

  @Test
  void matricesStartAsTheIdentityAndTheStencilFunctionPassesAll() {
    try (Chromium fresh = Chromium.create()) {
      for (int query :
          new int[] {GL_PATH_MODELVIEW_MATRIX_CHROMIUM, GL_PATH_PROJECTION_MATRIX_CHROMIUM}) {
        float[] m = new float[16];
        fresh.glGetFloatv(query, m);
        assertThat(m).containsExactly(new Matrix4f().get(new float[16]));
      }
      assertThat(fresh.glGetInteger(0x90B7)).isEqualTo(GL_ALWAYS);
      assertThat(fresh.glGetInteger(0x90B8)).isZero();
      assertThat(fresh.glGetInteger(0x90B9)).isEqualTo(-1);
      assertThat(fresh.glGetInteger(GL_MAX_TEXTURE_COORDS_CHROMIUM)).isEqualTo(8);
    }
  }

  @Test
  void integerMatrixQueriesRoundHalvesAwayFromZero() {
    float[] m = Arrays.copyOf(new float[] {0.5f, -0.5f, 2.5f, -2.5f, 1.4f, -1.6f}, 16);
    gl.glMatrixLoadfCHROMIUM(GL_PATH_MODELVIEW_CHROMIUM, FloatBuffer.wrap(m));
    int[] rounded = new int[16];
    gl.glGetIntegerv(GL_PATH_MODELVIEW_MATRIX_CHROMIUM, rounded);
    assertThat(rounded).startsWith(1, -1, 3, -3, 1, -2, 0);
    gl.glMatrixLoadIdentityCHROMIUM(GL_PATH_MODELVIEW_CHROMIUM);
    gl.glGetIntegerv(GL_PATH_MODELVIEW_MATRIX_CHROMIUM, rounded);
    assertThat(rounded).startsWith(1, 0, 0, 0, 0, 1);
  }

  @Test
  void otherQueriesGoToTheDriver() {
    float[] viewport = new float[4];
    gl.glGetFloatv(GL_VIEWPORT, viewport);
    assertThat(viewport).containsExactly(0, 0, SIZE, SIZE);
    refuses(GL_INVALID_VALUE, () -> gl.glGetIntegerv(GL_VIEWPORT, new int[3]));
    refuses(GL_INVALID_ENUM, () -> gl.glGetIntegerv(0x7777, new int[4]));
  }

  @Test
  void badMatrixAndStencilArgumentsChangeNothing() {
    gl.glPathStencilFuncCHROMIUM(GL_LESS, 7, 0x0F);
    refuses(GL_INVALID_ENUM, () -> gl.glPathStencilFuncCHROMIUM(GL_KEEP, 1, 1));
    refuses(GL_INVALID_ENUM, () -> gl.glMatrixLoadIdentityCHROMIUM(0x1702));
    refuses(GL_INVALID_ENUM, () -> gl.glMatrixLoadfCHROMIUM(0x1702, new float[16]));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glMatrixLoadfCHROMIUM(GL_PATH_MODELVIEW_CHROMIUM, new float[15]));
    assertThat(gl.glGetInteger(GL_PATH_STENCIL_FUNC_CHROMIUM)).isEqualTo(GL_LESS);
    assertThat(gl.glGetInteger(GL_PATH_STENCIL_REF_CHROMIUM)).isEqualTo(7);
    assertThat(gl.glGetInteger(GL_PATH_STENCIL_VALUE_MASK_CHROMIUM)).isEqualTo(0x0F);
  }

  @Test
  void errorFlagsQueueOnceEachAndThenGiveTheDrivers() {
    glEnable(0x7777);
    gl.glGenPathsCHROMIUM(-1);
    gl.glGenPathsCHROMIUM(-2);
    specify(9, "");
    assertError(GL_INVALID_VALUE);
    assertError(GL_INVALID_OPERATION);
    assertError(GL_INVALID_ENUM);
  }

  @Test
  void throwingModeNamesTheCallAndTheCause() {
    gl.setThrowing(true);
    assertThatThrownBy(() -> specify(9, ""))
        .hasMessage(
            "glPathCommandsCHROMIUM: path 9 is not reserved; take a name from glGenPathsCHROMIUM");
  }

  @Test
  void callsNeedTheirContextAndAnOpenObject() {
    Chromium closed = Chromium.create();
    closed.close();
    assertThatIllegalStateException()
        .isThrownBy(() -> closed.glGenPathsCHROMIUM(1))
        .withMessageContaining("closed");
    context.release();
    assertThatIllegalStateException()
        .isThrownBy(() -> gl.glGenPathsCHROMIUM(1))
        .withMessageContaining("not current");
  }

  @Test
  void namesComeFromTheLowestFreeRun() {
    var random = new Random(3);
    boolean[] taken = new boolean[4000];
    for (int round = 0; round < 500; round++) {
      int range = 1 + random.nextInt(6);
      int first = random.nextInt(60);
      if (random.nextBoolean()) {
        gl.glDeletePathsCHROMIUM(first, range);
        Arrays.fill(taken, first, first + range, false);
      } else {
        int lowest =
            IntStream.range(1, 3990)
                .filter(n -> IntStream.range(n, n + range).noneMatch(i -> taken[i]))
                .findFirst()
                .orElseThrow();
        assertThat(gl.glGenPathsCHROMIUM(range)).isEqualTo(lowest);
        Arrays.fill(taken, lowest, lowest + range, true);
      }
    }
  }

  @Test
  void hugeRangesFillTheNameSpaceAndThenGiveZero() {
    assertThat(gl.glGenPathsCHROMIUM(0)).isZero();
    assertThat(gl.glGenPathsCHROMIUM(Integer.MAX_VALUE)).isOne();
    assertThat(gl.glGenPathsCHROMIUM(Integer.MAX_VALUE)).isEqualTo(0x8000_0000);
    assertThat(gl.glGenPathsCHROMIUM(2)).isZero();
    assertThat(gl.glGenPathsCHROMIUM(1)).isEqualTo(0xFFFF_FFFF);
    specify(0xFFFF_FFFE, "");
    gl.glDeletePathsCHROMIUM(0x8000_0000, Integer.MAX_VALUE);
    assertThat(gl.glIsPathCHROMIUM(0xFFFF_FFFE)).isFalse();
    refuses(GL_INVALID_VALUE, () -> gl.glGenPathsCHROMIUM(-1));
  }

  @Test
  void deletingMayReachTheLastNameButNotPassIt() {
    gl.glDeletePathsCHROMIUM(0xFFFF_FFFF, 1);
    refuses(GL_INVALID_OPERATION, () -> gl.glDeletePathsCHROMIUM(0xFFFF_FFFF, 2));
    refuses(GL_INVALID_VALUE, () -> gl.glDeletePathsCHROMIUM(1, -1));
  }

  @Test
  void aReservedNameBecomesAPathWithItsCommandsEvenIfThereAreNone() {
    int path = gl.glGenPathsCHROMIUM(2);
    assertThat(gl.glIsPathCHROMIUM(path)).isFalse();
    gl.glPathCommandsCHROMIUM(path, 0, null, 0, GL_FLOAT, (float[]) null);
    specify(path + 1, "");
    assertThat(gl.glIsPathCHROMIUM(path)).isTrue();
    gl.glDeletePathsCHROMIUM(path, 1);
    assertThat(gl.glIsPathCHROMIUM(path)).isFalse();
    assertThat(gl.glIsPathCHROMIUM(path + 1)).isTrue();
    refuses(GL_INVALID_OPERATION, () -> specify(path, ""));
  }

  @Test
  void badCommandsAreRefusedInOrderAndKeepTheOldOutline() {
    int p = rect(0, 0, 4, 4);
    byte[] bad = {GL_MOVE_TO_CHROMIUM, 'A'};
    refuses(GL_INVALID_VALUE, () -> gl.glPathCommandsCHROMIUM(0, 2, LINE, 4, GL_INT, FOUR));
    refuses(GL_INVALID_VALUE, () -> gl.glPathCommandsCHROMIUM(p, -1, LINE, 4, GL_INT, FOUR));
    refuses(GL_INVALID_VALUE, () -> gl.glPathCommandsCHROMIUM(p, 2, LINE, -1, GL_INT, FOUR));
    refuses(GL_INVALID_VALUE, () -> gl.glPathCommandsCHROMIUM(p, 2, null, 4, GL_INT, FOUR));
    refuses(
        GL_INVALID_VALUE, () -> gl.glPathCommandsCHROMIUM(p, 2, LINE, 4, GL_INT, (float[]) null));
    refuses(GL_INVALID_ENUM, () -> gl.glPathCommandsCHROMIUM(99, 2, LINE, 4, GL_INT, FOUR));
    refuses(
        GL_INVALID_OPERATION, () -> gl.glPathCommandsCHROMIUM(p, 2, bad, 1 << 30, GL_FLOAT, FOUR));
    refuses(GL_INVALID_OPERATION, () -> gl.glPathCommandsCHROMIUM(99, 2, bad, 4, GL_FLOAT, FOUR));
    refuses(GL_INVALID_ENUM, () -> gl.glPathCommandsCHROMIUM(p, 2, bad, 3, GL_FLOAT, FOUR));
    refuses(GL_INVALID_OPERATION, () -> gl.glPathCommandsCHROMIUM(p, 2, LINE, 5, GL_FLOAT, FOUR));
    refuses(
        GL_INVALID_VALUE, () -> gl.glPathCommandsCHROMIUM(p, 2, LINE, 4, GL_FLOAT, new float[3]));
    refuses(GL_INVALID_VALUE, () -> gl.glPathCommandsCHROMIUM(p, 3, LINE, 4, GL_FLOAT, FOUR));
    refuses(GL_INVALID_VALUE, () -> gl.glPathCommandsCHROMIUM(p, 2, LINE, 4, GL_SHORT, FOUR));
    refuses(GL_INVALID_VALUE, () -> specify(p, "L", 1, Float.NaN));
    fill(p);
    assertThat(count(stencil())).isEqualTo(16);
  }

  @Test
  void integerCoordinatesKeepTheirValueAndSign() {
    int p = gl.glGenPathsCHROMIUM(1);
    gl.glPathCommandsCHROMIUM(p, 2, LINE, 4, GL_BYTE, new byte[] {-1, 2, 3, 4});
    assertThat(box(p, GL_PATH_OBJECT_BOUNDING_BOX_NV)).containsExactly(-1, 2, 3, 4);
    gl.glPathCommandsCHROMIUM(p, 2, LINE, 4, GL_UNSIGNED_BYTE, new byte[] {-1, 2, 3, 4});
    assertThat(box(p, GL_PATH_OBJECT_BOUNDING_BOX_NV)).containsExactly(3, 2, 255, 4);
    gl.glPathCommandsCHROMIUM(p, 2, LINE, 4, GL_SHORT, new short[] {-300, 2, 3, 4});
    assertThat(box(p, GL_PATH_OBJECT_BOUNDING_BOX_NV)).containsExactly(-300, 2, 3, 4);
    gl.glPathCommandsCHROMIUM(p, 2, LINE, 4, GL_UNSIGNED_SHORT, new short[] {-1, 2, 3, 4});
    assertThat(box(p, GL_PATH_OBJECT_BOUNDING_BOX_NV)).containsExactly(3, 2, 65535, 4);
  }

  @Test
  void buffersAreReadFromTheirPositionWhichStays() {
    int p = gl.glGenPathsCHROMIUM(1);
    ByteBuffer coords = BufferUtils.createByteBuffer(20);
    coords.asFloatBuffer().put(99).put(FOUR);
    ByteBuffer commands = ByteBuffer.wrap(new byte[] {'?', 'M', 'L', 'z'}).position(1);
    gl.glPathCommandsCHROMIUM(p, commands, GL_FLOAT, coords.position(4));
    assertThat(box(p, GL_PATH_FILL_BOUNDING_BOX_NV)).containsExactly(FOUR);
    assertThat(List.of(commands.position(), coords.position())).containsExactly(1, 4);
  }

  @Test
  void newCommandsResetTheParameters() {
    int p = rect(0, 0, 4, 4);
    gl.glPathParameteriCHROMIUM(p, GL_PATH_STROKE_WIDTH_CHROMIUM, 5);
    gl.glPathParameterfCHROMIUM(p, GL_PATH_JOIN_STYLE_CHROMIUM, GL_ROUND_CHROMIUM);
    assertThat(parameter(p, GL_PATH_STROKE_WIDTH_CHROMIUM)).isEqualTo(5);
    assertThat(parameter(p, GL_PATH_JOIN_STYLE_CHROMIUM)).isEqualTo(GL_ROUND_CHROMIUM);
    specify(p, "");
    assertThat(parameter(p, GL_PATH_STROKE_WIDTH_CHROMIUM)).isEqualTo(1);
    assertThat(parameter(p, GL_PATH_JOIN_STYLE_CHROMIUM)).isEqualTo(GL_MITER_REVERT_CHROMIUM);
    assertThat(parameter(p, GL_PATH_INITIAL_END_CAP_CHROMIUM)).isEqualTo(GL_FLAT_CHROMIUM);
    assertThat(parameter(p, GL_PATH_MITER_LIMIT_CHROMIUM)).isEqualTo(4);
    assertThat(parameter(p, GL_PATH_STROKE_BOUND_CHROMIUM)).isEqualTo(0.2f);
  }

  @Test
  void endCapsSetsBothCaps() {
    int p = path("");
    gl.glPathParameteriCHROMIUM(p, GL_PATH_END_CAPS_CHROMIUM, GL_SQUARE_CHROMIUM);
    assertThat(parameter(p, GL_PATH_INITIAL_END_CAP_CHROMIUM)).isEqualTo(GL_SQUARE_CHROMIUM);
    assertThat(parameter(p, GL_PATH_TERMINAL_END_CAP_CHROMIUM)).isEqualTo(GL_SQUARE_CHROMIUM);
  }

  @Test
  void badParameterValuesAreValueErrorsAndTheBoundIsClamped() {
    int p = path("");
    for (int pname : new int[] {GL_PATH_STROKE_WIDTH_CHROMIUM, GL_PATH_MITER_LIMIT_CHROMIUM}) {
      for (float value : new float[] {-1, Float.NaN, Float.POSITIVE_INFINITY}) {
        refuses(GL_INVALID_VALUE, () -> gl.glPathParameterfCHROMIUM(p, pname, value));
      }
    }
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glPathParameteriCHROMIUM(p, GL_PATH_END_CAPS_CHROMIUM, GL_BEVEL_CHROMIUM));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glPathParameteriCHROMIUM(p, GL_PATH_JOIN_STYLE_CHROMIUM, GL_FLAT_CHROMIUM));
    gl.glPathParameterfCHROMIUM(p, GL_PATH_STROKE_BOUND_CHROMIUM, 7);
    assertThat(parameter(p, GL_PATH_STROKE_BOUND_CHROMIUM)).isEqualTo(1);
    gl.glPathParameterfCHROMIUM(p, GL_PATH_STROKE_BOUND_CHROMIUM, -7);
    assertThat(parameter(p, GL_PATH_STROKE_BOUND_CHROMIUM)).isZero();
  }

  @Test
  void parameterErrorsGoFromTheNameToTheValueToTheMissingOutline() {
    int reserved = gl.glGenPathsCHROMIUM(1);
    refuses(GL_INVALID_OPERATION, () -> gl.glPathParameteriCHROMIUM(99, 0, -1));
    refuses(GL_INVALID_ENUM, () -> gl.glPathParameteriCHROMIUM(reserved, 0, -1));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glPathParameteriCHROMIUM(reserved, GL_PATH_STROKE_WIDTH_CHROMIUM, -1));
    refuses(
        GL_INVALID_OPERATION,
        () -> gl.glPathParameteriCHROMIUM(reserved, GL_PATH_STROKE_WIDTH_CHROMIUM, 1));
  }

  @Test
  void svgStringsGiveOutlinesWithLengths() {
    int p = gl.glGenPathsCHROMIUM(1);
    gl.glPathStringNV(p, GL_PATH_FORMAT_SVG_NV, "M10 0 h30 v40 z");
    assertThat(parameter(p, GL_PATH_COMPUTED_LENGTH_NV)).isEqualTo(120);
    assertThat(parameter(p, GL_PATH_COMMAND_COUNT_NV)).isEqualTo(4);
    assertThat(gl.glGetPathLengthNV(p, 2, 2)).isEqualTo(90);
    refuses(GL_INVALID_VALUE, () -> gl.glGetPathLengthNV(p, 2, 3));
    refuses(GL_INVALID_VALUE, () -> gl.glGetPathLengthNV(p, -1, 1));
    refuses(GL_INVALID_OPERATION, () -> gl.glGetPathLengthNV(99, 0, 0));
    refuses(GL_INVALID_ENUM, () -> gl.glGetPathParameterfvNV(p, 0, new float[4]));
    refuses(GL_INVALID_VALUE, () -> gl.glPathStringNV(p, GL_PATH_FORMAT_SVG_NV, "M0 0 X"));
    refuses(GL_INVALID_ENUM, () -> gl.glPathStringNV(p, 0x9071, "M0 0"));
  }

  @Test
  void theStrokesBoxIncludesItsMiters() {
    int p = path("MLL", 0, 0, 10, 10, 20, 0);
    gl.glPathParameterfCHROMIUM(p, GL_PATH_STROKE_WIDTH_CHROMIUM, (float) Math.sqrt(8));
    assertThat(box(p, GL_PATH_STROKE_BOUNDING_BOX_NV))
        .containsExactly(new float[] {-1, -1, 21, 12}, within(1e-4f));
  }

  @Test
  void pointQueriesFollowTheMaskAndTheDashes() {
    int twice = path("MLLLZMLLLZ", 0, 0, 9, 0, 9, 9, 0, 9, 2, 2, 7, 2, 7, 7, 2, 7);
    assertThat(gl.glIsPointInFillPathNV(twice, 0, 4, 4)).isTrue();
    assertThat(gl.glIsPointInFillPathNV(twice, 1, 4, 4)).isFalse();
    assertThat(gl.glIsPointInFillPathNV(twice, 1, 1, 4)).isTrue();
    assertThat(gl.glIsPointInFillPathNV(twice, 0, 10, 4)).isFalse();
    refuses(GL_INVALID_VALUE, () -> gl.glIsPointInFillPathNV(twice, 2, 4, 4));
    int circle = path(VectorPath.circle(0, 0, 10));
    assertThat(gl.glIsPointInStrokePathNV(circle, 6.29f, 8.39f)).isTrue();
    assertThat(gl.glIsPointInStrokePathNV(circle, 6.31f, 8.41f)).isFalse();
    gl.glPathDashArrayNV(circle, 2, new float[] {5, 20});
    assertThat(gl.glIsPointInStrokePathNV(circle, 6, 8)).isFalse();
    refuses(GL_INVALID_VALUE, () -> gl.glPathDashArrayNV(circle, 1, new float[] {-1}));
  }

  private float parameter(int path, int pname) {
    return box(path, pname)[0];
  }

  private float[] box(int path, int pname) {
    float[] values = new float[4];
    gl.glGetPathParameterfvNV(path, pname, values);
    return values;
  }
}
