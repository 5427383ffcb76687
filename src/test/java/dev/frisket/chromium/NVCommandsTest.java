package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_AFFINE_2D_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CIRCULAR_CCW_ARC_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CIRCULAR_CW_ARC_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CIRCULAR_TANGENT_ARC_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CLOSE_PATH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_DUP_FIRST_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_DUP_LAST_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_HORIZONTAL_LINE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_LARGE_CCW_ARC_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_MOVE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_ERROR_POSITION_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_PS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_JOIN_STYLE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_WIDTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RECT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RELATIVE_ARC_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RELATIVE_HORIZONTAL_LINE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RELATIVE_LARGE_CW_ARC_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RELATIVE_LINE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RELATIVE_MOVE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RELATIVE_RECT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RELATIVE_SMALL_CW_ARC_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RELATIVE_VERTICAL_LINE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_RESTART_PATH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_ROUNDED_RECT2_NV;
import static dev.frisket.chromium.NVPathRendering.GL_ROUNDED_RECT4_NV;
import static dev.frisket.chromium.NVPathRendering.GL_ROUNDED_RECT8_NV;
import static dev.frisket.chromium.NVPathRendering.GL_ROUNDED_RECT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_ROUND_NV;
import static dev.frisket.chromium.NVPathRendering.GL_SMALL_CCW_ARC_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_X_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSPOSE_AFFINE_2D_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_SHORT;

import dev.frisket.chromium.command.Commands;
import dev.frisket.chromium.core.Queries;
import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.VectorPath;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Random;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.Test;

class NVCommandsTest extends NVFixture {
  private static final String EVERY_LETTER =
      "m3 2l4 1h3v2H1V9q2 3 4 1t3 2T9 9c1 2 3 4 5 1s2 2 3 0S1 1 2 8a6 3 20 1 0 4 4A9 5 70 0 1 0 3zl2 2";

  @Test
  void anyNameWillDoAndIsThenTakenForBothExtensions() {
    nv.glPathCommandsNV(1, text("MLLZ"), GL_SHORT, new short[] {0, 0, 8, 0, 0, 8});
    nv.glPathCommandsNV(-1, null, GL_FLOAT, (float[]) null);
    assertThat(nv.glIsPathNV(-1)).isTrue();
    assertThat(gl.glIsPathCHROMIUM(1)).isTrue();
    int reserved = nv.glGenPathsNV(3);
    assertThat(reserved).isEqualTo(2);
    paint(reserved);
    assertError(GL_NO_ERROR);
    fill(1);
    assertThat(stencil(1, 1)).isOne();
    nv.glDeletePathsNV(1, 2);
    assertThat(nv.glIsPathNV(1)).isFalse();
    refuses(GL_INVALID_VALUE, () -> nv.glGenPathsNV(-1));
    refuses(GL_INVALID_VALUE, () -> nv.glDeletePathsNV(1, -1));
    refuses(GL_INVALID_OPERATION, () -> nv.glDeletePathsNV(-1, 2));
  }

  @Test
  void svgKeepsItsCommandsAndTracesWhatTheCanvasDoes() {
    int path = svg("m1 2 3 4 a5 6 7 1 0 8 9z");
    assertThat(commandsOf(path))
        .isEqualTo(
            bytes(
                GL_RELATIVE_MOVE_TO_NV,
                GL_RELATIVE_LINE_TO_NV,
                GL_RELATIVE_ARC_TO_NV,
                GL_CLOSE_PATH_NV));
    assertClose(coordsOf(path), 1, 2, 3, 4, 5, 6, 7, 1, 0, 8, 9);
    assertSameOutline(svg(EVERY_LETTER), path(VectorPath.parse(EVERY_LETTER)), new Matrix3x2f());
  }

