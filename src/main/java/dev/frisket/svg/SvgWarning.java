package dev.frisket.svg;

import dev.frisket.svg.load.Warning;

/**
 * Something in a document that is invalid or is not drawn. The rest of the document is drawn. As a
 * string it is {@code source:line: message}, which is safe to print on a terminal.
 */
public sealed interface SvgWarning permits Warning {
  /** Returns the name of the file. */
  String source();

  /** Returns the line, counted from 1, or 0 if the warning is about the whole file. */
  int line();

  /** Returns what is wrong, in one line with control characters escaped. */
  String message();
}
