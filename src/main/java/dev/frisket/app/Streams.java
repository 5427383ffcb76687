package dev.frisket.app;

import dev.frisket.svg.load.Printable;
import java.io.Console;
import java.io.InputStream;
import java.io.PrintStream;

/** The standard streams, and whether a person is watching them. */
record Streams(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
  static Streams standard() {
    return new Streams(System.in, System.out, System.err, isTerminal());
  }

  /** Prints one line about the command as a whole. */
  void complain(String message) {
    err.println("frisket: " + Printable.escape(message));
  }

  /** Some JDKs from 22 on return a console even for pipes, and have a method to tell. */
  @SuppressWarnings("SystemConsoleNull") // Null is the only sign that earlier JDKs give.
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
