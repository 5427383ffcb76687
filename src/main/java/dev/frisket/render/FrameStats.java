package dev.frisket.render;

import dev.frisket.gl.device.Counters;

/** What one call of {@link Surface#draw} cost. The GPU may still be working when that returns. */
public final class FrameStats {
  private final long prepareNanos;
  private final long submitNanos;
  private final long drawCalls;
  private final long renderPasses;
  private final long triangles;
  private final long edgeTiles;
  private final long uploadedBytes;
  private final long meshBytes;
  private final long paths;
  private final long stencilledPaths;

  FrameStats(Counters counters, long nanos) {
    prepareNanos = counters.prepareNanos;
    submitNanos = nanos - counters.prepareNanos;
    drawCalls = counters.drawCalls;
    renderPasses = counters.passes;
    triangles = counters.triangles;
    edgeTiles = counters.points;
    uploadedBytes = counters.uploadedBytes;
    meshBytes = counters.meshBytes;
    paths = counters.paths;
    stencilledPaths = counters.stencilledPaths;
  }

  /** Returns the time taken to plan, tessellate, cull, batch and write vertices. */
  public long prepareNanos() {
    return prepareNanos;
  }

  /** Returns the rest of the time, which went to calls of the driver and to waiting for it. */
  public long submitNanos() {
    return submitNanos;
  }

  /** Returns the number of OpenGL draw calls. A multi-draw counts as one. */
  public long drawCalls() {
    return drawCalls;
  }

  /**
   * Returns the number of render passes: runs of clears, draws and copies into one framebuffer.
   * Layers, filters and resolves add to them, and on a tiling GPU each stores its pixels to memory.
   */
  public long renderPasses() {
    return renderPasses;
  }

  /** Returns the number of triangles drawn, for stencil and for colour. */
  public long triangles() {
    return triangles;
  }

  /** Returns the number of 4 x 4 pixel tiles drawn with exact coverage. */
  public long edgeTiles() {
    return edgeTiles;
  }

  /** Returns the bytes sent to the GPU: vertices, transforms, paints and images. */
  public long uploadedBytes() {
    return uploadedBytes;
  }

  /**
   * Returns the part of the uploaded bytes that is control points, which a path that recurs sends
   * only once.
   */
  public long meshBytes() {
    return meshBytes;
  }

  /** Returns the number of fills, strokes and clips that were not culled. */
  public long paths() {
    return paths;
  }

  /** Returns how many of the paths went through the stencil buffer. */
  public long stencilledPaths() {
    return stencilledPaths;
  }

  @Override
  public String toString() {
    return ("%s paths (%s stencilled), %s draw calls, %s render passes, %s triangles,"
            + " %s edge tiles, %s bytes uploaded")
        .formatted(
            paths, stencilledPaths, drawCalls, renderPasses, triangles, edgeTiles, uploadedBytes);
  }
}
