package dev.frisket.svg;

import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Warning;

/**
 * A document cannot be read, is not well-formed or is over a limit. The message is one line, safe
 * to print on a terminal, that names the file, the place and the cause.
 */
public final class SvgException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final String reason;

  /** Creates one for a line of a source, or for all of it if the line is 0. */
  public SvgException(String source, int line, String reason) {
    super(new Warning(source, line, reason).toString());
    this.line = line;
    this.reason = Printable.escape(reason);
  }

  /** Returns the message without the file's name and the line. */
  public String reason() {
    return reason;
  }

  /** Returns the line of the fault, counted from 1, or 0 if it has none. */
  public int line() {
    return line;
  }
}
