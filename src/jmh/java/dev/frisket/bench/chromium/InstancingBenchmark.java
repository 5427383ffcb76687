package dev.frisket.bench.chromium;

import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CONVEX_HULL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_COUNT_UP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_MODELVIEW_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_TRANSLATE_2D_CHROMIUM;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.bench.micro.Quick;
import dev.frisket.geom.VectorPath;
import java.util.Random;
import org.joml.Matrix3x2d;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Stencils and covers 10,000 instances of 60 glyph-sized paths, in one call and in a loop. */
public class InstancingBenchmark extends Quick {
  private static final int PATHS = 60;
  private static final int COUNT = 10_000;

  @Param({"box", "hull"})
  public String cover;

  private final int[] names = new int[COUNT];
  private final float[] places = new float[2 * COUNT];
  private final float[] modelview = new Matrix4f().get(new float[16]);
  private Rig rig;
  private int base;
  private int coverMode;

  @Setup
  public void open() {
    rig = new Rig();
    coverMode = cover.equals("hull") ? GL_CONVEX_HULL_CHROMIUM : GL_BOUNDING_BOX_CHROMIUM;
    base = rig.gl.glGenPathsCHROMIUM(PATHS);
    var random = new Random(1);
    for (int i = 0; i < PATHS; i++) {
      rig.gl.setPath(base + i, glyph(random));
    }
    for (int i = 0; i < COUNT; i++) {
      names[i] = random.nextInt(PATHS);
      places[2 * i] = 12 + 8 * (i % 125);
      places[2 * i + 1] = 12 + 12 * (i / 125);
    }
  }

  @TearDown
  public void close() {
    rig.close();
  }

  @Benchmark
  public void instanced() {
    rig.gl.glStencilThenCoverFillPathInstancedCHROMIUM(
        COUNT,
        GL_INT,
        names,
        base,
        GL_COUNT_UP_CHROMIUM,
        0xFF,
        coverMode,
        GL_TRANSLATE_2D_CHROMIUM,
        places);
    glFinish();
  }

  /** The loop that the instanced call is defined as: all stencil steps, and then all covers. */
  @Benchmark
  public void looped() {
    for (int i = 0; i < COUNT; i++) {
      rig.gl.glStencilFillPathCHROMIUM(moveTo(i), GL_COUNT_UP_CHROMIUM, 0xFF);
    }
    for (int i = 0; i < COUNT; i++) {
      rig.gl.glCoverFillPathCHROMIUM(moveTo(i), coverMode);
    }
    glFinish();
  }

  private int moveTo(int instance) {
    modelview[12] = places[2 * instance];
    modelview[13] = places[2 * instance + 1];
    rig.gl.glMatrixLoadfCHROMIUM(GL_PATH_MODELVIEW_CHROMIUM, modelview);
    return base + names[instance];
  }

  /** Returns a bowl and a stem, as in "b" or "q", about 8 by 11 pixels. */
  private static VectorPath glyph(Random random) {
    double radius = 2.5 + random.nextDouble();
    return VectorPath.builder()
        .add(VectorPath.ellipse(0, 0, radius, 3.5))
        .add(VectorPath.ellipse(0, 0, radius - 1, 2.6).transformed(new Matrix3x2d().scale(-1, 1)))
        .add(
            VectorPath.rect(
                random.nextBoolean() ? -radius : radius - 1, -3.5 - 4 * random.nextInt(2), 1, 11))
        .build();
  }
}
