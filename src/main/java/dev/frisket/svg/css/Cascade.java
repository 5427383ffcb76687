package dev.frisket.svg.css;

import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.Declaration;
import dev.frisket.svg.css.property.Declarations;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.Units;
import dev.frisket.svg.css.property.Variables;
import dev.frisket.svg.css.selector.Matcher;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Computes styles from presentation attributes, stylesheets, style attributes and inheritance. */
public final class Cascade {
  private static final Set<String> CLIPPED_BY_DEFAULT =
      Set.of("svg", "symbol", "marker", "pattern", "image", "foreignObject");

  /** The declarations that win on one element, in the order of the properties. */
  record Winners(List<Declaration> declarations, Map<String, String> variables) {}

  /** A tree whose elements are matched, and what has won on them. */
  private record Tree(Matcher matcher, Map<Element, Winners> winners) {}

  private final Element root;
  private final @Nullable Element target;
  private final Links links;
  private final Report report;
  private final Declarations parser;
  private final Stylesheet user = new Stylesheet();

  /** The stylesheet of each file, by the index of its first element. */
  private final TreeMap<Integer, Stylesheet> authors = new TreeMap<>();

  private final Style initial;
  private final Map<@Nullable Element, Tree> trees = new HashMap<>();
  private final Map<Element, Style> inPlace = new HashMap<>();
  private final @Nullable Declaration[] slots = new Declaration[Property.all().size()];
  private final Overrides overrides;
  private final Map<String, Map<Element, Element>> pseudoElements = new HashMap<>();
  private final Set<String> askedFor = new HashSet<>();
  private Units units;

  /**
   * Reads the document's stylesheets.
   *
   * @param fonts measures the font of a style
   */
  public Cascade(
      Document document,
      SvgOptions options,
      Links links,
      Report report,
      Function<Style, Units.FontUnits> fonts) {
    this.links = links;
    this.report = report;
    root = document.root();
    target = document.ids().get(options.view());
    parser = new Declarations(report);
    overrides = new Overrides(parser);
    initial = Style.initial(options.currentColor(), options.fontSize());
    units = new Units(options.dpi(), initial, 100, 100, fonts);
    new StylesheetReader(user, parser, links, report)
        .read(options.stylesheet().replace('\n', ' '), "", 0);
    user.fitTo(units);
    include(document);
  }

  /** Reads the stylesheets of a file whose elements are linked to. They style only that file. */
  public void include(Document file) {
    var author = new Stylesheet();
    var reader = new StylesheetReader(author, parser, links, report);
    int firstLine = authors.isEmpty() ? 1 : file.root().line();
    file.stylesheetLinks().forEach(link -> reader.readLinked(link, firstLine));
    reader.readAll(file.elements().stream().filter(Cascade::isStylesheet).toList());
    author.fitTo(units);
    authors.put(file.root().index(), author);
  }

  /** Returns what units stand for. */
  public Units units() {
    return units;
  }

  /** Fixes the units and media queries that depend on the root element, once it is measured. */
  public void setViewport(double width, double height) {
    units = new Units(units.dpi(), initial, width, height, units.fonts());
    boolean userChanged = user.fitTo(units);
    if (authorOf(root).fitTo(units) || userChanged) {
      trees.clear();
    }
    inPlace.clear();
    units = new Units(units.dpi(), styleOf(root), width, height, units.fonts());
  }

  /** Returns the at-rules of one name, such as {@code font-face}, that apply, weakest first. */
  public List<AtRule> definitions(String name) {
    var all = new ArrayList<>(user.definitions(name));
    all.addAll(authorOf(root).definitions(name));
    return all;
  }

  /** Returns the {@code before} or {@code after} of an HTML element, if any rule could style it. */
  public @Nullable Element pseudoElement(Element element, String kind) {
    boolean styled =
        element.isHtml()
            && element.pseudoKind().isEmpty()
            && (user.generates(kind) || authorOf(element).generates(kind));
    return styled
        ? pseudoElements
            .computeIfAbsent(kind, key -> new HashMap<>())
            .computeIfAbsent(element, key -> key.newPseudoElement(kind))
        : null;
  }

  /** Returns what is set after loading. Whoever changes that has the styles forgotten. */
  public Overrides overrides() {
    return overrides;
  }

  /** Has an element's style in its place computed anew. */
  public void forgetStyle(Element element) {
    inPlace.remove(element);
  }

  /** Has all selectors matched anew. */
  public void forgetMatches() {
    trees.clear();
  }

  /** Returns whether any style so far has taken a property from its parent by {@code inherit}. */
  public boolean isAskedFor(String property) {
    return askedFor.contains(property);
  }

  /** Returns the text that the document gives a property on an element, or null if none. */
  public @Nullable String declared(Element element, Style style, String name) {
    Winners own = winners(element, style.copied());
    Property<?> property = Property.named(name);
    for (Declaration declaration : own.declarations()) {
      if (declaration.property() == property) {
        return substituted(declaration, style, element.line()).text();
      }
    }
    return own.variables().get(name);
  }

  /** Returns the text of each longhand that a key frame sets, with a style's variables. */
  public Map<String, String> longhands(String block, Style style, int line) {
    var texts = new LinkedHashMap<String, String>();
    for (Declaration each : parser.block(block, line)) {
      if (!each.important()) {
        String name = Objects.toString(each.property(), each.name());
        texts.put(name, substituted(each, style, line).text());
      }
    }
    return texts;
  }

