package dev.frisket.bench.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_UP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_MODELVIEW_NV;
import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.bench.micro.Quick;
import dev.frisket.chromium.NVPathRendering;
import dev.frisket.chromium.StateScope;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A loop of 1,000 stencil-then-cover calls, each of its own small path and with its own matrix. */
public class ScopeBenchmark extends Quick {
  private static final int CALLS = 1000;
  private static final int COLUMNS = 32;

  /** On a grid no two paths overlap, when scattered some do, and on a pile all do. */
  @Param({"grid", "scattered", "pile"})
  public String layout;

  private final float[] x = new float[CALLS];
  private final float[] y = new float[CALLS];
  private Rig rig;
  private NVPathRendering nv;

  @Setup
  public void open() {
    rig = new Rig();
    nv = NVPathRendering.of(rig.gl);
    var random = new Random(1);
    float cell = (float) Rig.SIZE / COLUMNS;
    for (int i = 0; i < CALLS; i++) {
      nv.glPathStringNV(
          i + 1,
          GL_PATH_FORMAT_SVG_NV,
          "M2 2 Q%s 24 22 4 L12 24 Z".formatted(4 + random.nextInt(16)));
      if (layout.equals("grid")) {
        x[i] = cell * (i % COLUMNS);
        y[i] = cell * Math.floorDiv(i, COLUMNS);
      } else if (layout.equals("scattered")) {
        x[i] = (Rig.SIZE - cell) * random.nextFloat();
        y[i] = (Rig.SIZE - cell) * random.nextFloat();
      }
    }
  }

  @TearDown
  public void close() {
    rig.close();
  }

  @Benchmark
  public void outside() {
    loop();
    glFinish();
  }

  @Benchmark
  public void inside() {
    StateScope scope = nv.beginScope();
    try (scope) {
      loop();
    }
    glFinish();
  }

  private void loop() {
    for (int i = 0; i < CALLS; i++) {
      nv.glMatrixLoadIdentityEXT(GL_PATH_MODELVIEW_NV);
      nv.glMatrixTranslatefEXT(GL_PATH_MODELVIEW_NV, x[i], y[i], 0);
      nv.glStencilThenCoverFillPathNV(i + 1, GL_COUNT_UP_NV, 0xFF, GL_BOUNDING_BOX_NV);
    }
  }
}
