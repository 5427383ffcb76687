package dev.frisket.app;

import dev.frisket.render.FrameStats;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/** What one picture cost. Each step adds its share, and hands this to the next. */
final class Stats {
  /** One for each tile. */
  final List<FrameStats> frames = new ArrayList<>();

  int width;
  int height;
  long loadNanos;
  long writeNanos;

  /** All of drawing and reading. */
  long paintNanos;

  /** Includes waiting for the driver to draw. */
  long readNanos;

  /** Returns the lines that follow the file's name. */
  String describe() {
    return String.format(
        Locale.ROOT,
        "%d x %d px%s%n"
            + "  load %.1f ms, prepare %.1f ms, submit %.1f ms, finish and read %.1f ms,"
            + " write %.1f ms%n"
            + "  %,d draw calls, %,d render passes, %,d triangles,"
            + " %,d edge tiles, %,d bytes uploaded%n"
            + "  %,d paths, %,d through the stencil",
        width,
        height,
        frames.size() > 1 ? " in " + frames.size() + " tiles" : "",
        loadNanos / 1e6,
        sum(FrameStats::prepareNanos) / 1e6,
        sum(FrameStats::submitNanos) / 1e6,
        readNanos / 1e6,
        writeNanos / 1e6,
        sum(FrameStats::drawCalls),
        sum(FrameStats::renderPasses),
        sum(FrameStats::triangles),
        sum(FrameStats::edgeTiles),
        sum(FrameStats::uploadedBytes),
        sum(FrameStats::paths),
        sum(FrameStats::stencilledPaths));
  }

  private long sum(ToLongFunction<FrameStats> figure) {
    return frames.stream().mapToLong(figure).sum();
  }
}
