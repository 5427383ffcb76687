package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_3_BYTES_NV;
import static dev.frisket.chromium.NVPathRendering.GL_4_BYTES_NV;
import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_DOWN_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_UP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_MITER_REVERT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_MITER_TRUNCATE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_MOVE_TO_CONTINUES_NV;
import static dev.frisket.chromium.NVPathRendering.GL_MOVE_TO_RESETS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_CLIENT_LENGTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_COMMAND_COUNT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_DASH_ARRAY_COUNT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_DASH_CAPS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_DASH_OFFSET_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_DASH_OFFSET_RESET_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_END_CAPS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FILL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FILL_COVER_MODE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FILL_MASK_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FILL_MODE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_INITIAL_DASH_CAP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_INITIAL_END_CAP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_JOIN_STYLE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_MITER_LIMIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_BOUND_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_COVER_MODE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_MASK_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_WIDTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_TERMINAL_DASH_CAP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_TERMINAL_END_CAP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_ROUND_NV;
import static dev.frisket.chromium.NVPathRendering.GL_SQUARE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_X_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRIANGULAR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_UTF16_NV;
import static dev.frisket.chromium.NVPathRendering.GL_UTF8_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL11.GL_FLAT;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NVParametersTest extends NVFixture {
  @Test
  void parametersStartAsSpecifiedAndReadBack() {
    int path = svg("M0 0h1");
    int[][] firstAndOther = {
      {GL_PATH_STROKE_WIDTH_NV, 1, 3},
      {GL_PATH_INITIAL_END_CAP_NV, GL_FLAT, GL_TRIANGULAR_NV},
      {GL_PATH_TERMINAL_END_CAP_NV, GL_FLAT, GL_ROUND_NV},
      {GL_PATH_INITIAL_DASH_CAP_NV, GL_FLAT, GL_SQUARE_NV},
      {GL_PATH_TERMINAL_DASH_CAP_NV, GL_FLAT, GL_ROUND_NV},
      {GL_PATH_JOIN_STYLE_NV, GL_MITER_REVERT_NV, GL_NONE},
      {GL_PATH_MITER_LIMIT_NV, 4, 0},
      {GL_PATH_DASH_OFFSET_NV, 0, -3},
      {GL_PATH_DASH_OFFSET_RESET_NV, GL_MOVE_TO_CONTINUES_NV, GL_MOVE_TO_RESETS_NV},
      {GL_PATH_CLIENT_LENGTH_NV, 0, 9},
      {GL_PATH_FILL_MODE_NV, GL_COUNT_UP_NV, GL_INVERT},
      {GL_PATH_FILL_MASK_NV, -1, 0x8000_0001},
      {GL_PATH_STROKE_MASK_NV, -1, 6},
      {GL_PATH_FILL_COVER_MODE_NV, GL_CONVEX_HULL_NV, GL_BOUNDING_BOX_NV},
      {GL_PATH_STROKE_COVER_MODE_NV, GL_CONVEX_HULL_NV, GL_BOUNDING_BOX_NV},
      {GL_PATH_STROKE_BOUND_NV, 0, 1}
    };
    for (int[] row : firstAndOther) {
      assertThat(nv.glGetPathParameteriNV(path, row[0])).isEqualTo(row[1]);
      nv.glPathParameterivNV(path, row[0], new int[] {row[2]});
      assertThat(nv.glGetPathParameteriNV(path, row[0])).isEqualTo(row[2]);
    }
    nv.glPathParameterfvNV(path, GL_PATH_DASH_OFFSET_NV, new float[] {-2.5f});
    assertThat(nv.glGetPathParameteriNV(path, GL_PATH_DASH_OFFSET_NV)).isEqualTo(-2);
    nv.glPathDashArrayNV(path, new float[] {1, 2, 3});
    float[] dashes = new float[nv.glGetPathParameteriNV(path, GL_PATH_DASH_ARRAY_COUNT_NV)];
    nv.glGetPathDashArrayNV(path, dashes);
    assertClose(dashes, 1, 2, 3);
  }

  @Test
  void badParametersAreRefusedByEachExtensionsOwnRule() {
    int p = svg("M0 0h1");
    for (int pname :
        new int[] {
          GL_PATH_END_CAPS_NV,
          GL_PATH_DASH_CAPS_NV,
          GL_PATH_JOIN_STYLE_NV,
          GL_PATH_DASH_OFFSET_RESET_NV,
          GL_PATH_FILL_MODE_NV,
          GL_PATH_FILL_COVER_MODE_NV,
          GL_PATH_COMMAND_COUNT_NV
        }) {
      refuses(GL_INVALID_ENUM, () -> nv.glPathParameteriNV(p, pname, 7));
    }
    for (int pname :
        new int[] {GL_PATH_STROKE_WIDTH_NV, GL_PATH_MITER_LIMIT_NV, GL_PATH_CLIENT_LENGTH_NV}) {
      refuses(GL_INVALID_VALUE, () -> nv.glPathParameterfNV(p, pname, -1));
    }
    refuses(GL_INVALID_VALUE, () -> nv.glPathParameterfNV(p, GL_PATH_DASH_OFFSET_NV, Float.NaN));
    refuses(GL_INVALID_VALUE, () -> nv.glPathDashArrayNV(p, new float[] {1, -1}));
    refuses(GL_INVALID_ENUM, () -> nv.glGetPathParameterfNV(p, GL_PATH_END_CAPS_NV));
    refuses(
        GL_INVALID_VALUE,
        () -> nv.glGetPathParameterivNV(p, GL_PATH_FILL_BOUNDING_BOX_NV, new int[3]));
    refuses(GL_INVALID_OPERATION, () -> nv.glPathParameteriNV(9, GL_PATH_STROKE_WIDTH_NV, 1));
    refuses(GL_INVALID_OPERATION, () -> nv.glPathDashArrayNV(9, NO_VALUES));
    refuses(GL_INVALID_OPERATION, () -> nv.glGetPathParameteriNV(9, GL_PATH_STROKE_WIDTH_NV));
    refuses(GL_INVALID_OPERATION, () -> nv.glIsPointInFillPathNV(9, 0, 0, 0));
    refuses(GL_INVALID_OPERATION, () -> nv.glIsPointInStrokePathNV(9, 0, 0));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glPathParameteriCHROMIUM(p, GL_PATH_END_CAPS_NV, GL_TRIANGULAR_NV));
    refuses(
        GL_INVALID_ENUM, () -> gl.glPathParameteriCHROMIUM(p, GL_PATH_DASH_CAPS_NV, GL_ROUND_NV));
  }

  @Test
  void dashesHaveCapsOfTheirOwnAndTheEndsKeepTheirs() {
    int line = svg("M10 32h44");
    nv.glPathParameteriNV(line, GL_PATH_STROKE_WIDTH_NV, 12);
    nv.glPathDashArrayNV(line, new float[] {12, 20});
    nv.glPathParameteriNV(line, GL_PATH_INITIAL_END_CAP_NV, GL_SQUARE_NV);
    nv.glPathParameteriNV(line, GL_PATH_TERMINAL_END_CAP_NV, GL_ROUND_NV);
    nv.glPathParameteriNV(line, GL_PATH_DASH_CAPS_NV, GL_TRIANGULAR_NV);
    nv.glStencilStrokePathNV(line, ~0, ~0);
    assertMarked(
        (x, y) -> {
          double aside = Math.abs(y - 32) - 6;
          double first = Math.max(4 - x, aside + Math.max(0, x - 22));
          double second = x > 54 ? Math.hypot(x - 54, y - 32) - 6 : aside + Math.max(0, 42 - x);
          return Math.min(first, second);
        },
        CHORD_ERROR);
    assertThat(stencil(12, 32)).isEqualTo(0xFF);
    coverWhereMarked();
    nv.glCoverStrokePathNV(line, GL_CONVEX_HULL_NV);
    assertThat(count(stencil())).isZero();
  }

  @Test
  void joinsMayBeLeftOutOrTruncated() {
    int corner = svg("M0 0h20v20");
    nv.glPathParameteriNV(corner, GL_PATH_STROKE_WIDTH_NV, 10);
    nv.glPathParameterfNV(corner, GL_PATH_MITER_LIMIT_NV, 1.2f);
    // Along the diagonal, a bevel ends at 2.5 and a miter cut at 1.2 half widths ends at 4.24.
    Map.of(GL_NONE, 0f, GL_MITER_REVERT_NV, 2.5f, GL_MITER_TRUNCATE_NV, 4.24f)
        .forEach(
            (join, reach) -> {
              nv.glPathParameteriNV(corner, GL_PATH_JOIN_STYLE_NV, join);
              assertThat(nv.glIsPointInStrokePathNV(corner, 19.9f + reach, 0.1f - reach)).isTrue();
              assertThat(nv.glIsPointInStrokePathNV(corner, 20.1f + reach, -0.1f - reach))
                  .isFalse();
            });
  }

  @Test
  void dashesRunOnAcrossSubpathsAndScaleToTheClientLength() {
    int lines = svg("M0 0h10M0 5h10");
    nv.glPathDashArrayNV(lines, new float[] {4, 4});
    assertThat(dashesAt(lines, 5)).isEqualTo("##....####");
    nv.glPathParameteriNV(lines, GL_PATH_DASH_OFFSET_RESET_NV, GL_MOVE_TO_RESETS_NV);
    assertThat(dashesAt(lines, 5)).isEqualTo("####....##");
    nv.glPathParameteriNV(lines, GL_PATH_CLIENT_LENGTH_NV, 40);
    nv.glPathParameteriNV(lines, GL_PATH_DASH_OFFSET_NV, 2);
    assertThat(dashesAt(lines, 0)).isEqualTo("#..##..##.");
  }

  @Test
  void eachInstanceMayUseItsOwnModeMaskAndCover() {
    int down = svg("M0 0h8v8h-8z");
    int inverted = svg("M0 0h16L0 16z");
    int uncountable = svg("M0 0h16v16h-16z");
    nv.glPathParameteriNV(down, GL_PATH_FILL_MODE_NV, GL_COUNT_DOWN_NV);
    nv.glPathParameteriNV(down, GL_PATH_FILL_MASK_NV, 0x0F);
    nv.glPathParameteriNV(inverted, GL_PATH_FILL_MODE_NV, GL_INVERT);
    nv.glPathParameteriNV(inverted, GL_PATH_FILL_MASK_NV, 0x41);
    nv.glPathParameteriNV(inverted, GL_PATH_STROKE_MASK_NV, 0x30);
    nv.glPathParameteriNV(uncountable, GL_PATH_FILL_MASK_NV, 0x05);
    nv.glStencilFillPathInstancedNV(
        GL_UNSIGNED_BYTE, bytes(0, 1, 2, 0), down, GL_PATH_FILL_MODE_NV, 0, GL_NONE, NO_VALUES);
    assertThat(new int[] {stencil(2, 2), stencil(10, 2), stencil(14, 14)})
        .containsExactly(0x4D, 0x41, 0);
    assertThat(nv.glIsPointInFillPathNV(inverted, 0, 2, 2)).isTrue();
    assertThat(nv.glIsPointInFillPathNV(inverted, 2, 2, 2)).isFalse();
    clear();
    nv.glStencilStrokePathNV(inverted, 0xFF, 0);
    assertThat(stencil(7, 8)).isEqualTo(0x30);
    nv.glCoverFillPathNV(inverted, GL_PATH_FILL_COVER_MODE_NV);
    assertThat(color(14, 14)).isZero();
    nv.glPathParameteriNV(inverted, GL_PATH_FILL_COVER_MODE_NV, GL_BOUNDING_BOX_NV);
    nv.glCoverFillPathNV(inverted, GL_PATH_FILL_COVER_MODE_NV);
    assertThat(color(14, 14)).isEqualTo(WHITE);
  }

  @Test
  void namesComeInEveryTypeAndTextStopsWhereItIsMalformed() {
    nv.glCopyPathNV(0x1F600 + 7, svg("M0 0h1v1h-1z"));
    ByteBuffer nativeInt = ByteBuffer.allocateDirect(4);
    nativeInt.duplicate().order(ByteOrder.nativeOrder()).putInt(0x1F600);
    Map.of(
            GL_UTF8_NV, bytes(0xF0, 0x9F, 0x98, 0x80, 0xFF, 0xF0, 0x9F, 0x98, 0x80),
            GL_UTF16_NV, bytes(0xD8, 0x3D, 0xDE, 0x00),
            GL_3_BYTES_NV, bytes(0x01, 0xF6, 0x00),
            GL_4_BYTES_NV, bytes(0, 0x01, 0xF6, 0x00),
            GL_FLOAT, ByteBuffer.allocate(4).putFloat(0, 0x1F600),
            GL_UNSIGNED_INT, nativeInt)
        .forEach(
            (type, names) -> {
              clear();
              nv.glStencilFillPathInstancedNV(
                  type, names, 7, GL_COUNT_UP_NV, 0xFF, GL_TRANSLATE_X_NV, new float[] {3});
              assertThat(stencil(3, 0)).as("type " + type).isOne();
            });
  }

  @Test
  void badDrawingArgumentsAreRefusedAndDrawNothing() {
    int p = svg("M0 0h8v8z");
    refuses(GL_INVALID_ENUM, () -> nv.glStencilFillPathNV(p, GL_KEEP, 1));
    refuses(GL_INVALID_VALUE, () -> nv.glStencilFillPathNV(p, GL_COUNT_DOWN_NV, 2));
    refuses(GL_INVALID_ENUM, () -> nv.glCoverFillPathNV(p, GL_PATH_STROKE_COVER_MODE_NV));
    refuses(
        GL_INVALID_ENUM,
        () -> nv.glStencilThenCoverStrokePathNV(p, 1, 1, GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV));
    refuses(
        GL_INVALID_ENUM,
        () -> nv.glStencilStrokePathInstancedNV(GL_KEEP, bytes(0), p, 1, 1, GL_NONE, NO_VALUES));
    refuses(
        GL_INVALID_ENUM,
        () ->
            nv.glCoverFillPathInstancedNV(
                GL_BYTE, bytes(0), p, GL_CONVEX_HULL_NV, GL_KEEP, NO_VALUES));
    refuses(
        GL_INVALID_VALUE,
        () ->
            nv.glCoverStrokePathInstancedNV(
                GL_BYTE, bytes(0), p, GL_CONVEX_HULL_NV, GL_TRANSLATE_X_NV, NO_VALUES));
    refuses(GL_INVALID_ENUM, () -> nv.glPathStencilFuncNV(GL_KEEP, 0, 0));
    refuses(GL_INVALID_ENUM, () -> nv.glPathCoverDepthFuncNV(GL_NONE));
    refuses(GL_INVALID_VALUE, () -> nv.glPathStencilDepthOffsetNV(Float.NaN, 0));
    refuses(GL_INVALID_ENUM, () -> gl.glStencilFillPathCHROMIUM(p, GL_PATH_FILL_MODE_NV, 1));
    refuses(GL_INVALID_ENUM, () -> gl.glCoverFillPathCHROMIUM(p, GL_PATH_FILL_COVER_MODE_NV));
    assertThat(count(stencil()) + count(colors())).isZero();
  }

  private String dashesAt(int path, float y) {
    return IntStream.range(0, 10)
        .mapToObj(x -> nv.glIsPointInStrokePathNV(path, x + 0.5f, y) ? "#" : ".")
        .collect(Collectors.joining());
  }
}
