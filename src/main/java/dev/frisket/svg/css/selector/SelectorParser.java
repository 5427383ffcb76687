package dev.frisket.svg.css.selector;

import dev.frisket.svg.css.selector.Matcher.Test;
import dev.frisket.svg.css.selector.Selector.Part;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads selectors. Each method throws {@link IllegalArgumentException} for what it cannot read. */
public final class SelectorParser {
  static final int MAX_PARTS = 64;

  private static final int ID = 1 << 20;
  private static final int CLASS = 1 << 10;
  private static final int MAX_DEPTH = 16;
  private static final String COMBINATORS = ">+~";
  private static final Set<String> OLD_PSEUDO_ELEMENTS =
      Set.of("before", "after", "first-line", "first-letter");

  private static final Pattern PSEUDO_ELEMENTS =
      Pattern.compile(
          "marker|placeholder|selection|backdrop|cue|part|slotted|highlight|target-text|search-text"
              + "|spelling-error|grammar-error|file-selector-button|details-content|checkmark|column"
              + "|(?:-webkit-|view-transition|scroll-|picker).*");

  private final String text;
  private final Nesting nesting;
  private final int depth;
  private int at;
  private long specificity;
  private String pseudoElement = "";

  private SelectorParser(String text, Nesting nesting, int depth) {
    require(depth <= MAX_DEPTH);
    this.text = text;
    this.nesting = nesting;
    this.depth = depth;
  }

  /** Reads the selectors of a rule. In a nested one, each without {@code &} starts with that. */
  public static List<Selector> parseList(String text, Nesting nesting) {
    var selectors = new ArrayList<Selector>();
    for (String each : Syntax.split(text, ',')) {
      require(!each.isEmpty());
      boolean relative =
          nesting.isInRule()
              && (COMBINATORS.indexOf(each.charAt(0)) >= 0 || !mentionsNesting(each));
      var parser = new SelectorParser(relative ? "& " + each : each, nesting, 0);
      selectors.addAll(nesting.writeOut(parser.selector(false)));
    }
    return selectors;
  }

  public static boolean isValid(String text) {
    try {
      return parseList(text, Nesting.NONE).size() == 1;
    } catch (IllegalArgumentException invalid) {
      return false;
    }
  }

  /** Returns the test that an element is the subject of any of some selectors. */
  static Test anyOf(List<Selector> selectors) {
    return (element, tree) -> {
      for (Selector selector : selectors) {
        if (selector.pseudoElement().isEmpty() && selector.matches(element, tree)) {
          return true;
        }
      }
      return false;
    };
  }

  static int highest(List<Selector> selectors) {
    return selectors.stream().mapToInt(Selector::specificity).max().orElse(0);
  }

  /** Looks inside the brackets of pseudo-classes, but not inside strings. */
  private static boolean mentionsNesting(String selector) {
    return Syntax.find(selector.replace('(', ' '), 0, "&") < selector.length();
  }

  /** Reads one selector, which may start with a combinator if it is relative. */
  private Selector selector(boolean relative) {
    var parts = new ArrayList<Part>();
    do {
      require(pseudoElement.isEmpty() && parts.size() < MAX_PARTS);
      skipSpace();
      boolean combines = (relative || !parts.isEmpty()) && COMBINATORS.indexOf(peek()) >= 0;
      char combinator = combines ? text.charAt(at++) : ' ';
      skipSpace();
      parts.add(compound(combinator));
    } while (at < text.length());
    return new Selector(parts, (int) Math.min(specificity, Integer.MAX_VALUE), pseudoElement);
  }

  private Part compound(char combinator) {
    int start = at;
    var tests = new ArrayList<Test>();
    var keys = new ArrayList<String>();
    String type = type();
    if (!type.isEmpty()) {
      specificity++;
      keys.add(type);
      tests.add((element, tree) -> element.localName().equals(type));
    }
    while ("#.[:&".indexOf(peek()) >= 0) {
      tests.add(simple(text.charAt(at++), keys));
    }
    require(
        at > start && (at == text.length() || peek() <= ' ' || COMBINATORS.indexOf(peek()) >= 0));
    return new Part(combinator, tests, keys);
  }

  /** Returns the element's name without its namespace, or nothing if any will do. */
  private String type() {
    String type = take('*') ? "" : name();
    return take('|') ? (take('*') ? "" : name()) : type;
  }

  private Test simple(char mark, List<String> keys) {
    if (mark == ':') {
      return pseudo(keys);
    }
    if (mark == '&') {
      specificity += nesting.specificity();
      return nesting.test();
    }
    specificity += mark == '#' ? ID : CLASS;
    if (mark == '[') {
      return attribute(bracketed("]"), keys);
    }
    String name = name();
    require(!name.isEmpty());
    keys.add(0, mark + name);
    return mark == '#'
        ? SimpleSelectors.attribute("id", '=', name, false)
        : SimpleSelectors.attribute("class", '~', name, false);
  }