  /** Returns an element's style where it stands in the document. */
  public Style styleOf(Element element) {
    Style style = inPlace.get(element);
    if (style == null) {
      Element parent = element.parent();
      style = styleOf(element, parent == null ? initial : styleOf(parent));
      inPlace.put(element, style);
    }
    return style;
  }

  /**
   * Returns the style that the copy of an element inherits from a {@code use}. Selectors see no
   * further than that copy.
   */
  public Style above(Element copied, Style use) {
    boolean matters =
        use.copied() != null || user.isStructural() || authorOf(copied).isStructural();
    return matters ? use.above(copied) : use;
  }

  /** Returns a text with each {@code var()} replaced, or null if one has no value. */
  public @Nullable String substitute(String text, Style style, int line) {
    String result = style.variables().substitute(text, report, line);
    if (result == null) {
      report.note(line, Printable.quote(text) + " uses a variable that has no value");
    }
    return result;
  }

  /** Returns an element's style under a parent's, which for a {@code use} is not its own parent. */
  public Style styleOf(Element element, Style parent) {
    Winners own = overrides.over(element, parent.copy(), winners(element, parent.copied()));
    Style style =
        parent.child(
            own.variables().isEmpty()
                ? parent.variables()
                : new Variables(parent.variables(), own.variables()));
    for (Declaration declaration : own.declarations()) {
      Property<?> property = declaration.property();
      if (property != null) {
        Object value = substituted(declaration, style, element.line()).value();
        style.set(property, value, parent, units);
        if (value == Declaration.Wide.INHERIT) {
          askedFor.add(property.toString());
        }
      }
    }
    return style;
  }

  /** Returns a declaration with its variables replaced. */
  private Declaration substituted(Declaration declaration, Style style, int line) {
    if (!(declaration.value() instanceof Declaration.Pending pending)) {
      return declaration;
    }
    String text = substitute(pending.text(), style, line);
    if (text == null) {
      return declaration.unset();
    }
    for (Declaration parsed : parser.one(declaration.name(), text, line)) {
      if (parsed.property() == declaration.property()
          && !(parsed.value() instanceof Declaration.Pending)) {
        return parsed;
      }
    }
    return declaration.unset();
  }

  private Winners winners(Element element, @Nullable Element copied) {
    Tree tree = trees.get(copied);
    if (tree == null) {
      tree = new Tree(new Matcher(copied, target, report), new HashMap<>());
      trees.put(copied, tree);
    }
    Matcher matcher = tree.matcher();
    return tree.winners().computeIfAbsent(element, key -> cascade(element, matcher));
  }

  private Stylesheet authorOf(Element element) {
    return authors.floorEntry(element.index()).getValue();
  }

  private Winners cascade(Element element, Matcher tree) {
    var variables = new DeclaredVariables();
    List<Declaration> fromUser = user.matching(element, tree);
    List<Declaration> fromAuthor = authorOf(element).matching(element, tree);
    List<Declaration> inline = parser.block(element.attribute("style", ""), element.line());
    if (element == root) {
      apply(parser.one("transform-origin", "center", 0), false, variables);
      // Text turns light in a dark scheme, unless the caller has given it a colour.
      // A record's own equals would take a starting JVM 10 ms to link.
      boolean unthemed =
          initial.get(Property.COLOR) instanceof Color.Fixed fixed
              && fixed.color() == Color.Fixed.BLACK.resolve(0);
      apply(parser.one("color", unthemed ? "canvastext" : "inherit", 0), false, variables);
    } else if (CLIPPED_BY_DEFAULT.contains(element.name())) {
      apply(parser.one("overflow", "hidden", 0), false, variables);
    }
    if (element.isHtml()) {
      apply(parser.block(HtmlDefaults.of(element), element.line()), false, variables);
    } else {
      applyAttributes(element, variables);
    }
    apply(fromUser, false, variables);
    apply(fromAuthor, false, variables);
    apply(inline, false, variables);
    apply(fromAuthor, true, variables);
    apply(inline, true, variables);
    apply(fromUser, true, variables);
    var declarations = new ArrayList<Declaration>();
    for (Declaration winner : slots) {
      if (winner != null) {
        declarations.add(winner);
      }
    }
    Arrays.fill(slots, null);
    return new Winners(declarations, variables.isEmpty() ? Map.of() : variables);
  }

  private void applyAttributes(Element element, DeclaredVariables variables) {
    String transform = transformAttribute(element);
    for (int i = 0; i < element.attributeCount(); i++) {
      String written = element.attributeName(i);
      String name = written.equals(transform) ? "transform" : written;
      Property<?> property = Property.named(name);
      if (property != null
          && property.isAttribute()
          && (property != Property.TRANSFORM || written.equals(transform))) {
        apply(parser.attribute(name, element.attributeValue(i), element.line()), false, variables);
      }
    }
  }

  /** Returns the name of the attribute that sets an element's transform property. */
  public static String transformAttribute(Element element) {
    return switch (element.name()) {
      case "linearGradient", "radialGradient" -> "gradientTransform";
      case "pattern" -> "patternTransform";
      default -> "transform";
    };
  }

  private void apply(
      List<Declaration> declarations, boolean important, DeclaredVariables variables) {
    for (int i = 0; i < declarations.size(); i++) {
      Declaration declaration = declarations.get(i);
      Property<?> property = declaration.property();
      if (declaration.important() != important) {
        continue;
      }
      if (property == null) {
        variables.declare(declaration);
      } else {
        slots[property.index] = declaration.over(slots[property.index]);
      }
    }
  }

  private static boolean isStylesheet(Element element) {
    return element.localName().equals("style")
        && List.of("", "text/css").contains(Syntax.lower(element.attribute("type", "")));
  }
}