  @Test
  void rectanglesTraceTheirSvgEquivalents() {
    same("M1 2h8v4h-8z", bytes(GL_RECT_NV), 1, 2, 8, 4);
    same("M2 3h8v4h-8z", bytes('M', GL_RELATIVE_RECT_NV), 1, 1, 1, 2, 8, 4);
    same(
        "M1 0h6a1 1 0 0 1 1 1v2a1 1 0 0 1-1 1h-6a1 1 0 0 1-1-1v-2a1 1 0 0 1 1-1",
        bytes(GL_ROUNDED_RECT_NV),
        0,
        0,
        8,
        4,
        1);
    same(
        "M-2 0h-4a2 1 0 0 0-2 1v2a2 1 0 0 0 2 1h4a2 1 0 0 0 2-1v-2a2 1 0 0 0-2-1",
        bytes(GL_ROUNDED_RECT2_NV),
        0,
        0,
        -8,
        4,
        2,
        1);
    same(
        "M1 0h7a2 2 0 0 1 2 2v5a3 3 0 0 1-3 3h-7v-9a1 1 0 0 1 1-1",
        bytes(GL_ROUNDED_RECT4_NV),
        0,
        0,
        10,
        10,
        1,
        2,
        3,
        0);
    same(
        "M1 0H17A3 4 0 0 1 20 4V14A5 6 0 0 1 15 20H7A7 8 0 0 1 0 12V2A1 2 0 0 1 1 0",
        bytes(GL_ROUNDED_RECT8_NV),
        0,
        0,
        20,
        20,
        1,
        2,
        3,
        4,
        5,
        6,
        7,
        8);
  }

  @Test
  void curvesAndArcsWithoutALetterTraceTheirSvgEquivalents() {
    same(
        "M0 0C0 0 1 5 6 2C7 7 9 1 9 1",
        bytes(GL_DUP_FIRST_CUBIC_CURVE_TO_NV, GL_DUP_LAST_CUBIC_CURVE_TO_NV),
        1,
        5,
        6,
        2,
        7,
        7,
        9,
        1);
    same(
        "M0 0A5 4 9 0 1 3 1a5 4 9 0 0 3 1",
        bytes(GL_SMALL_CCW_ARC_TO_NV, GL_RELATIVE_SMALL_CW_ARC_TO_NV),
        5,
        4,
        9,
        3,
        1,
        5,
        4,
        9,
        3,
        1);
    same(
        "M0 0A5 4 9 1 1 3 1a5 4 9 1 0 3 1",
        bytes(GL_LARGE_CCW_ARC_TO_NV, GL_RELATIVE_LARGE_CW_ARC_TO_NV),
        5,
        4,
        9,
        3,
        1,
        5,
        4,
        9,
        3,
        1);
    same("M5 1A4 4 0 0 1-3 1A4 4 0 0 1 5 1", bytes(GL_CIRCULAR_CCW_ARC_TO_NV), 1, 1, 4, 0, 360);
    same("M9 9L4 0A4 4 0 1 0 0 4", bytes('M', GL_CIRCULAR_CW_ARC_TO_NV), 9, 9, 0, 0, 4, 0, 90);
    same("M0 0H7A3 3 0 0 1 10 3", bytes(GL_CIRCULAR_TANGENT_ARC_TO_NV), 10, 0, 10, 10, 3);
    same("M1 1L2 5M0 0L3 1", bytes('M', 'L', GL_RESTART_PATH_NV, 'l'), 1, 1, 2, 5, 3, 1);
    same("M4 0A4 4 0 0 1 0 4", bytes('M', 'w'), 4, 0, 0, 4, -4, 4, (float) Math.sqrt(0.5));
  }

  @Test
  void postScriptIsReadInPlainText() {
    nv.glPathStringNV(
        1,
        GL_PATH_FORMAT_PS_NV,
        text(
            "ucache 0 0 9 9 setbbox 1 2 moveto % no lineto\n16#A -1e1 rlineto 1 2 3 0 90 arcn closepath\0"));
    assertThat(commandsOf(1))
        .isEqualTo(
            bytes(
                GL_MOVE_TO_NV, GL_RELATIVE_LINE_TO_NV, GL_CIRCULAR_CW_ARC_TO_NV, GL_CLOSE_PATH_NV));
    assertClose(coordsOf(1), 1, 2, 10, -10, 1, 2, 3, 0, 90);
  }

