package dev.frisket.svg.css.selector;

import dev.frisket.svg.css.selector.Matcher.Test;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The tests that attribute selectors and pseudo-classes put to an element. */
final class SimpleSelectors {
  static final Test NEVER = (element, tree) -> false;
  static final Test ROOT = (element, tree) -> element.parent() == null && !tree.isCopy();

  /** The states that only a user, a script or a form brings about. */
  private static final Set<String> INTERACTIVE =
      Set.copyOf(
          Syntax.words(
              """
              hover active focus focus-within focus-visible visited checked disabled enabled host
              host-context indeterminate default required optional valid invalid read-write
              placeholder-shown fullscreen modal open popover-open autofill state
              in-range out-of-range user-valid user-invalid picture-in-picture past future
              target-current active-view-transition active-view-transition-type has-slotted
              -webkit-autofill -webkit-full-screen -webkit-drag
              """));

  private SimpleSelectors() {}

  static Test attribute(String name, char operator, String value, boolean anyCase) {
    String wanted = anyCase ? Syntax.lower(value) : value;
    return (element, tree) -> {
      String found = valueOf(element, name);
      return found != null && compare(anyCase ? Syntax.lower(found) : found, operator, wanted);
    };
  }

  /** Returns an attribute as selectors see it. Of all animated ones, they see only the class. */
  static @Nullable String valueOf(Element element, String name) {
    return name.equals("class") ? element.attribute(name) : element.written(name);
  }

  /** Splits an attribute at white space. Unlike in CSS, quotes and brackets join nothing. */
  static List<String> tokens(String value) {
    var tokens = new ArrayList<String>();
    for (var rest = new StringTokenizer(value); rest.hasMoreTokens(); ) {
      tokens.add(rest.nextToken());
    }
    return tokens;
  }

  /** Returns the test, or throws {@link IllegalArgumentException} for an unknown pseudo-class. */
  static Test pseudoClass(String name, String argument) {
    boolean ofType = name.endsWith("-of-type");
    return switch (name) {
      case "root", "scope" -> ROOT;
      case "target" -> (element, tree) -> tree.isTarget(element);
      case "defined", "read-only" -> (element, tree) -> true;
      case "empty" -> (element, tree) -> element.content().isEmpty();
      case "link", "any-link", "-webkit-any-link" ->
          (element, tree) -> element.localName().equals("a") && element.href() != null;
      case "lang" -> language(Syntax.split(Syntax.lower(argument), ','));
      case "dir" -> (element, tree) -> inherited(element, "dir", "ltr").equalsIgnoreCase(argument);
      case "first-child", "first-of-type" -> nth("1", false, ofType);
      case "last-child", "last-of-type" -> nth("1", true, ofType);
      case "only-child", "only-of-type" -> both(nth("1", false, ofType), nth("1", true, ofType));
      case "nth-child", "nth-of-type" -> nth(argument, false, ofType);
      case "nth-last-child", "nth-last-of-type" -> nth(argument, true, ofType);
      default -> {
        if (!INTERACTIVE.contains(name)) {
          throw new IllegalArgumentException("unknown pseudo-class");
        }
        yield NEVER;
      }
    };
  }

  /** Returns the test of {@code :nth-child(formula of filter)}. */
  static Test nthOf(String formula, boolean fromEnd, Test filter) {
    IntPredicate ranks = ranks(formula);
    return both(filter, (element, tree) -> ranks.test(tree.rank(element, fromEnd, filter, filter)));
  }

  private static Test nth(String formula, boolean fromEnd, boolean ofType) {
    IntPredicate ranks = ranks(formula);
    return (element, tree) ->
        ranks.test(
            ofType
                ? tree.rank(element, fromEnd, element.name(), (e, t) -> e.is(element.name()))
                : tree.rank(element, fromEnd));
  }

  /** Reads the notation An+B. */
  private static IntPredicate ranks(String formula) {
    String plain =
        String.join("", tokens(Syntax.lower(formula))).replace("odd", "2n+1").replace("even", "2n");
    int n = plain.indexOf('n');
    String factor = n < 0 ? "0" : plain.substring(0, n);
    int step = Integer.parseInt(List.of("", "+", "-").contains(factor) ? factor + "1" : factor);
    long first = n >= 0 && n == plain.length() - 1 ? 0 : Integer.parseInt(plain.substring(n + 1));
    return rank ->
        step == 0 ? rank == first : (rank - first) % step == 0 && (rank - first) / step >= 0;
  }

  private static Test both(Test one, Test other) {
    return (element, tree) -> one.passes(element, tree) && other.passes(element, tree);
  }

  private static Test language(List<String> ranges) {
    return (element, tree) -> {
      String language = Syntax.lower(inherited(element, "lang", ""));
      tree.spend(ranges.size(), element);
      return ranges.stream().anyMatch(range -> compare(language, '|', Syntax.unquote(range)));
    };
  }

  private static String inherited(Element element, String attribute, String fallback) {
    String value = "";
    for (Element at = element; at != null && value.isEmpty(); at = at.parent()) {
      value = at.attribute("xml:" + attribute, at.attribute(attribute, ""));
    }
    return value.isEmpty() ? fallback : value;
  }

  private static boolean compare(String found, char operator, String wanted) {
    return switch (operator) {
      case '~' -> found.contains(wanted) && tokens(found).contains(wanted);
      case '|' -> found.equals(wanted) || found.startsWith(wanted + "-");
      case '^' -> !wanted.isEmpty() && found.startsWith(wanted);
      case '$' -> !wanted.isEmpty() && found.endsWith(wanted);
      case '*' -> !wanted.isEmpty() && found.contains(wanted);
      default -> found.equals(wanted);
    };
  }
}
