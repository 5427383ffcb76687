package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_HORIZONTAL_LINE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_LINE_TO_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_COMMAND_COUNT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_PS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_WIDTH_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_OUT_OF_MEMORY;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Building outlines by edits, and measuring odd ones. */
class NVOutlineTest extends NVFixture {
  @Test
  void editsAnywhereGiveWhatTheSameEditsOfAListGive() {
    var random = new Random(1);
    var expected = new ArrayList<float[]>();
    int path = svg("");
    for (int edit = 0; edit < 400; edit++) {
      int size = expected.size();
      int start =
          random.nextBoolean()
              ? Math.max(0, size + 2 - random.nextInt(5))
              : random.nextInt(size + 1);
      int deleted = random.nextInt(3);
      List<float[]> added =
          Stream.generate(
                  () ->
                      random.nextBoolean()
                          ? new float[] {random.nextInt(99)}
                          : new float[] {random.nextInt(99), random.nextInt(99)})
              .limit(random.nextInt(4))
              .toList();
      nv.glPathSubCommandsNV(path, start, deleted, tokens(added), GL_FLOAT, coords(added));
      expected.subList(Math.min(start, size), Math.min(start + deleted, size)).clear();
      expected.addAll(Math.min(start, size), added);
      assertThat(nv.glGetPathParameteriNV(path, GL_PATH_COMMAND_COUNT_NV))
          .isEqualTo(expected.size());
      if (edit % 7 == 0) {
        assertThat(commandsOf(path)).isEqualTo(tokens(expected));
        assertThat(coordsOf(path)).isEqualTo(coords(expected));
      }
    }
  }

  @Test
  void appendingAllocatesNoMoreToALongPathThanToAShortOne() {
    int path = svg("M0 0 Z");
    long early = bytesToAppend(path, 1000);
    bytesToAppend(path, 14_000);
    assertThat(bytesToAppend(path, 1000)).isLessThan(2 * early);
    assertThat(lengthOf(path)).isEqualTo(2 * 16_000);
  }

  @Test
  void appendingToAPathThatWasDrawnChangesItAndNotItsCopy() {
    int path = svg("M8 8 h16 v16");
    fill(path);
    nv.glCopyPathNV(1, path);
    nv.glPathSubCommandsNV(path, Integer.MAX_VALUE, 0, bytes('h'), GL_FLOAT, new float[] {-16});
    clear();
    fill(path);
    assertThat(count(stencil())).isEqualTo(16 * 16);
    assertThat(lengthOf(1)).isEqualTo(32);
  }

  @Test
  void aCircularArcMakesEveryTurnOfItsSweep() {
    nv.glPathStringNV(1, GL_PATH_FORMAT_PS_NV, "32 32 10 0 720 arc");
    nv.glPathStringNV(2, GL_PATH_FORMAT_PS_NV, "32 32 10 1170 0 arcn");
    assertClose(new float[] {lengthOf(1), lengthOf(2)}, 2 * 20 * Math.PI, 3.25 * 20 * Math.PI);
    fill(1);
    assertThat(stencil(32, 32)).isEqualTo(2);
  }

  @Test
  void endlessTurnsAreCutToTheDocumentedNumber() {
    nv.glPathStringNV(1, GL_PATH_FORMAT_PS_NV, "0 0 1 0 1e30 arc");
    assertThat(lengthOf(1) / (2 * Math.PI)).isBetween(10_001.0, 10_002.0);
  }

  @Test
  void aRunOfOnlyMovesHasItsPointWhereThePenIs() {
    assertClose(pointAlong(svg("M30 40"), 0), 30, 40, 1, 0);
    assertClose(pointAlong(svg("M30 40 m1 2"), 5), 31, 42, 1, 0);
    float[] x = {0};
    float[] y = {0};
    nv.glPointAlongPathNV(svg("M0 0 L9 9 m21 31 L0 0"), 2, 1, 0, x, y, null, null);
    assertClose(new float[] {x[0], y[0]}, 30, 40);
  }

  @Test
  void aHitTestAmongTooManyDashesIsOutOfMemory() {
    int path = svg("M0 0 H100");
    nv.glPathParameterfNV(path, GL_PATH_STROKE_WIDTH_NV, 50);
    nv.glPathDashArrayNV(path, new float[] {0, 1e-6f});
    refuses(GL_OUT_OF_MEMORY, () -> nv.glIsPointInStrokePathNV(path, 50, 0));
    refuses(GL_OUT_OF_MEMORY, () -> gl.glIsPointInStrokePathNV(path, 50, 0));
  }

  @Test
  void aSmoothCubicMirrorsAQuadraticsControlPointInNvButNotInSvg() {
    String data = "M0 0 Q50 100 100 0 S150 0 200 0";
    assertThat(lengthOf(svg(data)))
        .isEqualTo(lengthOf(svg("M0 0 Q50 100 100 0 C150 -100 150 0 200 0")));
    int chromium = gl.glGenPathsCHROMIUM(1);
    gl.glPathStringNV(chromium, GL_PATH_FORMAT_SVG_NV, data);
    assertThat(lengthOf(chromium))
        .isEqualTo(lengthOf(svg("M0 0 Q50 100 100 0 C100 0 150 0 200 0")));
  }

  /** Puts a line before the closing command so many times, and returns the bytes allocated. */
  private long bytesToAppend(int path, int times) {
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < times; i++) {
      int last = nv.glGetPathParameteriNV(path, GL_PATH_COMMAND_COUNT_NV) - 1;
      nv.glPathSubCommandsNV(path, last, 1, bytes('h'), GL_FLOAT, new float[] {1});
      nv.glPathSubCommandsNV(path, Integer.MAX_VALUE, 0, bytes('Z'), GL_FLOAT, NO_VALUES);
    }
    return thread.getCurrentThreadAllocatedBytes() - before;
  }

  private static ByteBuffer tokens(List<float[]> lines) {
    return bytes(
        lines.stream()
            .mapToInt(line -> line.length == 1 ? GL_HORIZONTAL_LINE_TO_NV : GL_LINE_TO_NV)
            .toArray());
  }

  private static float[] coords(List<float[]> lines) {
    FloatBuffer all = FloatBuffer.allocate(lines.stream().mapToInt(line -> line.length).sum());
    lines.forEach(all::put);
    return all.array();
  }
}
