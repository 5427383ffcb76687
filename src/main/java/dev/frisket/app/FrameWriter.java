package dev.frisket.app;

import dev.frisket.codec.ApngWriter;
import dev.frisket.convert.Tiling;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.Framing.Frame;
import java.io.IOException;
import java.io.OutputStream;

/** Draws and writes the frames of one document, each before the next. */
final class FrameWriter {
  private final Job job;
  private final Frame first;
  private final Painter painter;
  private final Log log;
  private final Stats stats;
  private final int count;

  /** Plans the film that starts with a frame, unless it is over the limit. */
  FrameWriter(Job job, Frame first, SvgOptions options, Painter painter, Log log, Stats stats) {
    this.job = job;
    this.first = first;
    this.painter = painter;
    this.log = log;
    this.stats = stats;
    long frames = painter.look().times().frameCount(first.svg());
    new Report(job.name(), options).check(SvgLimit.OUTPUT_FRAMES, frames, 0);
    count = (int) Math.min(frames, Integer.MAX_VALUE);
    stats.frames = count;
  }

  void write() {
    if (!job.isNumbered()) {
      job.write(this::writeAnimatedPng);
      return;
    }
    for (int index = 0; index < count; index++) {
      Tiling tiling = tiling(index);
      job.frame(index + 1, count)
          .write(out -> painter.look().encoding().write(tiling, painter.tiles(tiling, stats), out));
    }
  }

  private void writeAnimatedPng(OutputStream out) throws IOException {
    double rate = painter.look().times().rate();
    boolean loops = first.svg().loops();
    var png = new ApngWriter(out, first.width(), first.height(), count, rate, loops);
    for (int index = 0; index < count; index++) {
      Tiling tiling = tiling(index);
      png.add(tiling.join(painter.tiles(tiling, stats)).colors());
      job.requireOpenOutput();
    }
    png.finish();
  }

  private Tiling tiling(int index) {
    log.drawing(index, count);
    Svg svg = painter.look().times().frame(first.svg(), index);
    return painter.tiling(painter.look().framing().frame(svg));
  }
}
