package dev.frisket.svg.css;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.Stylesheet.Group;
import dev.frisket.svg.css.property.Declaration;
import dev.frisket.svg.css.property.Declarations;
import dev.frisket.svg.css.property.Units;
import dev.frisket.svg.css.selector.Nesting;
import dev.frisket.svg.css.selector.Selector;
import dev.frisket.svg.css.selector.SelectorParser;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.glyph.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads CSS text into a stylesheet: its rules, nested or not, and the at-rules around them. */
final class StylesheetReader {
  private static final Pattern ASKS_SIZE = Pattern.compile("(?i)width|height|aspect|orientation");

  private static final Set<String> STYLED_PSEUDO_ELEMENTS =
      Set.of("first-line", "first-letter", "marker");

  /** What encloses a rule. Its links start from the folder. */
  private record Context(Group group, Nesting nesting, String folder) {
    Context in(Group inner) {
      return new Context(inner, nesting, folder);
    }
  }

  private final Stylesheet sheet;
  private final Declarations parser;
  private final LinkedSheets files;
  private final Report report;
  private final RuleParts parts = new RuleParts();

  StylesheetReader(Stylesheet sheet, Declarations parser, Links links, Report report) {
    this.sheet = sheet;
    this.parser = parser;
    files = new LinkedSheets(links, report);
    this.report = report;
  }

  /** Reads CSS that starts on a line of the document, and applies where a media query holds. */
  void read(String css, String media, int line) {
    String text = Syntax.withoutComments(css).replace("<!--", " ").replace("-->", " ");
    if (mayHold(media)) {
      rules(text, line, within(media, new Context(sheet.top(), Nesting.NONE, "")));
    }
  }

  /**
   * Reads style elements. Of several that are alike, only the first and the last count: the first
   * decides the order of layers, and the last that of rules.
   */
  void readAll(List<Element> styles) {
    var last = new HashMap<List<String>, Element>();
    styles.forEach(style -> last.put(contentOf(style), style));
    var seen = new HashSet<List<String>>();
    for (Element style : styles) {
      List<String> content = contentOf(style);
      if (seen.add(content) || last.get(content) == style) {
        read(content.get(0), content.get(1), style.line());
      }
    }
  }

  /** Reads a linked file. */
  void readLinked(String link, int line) {
    linked(link, line, sheet.top());
  }

  private static List<String> contentOf(Element style) {
    return List.of(style.text(), style.attribute("media", ""));
  }

  private void linked(String link, int line, Group group) {
    files.read(
        link, line, (text, folder) -> rules(text, line, new Context(group, Nesting.NONE, folder)));
  }

  /** Reads rules, and inside a style rule also the runs of declarations between them. */
  private void rules(String css, int firstLine, Context context) {
    report.spend(SvgLimit.DEPTH, 1, firstLine);
    boolean nested = context.nesting().isInRule();
    var run = new StringBuilder();
    int line = firstLine;
    for (int at = 0; at < css.length(); ) {
      int next = at + 1;
      if (!Character.isWhitespace(css.charAt(at))) {
        boolean atRule = css.charAt(at) == '@';
        String stops = nested && css.startsWith("--", at) ? ";" : nested || atRule ? "{;" : "{";
        int open = Syntax.find(css, at, stops);
        boolean block = css.startsWith("{", open);
        int close = block ? Syntax.find(css, open + 1, "}") : open;
        if (nested && !atRule && !block) {
          run.append(css, at, open).append(';');
        } else {
          declare(run, firstLine, context);
          rule(
              css.substring(at, open).strip(),
              block ? css.substring(open + 1, close) : "",
              line,
              context);
        }
        next = Math.min(close + 1, css.length());
      }
      for (; at < next; at++) {
        line += css.charAt(at) == '\n' ? 1 : 0;
      }
    }
    declare(run, firstLine, context);
    report.refund(SvgLimit.DEPTH);
  }

  private void rule(String head, String body, int line, Context context) {
    report.spend(SvgLimit.RULES, 1 + head.chars().filter(c -> c == ',').count(), line);
    if (head.startsWith("@")) {
      int end = Syntax.find(head, 0, " \n\t(\"'");
      String name = Syntax.lower(head.substring(1, end)).replace("-webkit-", "");
      atRule(new AtRule(name, head.substring(end).strip(), body, context.folder(), line), context);
      return;
    }
    Nesting selectors;
    try {
      selectors = parts.selectors(head, context.nesting());
    } catch (IllegalArgumentException e) {
      report.note(line, "the rule for " + Printable.quote(head) + " has an unknown selector");
      return;
    }
    rules(body, line, new Context(context.group(), selectors, context.folder()));
  }