  @Test
  void aBadStringSetsOnlyTheErrorPosition() {
    int path = svg("M1 2");
    Map.of("L1 2", 0, "M1 2 X", 5, "M1 2L3", 6, "M0 0A1 1 0 2 0 1 1", 11, "M0 1e99", 3, "M0 0z1", 5)
        .forEach((data, at) -> assertStopsAt(path, GL_PATH_FORMAT_SVG_NV, data, at));
    Map.of(
            "1 moveto",
            2,
            "1 2 moveto 3",
            12,
            "1 2 move",
            4,
            "1 2 3 4 5 6 7",
            12,
            "{1 2} <01>",
            0,
            "2#9 0 moveto",
            0)
        .forEach((data, at) -> assertStopsAt(path, GL_PATH_FORMAT_PS_NV, data, at));
    assertClose(coordsOf(path), 1, 2);
    refuses(GL_INVALID_ENUM, () -> nv.glPathStringNV(path, GL_FLOAT, "M0 0"));
    nv.setThrowing(true);
    assertThatThrownBy(() -> nv.glPathStringNV(path, GL_PATH_FORMAT_SVG_NV, "M1 2 X"))
        .hasMessage("glPathStringNV: the path string needs a path command at offset 5");
  }

  @Test
  void editsKeepParametersAndSpecifyingResetsThem() {
    int path = svg("M0 0L1 1L2 2");
    nv.glPathParameteriNV(path, GL_PATH_STROKE_WIDTH_NV, 7);
    nv.glPathCoordsNV(path, GL_BYTE, bytes(1, 2, 3, 4, 5, -6));
    nv.glPathSubCoordsNV(path, 1, GL_FLOAT, new float[] {9});
    nv.glPathSubCommandsNV(path, 1, 1, text("HV"), GL_FLOAT, new float[] {7, 8});
    nv.glPathSubCommandsNV(path, 99, 99, text("A"), GL_FLOAT, new float[] {1, 1, 0, 5, 0, 2, 2});
    assertClose(coordsOf(path), 1, 9, 7, 8, 5, -6, 1, 1, 0, 1, 0, 2, 2);
    nv.glPathSubCommandsNV(path, 2, Integer.MAX_VALUE, bytes(), GL_FLOAT, NO_VALUES);
    assertThat(commandsOf(path)).isEqualTo(bytes(GL_MOVE_TO_NV, GL_HORIZONTAL_LINE_TO_NV));
    nv.glCopyPathNV(1, path);
    nv.glPathStringNV(path, GL_PATH_FORMAT_SVG_NV, "");
    assertThat(nv.glGetPathParameteriNV(path, GL_PATH_STROKE_WIDTH_NV)).isOne();
    assertThat(nv.glGetPathParameteriNV(1, GL_PATH_STROKE_WIDTH_NV)).isEqualTo(7);
    assertClose(boxOf(1), 1, 9, 7, 9);
  }

  @Test
  void badCommandsAndEditsAreRefused() {
    int p = svg("M1 2");
    float[] two = {3, 4};
    refuses(GL_INVALID_ENUM, () -> nv.glPathCommandsNV(p, text("M"), GL_INT, two));
    refuses(GL_INVALID_ENUM, () -> nv.glPathCommandsNV(p, bytes(1), GL_FLOAT, two));
    refuses(GL_INVALID_ENUM, () -> nv.glPathCommandsNV(p, bytes(0xF3), GL_FLOAT, two));
    refuses(GL_INVALID_OPERATION, () -> nv.glPathCommandsNV(p, text("MH"), GL_FLOAT, two));
    refuses(
        GL_INVALID_VALUE,
        () -> nv.glPathCommandsNV(p, text("H"), GL_FLOAT, new float[] {Float.NaN}));
    refuses(GL_INVALID_OPERATION, () -> nv.glPathCoordsNV(9, GL_FLOAT, two));
    refuses(GL_INVALID_OPERATION, () -> nv.glPathCoordsNV(p, GL_FLOAT, new float[1]));
    refuses(GL_INVALID_ENUM, () -> nv.glPathCoordsNV(p, GL_INT, two));
    refuses(GL_INVALID_OPERATION, () -> nv.glPathSubCoordsNV(p, 1, GL_FLOAT, two));
    refuses(GL_INVALID_VALUE, () -> nv.glPathSubCoordsNV(p, -1, GL_FLOAT, two));
    refuses(GL_INVALID_OPERATION, () -> nv.glPathSubCommandsNV(9, 0, 0, text("M"), GL_FLOAT, two));
    refuses(GL_INVALID_VALUE, () -> nv.glPathSubCommandsNV(p, -1, 0, text("M"), GL_FLOAT, two));
    refuses(GL_INVALID_VALUE, () -> nv.glPathSubCommandsNV(p, 0, -1, text("M"), GL_FLOAT, two));
    refuses(GL_INVALID_OPERATION, () -> nv.glCopyPathNV(p, 9));
    refuses(GL_INVALID_OPERATION, () -> nv.glTransformPathNV(p, 9, GL_NONE, two));
    refuses(GL_INVALID_ENUM, () -> nv.glTransformPathNV(p, p, GL_FLOAT, two));
    refuses(GL_INVALID_VALUE, () -> nv.glTransformPathNV(p, p, GL_AFFINE_2D_NV, two));
    refuses(
        GL_INVALID_VALUE,
        () -> nv.glTransformPathNV(p, p, GL_TRANSLATE_X_NV, new float[] {Float.NaN}));
    refuses(GL_INVALID_OPERATION, () -> nv.glGetPathCoordsNV(9, two));
    refuses(GL_INVALID_VALUE, () -> nv.glGetPathCoordsNV(p, new float[1]));
    refuses(GL_INVALID_VALUE, () -> nv.glGetPathCommandsNV(p, bytes()));
    // CHROMIUM's own call still takes none of the further commands.
    refuses(GL_INVALID_ENUM, () -> specify(p, "l", two));
    assertClose(coordsOf(p), 1, 2);
  }

