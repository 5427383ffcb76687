package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_BEVEL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CONVEX_HULL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_COUNT_UP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_FLAT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_MITER_REVERT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_INITIAL_END_CAP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_JOIN_STYLE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_MITER_LIMIT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_WIDTH_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_TERMINAL_END_CAP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_ROUND_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_SQUARE_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_NEVER;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_REPLACE;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.glBlendFunc;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilOp;

import dev.frisket.geom.VectorPath;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverTest extends Fixture {
  private static final int[] CAPS = {GL_FLAT_CHROMIUM, GL_SQUARE_CHROMIUM, GL_ROUND_CHROMIUM};
  private static final int[] JOINS = {
    GL_MITER_REVERT_CHROMIUM, GL_BEVEL_CHROMIUM, GL_ROUND_CHROMIUM
  };

  @ParameterizedTest
  @ValueSource(ints = {GL_CONVEX_HULL_CHROMIUM, GL_BOUNDING_BOX_CHROMIUM})
  void aCoverReachesEveryStencilledSampleAndNoSampleTwice(int mode) {
    var random = new Random(mode);
    useColor(0.2, 0, 0, 0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    long marked = 0;
    for (int round = 0; round < 600; round++) {
      clear();
      int path = randomPath(random);
      modelview(randomView(random));
      if (round % 2 == 0) {
        gl.glStencilThenCoverFillPathCHROMIUM(path, GL_COUNT_UP_CHROMIUM, 0, mode);
      } else {
        gl.glStencilThenCoverStrokePathCHROMIUM(path, 1, 0, mode);
      }
      int[] stencil = stencil();
      int[] colors = colors();
      assertThat(
              IntStream.range(0, colors.length)
                  .filter(i -> colors[i] != 0x330000 && (colors[i] != 0 || stencil[i] != 0))
                  .count())
          .as("wrong samples in round %s", round)
          .isZero();
      marked += count(stencil);
    }
    assertThat(marked).isGreaterThan(100_000);
  }

  @Test
  void theHullIsTightWhereTheBoxIsNot() {
    useColor(1, 1, 1, 1);
    int notched = path("MLLLZ", 0, 0, 60, 0, 10, 10, 0, 30);
    assertThat(covered(notched, GL_CONVEX_HULL_CHROMIUM)).isEqualTo(900);
    assertThat(covered(notched, GL_BOUNDING_BOX_CHROMIUM)).isEqualTo(1800);
    int circle = path(VectorPath.circle(32, 32, 30));
    assertThat(covered(circle, GL_CONVEX_HULL_CHROMIUM) / (Math.PI * 900)).isBetween(1.0, 1.03);
    assertThat(covered(circle, GL_BOUNDING_BOX_CHROMIUM)).isEqualTo(3600);
  }

  @Test
  void coversWindAnticlockwiseInPathSpaceAndCanBeCulled() {
    use("out vec4 c; void main() { c = gl_FrontFacing ? vec4(0, 1, 0, 1) : vec4(1, 0, 0, 1); }");
    int clockwise = path("MLLLZ", 0, 0, 0, 8, 8, 8, 8, 0);
    for (int mode : new int[] {GL_CONVEX_HULL_CHROMIUM, GL_BOUNDING_BOX_CHROMIUM}) {
      glDisable(GL_CULL_FACE);
      modelview(new Matrix4f().translate(8, 0, 0).scale(-1, 1, 1));
      assertThat(covered(clockwise, mode)).isEqualTo(64);
      assertThat(color(1, 1)).isEqualTo(RED);
      glEnable(GL_CULL_FACE);
      assertThat(covered(clockwise, mode)).isZero();
      modelview(new Matrix4f());
      assertThat(covered(clockwise, mode)).isEqualTo(64);
      assertThat(color(1, 1)).isEqualTo(GREEN);
    }
  }

  @Test
  void coversUseTheOrdinaryStencilTestOnlyIfItIsOn() {
    useColor(1, 1, 1, 1);
    int square = rect(0, 0, 8, 8);
    gl.glPathStencilFuncCHROMIUM(GL_NEVER, 0, 0);
    glStencilFunc(GL_NEVER, 0, 0);
    assertThat(covered(square, GL_BOUNDING_BOX_CHROMIUM)).isEqualTo(64);
    glEnable(GL_STENCIL_TEST);
    assertThat(covered(square, GL_BOUNDING_BOX_CHROMIUM)).isZero();
  }

  @Test
  void coversTestAndWriteDepth() {
    glEnable(GL_DEPTH_TEST);
    useColor(0, 1, 0, 1);
    gl.glCoverFillPathCHROMIUM(rect(0, 0, 8, 8), GL_BOUNDING_BOX_CHROMIUM);
    useColor(1, 0, 0, 1);
    modelview(new Matrix4f().translate(0, 0, -5));
    gl.glCoverFillPathCHROMIUM(rect(0, 0, 16, 8), GL_BOUNDING_BOX_CHROMIUM);
    assertThat(List.of(color(1, 1), color(9, 1))).containsExactly(GREEN, RED);
  }

  @Test
  void withoutAProgramACoverChangesOnlyTheStencil() {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0x80, 0x7F);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glClearColor(0, 0, 1, 1);
    clear();
    gl.glStencilThenCoverFillPathCHROMIUM(
        rect(0, 0, 8, 8), GL_COUNT_UP_CHROMIUM, 0x7F, GL_BOUNDING_BOX_CHROMIUM);
    assertThat(List.of(stencil(1, 1), color(1, 1))).containsExactly(0x80, BLUE);
  }

  private long covered(int path, int mode) {
    clear();
    gl.glCoverFillPathCHROMIUM(path, mode);
    return count(colors());
  }

  private int randomPath(Random random) {
    String commands = List.of("MLLL", "MCQ", "MLCZ", "MQMLL").get(random.nextInt(4));
    float[] coords =
        new float
            [commands.chars().map(c -> " LQC".indexOf(c == 'M' ? 'L' : c)).filter(n -> n > 0).sum()
                * 2];
    IntStream.range(0, coords.length).forEach(i -> coords[i] = random.nextInt(100) / 2f - 25);
    int path = path(commands, coords);
    gl.glPathParameterfCHROMIUM(
        path, GL_PATH_STROKE_WIDTH_CHROMIUM, 0.5f + 14 * random.nextFloat());
    gl.glPathParameteriCHROMIUM(path, GL_PATH_INITIAL_END_CAP_CHROMIUM, CAPS[random.nextInt(3)]);
    gl.glPathParameteriCHROMIUM(path, GL_PATH_TERMINAL_END_CAP_CHROMIUM, CAPS[random.nextInt(3)]);
    gl.glPathParameteriCHROMIUM(path, GL_PATH_JOIN_STYLE_CHROMIUM, JOINS[random.nextInt(3)]);
    gl.glPathParameteriCHROMIUM(path, GL_PATH_MITER_LIMIT_CHROMIUM, random.nextInt(30));
    gl.glPathDashArrayNV(path, random.nextInt(3) / 2, new float[] {7});
    return path;
  }

  private static Matrix4f randomView(Random random) {
    var view = new Matrix4f().translate(32, 32, 0);
    if (random.nextInt(4) == 0) {
      view.mul(new Matrix4f().m03(0.06f * random.nextFloat()));
    }
    return view.rotateZ(random.nextInt(3) == 0 ? 0 : 7 * random.nextFloat())
        .scale(0.1f + 2 * random.nextFloat(), random.nextBoolean() ? 1 : -0.5f, 1);
  }
}
