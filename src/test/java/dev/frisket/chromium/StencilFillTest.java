package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CONVEX_HULL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_COUNT_DOWN_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_COUNT_UP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_WIDTH_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_CW;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_EQUAL;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_NEVER;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearDepth;
import static org.lwjgl.opengl.GL33C.glClearStencil;
import static org.lwjgl.opengl.GL33C.glCullFace;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFrontFace;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilMask;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.geom.VectorPath;
import dev.frisket.gl.device.Counters;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StencilFillTest extends Fixture {
  private static final int[] MODES = {GL_COUNT_UP_CHROMIUM, GL_COUNT_DOWN_CHROMIUM, GL_INVERT};

  @Test
  void randomPathsLeaveTheirWindingNumbersUnderAnyModeMaskAndPriorContents() {
    var random = new Random(11);
    long compared = 0;
    for (int round = 0; round < 120; round++) {
      int[] prior = randomStencil(random);
      var outline = new RandomOutline(random);
      int mode = MODES[round % 3];
      int mask = mode == GL_INVERT ? random.nextInt(256) : (1 << random.nextInt(10)) - 1;
      int bits = mask == 0 ? 255 : mask & 255;
      gl.glStencilFillPathCHROMIUM(path(outline.commands, outline.coordinates()), mode, mask);
      int[] actual = stencil();
      for (int i = 0; i < actual.length; i++) {
        Integer winding = outline.winding(i % SIZE + 0.5, i / SIZE + 0.5);
        if (winding != null) {
          int changed =
              mode == GL_INVERT
                  ? prior[i] ^ -(winding & 1)
                  : prior[i] + (mode == GL_COUNT_UP_CHROMIUM ? winding : -winding);
          int expected = (changed & bits) | (prior[i] & ~bits);
          if (actual[i] != expected) {
            assertThat(actual[i]).as("round %s, pixel %s", round, i).isEqualTo(expected);
          }
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(120L * SIZE * SIZE * 9 / 10);
  }

  @Test
  void thePenStartsAtTheOriginAndReturnsOnClosing() {
    fill(path("LLZLL", 20, 0, 20, 20, 20, 20, 0, 20));
    assertThat(count(stencil())).isEqualTo(400);
  }

  @Test
  void aConicOfTheRightWeightIsACircleAndOneOfNoWeightALine() {
    fill(path("MLK", 0, 0, 50, 0, 50, 50, 0, 50, (float) Math.sqrt(0.5)));
    assertMarked((x, y) -> Math.hypot(x, y) - 50, CHORD_ERROR);
    clear();
    fill(path("MLK", 0, 0, 50, 0, 50, 50, 0, 50, -1));
    assertMarked((x, y) -> x + y - 50, 0.1);
  }

  @ParameterizedTest
  @ValueSource(floats = {1e-4f, 1, 1e3f})
  void curvesAreSmoothWhateverThePathsUnits(float radius) {
    int circle = path(VectorPath.circle(0, 0, radius));
    for (float pixels : new float[] {2, 30, 11}) {
      clear();
      modelview(new Matrix4f().translate(32, 32, 0).scale(pixels / radius));
      fill(circle);
      assertMarked((x, y) -> Math.hypot(x - 32, y - 32) - pixels, CHORD_ERROR);
    }
  }

  @Test
  void aCircleIsCutAsFinelyWhicheverWayItIsTurnedUnderAnUnevenScale() {
    int circle = path(VectorPath.circle(0, 0, 5));
    Counters counters = gl.backend.device.counters;
    var triangles = new ArrayList<Long>();
    for (float angle : new float[] {0, (float) Math.PI / 4}) {
      counters.reset();
      modelview(new Matrix4f().translate(32, 32, 0).scale(5.4f, 1, 1).rotateZ(angle));
      fill(circle);
      triangles.add(counters.triangles);
    }
    assertThat(triangles.get(1)).isPositive().isEqualTo(triangles.get(0));
  }

  @ParameterizedTest
  @ValueSource(floats = {1 << 8, 1 << 16, 1 << 28})
  void aDeepZoomStaysExactAndCheap(float zoom) {
    // The circle passes through the origin, which the zoom is about.
    int circle = path(VectorPath.circle(-3, -4, 5));
    modelview(new Matrix4f().translate(32, 32, 0).scale(zoom));
    fill(circle);
    assertMarked(
        (x, y) -> Math.hypot(x - 32 + 3.0 * zoom, y - 32 + 4.0 * zoom) - 5.0 * zoom, CHORD_ERROR);
    assertThat(gl.backend.device.counters.triangles).isLessThan(1000);
    useColor(1, 0, 0, 1);
    coverWhereMarked();
    for (int mode : new int[] {GL_CONVEX_HULL_CHROMIUM, GL_BOUNDING_BOX_CHROMIUM}) {
      gl.glStencilThenCoverFillPathCHROMIUM(circle, GL_COUNT_UP_CHROMIUM, 0, mode);
      assertThat(count(stencil())).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {30, 1e5f})
  void aPathThatPassesBehindTheEyeKeepsItsVisiblePart(float radius) {
    // The eye is 4 units above the plane and looks along its y axis, with a view of 90 degrees.
    projection(new Matrix4f().perspective((float) Math.PI / 2, 1, 0.1f, Float.POSITIVE_INFINITY));
    modelview(new Matrix4f().translate(0, -4, 0).rotateX((float) -Math.PI / 2));
    int circle = path(VectorPath.circle(0, 0, radius));
    fill(circle);
    assertMarked((x, y) -> 4 * Math.hypot(x - 32, 32) / radius - (32 - y), CHORD_ERROR);
    assertThat(stencil(32, 0)).isOne();
    coverWhereMarked();
    gl.glCoverFillPathCHROMIUM(circle, GL_CONVEX_HULL_CHROMIUM);
    assertThat(count(stencil())).isZero();
  }

  @Test
  void windingIsTakenInWindowSpaceAndFlipsWithTheFrontFace() {
    int square = rect(0, 0, 8, 8);
    glFrontFace(GL_CW);
    fill(square);
    modelview(new Matrix4f().translate(20, 0, 0).scale(-1, 1, 1));
    fill(square);
    assertThat(List.of(stencil(1, 1), stencil(18, 1))).containsExactly(255, 1);
  }

  @Test
  void stencillingIgnoresCullingTheStencilMaskAndTheOrdinaryTest() {
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT_AND_BACK);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 0, 0xFF);
    glStencilMask(0);
    gl.glStencilFillPathCHROMIUM(rect(0, 0, 8, 8), GL_COUNT_DOWN_CHROMIUM, 0xFFFF_FFFF);
    assertThat(stencil(1, 1)).isEqualTo(255);
    assertThat(count(colors())).isZero();
  }

  @Test
  void aStencilBitClipsLaterPathsThroughThePathStencilFunction() {
    gl.glStencilFillPathCHROMIUM(rect(0, 0, 8, 8), GL_INVERT, 0x80);
    // The bits that are written take no part in the test, though this mask has them.
    gl.glPathStencilFuncCHROMIUM(GL_EQUAL, 0xFF, 0xFF);
    int bar = rect(4, 0, 8, 8);
    gl.glStencilFillPathCHROMIUM(bar, GL_COUNT_UP_CHROMIUM, 0x7F);
    gl.glStencilFillPathCHROMIUM(bar, GL_COUNT_UP_CHROMIUM, 0x7F);
    assertThat(List.of(stencil(1, 1), stencil(5, 1), stencil(9, 1))).containsExactly(0x80, 0x82, 0);
    int line = path("ML", 0, 4, 20, 4);
    gl.glPathParameteriCHROMIUM(line, GL_PATH_STROKE_WIDTH_CHROMIUM, 2);
    gl.glStencilStrokePathCHROMIUM(line, 0x15, 0x7F);
    assertThat(List.of(stencil(5, 4), stencil(9, 4))).containsExactly(0x95, 0);
  }

  @Test
  void viewportAndScissorApply() {
    glViewport(32, 0, 32, 32);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 8, 64, 64);
    fill(rect(-64, -64, 256, 256));
    assertMarked((x, y) -> Math.max(32 - x, Math.abs(y - 20) - 12), 0);
  }

  @Test
  void theDepthTestHidesSamplesAndDepthIsNotWritten() {
    glEnable(GL_DEPTH_TEST);
    glClearDepth(0.5);
    clear();
    // The square leans through the cleared depth at x = 32.
    modelview(new Matrix4f().m02(1).m32(-32));
    fill(rect(0, 0, 64, 64));
    assertMarked((x, y) -> 32 - x, 0);
    float[] depth = new float[1];
    glReadPixels(60, 5, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
    assertThat(depth[0]).isCloseTo(0.5f, within(1e-4f));
  }

  @Test
  void eachSampleOfAMultisampledTargetIsMarkedApart() {
    assumeTrue(glGetInteger(GL_MAX_SAMPLES) >= 4);
    newFramebuffer(4);
    useColor(1, 1, 1, 1);
    coverWhereMarked();
    gl.glStencilThenCoverFillPathCHROMIUM(
        path(VectorPath.circle(32, 32, 20)), GL_INVERT, 1, GL_CONVEX_HULL_CHROMIUM);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    int[] alphas = Arrays.stream(colors()).map(c -> c >>> 24).toArray();
    assertThat(Arrays.stream(alphas).sum() / 255.0)
        .isCloseTo(Math.PI * 400, within(CHORD_ERROR * 2 / 3 * Math.PI * 40));
    assertThat(Arrays.stream(alphas).filter(a -> a > 0 && a < 255).count()).isGreaterThan(60);
  }

  @Test
  void modesAndMasksAreCheckedBeforeTheName() {
    int reserved = gl.glGenPathsCHROMIUM(1);
    for (int name : new int[] {0, 99, reserved, rect(0, 0, 8, 8)}) {
      refuses(GL_INVALID_ENUM, () -> gl.glStencilFillPathCHROMIUM(name, GL_KEEP, 0x40));
      refuses(
          GL_INVALID_VALUE, () -> gl.glStencilFillPathCHROMIUM(name, GL_COUNT_UP_CHROMIUM, 0x40));
      refuses(
          GL_INVALID_VALUE, () -> gl.glStencilFillPathCHROMIUM(name, GL_COUNT_DOWN_CHROMIUM, 0x05));
      refuses(
          GL_INVALID_ENUM,
          () -> gl.glCoverFillPathCHROMIUM(name, GL_BOUNDING_BOX_OF_BOUNDING_BOXES_CHROMIUM));
      refuses(GL_INVALID_ENUM, () -> gl.glCoverStrokePathCHROMIUM(name, 0));
      refuses(GL_INVALID_ENUM, () -> gl.glStencilThenCoverFillPathCHROMIUM(name, GL_INVERT, 1, 0));
      refuses(GL_INVALID_ENUM, () -> gl.glStencilThenCoverStrokePathCHROMIUM(name, 1, 1, 0));
    }
    assertThat(count(stencil())).isZero();
  }

  @Test
  void drawingAnUnreservedNameIsSilentAndAnUnspecifiedOneAnError() {
    fill(0);
    fill(99);
    gl.glCoverStrokePathCHROMIUM(99, GL_BOUNDING_BOX_CHROMIUM);
    int reserved = gl.glGenPathsCHROMIUM(1);
    refuses(GL_INVALID_OPERATION, () -> fill(reserved));
    refuses(GL_INVALID_OPERATION, () -> gl.glStencilStrokePathCHROMIUM(reserved, 1, 1));
    refuses(
        GL_INVALID_OPERATION, () -> gl.glCoverFillPathCHROMIUM(reserved, GL_BOUNDING_BOX_CHROMIUM));
  }

  @Test
  void singularAndNonFiniteMatricesDrawNothing() {
    int circle = path(VectorPath.circle(32, 32, 20));
    useColor(1, 1, 1, 1);
    for (float bad : new float[] {0, Float.NaN, Float.POSITIVE_INFINITY}) {
      modelview(new Matrix4f().m00(bad));
      gl.glStencilThenCoverFillPathCHROMIUM(circle, GL_INVERT, 1, GL_CONVEX_HULL_CHROMIUM);
      gl.glStencilThenCoverStrokePathCHROMIUM(circle, 1, 1, GL_BOUNDING_BOX_CHROMIUM);
    }
    assertThat(count(stencil()) + count(colors())).isZero();
  }

  @Test
  void anUnchangedPathIsNeverUploadedAgainWhileOthersChurn() {
    int kept = path(VectorPath.circle(32, 32, 20));
    gl.glStencilThenCoverFillPathCHROMIUM(kept, GL_INVERT, 1, GL_CONVEX_HULL_CHROMIUM);
    int churned = gl.glGenPathsCHROMIUM(1);
    float[] coords = new float[2000];
    coords[2] = 1;
    coords[coords.length - 1] = 1;
    Counters counters = gl.backend.device.counters;
    while (counters.meshBytes < 3 << 20) {
      specify(churned, "L".repeat(1000), coords);
      fill(churned);
    }
    clear();
    counters.reset();
    modelview(new Matrix4f().translate(3, 1, 0));
    gl.glPathParameteriCHROMIUM(kept, GL_PATH_STROKE_WIDTH_CHROMIUM, 3);
    gl.glStencilThenCoverFillPathCHROMIUM(kept, GL_INVERT, 1, GL_CONVEX_HULL_CHROMIUM);
    assertThat(counters.meshBytes).isZero();
    assertMarked((x, y) -> Math.hypot(x - 35, y - 33) - 20, CHORD_ERROR);
  }

  @Test
  void drawingLeavesAllOtherStateAsItWasAndDoesNotDependOnIt() {
    int circle = path(VectorPath.circle(32, 32, 20));
    useColor(0, 1, 0, 1);
    GlState.scramble();
    Map<String, String> before = GlState.read();
    gl.glStencilThenCoverFillPathCHROMIUM(circle, GL_COUNT_UP_CHROMIUM, 0, GL_CONVEX_HULL_CHROMIUM);
    assertThat(GlState.read()).isEqualTo(before);
    assertMarked((x, y) -> Math.hypot(x - 32, y - 32) - 20, CHORD_ERROR);
    assertThat(count(colors())).isGreaterThanOrEqualTo(count(stencil()));
    gl.glStencilThenCoverStrokePathInstancedCHROMIUM(
        2, GL_INT, new int[2], circle, 1, 1, GL_BOUNDING_BOX_CHROMIUM, GL_NONE, null);
    assertThat(GlState.read()).isEqualTo(before);
  }

  private static int[] randomStencil(Random random) {
    glEnable(GL_SCISSOR_TEST);
    for (int x = 0; x < SIZE; x += 8) {
      glScissor(x, 0, 8, SIZE);
      glClearStencil(random.nextInt(256));
      glClear(GL_STENCIL_BUFFER_BIT);
    }
    glDisable(GL_SCISSOR_TEST);
    return stencil();
  }

  /** Random commands, and their outline sampled finely from the curves' formulas. */
  private static final class RandomOutline {
    private static final int STEPS = 48;

    String commands = "";
    private final Random random;
    private final List<Double> coords = new ArrayList<>();
    private final List<Line2D.Double> edges = new ArrayList<>();
    private double[] start = {0, 0};
    private double[] pen = start;

    RandomOutline(Random random) {
      this.random = random;
      for (int i = 3 + random.nextInt(7); i > 0; i--) {
        char command = "MLLLQCKZ".charAt(random.nextInt(8));
        commands += command;
        switch (command) {
          case 'M' -> {
            lineTo(start);
            start = point();
            pen = start;
          }
          case 'L' -> lineTo(point());
          case 'Q' -> curve(new double[] {1, 2, 1}, pen, point(), point());
          case 'C' -> curve(new double[] {1, 3, 3, 1}, pen, point(), point(), point());
          case 'K' -> {
            double weight = 0.1f + 2 * random.nextFloat();
            curve(new double[] {1, 2 * weight, 1}, pen, point(), point());
            coords.add(weight);
          }
          default -> lineTo(start);
        }
      }
      lineTo(start);
    }

    float[] coordinates() {
      float[] values = new float[coords.size()];
      IntStream.range(0, values.length).forEach(i -> values[i] = coords.get(i).floatValue());
      return values;
    }

    /** Returns null so near the outline that either side is right. */
    Integer winding(double x, double y) {
      int winding = 0;
      for (Line2D.Double e : edges) {
        if (y < Math.min(e.y1, e.y2) - 1 || y > Math.max(e.y1, e.y2) + 1) {
          continue;
        }
        if (e.ptSegDistSq(x, y) < 0.3 * 0.3) {
          return null;
        }
        if ((e.y1 > y) != (e.y2 > y) && e.x1 + (y - e.y1) / (e.y2 - e.y1) * (e.x2 - e.x1) > x) {
          winding += e.y2 > y ? 1 : -1;
        }
      }
      return winding;
    }

    private double[] point() {
      double[] point = {random.nextFloat() * 80 - 8, random.nextFloat() * 80 - 8};
      coords.addAll(List.of(point[0], point[1]));
      return point;
    }

    private void curve(double[] weights, double[]... points) {
      for (int step = 1; step <= STEPS; step++) {
        double t = (double) step / STEPS;
        var sum = new Vector3d();
        for (int i = 0; i < points.length; i++) {
          double w = weights[i] * Math.pow(t, i) * Math.pow(1 - t, points.length - 1 - i);
          sum.add(w * points[i][0], w * points[i][1], w);
        }
        lineTo(new double[] {sum.x / sum.z, sum.y / sum.z});
      }
    }

    private void lineTo(double[] point) {
      if (!Arrays.equals(pen, point)) {
        edges.add(new Line2D.Double(pen[0], pen[1], point[0], point[1]));
      }
      pen = point;
    }
  }
}
