package dev.frisket.svg.load;

import dev.frisket.svg.SvgWarning;

/**
 * A message about a line of a source, or about all of it if the line is 0.
 *
 * @param isNote whether a browser ignores the same thing, so that the picture is as it would draw
 *     it
 */
public record Warning(String source, int line, String message, boolean isNote)
    implements SvgWarning {
  /** Escapes what a terminal would act on. */
  public Warning {
    source = Printable.escape(source);
    message = Printable.escape(message);
  }

  /** Creates one that is more than a note. */
  public Warning(String source, int line, String message) {
    this(source, line, message, false);
  }

  /** Returns whether a warning is only a note. */
  public static boolean isNote(SvgWarning warning) {
    return ((Warning) warning).isNote;
  }

  @Override
  public String toString() {
    return source + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
