package dev.frisket.app;

import dev.frisket.app.input.Messages;
import dev.frisket.svg.SvgWarning;
import dev.frisket.svg.load.Printable;
import java.io.PrintStream;
import java.util.List;

/** What a batch says on standard error: warnings, failures, statistics and a progress bar. */
final class Log implements AutoCloseable {
  private static final int BAR_WIDTH = 30;

  private final PrintStream err;
  private final int total;
  private final boolean quiet;
  private final boolean showsStats;
  private final boolean showsBar;
  private int finished;
  private int failures;

  /** Of the film that is being written, if any. */
  private int framesDrawn;

  private int frames;
  private String bar = "";

  Log(Streams streams, int total, boolean quiet, boolean showsStats) {
    this.err = streams.err();
    this.total = total;
    this.quiet = quiet;
    this.showsStats = showsStats;
    this.showsBar = streams.terminal() && !quiet;
  }

  void started(String renderer, long nanos) {
    if (showsStats) {
      print("OpenGL started in " + nanos / 1_000_000 + " ms on " + renderer);
    }
    drawBar();
  }

  /** Notes how many of a film's frames are drawn. */
  void drawing(int drawn, int count) {
    framesDrawn = drawn;
    frames = count;
    drawBar();
  }

  void warn(Job job, List<SvgWarning> warnings) {
    if (!quiet) {
      list(job, warnings);
    }
  }

  /** Prints warnings even if it is to be quiet, as they are the cause of a failure. */
  void list(Job job, List<SvgWarning> warnings) {
    Messages.warnings(job.name(), warnings).forEach(this::print);
  }

  void done(Job job, Stats stats) {
    finished++;
    frames = 0;
    if (showsStats) {
      print(Printable.escape(job.name()) + ": " + stats.describe());
    }
    drawBar();
  }

  void failed(Job job, Throwable failure) {
    finished++;
    frames = 0;
    failures++;
    print(Messages.failure(job.name(), failure));
  }

  boolean hasFailures() {
    return failures > 0;
  }

  @Override
  public void close() {
    eraseBar();
    if (failures > 0 && total > 1) {
      err.println("frisket: " + failures + " of " + total + " inputs failed");
    }
  }

  private void print(String line) {
    eraseBar();
    err.println(line);
    drawBar();
  }

  private void drawBar() {
    if (showsBar && (total > 1 || frames > 0)) {
      double share = frames > 0 ? (double) framesDrawn / frames : (double) finished / total;
      int filled = (int) (BAR_WIDTH * share);
      String files = total > 1 ? " " + finished + "/" + total : "";
      String film = frames > 0 ? " frame " + (framesDrawn + 1) + "/" + frames : "";
      String next = "[" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "]" + files + film;
      // It covers what is left of a longer one.
      bar = next + " ".repeat(Math.max(0, bar.length() - next.length()));
      err.print("\r" + bar);
      err.flush();
    }
  }

  private void eraseBar() {
    if (!bar.isEmpty()) {
      err.print("\r" + " ".repeat(bar.length()) + "\r");
      bar = "";
    }
  }
}
