package dev.frisket.chromium.glsl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A cursor over GLSL tokens. Past the end it reads empty strings. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile("[A-Za-z_]\\w*|\\.?\\d[\\w.]*|##|&&|\\|\\||<<|>>|[<>=!]=|\\S");

  private final List<String> tokens;
  private int at;

  Tokens(List<String> tokens) {
    this.tokens = tokens;
  }

  static List<String> split(String text) {
    return TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  boolean atEnd() {
    return at >= tokens.size();
  }

  String peek() {
    return atEnd() ? "" : tokens.get(at);
  }

  String next() {
    String token = peek();
    at++;
    return token;
  }

  /** Passes the next token if it is the given one. */
  boolean accept(String token) {
    boolean found = peek().equals(token);
    at += found ? 1 : 0;
    return found;
  }

  /** Returns the tokens before the first of some stops outside brackets, and stays at the stop. */
  List<String> until(String... stops) {
    var passed = new ArrayList<String>();
    List<String> wanted = List.of(stops);
    for (int depth = 0; !atEnd() && (depth > 0 || !wanted.contains(peek())); ) {
      String token = next();
      depth += "([{".contains(token) ? 1 : 0;
      depth -= ")]}".contains(token) ? 1 : 0;
      passed.add(token);
    }
    return passed;
  }

  /** Returns the tokens before a closing bracket, and passes it. */
  List<String> through(String closer) {
    List<String> inside = until(closer);
    next();
    return inside;
  }
}
