package dev.frisket.app;

import dev.frisket.render.FrameStats;
import java.util.Locale;

/** What one picture or film cost. Each step adds its share, and hands this to the next. */
final class Stats {
  int frames = 1;
  int width;
  int height;
  long loadNanos;
  long writeNanos;

  /** All of drawing and reading. */
  long paintNanos;

  /** Includes waiting for the driver to draw. */
  long readNanos;

  // The renderer's figures, summed over tiles and frames.
  private long tiles;
  private long prepareNanos;
  private long submitNanos;
  private long drawCalls;
  private long renderPasses;
  private long triangles;
  private long edgeTiles;
  private long uploadedBytes;
  private long paths;
  private long stencilledPaths;

  void add(FrameStats tile) {
    tiles++;
    prepareNanos += tile.prepareNanos();
    submitNanos += tile.submitNanos();
    drawCalls += tile.drawCalls();
    renderPasses += tile.renderPasses();
    triangles += tile.triangles();
    edgeTiles += tile.edgeTiles();
    uploadedBytes += tile.uploadedBytes();
    paths += tile.paths();
    stencilledPaths += tile.stencilledPaths();
  }

  /** Returns the lines that follow the file's name. */
  String describe() {
    return String.format(
        Locale.ROOT,
        "%d x %d px%s%s%n"
            + "  load %.1f ms, prepare %.1f ms, submit %.1f ms, finish and read %.1f ms,"
            + " write %.1f ms%n"
            + "  %,d draw calls, %,d render passes, %,d triangles,"
            + " %,d edge tiles, %,d bytes uploaded%n"
            + "  %,d paths, %,d through the stencil",
        width,
        height,
        tiles > frames ? " in " + tiles / frames + " tiles" : "",
        frames > 1 ? ", " + frames + " frames" : "",
        loadNanos / 1e6,
        prepareNanos / 1e6,
        submitNanos / 1e6,
        readNanos / 1e6,
        writeNanos / 1e6,
        drawCalls,
        renderPasses,
        triangles,
        edgeTiles,
        uploadedBytes,
        paths,
        stencilledPaths);
  }
}
