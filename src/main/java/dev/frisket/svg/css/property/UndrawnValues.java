package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.css.value.Transform;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the values that browsers take and Frisket's grammars do not, which are unsupported, from
 * those that are invalid everywhere.
 */
final class UndrawnValues {
  /**
   * What may stand in the value of many properties: functions, a keyword, and division by a unit.
   */
  private static final Pattern ANYWHERE =
      Pattern.compile(
          "(?<![-\\w])(?:env|attr|if|progress|sibling-index|sibling-count|calc-size|anchor|anchor-size"
              + "|contrast-color|alpha|image|image-set|paint|-webkit-[-a-z]++|--[-\\w]++)\\("
              + "|gradient\\([^,(]{0,80}\\bin\\s|light-dark\\(\\s*+url|calc\\([^/]{0,80}/\\s*+[\\d.]++[a-z]"
              + "|^revert-rule$|-webkit-(?:link|activelink|focus-ring-color)");

  /** Properties, and the words of each that are not drawn. A bracket stands for any arguments. */
  private static final String BY_PROPERTY =
      """
    align-self justify-self place-self: anchor-center
    background background-clip: border-area
    background background-repeat mask mask-repeat: space round
    background-origin mask mask-clip mask-origin: border padding content
    clip-path offset-path: shape(
    content: open-quote close-quote no-open-quote no-close-quote counter( counters( url(
    content: linear-gradient( radial-gradient( conic-gradient( repeating-linear-gradient(
    content: repeating-radial-gradient( repeating-conic-gradient(
    flex-flow flex-wrap: balance
    font: caption icon menu message-box small-caption status-bar oblique
    font: -webkit-control -webkit-small-control -webkit-mini-control
    font-size: math
    font-size-adjust: ex-height cap-height ch-width ic-width ic-height
    font-variant: sub super historical-forms jis78 jis83 jis90 jis04 simplified traditional
    font-variant: full-width proportional-width ruby text emoji unicode
    font-variant: stylistic( styleset( character-variant( swash( ornaments( annotation(
    justify-items place-items: legacy
    list-style list-style-type: symbols(
    mask mask-clip mask-origin: fill-box stroke-box view-box no-clip text
    mask: subtract intersect exclude
    mask-mode: alpha luminance match-source
    offset-path: ray( url(
    text-align: -webkit-match-parent
    text-decoration text-decoration-line: spelling-error grammar-error
    text-indent: hanging each-line
    text-transform: math-auto
    vertical-align: -webkit-baseline-middle
    word-break: auto-phrase
    """;

  /** Forms of the basic shapes that are not read. */
  private static final Pattern SHAPES =
      Pattern.compile("polygon\\([^,]{0,20}round|rect\\(.{0,200}auto|\\bat(?:\\s++[^\\s)]++){3}");

  private static final Pattern NAME_OR_STRING =
      Pattern.compile("(?s)(?:-?[a-z_]|--)[-\\w]*+|[\"'].*");
  private static final Pattern FUNCTIONS =
      Pattern.compile(
          "url|.*-gradient|counters?|symbols|ray|shape|path|polygon|circle|ellipse|inset|rect|xywh"
              + "|scroll|view|superellipse|palette-mix|stylistic|styleset|character-variant|swash|ornaments|annotation");

  private static final Map<String, Set<String>> WORDS = new HashMap<>();

  static {
    BY_PROPERTY.lines().map(line -> Syntax.split(line, ':')).forEach(UndrawnValues::register);
  }

  private UndrawnValues() {}

  /** Returns whether a browser takes a value that the grammar of a known property has refused. */
  static boolean isKnownToBrowsers(String name, String text) {
    String value = Syntax.lower(text);
    Set<String> known = WORDS.getOrDefault(name, Set.of());
    if (!isWellFormed(value)) {
      return false;
    }
    return ANYWHERE.matcher(value).find()
        || Syntax.items(value).stream()
            .map(word -> word.contains("(") ? word.substring(0, word.indexOf('(') + 1) : word)
            .anyMatch(known::contains)
        || switch (name) {
          case "clip-path", "offset-path" -> SHAPES.matcher(value).find();
          case "tab-size" -> Length.parseSize(value) != null;
          default -> false;
        };
  }

  /**
   * Returns whether a value is made of names, strings, numbers and functions that CSS has. The full
   * grammars of what is not drawn are not known here.
   */
  static boolean isWellFormed(String value) {
    return Syntax.items(String.join(" ", Syntax.split(Syntax.lower(value), '/'))).stream()
        .allMatch(UndrawnValues::isComponent);
  }

  private static boolean isComponent(String word) {
    Syntax.Call call = Syntax.call(word);
    if (call != null
        && (FUNCTIONS.matcher(call.name()).matches()
            || ANYWHERE.matcher(word).find()
            || FilterValue.parse(word) != null
            || Transform.parse(word) != null)) {
      return true;
    }
    return NAME_OR_STRING.matcher(word).matches()
        || Length.parse(word) != null
        || Numbers.angle(word) != null
        || !Double.isNaN(AnimationGrammar.seconds(word))
        || Color.parse(word) != null;
  }

  private static void register(List<String> row) {
    for (String name : Syntax.words(row.get(0))) {
      WORDS
          .computeIfAbsent(name, key -> new HashSet<>())
          .addAll(List.of(row.get(1).split(" ", -1)));
    }
  }
}
