package dev.frisket.svg.css;

import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads selectors. Each method throws {@link IllegalArgumentException} for what it cannot read. */
final class SelectorParser {
  private static final int ID = 1 << 20;
  private static final int CLASS = 1 << 10;
  private static final int MAX_PARTS = 64;
  private static final int MAX_DEPTH = 4;

  private final String text;
  private final Report report;
  private final int depth;
  private int at;
  private int specificity;
  private String key = "*";

  private SelectorParser(String text, Report report, int depth) {
    this.text = text;
    this.report = report;
    this.depth = depth;
  }

  static List<Selector> parseList(String text, Report report) {
    return parseList(text, report, 0);
  }

  private static List<Selector> parseList(String text, Report report, int depth) {
    require(depth <= MAX_DEPTH);
    var selectors = new ArrayList<Selector>();
    for (String each : Syntax.split(text, ',')) {
      selectors.add(new SelectorParser(each, report, depth).selector());
    }
    return selectors;
  }

  private Selector selector() {
    var parts = new ArrayList<Selector.Part>();
    parts.add(new Selector.Part(' ', compound()));
    while (at < text.length()) {
      skipSpace();
      char combinator = ">+~".indexOf(peek()) >= 0 ? text.charAt(at++) : ' ';
      skipSpace();
      parts.add(new Selector.Part(combinator, compound()));
      require(parts.size() <= MAX_PARTS);
    }
    return new Selector(parts, specificity, key);
  }

  private List<Predicate<Element>> compound() {
    int start = at;
    var tests = new ArrayList<Predicate<Element>>();
    String type = take('*') ? "" : name();
    if (take('|')) {
      type = take('*') ? "" : name();
    }
    key = type.isEmpty() ? "*" : type;
    if (!type.isEmpty()) {
      String name = type;
      specificity++;
      tests.add(element -> element.localName().equals(name));
    }
    while ("#.[:".indexOf(peek()) >= 0) {
      tests.add(simple(text.charAt(at++)));
    }
    require(at > start);
    return tests;
  }

  private Predicate<Element> simple(char mark) {
    if (mark == ':') {
      return pseudoClass();
    }
    specificity += mark == '#' ? ID : CLASS;
    if (mark == '[') {
      return attribute(bracketed("]"));
    }
    String name = name();
    require(!name.isEmpty());
    key = key.startsWith("#") ? key : mark + name;
    return mark == '#' ? Conditions.attribute("id", '=', name, false) : Conditions.hasClass(name);
  }

  private static Predicate<Element> attribute(String inside) {
    int equals = inside.indexOf('=');
    if (equals < 0) {
      String name = attributeName(inside);
      return element -> element.attribute(name) != null;
    }
    List<String> value = Syntax.words(inside.substring(equals + 1));
    require(equals > 0 && (value.size() == 1 || value.size() == 2));
    boolean plain = "~|^$*".indexOf(inside.charAt(equals - 1)) < 0;
    return Conditions.attribute(
        attributeName(inside.substring(0, plain ? equals : equals - 1)),
        plain ? '=' : inside.charAt(equals - 1),
        Syntax.unquote(value.get(0)),
        value.size() == 2 && value.get(1).equalsIgnoreCase("i"));
  }

  private static String attributeName(String written) {
    return Syntax.unquote(written.strip()).replace("*|", "").replace('|', ':');
  }

  private Predicate<Element> pseudoClass() {
    boolean pseudoElement = take(':');
    String name = Syntax.lower(name());
    String argument = take('(') ? bracketed(")") : "";
    if (pseudoElement) {
      return element -> false;
    }
    if (!List.of("not", "is", "where").contains(name)) {
      specificity += CLASS;
      return Conditions.pseudoClass(name, argument, report);
    }
    List<Selector> choices = parseList(argument, report, depth + 1);
    if (!name.equals("where")) {
      specificity += choices.stream().mapToInt(Selector::specificity).max().orElse(0);
    }
    boolean wanted = !name.equals("not");
    return element -> choices.stream().anyMatch(each -> each.matches(element, report)) == wanted;
  }

  private String bracketed(String closer) {
    int start = at;
    at = Syntax.find(text, start, closer) + 1;
    require(at <= text.length());
    return text.substring(start, at - 1).strip();
  }

  private String name() {
    var name = new StringBuilder();
    for (char c = peek(); isNameCharacter(c); c = peek()) {
      at++;
      if (c == '\\') {
        at = Syntax.unescape(text, at, name);
      } else {
        name.append(c);
      }
    }
    return name.toString();
  }

  private static boolean isNameCharacter(char c) {
    return Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '\\' || c > 0x7F;
  }

  private void skipSpace() {
    while (Character.isWhitespace(peek())) {
      at++;
    }
  }

  private boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("invalid selector");
    }
  }
}
