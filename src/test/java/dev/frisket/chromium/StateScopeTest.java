package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_DOWN_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_UP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_MODELVIEW_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_WIDTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_X_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_NEVER;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBlendFunc;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorage;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glUniform4f;

import dev.frisket.gl.device.Counters;
import dev.frisket.testing.FaultyDriver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateScopeTest extends NVFixture {
  private static final String TINT =
      "uniform vec4 tint; in vec4 pathColor; out vec4 c; void main() { c = tint * pathColor; }";

  @Test
  void anyRunOfCallsGivesTheSamePixelsAndStateInsideAsOutside() {
    // softpipe rounds blended colours to 8 bits only when it flushes, as any upload makes it do.
    int unrounded = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, unrounded);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, unrounded);
    int tint = glGetUniformLocation(use(TINT), "tint");
    coverWhereMarked();
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int seed = 0; seed < 6; seed++) {
      drawAtRandom(seed, tint, () -> {});
      int[] colors = colors();
      int[] stencil = stencil();
      Map<String, String> state = GlState.read();
      try (StateScope scope = nv.beginScope()) {
        drawAtRandom(seed, tint, scope::flush);
      }
      assertThat(count(colors)).isGreaterThan(500);
      assertThat(colors()).isEqualTo(colors);
      assertThat(stencil()).isEqualTo(stencil);
      assertThat(GlState.read()).isEqualTo(state);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 60})
  void zoomingEightfoldAndTurningUploadsNoPathAgain(double tiltDegrees) {
    int leaf = svg("M-3 0C-3 -4 3 -4 3 0Q0 5 -3 0z");
    nv.glPathParameterfNV(leaf, GL_PATH_STROKE_WIDTH_NV, 0.5f);
    coverWhereMarked();
    projection(new Matrix4f().perspective(1, 1, 1, 200).translate(0, 0, -50));
    Counters counters = gl.backend.device.counters;
    for (int frame = 0; frame <= 12; frame++) {
      clear();
      counters.reset();
      try (StateScope scope = nv.beginScope()) {
        modelview(
            new Matrix4f()
                .rotateX((float) Math.toRadians(tiltDegrees))
                .rotateZ(0.3f * frame)
                .scale((float) Math.pow(8, frame / 12.0)));
        paint(leaf);
        nv.glStencilThenCoverStrokePathNV(leaf, 1, 0xFF, GL_CONVEX_HULL_NV);
      }
      assertThat(count(colors())).isPositive();
      assertThat(counters.meshBytes > 0).as("frame %s uploads paths", frame).isEqualTo(frame == 0);
    }
  }

  @Test
  void pathsThatDoNotOverlapShareTheirDrawCalls() {
    int dot = svg("M1 1h3v3h-3z");
    coverWhereMarked();
    StateScope scope = nv.beginScope();
    try (scope) {
      for (int i = 0; i < 64; i++) {
        nv.glLoadIdentity();
        nv.glTranslatef(i % 8 * 8, i & ~7, 0);
        nv.glStencilFillPathNV(dot, GL_COUNT_UP_NV, 0xFF);
        nv.glColor3ub((byte) 0, (byte) 0, (byte) i);
        nv.glCoverFillPathNV(dot, GL_BOUNDING_BOX_NV);
      }
    }
    assertThat(gl.backend.device.counters.drawCalls).isEqualTo(2);
    assertThat(count(colors())).isEqualTo(64 * 9);
    assertThat(color(10, 10)).isEqualTo(0xFF000009);
  }

  @Test
  void afterTheFirstCallOnlyUniformsAreReadAndThoseCanBeHeld() {
    int dot = svg("M1 1h3v3h-3z");
    use(TINT);
    List<String> asked = watchQueries();
    try (StateScope scope = nv.beginScope()) {
      paint(dot);
      paint(dot);
      assertThat(asked).hasSizeGreaterThan(30);
      asked.clear();
      paint(dot);
      assertThat(asked).containsExactly("glGetUniformfv");
      scope.holdUniforms();
      paint(dot);
      asked.clear();
      paint(dot);
      assertThat(asked).isEmpty();
    }
  }

  @Test
  void scopesDoNotNestOrOutliveTheirClose() {
    StateScope first = gl.beginScope();
    assertThatIllegalStateException().isThrownBy(nv::beginScope);
    first.close();
    try (StateScope second = nv.beginScope()) {
      first.close();
      second.flush();
      assertThatIllegalStateException().isThrownBy(first::flush);
    }
  }

  /** Returns a list to which each later query adds its name. */
  private static List<String> watchQueries() {
    var asked = new ArrayList<String>();
    Map.of(
            "glGetIntegerv",
            "v(ip)",
            "glGetBooleanv",
            "v(ip)",
            "glGetBooleani_v",
            "v(iip)",
            "glGetDoublev",
            "v(ip)",
            "glGetError",
            "i()",
            "glIsEnabled",
            "i(i)",
            "glIsProgram",
            "i(i)",
            "glGetProgramiv",
            "v(iip)",
            "glGetUniformfv",
            "v(iip)")
        .forEach(
            (name, signature) ->
                FaultyDriver.replace(
                    name,
                    signature,
                    (given, real) -> {
                      asked.add(name);
                      real.run();
                    }));
    return asked;
  }

  private void drawAtRandom(int seed, int tint, Runnable beforePlainGl) {
    var random = new Random(seed);
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
    glUniform4f(tint, 1, 1, 1, 1);
    nv.glPathStencilFuncNV(GL_ALWAYS, 0, 0);
    clear();
    int[] paths = {
      svg("M0 0h6L1 7z"), svg("M0 0C9 0-3 6 6 6Q0 9 0 0"), svg("M0 0h5v5h-5zM1 1h5v5h-5z")
    };
    for (int call = 0; call < 300; call++) {
      int path = paths[random.nextInt(paths.length)];
      float slant = seed % 2 * random.nextFloat() / 50;
      nv.glMatrixLoad3x3fNV(
          GL_PATH_MODELVIEW_NV,
          new float[] {1, 0, slant, 0, 1, 0, 60 * random.nextFloat(), 60 * random.nextFloat(), 1});
      nv.glColor4f(random.nextFloat(), random.nextFloat(), 1, 0.6f);
      switch (random.nextInt(40)) {
        case 0 -> glUniform4f(tint, 1, random.nextFloat(), random.nextFloat(), 1);
        case 1 -> {
          beforePlainGl.run();
          glStencilFunc(GL_NOTEQUAL, 0, random.nextBoolean() ? 1 : 0xFF);
        }
        case 2 -> nv.glPathStencilFuncNV(random.nextInt(4) == 0 ? GL_NEVER : GL_ALWAYS, 0, 0);
        case 3 -> nv.glPathParameterfNV(path, GL_PATH_STROKE_WIDTH_NV, 4 * random.nextFloat());
        case 4, 5 -> nv.glStencilFillPathNV(path, GL_INVERT, 3);
        case 6, 7 -> nv.glCoverFillPathNV(path, GL_BOUNDING_BOX_NV);
        case 8 ->
            gl.glStencilThenCoverFillPathCHROMIUM(path, GL_COUNT_DOWN_NV, 0, GL_BOUNDING_BOX_NV);
        case 9 ->
            nv.glStencilThenCoverFillPathInstancedNV(
                GL_BYTE,
                bytes(0, 1),
                paths[0],
                GL_COUNT_UP_NV,
                0,
                GL_CONVEX_HULL_NV,
                GL_TRANSLATE_X_NV,
                new float[] {0, 4});
        case 10, 11, 12, 13 -> nv.glStencilThenCoverStrokePathNV(path, 1, 0xFF, GL_CONVEX_HULL_NV);
        default -> paint(path);
      }
    }
  }
}
