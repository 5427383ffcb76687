package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_FLAT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_DASH_OFFSET_NV;
import static dev.frisket.chromium.Chromium.GL_PATH_END_CAPS_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_INITIAL_END_CAP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_JOIN_STYLE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_MITER_LIMIT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_BOUND_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_WIDTH_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_TERMINAL_END_CAP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_ROUND_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_SQUARE_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL33C.glClearStencil;

import dev.frisket.geom.VectorPath;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StencilStrokeTest extends Fixture {
  @Test
  void aRoundStrokeIsAllWithinHalfItsWidthOfThePath() {
    var random = new Random(5);
    for (int round = 0; round < 20; round++) {
      float[] c = new float[10];
      IntStream.range(0, 10).forEach(i -> c[i] = random.nextFloat() * SIZE);
      float width = 1 + 12 * random.nextFloat();
      int path = styled(path("MLLLL", c), width, GL_ROUND_CHROMIUM);
      gl.glPathParameteriCHROMIUM(path, GL_PATH_JOIN_STYLE_CHROMIUM, GL_ROUND_CHROMIUM);
      stroke(path);
      assertMarked(
          (x, y) ->
              IntStream.of(0, 2, 4, 6)
                      .mapToDouble(i -> Line2D.ptSegDist(c[i], c[i + 1], c[i + 2], c[i + 3], x, y))
                      .min()
                      .orElseThrow()
                  - width / 2,
          CHORD_ERROR);
    }
  }

  @Test
  void theReferenceGoesIntoTheMaskedBitsOnceHoweverTheStrokeOverlaps() {
    int cross = styled(path("MLML", 0, 8, 16, 8, 8, 0, 8, 16), 4, GL_FLAT_CHROMIUM);
    glClearStencil(0xA3);
    clear();
    gl.glStencilStrokePathCHROMIUM(cross, 0x5C, 0x0F);
    assertThat(List.of(stencil(8, 8), stencil(1, 8), stencil(1, 1)))
        .containsExactly(0xAC, 0xAC, 0xA3);
    gl.glStencilStrokePathCHROMIUM(cross, 0x5C, 0);
    assertThat(stencil(8, 8)).isEqualTo(0x5C);
  }

  @Test
  void eachEndHasItsOwnCap() {
    int line = styled(path("ML", 20, 32, 44, 32), 20, GL_SQUARE_CHROMIUM);
    gl.glPathParameteriCHROMIUM(line, GL_PATH_TERMINAL_END_CAP_CHROMIUM, GL_ROUND_CHROMIUM);
    stroke(line);
    assertMarked(
        (x, y) ->
            x > 44 ? Math.hypot(x - 44, y - 32) - 10 : Math.max(10 - x, Math.abs(y - 32) - 10),
        CHORD_ERROR);
    gl.glPathParameteriCHROMIUM(line, GL_PATH_INITIAL_END_CAP_CHROMIUM, GL_FLAT_CHROMIUM);
    stroke(line);
    assertThat(List.of(stencil(19, 32), stencil(20, 32), stencil(52, 32))).containsExactly(0, 1, 1);
  }

  @ParameterizedTest
  @ValueSource(floats = {6, 20})
  void aRightAngleKeepsItsMiterDownToALimitOfRootTwoAtAnyWidth(float width) {
    int corner = styled(path("MLL", 0, 32, 32, 32, 32, 0), width, GL_FLAT_CHROMIUM);
    DoubleBinaryOperator mitered = (x, y) -> Math.abs(Math.max(x, y) - 32) - width / 2;
    gl.glPathParameterfCHROMIUM(corner, GL_PATH_MITER_LIMIT_CHROMIUM, 1.42f);
    stroke(corner);
    assertMarked(mitered, 0.1);
    gl.glPathParameterfCHROMIUM(corner, GL_PATH_MITER_LIMIT_CHROMIUM, 1.41f);
    stroke(corner);
    assertMarked((x, y) -> Math.max(mitered.applyAsDouble(x, y), x + y - 64 - width / 2), 0.1);
  }

  @Test
  void anUnevenScaleDistortsThePen() {
    modelview(new Matrix4f().scale(4, 1, 1));
    stroke(styled(path("ML", 8, 32, 8, 32), 12, GL_ROUND_CHROMIUM));
    assertMarked((x, y) -> Math.hypot(x / 4 - 8, y - 32) - 6, CHORD_ERROR);
  }

  @Test
  void aSubpathWithoutLengthShowsOnlyItsCaps() {
    stroke(styled(path("MZ", 32, 32), 10, GL_SQUARE_CHROMIUM));
    assertMarked((x, y) -> Math.max(Math.abs(x - 32), Math.abs(y - 32)) - 5, 0);
    stroke(styled(path("ML", 32, 32, 32, 32), 10, GL_FLAT_CHROMIUM));
    assertThat(count(stencil())).isZero();
    stroke(styled(path("M", 32, 32), 10, GL_ROUND_CHROMIUM));
    assertThat(count(stencil())).isZero();
  }

  @Test
  void widthZeroDrawsNothing() {
    modelview(new Matrix4f().translate(0.5f, 0.5f, 0));
    useColor(1, 1, 1, 1);
    gl.glStencilThenCoverStrokePathCHROMIUM(
        styled(rect(4, 4, 20, 20), 0, GL_ROUND_CHROMIUM), 1, 1, GL_BOUNDING_BOX_CHROMIUM);
    assertThat(count(stencil()) + count(colors())).isZero();
  }

  @Test
  void aSmallStrokeBoundBringsTheEdgeCloser() {
    int ring = styled(path(VectorPath.circle(32, 32, 24)), 4, GL_FLAT_CHROMIUM);
    gl.glPathParameterfCHROMIUM(ring, GL_PATH_STROKE_BOUND_CHROMIUM, 0.005f);
    stroke(ring);
    assertMarked((x, y) -> Math.abs(Math.hypot(x - 32, y - 32) - 24) - 2, 0.015);
  }

  @Test
  void dashesFollowTheirArrayAndOffset() {
    int line = styled(path("ML", 0, 1, 64, 1), 2, GL_FLAT_CHROMIUM);
    gl.glPathParameterfCHROMIUM(line, GL_PATH_DASH_OFFSET_NV, 2);
    gl.glPathDashArrayNV(line, 2, new float[] {5, 3});
    stroke(line);
    assertMarked((x, y) -> Math.max(y - 2, (x + 2) % 8 - 5), 0);
  }

  @Test
  void endlessDashesRunOutOfMemoryInsteadOfHanging() {
    int line = path("ML", 0, 1, 64, 1);
    gl.glPathDashArrayNV(line, 1, new float[] {1e-9f});
    gl.glStencilStrokePathCHROMIUM(line, 1, 1);
    assertError(GL_OUT_OF_MEMORY);
  }

  @Test
  void aStrokesEdgeStaysExactInADeepZoom() {
    double zoom = 1 << 24;
    modelview(new Matrix4f().translate(32, 32, 0).scale((float) zoom));
    stroke(styled(path(VectorPath.circle(-3, -4, 4.75)), 0.5f, GL_FLAT_CHROMIUM));
    // At this width the pen's least step, not the tolerance, sets the error.
    assertMarked((x, y) -> Math.hypot(x - 32 + 3 * zoom, y - 32 + 4 * zoom) - 5 * zoom, 0.3);
  }

  private int styled(int path, float width, int cap) {
    gl.glPathParameterfCHROMIUM(path, GL_PATH_STROKE_WIDTH_CHROMIUM, width);
    gl.glPathParameteriCHROMIUM(path, GL_PATH_END_CAPS_CHROMIUM, cap);
    return path;
  }

  private void stroke(int path) {
    clear();
    gl.glStencilStrokePathCHROMIUM(path, 1, 0xFF);
  }
}