  private static Test attribute(String inside, List<String> keys) {
    int equals = inside.indexOf('=');
    if (equals < 0) {
      String name = attributeName(inside);
      keys.add(RuleKeys.ofAttribute(name, '*', ""));
      return (element, tree) -> SimpleSelectors.valueOf(element, name) != null;
    }
    List<String> value = Syntax.words(inside.substring(equals + 1));
    require(equals > 0 && (value.size() == 1 || value.size() == 2));
    require(isStringOrName(value.get(0)));
    boolean plain = "~|^$*".indexOf(inside.charAt(equals - 1)) < 0;
    String name = attributeName(inside.substring(0, plain ? equals : equals - 1));
    char operator = plain ? '=' : inside.charAt(equals - 1);
    String wanted = Syntax.unquote(value.get(0));
    keys.add(RuleKeys.ofAttribute(name, operator, wanted));
    return SimpleSelectors.attribute(
        name, operator, wanted, value.size() == 2 && value.get(1).equalsIgnoreCase("i"));
  }

  private static boolean isStringOrName(String word) {
    if (word.startsWith("\"") || word.startsWith("'")) {
      return true;
    }
    var parser = new SelectorParser(word, Nesting.NONE, 0);
    return !parser.name().isEmpty() && parser.at == word.length();
  }

  private static String attributeName(String written) {
    return Syntax.unquote(written.strip()).replace("*|", "").replace('|', ':');
  }

  private Test pseudo(List<String> keys) {
    boolean twoColons = take(':');
    String name = Syntax.lower(name());
    String argument = take('(') ? bracketed(")") : "";
    if (twoColons || OLD_PSEUDO_ELEMENTS.contains(name)) {
      require(isPseudoElement(name));
      pseudoElement = name;
      return (element, tree) -> element.isHtml();
    }
    return switch (name) {
      case "is", "-webkit-any" -> is(keyed(counted(forgiving(argument)), keys));
      case "where" -> is(keyed(forgiving(argument), keys));
      case "not" -> not(is(counted(inner(argument, false))));
      case "has" -> has(counted(inner(argument, true)));
      default -> pseudoClass(name, argument, keys);
    };
  }

  private Test pseudoClass(String name, String argument, List<String> keys) {
    if (name.equals("nth-child") && argument.matches("\\d{1,9}")) {
      keys.add(RuleKeys.ofPosition(Integer.parseInt(argument)));
    }
    specificity += CLASS;
    List<String> words = Syntax.words(argument);
    int of = name.equals("nth-child") || name.equals("nth-last-child") ? words.indexOf("of") : -1;
    if (of < 0) {
      return SimpleSelectors.pseudoClass(name, argument);
    }
    return SimpleSelectors.nthOf(
        String.join("", words.subList(0, of)),
        name.equals("nth-last-child"),
        is(counted(inner(String.join(" ", words.subList(of + 1, words.size())), false))));
  }

  /** A lone choice that asks only what an element is lends one of its keys to the whole. */
  private static List<Selector> keyed(List<Selector> choices, List<String> keys) {
    if (choices.size() == 1 && !choices.get(0).isStructural()) {
      choices.get(0).subject().keys().stream().limit(1).forEach(keys::add);
    }
    return choices;
  }

  /** An argument with combinators is a search, which nested arguments must not repeat. */
  private static Test is(List<Selector> choices) {
    Test any = anyOf(choices);
    return choices.stream().allMatch(each -> each.parts().size() == 1)
        ? any
        : (element, tree) -> tree.remembered(any, element, e -> any.passes(e, tree));
  }

  private static Test not(Test test) {
    return (element, tree) -> !test.passes(element, tree);
  }

  private static Test has(List<Selector> choices) {
    return (element, tree) -> {
      tree.spend(choices.size(), element);
      return choices.stream().anyMatch(each -> each.leadsFrom(element, tree));
    };
  }

  private List<Selector> counted(List<Selector> arguments) {
    specificity += highest(arguments);
    return arguments;
  }

  private List<Selector> inner(String list, boolean relative) {
    return Syntax.split(list, ',').stream()
        .map(each -> new SelectorParser(each, nesting, depth + 1).selector(relative))
        .toList();
  }

  private List<Selector> forgiving(String list) {
    require(depth < MAX_DEPTH);
    var selectors = new ArrayList<Selector>();
    for (String each : Syntax.split(list, ',')) {
      try {
        selectors.addAll(inner(each, false));
      } catch (IllegalArgumentException invalid) {
        // The others of the list still count.
      }
    }
    return selectors;
  }

  private String bracketed(String closer) {
    int start = at;
    at = Syntax.find(text, start, closer) + 1;
    require(at <= text.length());
    return text.substring(start, at - 1).strip();
  }

  /** Reads a name, if one starts here. It may not start with a digit, even after a hyphen. */
  private String name() {
    int first = peek() == '-' ? at + 1 : at;
    require(first >= text.length() || text.charAt(first) < '0' || text.charAt(first) > '9');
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

  /**
   * A pseudo-element that Chromium does not know, such as one of Firefox's, voids the whole rule.
   */
  private static boolean isPseudoElement(String name) {
    return OLD_PSEUDO_ELEMENTS.contains(name) || PSEUDO_ELEMENTS.matcher(name).matches();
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
