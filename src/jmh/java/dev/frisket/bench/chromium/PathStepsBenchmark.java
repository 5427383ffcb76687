package dev.frisket.bench.chromium;

import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CONVEX_HULL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_COUNT_UP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.Chromium.GL_PATH_STROKE_WIDTH_CHROMIUM;
import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.bench.micro.Quick;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The stencil and cover steps of one large, slanting, wavy band. */
public class PathStepsBenchmark extends Quick {
  private Rig rig;
  private int path;

  @Setup
  public void open() {
    rig = new Rig();
    path = rig.gl.glGenPathsCHROMIUM(1);
    rig.gl.glPathStringNV(
        path,
        GL_PATH_FORMAT_SVG_NV,
        "M40 180"
            + "c50 -10 -10 50 40 40".repeat(20)
            + "l140 -140"
            + "c-50 10 10 -50 -40 -40".repeat(20)
            + "z");
    rig.gl.glPathParameterfCHROMIUM(path, GL_PATH_STROKE_WIDTH_CHROMIUM, 8);
  }

  @TearDown
  public void close() {
    rig.close();
  }

  @Benchmark
  public void stencilFill() {
    rig.gl.glStencilFillPathCHROMIUM(path, GL_COUNT_UP_CHROMIUM, 0xFF);
    glFinish();
  }

  @Benchmark
  public void stencilStroke() {
    rig.gl.glStencilStrokePathCHROMIUM(path, 1, 0xFF);
    glFinish();
  }

  @Benchmark
  public void fillWithHullCover() {
    rig.gl.glStencilThenCoverFillPathCHROMIUM(
        path, GL_COUNT_UP_CHROMIUM, 0xFF, GL_CONVEX_HULL_CHROMIUM);
    glFinish();
  }

  @Benchmark
  public void fillWithBoxCover() {
    rig.gl.glStencilThenCoverFillPathCHROMIUM(
        path, GL_COUNT_UP_CHROMIUM, 0xFF, GL_BOUNDING_BOX_CHROMIUM);
    glFinish();
  }
}
