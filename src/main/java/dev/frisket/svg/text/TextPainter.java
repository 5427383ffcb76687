package dev.frisket.svg.text;

import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.lettering.GlyphPainter;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.property.PaintValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.resolve.Effects;
import dev.frisket.svg.resolve.Paints;
import dev.frisket.svg.resolve.Shapes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Drawing;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns placed cells into nodes.
 *
 * @param box the whole text's bounding box, which the paints of all its parts refer to
 */
record TextPainter(Rect box, boolean vertical, SvgGlyphs svgGlyphs, GlyphCosts costs) {
  Node paint(List<Cell> cells) {
    var nodes = new ArrayList<Node>();
    int start = 0;
    for (int end = 1; end <= cells.size(); end++) {
      if (end == cells.size() || cells.get(end).inline() != cells.get(start).inline()) {
        nodes.add(paintSpan(cells.subList(start, end)));
        start = end;
      }
    }
    return Group.of(nodes, box);
  }

  /** Paints glyphs in one colour. */
  Node paint(List<PlacedGlyph> glyphs, int color, int line) {
    costs.spend(glyphs, line);
    var nodes = new ArrayList<Node>();
    addFills(glyphs, Paint.color(color), color, 1, line, nodes);
    return nodes.size() == 1 ? nodes.get(0) : Group.of(nodes, box);
  }

  /** Paints cells of one element. */
  private Node paintSpan(List<Cell> cells) {
    Inline inline = cells.get(0).inline();
    if (!inline.scope.isVisible() || inline.scope.purpose() == StyleScope.Purpose.MEASURE) {
      return Group.EMPTY;
    }
    var nodes = new ArrayList<Node>();
    addRule(Decoration.OVERLINE, cells, nodes);
    addRule(Decoration.UNDERLINE, cells, nodes);
    addGlyphs(inline, cells, nodes);
    addRule(Decoration.LINE_THROUGH, cells, nodes);
    Node text = Group.of(nodes, box);
    Node node =
        TextShadows.behind(inline.scope, text, () -> Group.of(List.of(text, silhouette(cells))));
    for (Inline around = inline; around.parent != null; around = around.parent) {
      node = Effects.apply(around.element, around.scope, node);
    }
    return node;
  }

  /** A shadow is as dark under faint or transparent letters as under any. */
  private Node silhouette(List<Cell> cells) {
    StyleScope scope = cells.get(0).inline().scope;
    return new Shape(
        PlacedGlyph.outline(cells.stream().flatMap(cell -> cell.glyphs().stream()).toList()),
        scope.get(Property.FILL) == PaintValue.Keyword.NONE ? null : Paint.color(0xFF000000),
        null,
        true);
  }

  private void addRule(Decoration decoration, List<Cell> cells, List<Node> nodes) {
    decoration
        .owner(cells.get(0).inline())
        .ifPresent(
            owner ->
                nodes.add(decoration.paint(cells, owner, vertical, path -> shape(path, owner))));
  }

  private Node shape(VectorPath path, Inline owner) {
    Paints paints = owner.scope.resolver().paints();
    Paint fill = paints.fill(owner.element, owner.scope, box);
    return Shapes.ordered(
        new Shape(path, fill, paints.pen(owner.element, owner.scope, box), true),
        List.of(),
        owner.scope);
  }

  private void addGlyphs(Inline inline, List<Cell> cells, List<Node> nodes) {
    var glyphs = new ArrayList<PlacedGlyph>();
    for (Cell cell : cells) {
      List<PlacedGlyph> own = cell.glyphs();
      costs.spend(own, inline.element.line());
      glyphs.addAll(own);
    }
    StyleScope scope = inline.scope;
    if (scope.isGeometryOnly()) {
      nodes.add(shape(costs.outline(glyphs, inline.element.line()), inline));
      return;
    }
    Paint fill = scope.resolver().paints().fill(inline.element, scope, box);
    Shape.Pen pen = scope.resolver().paints().pen(inline.element, scope, box);
    int beforeFill = nodes.size();
    if (fill != null) {
      addFills(inline, glyphs, fill, nodes);
    }
    if (pen != null) {
      String order = scope.get(Property.PAINT_ORDER);
      nodes.add(
          order.indexOf('s') < order.indexOf('f') ? beforeFill : nodes.size(),
          new Shape(costs.outline(glyphs, inline.element.line()), null, pen, true));
    }
  }

  private void addFills(Inline inline, List<PlacedGlyph> glyphs, Paint fill, List<Node> nodes) {
    StyleScope scope = inline.scope;
    int color =
        scope
            .style()
            .color(
                scope.get(Property.FILL) instanceof PaintValue.Solid solid
                    ? solid.color()
                    : scope.get(Property.COLOR));
    addFills(glyphs, fill, color, scope.get(Property.FILL_OPACITY), inline.element.line(), nodes);
  }

  /** An SVG glyph takes a colour and an opacity in place of the paint. */
  private void addFills(
      List<PlacedGlyph> glyphs, Paint fill, int color, double opacity, int line, List<Node> nodes) {
    List<Effect> fading =
        opacity < 1 ? List.of(new Effect.Composite(Layer.opacity(opacity))) : List.of();
    var plain = new ArrayList<PlacedGlyph>();
    for (PlacedGlyph placed : glyphs) {
      svgGlyphs
          .node(placed.glyph(), color, line)
          .ifPresentOrElse(
              node -> nodes.add(Group.wrap(placed.placement(), fading, node)),
              () -> plain.add(placed));
    }
    if (!plain.isEmpty()) {
      nodes.add(
          new Drawing(Picture.record(canvas -> GlyphPainter.fill(canvas, plain, 0, 0, fill)), box));
    }
  }
}
