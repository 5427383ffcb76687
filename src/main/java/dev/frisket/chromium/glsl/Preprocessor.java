package dev.frisket.chromium.glsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a source into the tokens that the compiler sees. */
final class Preprocessor {
  private static final Pattern CONTINUATION = Pattern.compile("\\\\\\R");
  private static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*|(?s)/\\*.*?\\*/");
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*#\\s*(\\w*)(.*)");

  /** Where an {@code #if} stands: in its chosen branch, before it, or past any choice. */
  private enum Branch {
    TAKEN,
    AWAITED,
    PAST
  }

  final List<String> tokens = new ArrayList<>();
  final Set<String> extensionLines = new LinkedHashSet<>();

  private final Macros macros = new Macros();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final List<String> unexpanded = new ArrayList<>();

  /** Reads a source without comments, given the driver's macros as {@code "NAME value"}. */
  Preprocessor(String source, List<String> predefined) {
    predefined.forEach(macros::define);
    source.lines().forEach(this::line);
    flush();
  }

  static String withoutComments(String source) {
    return COMMENT.matcher(CONTINUATION.matcher(source).replaceAll("")).replaceAll(" ");
  }

  private void line(String line) {
    Matcher directive = DIRECTIVE.matcher(line);
    if (directive.matches()) {
      flush();
      directive(directive.group(1), directive.group(2).strip());
    } else if (isActive()) {
      unexpanded.addAll(Tokens.split(line));
    }
  }

  private void directive(String name, String rest) {
    switch (name) {
      case "if" -> open(holds(rest));
      case "ifdef" -> open(macros.has(rest));
      case "ifndef" -> open(!macros.has(rest));
      case "elif" -> alternative(holds(rest));
      case "else" -> alternative(true);
      case "endif" -> branches.poll();
      default -> {
        if (isActive()) {
          setting(name, rest);
        }
      }
    }
  }

  private void setting(String name, String rest) {
    switch (name) {
      case "define" -> macros.define(rest);
      case "undef" -> macros.undefine(rest);
      case "extension" -> extensionLines.add(rest);
      default -> {}
    }
  }

  private void open(boolean condition) {
    branches.push(isActive() ? Branch.AWAITED : Branch.PAST);
    alternative(condition);
  }

  private void alternative(boolean condition) {
    Branch ifAwaited = condition ? Branch.TAKEN : Branch.AWAITED;
    branches.push(branches.poll() == Branch.AWAITED ? ifAwaited : Branch.PAST);
  }

  private boolean holds(String condition) {
    var resolved = new ArrayList<String>();
    var in = new Tokens(Tokens.split(condition));
    while (!in.atEnd()) {
      if (in.accept("defined")) {
        String name = in.accept("(") ? String.join("", in.through(")")) : in.next();
        resolved.add(macros.has(name) ? "1" : "0");
      } else {
        resolved.add(in.next());
      }
    }
    return IntegerExpression.evaluate(macros.expand(resolved), Map.of()) != 0;
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.peek() == Branch.TAKEN;
  }

  private void flush() {
    tokens.addAll(macros.expand(unexpanded));
    unexpanded.clear();
  }
}
