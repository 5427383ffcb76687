package dev.frisket.svg.xml;

import dev.frisket.svg.SvgException;
import dev.frisket.svg.load.Report;

/** A place in XML text, which knows its line. */
final class Cursor {
  private final String text;
  private final Report report;
  private final boolean counting;
  private int position;
  private int line;
  private int nextBreak;

  /** Starts at the top of a file. */
  Cursor(String text, Report report) {
    this(text, report, 1, true);
  }

  private Cursor(String text, Report report, int line, boolean counting) {
    this.text = text;
    this.report = report;
    this.line = line;
    this.counting = counting;
    this.nextBreak = text.indexOf('\n');
  }

  /** Returns a cursor over an entity's text, all of which counts as being on the current line. */
  Cursor over(String replacement) {
    return new Cursor(replacement, report, line(), false);
  }

  int line() {
    while (counting && nextBreak >= 0 && nextBreak < position) {
      line++;
      nextBreak = text.indexOf('\n', nextBreak + 1);
    }
    return line;
  }

  boolean atEnd() {
    return position >= text.length();
  }

  /** Returns the next character, or NUL at the end. */
  char peek() {
    return atEnd() ? '\0' : text.charAt(position);
  }

  void advance() {
    position++;
  }

  /** Passes a word if it comes next. */
  boolean take(String word) {
    boolean found = text.startsWith(word, position);
    position += found ? word.length() : 0;
    return found;
  }

  void expect(String word, String where) {
    if (!take(word)) {
      throw expected("'" + word + "' " + where);
    }
  }

  void skipSpace() {
    for (char c = peek(); c == ' ' || c == '\n' || c == '\t'; c = peek()) {
      position++;
    }
  }

  String name(String what) {
    int start = position;
    while (isNameCharacter(peek())) {
      position++;
    }
    if (position == start) {
      throw expected(what);
    }
    return text.substring(start, position);
  }

  /** Returns the text before a mark, and passes both. */
  String until(String mark, String what) {
    int end = text.indexOf(mark, position);
    if (end < 0) {
      throw error(what + " has no closing " + mark);
    }
    String before = text.substring(position, end);
    position = end + mark.length();
    return before;
  }

  /** Returns the text before the next tag or entity. */
  String characters() {
    int start = position;
    while (!atEnd() && peek() != '<' && peek() != '&') {
      position++;
    }
    return text.substring(start, position);
  }

  boolean atQuote() {
    return peek() == '"' || peek() == '\'';
  }

  String quoted() {
    if (!atQuote()) {
      throw expected("a value in quotes");
    }
    return until(text.charAt(position++) == '"' ? "\"" : "'", "a value");
  }

  SvgException expected(String what) {
    return error("expected " + what + ", not " + (atEnd() ? "the end" : "'" + peek() + "'"));
  }

  SvgException error(String reason) {
    int column = position - text.lastIndexOf('\n', position - 1);
    return report.error(
        line(), "malformed XML" + (counting ? " at column " + column : "") + ": " + reason);
  }

  private static boolean isNameCharacter(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= ':')
        || c == '-'
        || c == '_'
        || c == '.'
        || c > 0xB6;
  }
}
