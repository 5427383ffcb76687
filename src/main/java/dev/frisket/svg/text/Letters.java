package dev.frisket.svg.text;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.resolve.Shapes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.xml.Content;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;

/** The characters of a text element once its white space is collapsed, and who owns which. */
final class Letters {
  /** An element and the indices of the letters inside it. */
  record Extent(Inline inline, int start, int end) {}

  private static final Set<String> SPANS = Set.of("tspan", "a", "tref", "altGlyph");
  private static final Set<String> PRESERVING = Set.of("pre", "pre-wrap", "break-spaces");

  /** With the shapes, the elements whose text a {@code tref} may take. */
  private static final Set<String> QUOTABLE =
      Set.of(
          "text",
          "tspan",
          "textPath",
          "tref",
          "a",
          "g",
          "defs",
          "svg",
          "symbol",
          "switch",
          "title",
          "desc",
          "metadata");

  private final FontProperties fonts;
  private final List<Letter> letters = new ArrayList<>();
  private final List<Extent> extents = new ArrayList<>();

  Letters(Inline text, FontProperties fonts) {
    this.fonts = fonts;
    add(text);
    if (endsInCollapsibleSpace()) {
      letters.remove(letters.size() - 1);
    }
    extents.replaceAll(
        e ->
            new Extent(
                e.inline(),
                Math.min(e.start(), letters.size()),
                Math.min(e.end(), letters.size())));
    for (int i = extents.size() - 1; i >= 0; i--) {
      position(extents.get(i));
    }
  }

  List<Letter> all() {
    return letters;
  }

  /** Returns every element's extent, each after those inside it. */
  List<Extent> extents() {
    return extents;
  }

  private void add(Inline inline) {
    int start = letters.size();
    if (inline.element.is("tref")) {
      addCharacters(quoted(inline), inline);
    } else {
      for (Content child : inline.element.content()) {
        if (child instanceof Element element) {
          addChild(element, inline);
        } else {
          addCharacters(((Content.Text) child).text(), inline);
        }
      }
    }
    extents.add(new Extent(inline, start, letters.size()));
  }

  private void addChild(Element child, Inline parent) {
    boolean startsPath = child.is("textPath") && parent.path == null && !parent.element.is("tspan");
    if (!startsPath && !SPANS.contains(child.name())) {
      if (child.is("textPath")) {
        parent.scope.note(
            child, child + " is not drawn inside " + parent.element + "; move it up into <text>");
      }
      return;
    }
    StyleScope scope = parent.scope.enter(child);
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, 1, child.line());
    if (scope.resolver().isDisplayed(child, scope)) {
      TextPath path = startsPath ? TextPath.of(child, scope) : parent.path;
      if (path != null || !startsPath) {
        add(new Inline(child, scope, parent, path, fonts));
      }
    }
  }

  private boolean endsInCollapsibleSpace() {
    return !letters.isEmpty() && letters.get(letters.size() - 1).collapsible;
  }

  private static String quoted(Inline tref) {
    String link = tref.element.href();
    Element target =
        link == null || isInOtherFile(tref, link)
            ? null
            : tref.scope.resolver().references().find(tref.element, link);
    return target != null && (QUOTABLE.contains(target.name()) || Shapes.isShape(target))
        ? target.text()
        : "";
  }

  /** Browsers draw nothing for a quotation from another file. */
  private static boolean isInOtherFile(Inline tref, String link) {
    boolean other = !tref.scope.resolver().references().staysInFile(tref.element, link);
    if (other) {
      tref.scope.note(
          tref.element, "<tref> cannot quote another file; copy the text into this one");
    }
    return other;
  }

  private void addCharacters(String text, Inline inline) {
    StyleScope scope = inline.scope;
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, text.length(), inline.element.line());
    boolean preserve =
        scope.style().is(Property.XML_SPACE, "preserve")
            || PRESERVING.contains(scope.get(Property.WHITE_SPACE));
    for (int c : text.codePoints().toArray()) {
      int previous = letters.isEmpty() ? ' ' : letters.get(letters.size() - 1).codePoint;
      if (c != ' ' && c != '\t' && c != '\n' && c != '\r') {
        TextTransform.apply(c, previous, scope)
            .forEach(each -> letters.add(new Letter(each, inline, false)));
      } else if (preserve || previous != ' ') {
        letters.add(new Letter(' ', inline, !preserve));
      }
    }
  }

  /** Outer elements come here first, so that inner ones overrule them. */
  private void position(Extent extent) {
    Element element = extent.inline().element;
    if (element.is("textPath") || element.is("a")) {
      return;
    }
    assign(extent, "x", Axis.X, (letter, value) -> letter.x = value);
    assign(extent, "y", Axis.Y, (letter, value) -> letter.y = value);
    assign(extent, "dx", Axis.X, (letter, value) -> letter.dx = value);
    assign(extent, "dy", Axis.Y, (letter, value) -> letter.dy = value);
    String rotate = element.attribute("rotate", "");
    double[] angles = Numbers.list(rotate);
    if (angles == null) {
      extent.inline().scope.warnInvalid(element, "rotate", rotate);
    } else if (angles.length > 0) {
      for (int i = extent.start(); i < extent.end(); i++) {
        letters.get(i).rotate = angles[Math.min(i - extent.start(), angles.length - 1)];
      }
    }
  }

  private void assign(
      Extent extent, String attribute, Axis axis, ObjDoubleConsumer<Letter> setter) {
    Inline inline = extent.inline();
    String text = inline.element.attribute(attribute, "");
    List<Length> lengths = Length.parseList(text);
    if (lengths == null) {
      inline.scope.warnInvalid(inline.element, attribute, text);
      return;
    }
    for (int i = 0; i < Math.min(lengths.size(), extent.end() - extent.start()); i++) {
      setter.accept(letters.get(extent.start() + i), inline.scope.pixels(lengths.get(i), axis));
    }
  }
}
