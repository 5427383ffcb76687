package dev.frisket.app.input;

import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgWarning;
import dev.frisket.svg.load.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;

/** Puts an input's warnings and failures into lines that start with its name. */
public final class Messages {
  /** The name of standard input. */
  public static final String STDIN = "<stdin>";

  private static final int WARNINGS_SHOWN = 20;

  private Messages() {}

  /** Returns the first warnings, and a count of the rest. */
  public static List<String> warnings(String name, List<SvgWarning> warnings) {
    var lines = new ArrayList<String>();
    for (SvgWarning warning : warnings.subList(0, Math.min(warnings.size(), WARNINGS_SHOWN))) {
      String kind = Warning.isNote(warning) ? "note: " : "warning: ";
      lines.add(line(name, warning.line(), kind + warning.message()));
    }
    if (warnings.size() > WARNINGS_SHOWN) {
      lines.add(line(name, 0, "and " + (warnings.size() - WARNINGS_SHOWN) + " more warnings"));
    }
    return lines;
  }

  /** Returns why an input could not be loaded, drawn or written. */
  public static String failure(String name, Throwable thrown) {
    Throwable failure = cause(thrown);
    return failure instanceof SvgException fault
        ? line(name, fault.line(), fault.reason())
        : line(name, 0, reason(failure));
  }

  /** Returns what went wrong, on this thread or on the one that was waited for. */
  public static Throwable cause(Throwable thrown) {
    return thrown instanceof CompletionException
        ? Objects.requireNonNullElse(thrown.getCause(), thrown)
        : thrown;
  }

  private static String reason(Throwable failure) {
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

  private static String line(String name, int line, String message) {
    return new Warning(name, line, message).toString();
  }
}
