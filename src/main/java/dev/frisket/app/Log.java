package dev.frisket.app;

import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgWarning;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Warning;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.TimeoutException;

/** What a batch says on standard error: warnings, failures, statistics and a progress bar. */
final class Log implements AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final int WARNINGS_SHOWN = 20;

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
    if (quiet) {
      return;
    }
    for (SvgWarning warning : warnings.subList(0, Math.min(warnings.size(), WARNINGS_SHOWN))) {
      print(job, warning.line(), "warning: " + warning.message());
    }
    if (warnings.size() > WARNINGS_SHOWN) {
      print(job, 0, "and " + (warnings.size() - WARNINGS_SHOWN) + " more warnings");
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
    print(job, failure instanceof SvgException fault ? fault.line() : 0, reason(failure));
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

  private static String reason(Throwable failure) {
    if (failure instanceof SvgException fault) {
      return fault.reason();
    }
    if (failure instanceof TimeoutException) {
      return "took longer than --timeout allows";
    }
    if (failure instanceof StackOverflowError) {
      return "is nested too deeply for the stack; allow more with JAVA_OPTS=-Xss64m";
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; ask for a smaller picture, or allow more with JAVA_OPTS=-Xmx8g";
    }
    return failure instanceof IllegalArgumentException || failure instanceof IllegalStateException
        ? "cannot be drawn: " + failure.getMessage()
        : "cannot be drawn, through a fault in Frisket: " + failure;
  }

  private void print(Job job, int line, String message) {
    print(new Warning(job.name(), line, message).toString());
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
