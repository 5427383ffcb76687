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
  private String bar = "";

  Log(Streams streams, int total, boolean quiet, boolean showsStats) {
    this.err = streams.err();
    this.total = total;
    this.quiet = quiet;
    this.showsStats = showsStats;
    this.showsBar = streams.terminal() && total > 1 && !quiet;
  }

  void started(String renderer, long nanos) {
    if (showsStats) {
      print("OpenGL started in " + nanos / 1_000_000 + " ms on " + renderer);
    }
    drawBar();
  }

  void warn(Job job, List<SvgWarning> warnings) {
    if (!quiet) {
      Messages.warnings(job.name(), warnings).forEach(this::print);
    }
  }

  void done(Job job, Stats stats) {
    finished++;
    if (showsStats) {
      print(Printable.escape(job.name()) + ": " + stats.describe());
    }
    drawBar();
  }

  void failed(Job job, Throwable failure) {
    finished++;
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
    if (showsBar) {
      int filled = (int) ((long) BAR_WIDTH * finished / total);
      bar =
          "[" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + finished + "/" + total;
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
