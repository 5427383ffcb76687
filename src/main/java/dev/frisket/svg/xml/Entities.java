package dev.frisket.svg.xml;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The entities that a DOCTYPE declares. An external entity or DTD is passed over, never read. */
final class Entities {
  /** Charged for each use, so that empty entities cannot multiply for free. */
  private static final int COST_OF_USE = 16;

  private final Report report;
  private final Map<String, String> declared = new HashMap<>();
  private final Set<String> external = new HashSet<>();
  private final Set<String> open = new HashSet<>();

  Entities(Report report) {
    this.report = report;
  }

  /** Reads the rest of a DOCTYPE. */
  void readDoctype(Cursor in) {
    skipDeclaration(in, '[');
    if (in.take("[")) {
      while (!in.take("]")) {
        readDeclaration(in);
      }
      in.skipSpace();
    }
    in.expect(">", "to end the DOCTYPE");
  }

  private void readDeclaration(Cursor in) {
    if (in.take("<!--")) {
      in.until("-->", "a comment");
    } else if (in.take("<!ENTITY")) {
      readEntity(in);
    } else if (in.take("<")) {
      skipDeclaration(in, '>');
    } else if (in.atEnd()) {
      throw in.expected("']' to end the DOCTYPE");
    } else {
      in.advance();
    }
  }

  private void readEntity(Cursor in) {
    in.skipSpace();
    if (in.peek() != '%') {
      String name = in.name("an entity's name");
      in.skipSpace();
      if (in.atQuote()) {
        declared.putIfAbsent(name, in.quoted());
      } else {
        external.add(name);
      }
    }
    skipDeclaration(in, '>');
  }

  private static void skipDeclaration(Cursor in, char stop) {
    while (!in.atEnd() && in.peek() != '>' && in.peek() != stop) {
      if (in.atQuote()) {
        in.quoted();
      } else {
        in.advance();
      }
    }
  }

  /** Reads a reference after its ampersand. It yields plain characters, or text to be parsed. */
  void readReference(Cursor in, Consumer<String> characters, Consumer<Cursor> markup) {
    boolean numeric = in.take("#");
    String name = in.name("an entity's name after '&' (write a plain one as &amp;)");
    in.expect(";", "to end an entity (write a plain '&' as &amp;)");
    String replacement = declared.get(name);
    if (numeric) {
      characters.accept(numbered(name, in));
    } else if (replacement != null && !isPredefined(name)) {
      if (!open.add(name)) {
        throw in.error("the entity &" + name + "; contains itself");
      }
      report.spend(SvgLimit.ENTITY_TEXT, COST_OF_USE + replacement.length(), in.line());
      report.spend(SvgLimit.DEPTH, 1, in.line());
      markup.accept(in.over(replacement));
      report.refund(SvgLimit.DEPTH);
      open.remove(name);
    } else if (external.contains(name)) {
      report.warn(in.line(), "the external entity &" + name + "; is never read");
    } else {
      String character = HtmlEntities.character(name);
      if (character == null) {
        throw in.error("the entity " + Printable.quote(name) + " is not declared");
      }
      characters.accept(character);
    }
  }

  /** Reads an attribute's value, with entities replaced and literal line breaks as spaces. */
  String readValue(Cursor in) {
    String raw = in.quoted();
    if (raw.indexOf('&') < 0) {
      return spaced(raw);
    }
    var value = new StringBuilder(raw.length());
    expand(in.over(raw), value);
    return value.toString();
  }

  private void expand(Cursor in, StringBuilder value) {
    while (!in.atEnd()) {
      if (in.take("&")) {
        readReference(in, value::append, inner -> expand(inner, value));
      } else {
        value.append(in.take("<") ? "<" : spaced(in.characters()));
      }
    }
  }

  private static String spaced(String text) {
    return text.replace('\n', ' ').replace('\t', ' ');
  }

  private static boolean isPredefined(String name) {
    return Set.of("lt", "gt", "amp", "quot", "apos").contains(name);
  }

  private static String numbered(String digits, Cursor in) {
    try {
      boolean hex = digits.charAt(0) == 'x' || digits.charAt(0) == 'X';
      return Character.toString(Integer.parseInt(digits.substring(hex ? 1 : 0), hex ? 16 : 10));
    } catch (IllegalArgumentException e) {
      throw in.error(Printable.quote("&#" + digits + ";") + " is not a character");
    }
  }
}