  @Test
  void weightingSumsCoordinatesAndTakesTheFirstPathsParameters() {
    int a = svg("M0 0 q4 8 8 0");
    int b = svg("M4 4 q0 0 16 8");
    nv.glPathParameteriNV(a, GL_PATH_JOIN_STYLE_NV, GL_ROUND_NV);
    nv.glInterpolatePathsNV(1, a, b, 0.25f);
    assertClose(coordsOf(1), 1, 1, 3, 6, 10, 2);
    assertThat(nv.glGetPathParameteriNV(1, GL_PATH_JOIN_STYLE_NV)).isEqualTo(GL_ROUND_NV);
    nv.glWeightPathsNV(a, new int[] {a, b, a}, new float[] {2, -1, 1});
    assertClose(coordsOf(a), -4, -4, 12, 24, 8, -8);
    int other = svg("M0 0 Q4 8 8 0");
    int arc = svg("M0 0 A1 1 0 0 0 1 1");
    refuses(GL_INVALID_OPERATION, () -> nv.glInterpolatePathsNV(1, a, other, 0));
    refuses(GL_INVALID_OPERATION, () -> nv.glInterpolatePathsNV(1, arc, arc, 0));
    refuses(GL_INVALID_OPERATION, () -> nv.glInterpolatePathsNV(1, a, 9, 0));
    refuses(GL_INVALID_VALUE, () -> nv.glInterpolatePathsNV(1, a, b, Float.MAX_VALUE));
    refuses(GL_INVALID_VALUE, () -> nv.glWeightPathsNV(1, new int[0], NO_VALUES));
    refuses(GL_INVALID_VALUE, () -> nv.glWeightPathsNV(1, new int[] {a}, NO_VALUES));
  }

  @Test
  void aTransformedPathOfAnyCommandsTracesTheTransformedOutline() {
    var random = new Random(19);
    int[] sizes = {
      0, -1, 2, 2, 2, 2, 1, 1, 1, 1, 4, 4, 6, 6, 2, 2, 4, 4, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5
    };
    int[] highSizes = {
      5, 5, 6, 6, 8, 8, 12, 12, 0, -1, 4, -1, 4, -1, 4, 4, 5, -1, 5, -1, 5, -1, 7, 7
    };
    for (int round = 0; round < 400; round++) {
      ByteBuffer tokens = ByteBuffer.allocate(4);
      int count = 0;
      while (tokens.hasRemaining()) {
        int pick = random.nextInt(sizes.length + highSizes.length);
        int size = pick < sizes.length ? sizes[pick] : highSizes[pick - sizes.length];
        if (size >= 0) {
          tokens.put((byte) (pick < sizes.length ? pick : 0xE8 + pick - sizes.length));
          count += size;
        }
      }
      int path = commands(tokens.flip(), Queries.toFloats(random.doubles(count, -9, 9).toArray()));
      var m = new Matrix3x2f().translate(3, -2);
      switch (round % 4) {
        case 0 -> m.rotate(round).scale(2, -0.5f).rotate(1);
        case 1 -> m.rotate(round).scale(1.5f, 0.5f);
        case 2 -> m.set(0, 2, -1, 0, 3, -2);
        default -> m.translate(1, 1);
      }
      nv.glTransformPathNV(1, path, GL_AFFINE_2D_NV, m.get(new float[6]));
      assertSameOutline(1, path, m);
    }
  }

