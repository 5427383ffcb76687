package dev.frisket.app;

import dev.frisket.render.FrameStats;
import java.util.Locale;

/** What one picture cost. */
record Stats(
    int width, int height, long loadNanos, FrameStats frame, long readNanos, long writeNanos) {
  static Stats of(long loadNanos, Painter.Result result, long writeNanos) {
    return new Stats(
        result.pixels().width(),
        result.pixels().height(),
        loadNanos,
        result.stats(),
        result.readNanos(),
        writeNanos);
  }

  /** Returns the lines that follow the file's name. */
  String describe() {
    return String.format(
        Locale.ROOT,
        "%d x %d px%n"
            + "  load %.1f ms, prepare %.1f ms, submit %.1f ms, finish and read %.1f ms,"
            + " write %.1f ms%n"
            + "  %,d draw calls, %,d triangles, %,d edge tiles, %,d bytes uploaded%n"
            + "  %,d paths, %,d through the stencil",
        width,
        height,
        loadNanos / 1e6,
        frame.prepareNanos() / 1e6,
        frame.submitNanos() / 1e6,
        readNanos / 1e6,
        writeNanos / 1e6,
        frame.drawCalls(),
        frame.triangles(),
        frame.edgeTiles(),
        frame.uploadedBytes(),
        frame.paths(),
        frame.stencilledPaths());
  }
}
