package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_UP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_COMMAND_COUNT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_COMPUTED_LENGTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_COORD_COUNT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_ERROR_POSITION_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_OBJECT_BOUNDING_BOX_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;

import dev.frisket.chromium.core.Queries;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;

/** The fixture with NV_path_rendering on the same matrices and errors. */
abstract class NVFixture extends Fixture {
  static final float[] NO_VALUES = {};

  NVPathRendering nv;

  private int lastName = 5000;

  @BeforeEach
  void openNv() {
    nv = NVPathRendering.of(gl);
  }

  int svg(String data) {
    nv.glPathStringNV(++lastName, GL_PATH_FORMAT_SVG_NV, data);
    assertThat(nv.glGetInteger(GL_PATH_ERROR_POSITION_NV)).as(data).isEqualTo(-1);
    return lastName;
  }

  int commands(ByteBuffer commands, float... coords) {
    nv.glPathCommandsNV(++lastName, commands, GL_FLOAT, coords);
    return lastName;
  }

  static ByteBuffer bytes(int... values) {
    ByteBuffer buffer = ByteBuffer.allocate(values.length);
    Arrays.stream(values).forEach(value -> buffer.put((byte) value));
    return buffer.flip();
  }

  static ByteBuffer text(String text) {
    return StandardCharsets.UTF_8.encode(text);
  }

  ByteBuffer commandsOf(int path) {
    ByteBuffer commands =
        ByteBuffer.allocate(nv.glGetPathParameteriNV(path, GL_PATH_COMMAND_COUNT_NV));
    nv.glGetPathCommandsNV(path, commands);
    return commands;
  }

  float[] coordsOf(int path) {
    float[] coords = new float[nv.glGetPathParameteriNV(path, GL_PATH_COORD_COUNT_NV)];
    nv.glGetPathCoordsNV(path, coords);
    return coords;
  }

  float[] boxOf(int path) {
    float[] box = new float[4];
    nv.glGetPathParameterfvNV(path, GL_PATH_OBJECT_BOUNDING_BOX_NV, box);
    return box;
  }

  float lengthOf(int path) {
    return nv.glGetPathParameterfNV(path, GL_PATH_COMPUTED_LENGTH_NV);
  }

  /** Returns x, y and the tangent's x and y. */
  float[] pointAlong(int path, float distance) {
    float[][] out = new float[4][1];
    int count = nv.glGetPathParameteriNV(path, GL_PATH_COMMAND_COUNT_NV);
    nv.glPointAlongPathNV(path, 0, count, distance, out[0], out[1], out[2], out[3]);
    return new float[] {out[0][0], out[1][0], out[2][0], out[3][0]};
  }

  void paint(int path) {
    nv.glStencilThenCoverFillPathNV(path, GL_COUNT_UP_NV, 0xFF, GL_CONVEX_HULL_NV);
  }

  static void assertClose(float[] actual, double... expected) {
    assertThat(actual).containsExactly(Queries.toFloats(expected), within(2e-3f));
  }
}
