package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_AFFINE_2D_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_AFFINE_3D_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CONVEX_HULL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_COUNT_UP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_EYE_LINEAR_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_OBJECT_LINEAR_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_MODELVIEW_MATRIX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_WIDTH_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_TRANSLATE_2D_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_TRANSLATE_3D_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_TRANSLATE_X_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_TRANSLATE_Y_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_TRANSPOSE_AFFINE_2D_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_TRANSPOSE_AFFINE_3D_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_SHORT;
import static org.lwjgl.opengl.GL33C.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.glBlendFunc;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;

import dev.frisket.geom.VectorPath;
import dev.frisket.gl.device.Counters;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.BufferUtils;

class InstancedTest extends Fixture {
  private static final int COUNT = 24;
  private static final int UNION = GL_BOUNDING_BOX_OF_BOUNDING_BOXES_CHROMIUM;

  /** The first name: three paths, a reserved name, a path, and then unreserved names. */
  private int base;

  @BeforeEach
  void makePaths() {
    base = path(VectorPath.circle(0, 0, 6));
    path("MLLZ", -6, -5, 7, -3, 0, 8);
    path("MCZ", -7, 0, 0, 16, 2, -16, 7, 0);
    gl.glGenPathsCHROMIUM(1);
    rect(-2, -7, 4, 14);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        GL_NONE,
        GL_TRANSLATE_X_CHROMIUM,
        GL_TRANSLATE_Y_CHROMIUM,
        GL_TRANSLATE_2D_CHROMIUM,
        GL_TRANSLATE_3D_CHROMIUM,
        GL_AFFINE_2D_CHROMIUM,
        GL_AFFINE_3D_CHROMIUM,
        GL_TRANSPOSE_AFFINE_2D_CHROMIUM,
        GL_TRANSPOSE_AFFINE_3D_CHROMIUM
      })
  void eachInstancedCallEqualsItsLoop(int type) {
    var random = new Random(type);
    int[] names = random.ints(COUNT, 0, 6).toArray();
    FloatBuffer values = FloatBuffer.allocate(12 * COUNT);
    List<Matrix4f> transforms =
        Stream.generate(() -> randomTransform(type, random, values)).limit(COUNT).toList();
    float[] v = values.array();
    // Depth shears into x, so that a wrong z row shows. Every product here is exact in floats.
    Matrix4f view = new Matrix4f().translate(32, 32, 0).mul(new Matrix4f().m20(0.5f));
    Consumer<IntConsumer> loop =
        call -> {
          for (int i = 0; i < COUNT; i++) {
            modelview(new Matrix4f(view).mul(transforms.get(i)));
            if (gl.glIsPathCHROMIUM(base + names[i])) {
              call.accept(base + names[i]);
            }
          }
        };
    useOrderSensitivePaint();
    int up = GL_COUNT_UP_CHROMIUM;
    Runnable fills = () -> loop.accept(p -> gl.glStencilFillPathCHROMIUM(p, up, 0x0F));
    Runnable strokes = () -> loop.accept(p -> gl.glStencilStrokePathCHROMIUM(p, 5, 0x0F));
    assertSame(
        view,
        fills,
        () -> gl.glStencilFillPathInstancedCHROMIUM(COUNT, GL_INT, names, base, up, 0x0F, type, v));
    assertSame(
        view,
        strokes,
        () ->
            gl.glStencilStrokePathInstancedCHROMIUM(COUNT, GL_INT, names, base, 5, 0x0F, type, v));
    for (int mode : new int[] {GL_CONVEX_HULL_CHROMIUM, GL_BOUNDING_BOX_CHROMIUM}) {
      Runnable fillCovers = () -> loop.accept(p -> gl.glCoverFillPathCHROMIUM(p, mode));
      Runnable strokeCovers = () -> loop.accept(p -> gl.glCoverStrokePathCHROMIUM(p, mode));
      glDisable(GL_STENCIL_TEST);
      assertSame(
          view,
          fillCovers,
          () -> gl.glCoverFillPathInstancedCHROMIUM(COUNT, GL_INT, names, base, mode, type, v));
      assertSame(
          view,
          strokeCovers,
          () -> gl.glCoverStrokePathInstancedCHROMIUM(COUNT, GL_INT, names, base, mode, type, v));
      coverWhereMarked();
      assertSame(
          view,
          () -> List.of(fills, fillCovers).forEach(Runnable::run),
          () ->
              gl.glStencilThenCoverFillPathInstancedCHROMIUM(
                  COUNT, GL_INT, names, base, up, 0x0F, mode, type, v));
      assertSame(
          view,
          () -> List.of(strokes, strokeCovers).forEach(Runnable::run),
          () ->
              gl.glStencilThenCoverStrokePathInstancedCHROMIUM(
                  COUNT, GL_INT, names, base, 5, 0x0F, mode, type, v));
    }
  }

  @Test
  void namesOfEveryTypeAreAddedToTheBaseWithTheirSign() {
    int path = rect(0, 0, 8, 8);
    int up = GL_COUNT_UP_CHROMIUM;
    gl.glStencilFillPathInstancedCHROMIUM(
        1, GL_BYTE, new byte[] {-2}, path + 2, up, 0, GL_NONE, null);
    gl.glStencilFillPathInstancedCHROMIUM(
        1, GL_UNSIGNED_BYTE, new byte[] {-2}, path - 254, up, 0, GL_NONE, null);
    gl.glStencilFillPathInstancedCHROMIUM(
        1, GL_SHORT, new short[] {-2}, path + 2, up, 0, GL_NONE, null);
    gl.glStencilFillPathInstancedCHROMIUM(
        1, GL_UNSIGNED_SHORT, new short[] {-2}, path - 65534, up, 0, GL_NONE, null);
    gl.glStencilFillPathInstancedCHROMIUM(
        1, GL_INT, new int[] {-2}, path + 2, up, 0, GL_NONE, null);
    ByteBuffer raw = BufferUtils.createByteBuffer(4).putInt(0, 0xFFFF_FFFE);
    gl.glStencilFillPathInstancedCHROMIUM(1, GL_UNSIGNED_INT, raw, path + 2, up, 0, GL_NONE, null);
    assertThat(stencil(1, 1)).isEqualTo(6);
  }

  @Test
  void theBoxOfBoxesTakesAllFourCornersOfEachAndSkipsMissingPathsWithTheirTransforms() {
    useOrderSensitivePaint();
    int square = rect(0, 0, 10, 10);
    int[] names = {square, 99, square};
    // A turned square from (10, 10) to (30, 30), a missing path far off, a square up to (50, 25).
    float[] rows = {
      1, -1, 0, 20, 1, 1, 0, 10, 0, 0, 1, 500, 1, 0, 0, 900, 0, 1, 0, 900, 0, 0, 1, 0, 1, 0, 0, 40,
      0, 1, 0, 15, 0, 0, 1, 0
    };
    int expected = rect(10, 10, 40, 20);
    assertSame(
        new Matrix4f(),
        () -> gl.glCoverFillPathCHROMIUM(expected, GL_BOUNDING_BOX_CHROMIUM),
        () ->
            gl.glCoverFillPathInstancedCHROMIUM(
                3, GL_INT, names, 0, UNION, GL_TRANSPOSE_AFFINE_3D_CHROMIUM, rows));
    clear();
    gl.glPathParameteriCHROMIUM(square, GL_PATH_STROKE_WIDTH_CHROMIUM, 2);
    gl.glCoverStrokePathInstancedCHROMIUM(
        3, GL_INT, names, 0, UNION, GL_TRANSLATE_X_CHROMIUM, new float[] {30, 900, 10});
    assertThat(count(colors())).isEqualTo(32 * 11);
  }

  @Test
  void instancedCallsLeaveTheModelviewAlone() {
    gl.glStencilFillPathInstancedCHROMIUM(
        1, GL_INT, new int[1], base, GL_INVERT, 1, GL_TRANSLATE_2D_CHROMIUM, new float[] {9, 9});
    float[] m = new float[16];
    gl.glGetFloatv(GL_PATH_MODELVIEW_MATRIX_CHROMIUM, m);
    assertThat(m).containsExactly(new Matrix4f().get(new float[16]));
    assertThat(stencil(9, 9)).isOne();
  }

  @Test
  void allSixCallsCheckTheirList() {
    int[] one = {0};
    List<ListCall> calls =
        List.of(
            (n, t, p, x, v) ->
                gl.glStencilFillPathInstancedCHROMIUM(n, t, p, base, GL_INVERT, 1, x, v),
            (n, t, p, x, v) -> gl.glStencilStrokePathInstancedCHROMIUM(n, t, p, base, 1, 1, x, v),
            (n, t, p, x, v) -> gl.glCoverFillPathInstancedCHROMIUM(n, t, p, base, UNION, x, v),
            (n, t, p, x, v) -> gl.glCoverStrokePathInstancedCHROMIUM(n, t, p, base, UNION, x, v),
            (n, t, p, x, v) ->
                gl.glStencilThenCoverFillPathInstancedCHROMIUM(
                    n, t, p, base, GL_INVERT, 1, UNION, x, v),
            (n, t, p, x, v) ->
                gl.glStencilThenCoverStrokePathInstancedCHROMIUM(n, t, p, base, 1, 1, UNION, x, v));
    for (ListCall call : calls) {
      call.run(0, GL_INT, null, GL_AFFINE_2D_CHROMIUM, null);
      refuses(GL_INVALID_VALUE, () -> call.run(-1, GL_FLOAT, one, GL_NONE, null));
      refuses(GL_INVALID_ENUM, () -> call.run(1, GL_FLOAT, one, GL_NONE, null));
      refuses(GL_INVALID_ENUM, () -> call.run(1, GL_INT, one, 0x9093, null));
      refuses(GL_INVALID_OPERATION, () -> call.run(1 << 30, GL_INT, one, GL_NONE, null));
      refuses(
          GL_INVALID_OPERATION, () -> call.run(1 << 27, GL_INT, one, GL_AFFINE_3D_CHROMIUM, null));
      refuses(GL_INVALID_VALUE, () -> call.run(1, GL_INT, null, GL_NONE, null));
      refuses(GL_INVALID_VALUE, () -> call.run(2, GL_INT, one, GL_NONE, null));
      refuses(GL_INVALID_VALUE, () -> call.run(1, GL_INT, one, GL_TRANSLATE_2D_CHROMIUM, null));
      refuses(
          GL_INVALID_VALUE, () -> call.run(1, GL_INT, one, GL_TRANSLATE_2D_CHROMIUM, new float[1]));
    }
    assertThat(count(stencil())).isZero();
  }

  @Test
  void modesAndMasksAreCheckedEvenWithNoInstances() {
    int[] none = {};
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glStencilFillPathInstancedCHROMIUM(0, GL_INT, none, 0, GL_KEEP, 1, GL_NONE, null));
    refuses(
        GL_INVALID_VALUE,
        () ->
            gl.glStencilFillPathInstancedCHROMIUM(
                0, GL_INT, none, 0, GL_COUNT_UP_CHROMIUM, 2, GL_NONE, null));
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glCoverStrokePathInstancedCHROMIUM(0, GL_INT, none, 0, 0, GL_NONE, null));
  }

  @Test
  void tenThousandInstancesOfSixtyPathsTakeADrawCallForEachPathAndOneMore() {
    int first = gl.glGenPathsCHROMIUM(60);
    IntStream.range(0, 60)
        .forEach(i -> gl.setPath(first + i, VectorPath.ellipse(0, 0, 1 + i / 60.0, 1)));
    var random = new Random(1);
    int[] names = random.ints(10_000, 0, 60).toArray();
    float[] places = new float[20_000];
    IntStream.range(0, places.length).forEach(i -> places[i] = random.nextFloat() * SIZE);
    useColor(1, 1, 1, 1);
    coverWhereMarked();
    Counters counters = gl.backend.device.counters;
    for (int frame = 0; frame < 2; frame++) {
      counters.reset();
      gl.glStencilThenCoverFillPathInstancedCHROMIUM(
          10_000,
          GL_INT,
          names,
          first,
          GL_COUNT_UP_CHROMIUM,
          0,
          GL_CONVEX_HULL_CHROMIUM,
          GL_TRANSLATE_2D_CHROMIUM,
          places);
      assertThat(counters.drawCalls).isEqualTo(61);
      assertThat(counters.meshBytes > 0).isEqualTo(frame == 0);
    }
    assertThat(count(colors())).isGreaterThan(4000);
    assertThat(count(stencil())).isZero();
  }

  @Test
  void moreHullsAndMeshesThanTheBuffersHoldStillDraw() {
    int count = 4096;
    int first = gl.glGenPathsCHROMIUM(count);
    for (int i = 0; i < count; i++) {
      gl.setPath(first + i, VectorPath.circle(i % SIZE + 0.5, i / SIZE + 0.5, 0.4 + i * 1e-5));
    }
    useColor(1, 1, 1, 1);
    coverWhereMarked();
    gl.glStencilThenCoverFillPathInstancedCHROMIUM(
        count,
        GL_INT,
        IntStream.range(0, count).toArray(),
        first,
        GL_INVERT,
        1,
        GL_CONVEX_HULL_CHROMIUM,
        GL_NONE,
        null);
    assertThat(count(colors())).isEqualTo(count);
    assertThat(gl.backend.device.counters.drawCalls).isGreaterThan(count + 1);
  }

  private interface ListCall {
    void run(int count, int nameType, int[] names, int transformType, float[] values);
  }

  /** Blends a colour that depends on path and eye position, so order and both spaces show. */
  private void useOrderSensitivePaint() {
    int program =
        use("in vec2 p; in float e; out vec4 c; void main() { c = vec4(p, e, 0.5); }", "p", "e");
    gl.glProgramPathFragmentInputGenCHROMIUM(
        program, 0, GL_OBJECT_LINEAR_CHROMIUM, 2, new float[] {0.06f, 0, 0.5f, 0, 0.06f, 0.5f});
    gl.glProgramPathFragmentInputGenCHROMIUM(
        program, 1, GL_EYE_LINEAR_CHROMIUM, 1, new float[] {0.01f, 0, 0.02f, 0.2f});
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  }

  private void assertSame(Matrix4f view, Runnable expected, Runnable actual) {
    clear();
    expected.run();
    int[] stencil = stencil();
    int[] colors = colors();
    assertThat(count(stencil) + count(colors)).isPositive();
    clear();
    modelview(view);
    actual.run();
    assertThat(Arrays.mismatch(stencil(), stencil)).as("first wrong stencil value").isEqualTo(-1);
    assertThat(Arrays.mismatch(colors(), colors)).as("first wrong colour").isEqualTo(-1);
  }

  /** Returns a transform of a type, and appends its values. */
  private static Matrix4f randomTransform(int type, Random random, FloatBuffer out) {
    var m = new Matrix4f();
    boolean affine = type >= GL_AFFINE_2D_CHROMIUM;
    boolean deep =
        type == GL_TRANSLATE_3D_CHROMIUM
            || type == GL_AFFINE_3D_CHROMIUM
            || type == GL_TRANSPOSE_AFFINE_3D_CHROMIUM;
    int firstRow = type == GL_TRANSLATE_Y_CHROMIUM ? 1 : 0;
    int rows = type == GL_NONE ? 0 : type <= GL_TRANSLATE_Y_CHROMIUM ? 1 : deep ? 3 : 2;
    int[] columns = !affine ? new int[] {3} : deep ? new int[] {0, 1, 2, 3} : new int[] {0, 1, 3};
    boolean byRows = type >= GL_TRANSPOSE_AFFINE_2D_CHROMIUM;
    for (int i = 0; i < rows * columns.length; i++) {
      int column = columns[byRows ? i % columns.length : i / rows];
      float value = (random.nextInt(33) - 16) * (column == 3 ? 1.25f : 0.125f);
      m.set(column, firstRow + (byRows ? i / columns.length : i % rows), value);
      out.put(value);
    }
    return m.determineProperties();
  }
}