  /** Gives a run of declarations to the selectors around it, and empties it. */
  private void declare(StringBuilder run, int line, Context context) {
    if (run.isEmpty()) {
      return;
    }
    String text = run.toString();
    run.setLength(0);
    List<Selector> selectors = context.nesting().selectors();
    report.check(SvgLimit.RULES, sheet.size() + (long) selectors.size(), line);
    var declarations = new Lazy<>(() -> parser.block(text, line));
    for (Selector selector : selectors) {
      String pseudo = selector.pseudoElement();
      if (pseudo.isEmpty()) {
        sheet.add(selector, context.group(), declarations);
      } else if (pseudo.equals("before") || pseudo.equals("after")) {
        sheet.addGenerated(selector, context.group(), declarations);
      } else if (STYLED_PSEUDO_ELEMENTS.contains(pseudo)) {
        sheet.add(selector, context.group(), () -> undrawn(pseudo, line));
      }
    }
  }

  private List<Declaration> undrawn(String pseudoElement, int line) {
    report.warn(
        line, "the pseudo-element ::" + pseudoElement + " is not supported, and is ignored");
    return List.of();
  }

  private void atRule(AtRule rule, Context context) {
    switch (rule.name()) {
      case "font-face", "keyframes" -> sheet.define(rule, context.group());
      case "property" -> {
        sheet.define(rule, context.group());
        register(rule, context);
      }
      case "import" -> include(rule, context);
      case "layer" -> layer(rule, context);
      case "media" -> {
        if (mayHold(rule.prelude())) {
          rules(rule.body(), rule.line(), within(rule.prelude(), context));
        }
      }
      case "supports" -> {
        if (isSupported(rule.prelude())) {
          rules(rule.body(), rule.line(), context);
        }
      }
      case "container",
          "scope",
          "counter-style",
          "font-feature-values",
          "font-palette-values",
          "function" ->
          report.warn(
              rule.line(),
              Printable.quote(("@" + rule.name() + " " + rule.prelude()).strip())
                  + " is not supported, and is ignored");
      default -> {
        // A browser's picture owes nothing to the others either.
      }
    }
  }

  private void layer(AtRule rule, Context context) {
    for (String name : Syntax.split(rule.prelude(), ',')) {
      Context inside = layered(name, context);
      if (name.equals(rule.prelude())) {
        rules(rule.body(), rule.line(), inside);
      }
    }
  }

  /** Reads {@code @import url [layer] [supports()] [media]}. */
  private void include(AtRule rule, Context outer) {
    var words = new ArrayList<>(Syntax.words(rule.prelude()));
    if (words.isEmpty()) {
      return;
    }
    String target = words.remove(0);
    String url = Syntax.url(target);
    Context context = outer;
    boolean supported = true;
    for (; !words.isEmpty(); words.remove(0)) {
      Syntax.Call call = Syntax.call(words.get(0).equals("layer") ? "layer()" : words.get(0));
      if (call != null && call.name().equals("layer")) {
        context = layered(call.arguments(), outer);
      } else if (call != null && call.name().equals("supports")) {
        supported = isSupported("(" + call.arguments() + ")");
      } else {
        break;
      }
    }
    String media = String.join(" ", words);
    if (supported && mayHold(media)) {
      String link = Links.join(outer.folder(), url == null ? Syntax.unquote(target) : url);
      linked(link, rule.line(), within(media, context).group());
    }
  }

  /** The initial value of a custom property acts as a weakest rule, where nothing is inherited. */
  private void register(AtRule rule, Context context) {
    String value = rule.descriptors().getOrDefault("initial-value", "initial");
    boolean inherits = !rule.descriptors().getOrDefault("inherits", "").equalsIgnoreCase("false");
    if (rule.prelude().startsWith("--")) {
      List<Declaration> initial = parser.one(rule.prelude(), value, rule.line());
      Selector where = SelectorParser.parseList(inherits ? ":root" : "*", Nesting.NONE).get(0);
      sheet.add(where, new Group(CascadeLayer.weakest(), context.group().media()), () -> initial);
    }
  }

  private Context layered(String name, Context context) {
    return context.in(parts.inLayer(name, context.group()));
  }

  private Context within(String media, Context context) {
    return ASKS_SIZE.matcher(media).find()
        ? context.in(parts.inMedia(media, context.group()))
        : context;
  }

  /** A query of the size waits until the root is measured. Any other is decided now. */
  private static boolean mayHold(String media) {
    return ASKS_SIZE.matcher(media).find() || new MediaQuery(Units.BROWSER).holds(media);
  }

  private static boolean isSupported(String condition) {
    return Truth.of(Truth.words(condition), term -> Truth.of(isSupported(term))) == Truth.TRUE;
  }

  private static boolean isSupported(Syntax.Call term) {
    String argument = term.arguments();
    return switch (term.name()) {
      case "" -> Declarations.isSupported(argument);
      case "selector" -> SelectorParser.isValid(argument);
      case "font-format" ->
          Set.of("collection", "opentype", "truetype", "woff", "woff2")
              .contains(Syntax.lower(argument));
      default -> false;
    };
  }
}
