package dev.frisket.svg.load;

import dev.frisket.svg.SvgWarning;

/** A message about a line of a source, or about all of it if the line is 0. */
public record Warning(String source, int line, String message) implements SvgWarning {
  /** Escapes what a terminal would act on. */
  public Warning {
    source = Printable.escape(source);
    message = Printable.escape(message);
  }

  @Override
  public String toString() {
    return source + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
