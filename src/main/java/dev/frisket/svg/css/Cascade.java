package dev.frisket.svg.css;

import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Computes styles from presentation attributes, stylesheets, style attributes and inheritance. */
public final class Cascade {
  private static final Set<String> CLIPPED_BY_DEFAULT =
      Set.of("svg", "symbol", "marker", "pattern", "image", "foreignObject");

  /** The declarations that win on one element, in the order of the properties. */
  private record Winners(List<Declaration> declarations, Map<String, String> variables) {}

  private final Report report;
  private final Declarations parser;
  private final Stylesheet user;
  private final Stylesheet author;
  private final Style initial;
  private final @Nullable Winners[] winners;
  private final @Nullable Style[] inPlace;
  private final @Nullable Declaration[] slots = new Declaration[Property.all().size()];
  private Units units;

  /** Reads the document's stylesheets. */
  public Cascade(Document document, SvgOptions options, Links links, Report report) {
    this.report = report;
    parser = new Declarations(report);
    user = new Stylesheet(parser, links, report);
    author = new Stylesheet(parser, links, report);
    initial = Style.initial(options.currentColor(), options.fontSize());
    units = new Units(options.dpi(), initial.fontSize(), 100, 100);
    winners = new Winners[document.elements().size()];
    inPlace = new Style[winners.length];
    user.add(options.stylesheet().replace('\n', ' '), 0);
    document.stylesheetLinks().forEach(link -> author.addLinked(link, 1));
    for (Element element : document.elements()) {
      if (isStylesheet(element)) {
        author.add(element.text(), element.line());
      }
    }
  }

  /** Returns what units stand for. */
  public Units units() {
    return units;
  }

  /** Fixes the units that depend on the root element, once it is measured. */
  public void setRoot(double fontSize, double width, double height) {
    units = new Units(units.dpi(), fontSize, width, height);
  }

  /** Returns the {@code @font-face} rules, the user's first. */
  public List<FontFace> fontFaces() {
    var all = new ArrayList<>(user.fontFaces());
    all.addAll(author.fontFaces());
    return all;
  }

  /** Returns an element's style where it stands in the document. */
  public Style styleOf(Element element) {
    Style style = inPlace[element.index()];
    if (style == null) {
      Element parent = element.parent();
      style = styleOf(element, parent == null ? initial : styleOf(parent));
      inPlace[element.index()] = style;
    }
    return style;
  }

  /** Returns an element's style under a parent's, which for a {@code use} is not its own parent. */
  public Style styleOf(Element element, Style parent) {
    Winners own = winners[element.index()];
    if (own == null) {
      own = cascade(element);
      winners[element.index()] = own;
    }
    Style style =
        parent.child(
            own.variables().isEmpty()
                ? parent.variables()
                : new Variables(parent.variables(), own.variables()));
    for (Declaration declaration : own.declarations()) {
      Property<?> property = declaration.property();
      if (property != null) {
        style.set(property, value(declaration, style, element.line()), parent, units);
      }
    }
    return style;
  }

  private Object value(Declaration declaration, Style style, int line) {
    if (!(declaration.value() instanceof Declaration.Pending pending)) {
      return declaration.value();
    }
    String text = style.variables().substitute(pending.text(), report, line);
    if (text == null) {
      report.warn(line, Printable.quote(pending.text()) + " uses a variable that has no value");
      return Declaration.Wide.UNSET;
    }
    for (Declaration parsed : parser.one(declaration.name(), text, line)) {
      if (parsed.property() == declaration.property()
          && !(parsed.value() instanceof Declaration.Pending)) {
        return parsed.value();
      }
    }
    return Declaration.Wide.UNSET;
  }

  private Winners cascade(Element element) {
    var variables = new HashMap<String, String>();
    List<Declaration> fromUser = user.matching(element);
    List<Declaration> fromAuthor = author.matching(element);
    List<Declaration> inline = parser.block(element.attribute("style", ""), element.line());
    if (element.parent() == null) {
      apply(parser.one("transform-origin", "center", 0), false, variables);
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

  private void applyAttributes(Element element, Map<String, String> variables) {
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
      List<Declaration> declarations, boolean important, Map<String, String> variables) {
    for (int i = 0; i < declarations.size(); i++) {
      Declaration declaration = declarations.get(i);
      Property<?> property = declaration.property();
      if (declaration.important() != important) {
        continue;
      }
      if (property == null) {
        variables.put(declaration.name(), (String) declaration.value());
      } else {
        slots[property.index] = declaration;
      }
    }
  }

  private static boolean isStylesheet(Element element) {
    return element.localName().equals("style")
        && List.of("", "text/css").contains(Syntax.lower(element.attribute("type", "")))
        && Stylesheet.appliesTo(element.attribute("media", ""));
  }
}