  @Test
  void aTransformKeepsTheKindOfEachCommandThatCanDescribeItsImage() {
    int path = svg("M1 0h2v3a4 2 0 0 1 1 1");
    nv.glTransformPathNV(path, path, GL_TRANSPOSE_AFFINE_2D_NV, new float[] {0, 1, 10, 1, 0, 0});
    assertThat(commandsOf(path))
        .isEqualTo(
            bytes(
                GL_MOVE_TO_NV,
                GL_RELATIVE_VERTICAL_LINE_TO_NV,
                GL_RELATIVE_HORIZONTAL_LINE_TO_NV,
                GL_RELATIVE_ARC_TO_NV));
    assertClose(coordsOf(path), 10, 1, 2, 3, 4, 2, 90, 0, 0, 1, 1);
  }

  @Test
  void pointsAlongARunOfCommandsHaveTheIncomingTangent() {
    int path = svg("M0 0h30v40zM100 0a10 10 0 0 1 0 20");
    assertThat(nv.glGetPathLengthNV(path, 2, 2)).isEqualTo(90);
    assertClose(pointAlong(path, 30), 30, 0, 1, 0);
    assertClose(pointAlong(path, 95), 15, 20, -0.6, -0.8);
    assertClose(pointAlong(path, (float) (120 + 5 * Math.PI)), 110, 10, 0, 1);
    float[] y = {-1};
    assertThat(nv.glPointAlongPathNV(path, 2, 1, 40, null, y, null, null)).isTrue();
    assertThat(nv.glPointAlongPathNV(path, 2, 1, 41, null, y, null, null)).isFalse();
    assertClose(y, 40);
    assertThat(nv.glPointAlongPathNV(path, 2, 1, -1, null, y, null, null)).isFalse();
    assertClose(y, 0);
    for (int[] run : new int[][] {{-1, 1}, {0, -1}, {0, 0}, {6, 0}, {5, 2}}) {
      refuses(GL_INVALID_VALUE, () -> nv.glPointAlongPathNV(path, run[0], run[1], 0, y, y, y, y));
    }
    refuses(GL_INVALID_VALUE, () -> nv.glPointAlongPathNV(path, 0, 1, Float.NaN, y, y, y, y));
    refuses(GL_INVALID_OPERATION, () -> nv.glPointAlongPathNV(9, 0, 1, 0, y, y, y, y));
    refuses(GL_INVALID_VALUE, () -> assertThat(nv.glGetPathLengthNV(path, 5, 2)).isEqualTo(-1));
    refuses(GL_INVALID_OPERATION, () -> nv.glGetPathLengthNV(9, 0, 0));
  }

  private void assertStopsAt(int path, int format, String data, int position) {
    nv.glPathStringNV(path, format, data);
    assertError(GL_NO_ERROR);
    assertThat(nv.glGetInteger(GL_PATH_ERROR_POSITION_NV)).as(data).isEqualTo(position);
  }

  private void same(String data, ByteBuffer commands, float... coords) {
    assertSameOutline(commands(commands, coords), path(VectorPath.parse(data)), new Matrix3x2f());
  }

  /** Compares a path with the image of another's outline, at equal distances along both. */
  private void assertSameOutline(int actual, int source, Matrix3x2f m) {
    Commands commands = gl.backend.paths.existing(source).commands();
    VectorPath image =
        commands
            .trace(0, commands.count())
            .transformed(new Matrix3x2d(m.m00, m.m01, m.m10, m.m11, m.m20, m.m21));
    PathMeasure expected = PathMeasure.of(image);
    assertThat((double) lengthOf(actual))
        .as(image.toString())
        .isCloseTo(expected.length(), within(1e-4 * (1 + expected.length())));
    for (double part = 0.0371; part < 1 && expected.length() > 0; part += 0.1) {
      float distance = (float) (part * expected.length());
      PathMeasure.Position at = expected.at(distance);
      float[] point = pointAlong(actual, distance);
      assertThat(Math.hypot(point[0] - at.x(), point[1] - at.y()))
          .as(image.toString())
          .isLessThan(1e-4 * (1 + expected.length()));
    }
  }
}
