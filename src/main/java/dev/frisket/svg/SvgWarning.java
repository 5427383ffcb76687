package dev.frisket.svg;

import dev.frisket.svg.load.Printable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something in a document that is invalid or is not drawn. The rest of the document is drawn. */
public final class SvgWarning {
  private final String source;
  private final int line;
  private final String message;

  /** Creates one for a line of a source, or for all of it if the line is 0. */
  public SvgWarning(String source, int line, String message) {
    this.source = Printable.escape(source);
    this.line = line;
    this.message = Printable.escape(message);
  }

  /** Returns the name of the file. */
  public String source() {
    return source;
  }

  /** Returns the line, counted from 1, or 0 if the warning is about the whole file. */
  public int line() {
    return line;
  }

  /** Returns what is wrong, in one line with control characters escaped. */
  public String message() {
    return message;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SvgWarning warning
        && source.equals(warning.source)
        && line == warning.line
        && message.equals(warning.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(source, line, message);
  }

  /** Returns {@code source:line: message}. */
  @Override
  public String toString() {
    return source + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
