package dev.frisket.svg.css;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The rules of one origin, filed by what their subject must have. */
final class Stylesheet {
  private record Rule(Selector selector, int order, List<Declaration> declarations) {}

  private static final Comparator<Rule> PRECEDENCE =
      Comparator.comparingInt((Rule rule) -> rule.selector().specificity())
          .thenComparingInt(Rule::order);

  private static final Pattern SIZE_QUERY =
      Pattern.compile("(?i)width|height|aspect-ratio|orientation");

  private final Declarations parser;
  private final Links links;
  private final Report report;
  private final Map<String, List<Rule>> rules = new HashMap<>();
  private final List<FontFace> fontFaces = new ArrayList<>();
  private final Set<String> imported = new HashSet<>();
  private int count;

  Stylesheet(Declarations parser, Links links, Report report) {
    this.parser = parser;
    this.links = links;
    this.report = report;
  }

  /** Returns whether a media query list holds for a screen with a light colour scheme. */
  static boolean appliesTo(String media) {
    for (String query : Syntax.split(Syntax.lower(media), ',')) {
      boolean holds = true;
      for (String word : Syntax.words(query)) {
        holds &=
            List.of("not", "only", "and", "all", "screen", "(prefers-color-scheme:light)")
                .contains(word.replace(" ", ""));
      }
      if (holds != query.startsWith("not ")) {
        return true;
      }
    }
    return false;
  }

  List<FontFace> fontFaces() {
    return fontFaces;
  }

  /** Adds the rules of CSS text that starts on a line of the document. */
  void add(String css, int line) {
    addRules(Syntax.withoutComments(css).replace("<!--", " ").replace("-->", " "), line, "");
  }

  /** Adds the rules of a linked file, unless they are in already. */
  void addLinked(String link, int line) {
    byte[] bytes = imported.add(link) ? links.read("stylesheet", link, line) : null;
    if (bytes != null) {
      String css = new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "");
      // On one line, so that warnings point to the link.
      addRules(Syntax.withoutComments(css).replace('\n', ' '), line, Links.folder(link));
    }
  }

  /** Returns the declarations that apply to an element, weakest first. */
  List<Declaration> matching(Element element) {
    if (rules.isEmpty()) {
      return List.of();
    }
    var found = new ArrayList<Rule>();
    collect("*", element, found);
    collect(element.localName(), element, found);
    collect("#" + element.attribute("id", ""), element, found);
    for (String name : Conditions.tokens(element.attribute("class", ""))) {
      collect("." + name, element, found);
    }
    found.sort(PRECEDENCE);
    var declarations = new ArrayList<Declaration>();
    found.forEach(rule -> declarations.addAll(rule.declarations()));
    report.spend(SvgLimit.SELECTOR_STEPS, declarations.size(), element.line());
    return declarations;
  }

  private void collect(String key, Element element, List<Rule> found) {
    for (Rule rule : rules.getOrDefault(key, List.of())) {
      if (rule.selector().matches(element, report)) {
        found.add(rule);
      }
    }
  }

  private void addRules(String css, int firstLine, String folder) {
    report.spend(SvgLimit.DEPTH, 1, firstLine);
    int line = firstLine;
    for (int at = 0; at < css.length(); ) {
      int next = at + 1;
      if (!Character.isWhitespace(css.charAt(at))) {
        int open = Syntax.find(css, at, css.charAt(at) == '@' ? "{;" : "{");
        boolean block = css.startsWith("{", open);
        int close = block ? Syntax.find(css, open + 1, "}") : open;
        String body = block ? css.substring(open + 1, close) : "";
        addRule(css.substring(at, open).strip(), body, line, folder);
        next = Math.min(close + 1, css.length());
      }
      for (; at < next; at++) {
        line += css.charAt(at) == '\n' ? 1 : 0;
      }
    }
    report.refund(SvgLimit.DEPTH);
  }

  private void addRule(String head, String body, int line, String folder) {
    report.spend(SvgLimit.RULES, 1 + head.chars().filter(c -> c == ',').count(), line);
    if (head.startsWith("@")) {
      int end = Syntax.find(head, 0, " \n\t(\"'");
      addAtRule(
          Syntax.lower(head.substring(1, end)), head.substring(end).strip(), body, line, folder);
      return;
    }
    List<Selector> selectors;
    try {
      selectors = SelectorParser.parseList(head, report);
    } catch (IllegalArgumentException e) {
      report.warn(line, "the rule for " + Printable.quote(head) + " has an unknown selector");
      return;
    }
    List<Declaration> declarations = parser.block(body, line);
    for (Selector selector : selectors) {
      rules
          .computeIfAbsent(selector.key(), key -> new ArrayList<>())
          .add(new Rule(selector, count++, declarations));
    }
  }

  /** Returns whether a rule has a condition that may hold in a browser, and is not tested here. */
  private static boolean isUntested(String name, String prelude) {
    return name.equals("media")
        ? SIZE_QUERY.matcher(prelude).find()
        : List.of("supports", "container", "scope").contains(name);
  }

  private void addAtRule(String name, String prelude, String body, int line, String folder) {
    if (name.equals("font-face")) {
      var descriptors = new HashMap<String, String>();
      Declarations.forEach(body, descriptors::put);
      fontFaces.add(new FontFace(descriptors, folder, line));
    } else if (name.equals("layer") || (name.equals("media") && appliesTo(prelude))) {
      addRules(body, line, folder);
    } else if (isUntested(name, prelude)) {
      report.warn(
          line,
          "the rules under "
              + Printable.quote("@" + name + " " + prelude)
              + " are not supported, and are ignored");
    } else if (name.equals("import") && !prelude.isEmpty()) {
      String target = Syntax.words(prelude).get(0);
      String url = Syntax.url(target);
      String link = url == null ? Syntax.unquote(target) : url;
      if (appliesTo(prelude.substring(target.length()))) {
        addLinked(Links.join(folder, link), line);
      }
    }
  }
}
