package dev.frisket.svg.text;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.Units.FontUnits;
import dev.frisket.svg.resolve.Extensions;
import dev.frisket.svg.resolve.Resolver;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.catalog.FontCollection;
import dev.frisket.text.layout.FontSpec;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out the text elements of one document. */
public final class Texts implements Extensions.TextResolver {
  /** What the texts of a document share. A document with no text never makes it. */
  private record Shared(FontProperties fonts, SvgGlyphs svgGlyphs, GlyphCosts costs) {}

  private @Nullable Shared shared;

  /** Where warnings about fonts are placed. */
  private int line;

  /** Creates the layout state of one document. */
  public Texts() {}

  /**
   * Returns the glyphs of a text element in its own user space. The caller applies the element's
   * transform, opacity, clip, mask and filter.
   *
   * @param scope has the element's style
   */
  @Override
  public Node resolve(Element text, StyleScope scope) {
    line = text.line();
    Shared state = shared(scope.resolver());
    boolean vertical = VerticalOrientation.isVertical(scope);
    var letters = new Letters(new Inline(text, scope, null, null, state.fonts()), state.fonts());
    List<Chunk> chunks = Chunk.split(letters.all(), vertical);
    TextLengths.apply(letters, chunks, vertical);
    List<Cell> cells = Typesetter.place(chunks, vertical);
    return cells.stream()
        .map(Cell::box)
        .reduce(Rect::union)
        .map(box -> new TextPainter(box, vertical, state.svgGlyphs(), state.costs()).paint(cells))
        .orElse(Group.EMPTY);
  }

  /** Measures the font of a style, for units such as {@code ex}. */
  @Override
  public FontUnits fontUnits(Style style, Resolver resolver) {
    return shared(resolver).fonts().units(style);
  }

  /** Returns the font of an element's style, for text that is laid out elsewhere. */
  public FontSpec font(Element element, StyleScope scope) {
    line = element.line();
    return shared(scope.resolver()).fonts().font(scope);
  }

  /** Returns glyphs that are laid out elsewhere, in one colour. */
  public Node glyphs(Element element, StyleScope scope, List<PlacedGlyph> glyphs, int color) {
    Shared state = shared(scope.resolver());
    return PlacedGlyph.bounds(glyphs)
        .map(
            box ->
                new TextPainter(box, false, state.svgGlyphs(), state.costs())
                    .paint(glyphs, color, element.line()))
        .orElse(Group.EMPTY);
  }

  /** Returns the one that serves a scope's document. */
  public static Texts of(StyleScope scope) {
    return (Texts) scope.resolver().texts();
  }

  private Shared shared(Resolver resolver) {
    if (shared == null) {
      FontCollection installed =
          ((FontCollection) resolver.options().fonts())
              .withWarnings(warning -> resolver.report().warn(line, warning));
      FontCollection all = installed.withDeclared(new FontFaces(resolver, installed)::family);
      shared =
          new Shared(
              new FontProperties(all),
              new SvgGlyphs(resolver.report(), resolver.extensions()),
              new GlyphCosts(resolver.report()));
    }
    return shared;
  }
}
