package dev.frisket.svg.html.flow;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.html.decoration.BoxPainter;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.text.DecorationLine;
import dev.frisket.svg.text.InkGaps;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.layout.Interval;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3x2d;

/** Draws the lines under, over and through a run of glyphs, whose line's left end is at an x. */
public record TextDecorations(InlineBox box, List<PlacedGlyph> glyphs, double x, double baseline) {
  /** Returns the styles of SVG around an element that draw lines along its text. */
  public static List<StyleScope> around(Element element, StyleScope scope) {
    Element parent = element.parent();
    return parent == null ? List.of() : with(around(parent, scope), scope.at(parent));
  }

  /** Returns some styles that draw lines along text, and another after them if it does too. */
  static List<StyleScope> with(List<StyleScope> decorators, StyleScope scope) {
    String kinds = scope.get(Property.TEXT_DECORATION);
    if (kinds.equals("none")) {
      return decorators;
    }
    // A line hides one of its kind from further out, which keeps the list short.
    Stream<StyleScope> others =
        decorators.stream().filter(outer -> !outer.style().is(Property.TEXT_DECORATION, kinds));
    return Stream.concat(others, Stream.of(scope)).toList();
  }

  /**
   * Adds the lines along some stretches to the glyphs' node, of which only a strike lies on top.
   */
  void addTo(List<Node> layers, List<Interval> stretches) {
    if (stretches.isEmpty()) {
      return;
    }
    double ascent = InlineBox.letters(box.metrics).above();
    for (StyleScope scope : box.decorators) {
      double thickness =
          Sizes.clamp(Sizes.bounded(DecorationLine.thickness(scope, box.metrics)), 1, Sizes.AUTO);
      Length offset = Length.parse(scope.get(Property.TEXT_UNDERLINE_OFFSET));
      double gap =
          offset == null ? Math.ceil(thickness / 2) : Sizes.pixels(scope, offset, box.font.size());
      boolean skips = !scope.style().is(Property.TEXT_DECORATION_SKIP_INK, "none");
      for (String kind : Syntax.words(scope.get(Property.TEXT_DECORATION))) {
        switch (kind) {
          case "underline" -> layers.add(0, line(scope, stretches, gap, thickness, skips));
          case "overline" ->
              layers.add(
                  0, line(scope, stretches, -ascent - Math.floor(thickness), thickness, skips));
          case "line-through" ->
              layers.add(line(scope, stretches, -ascent / 3 - thickness / 2, thickness, false));
          default -> {}
        }
      }
    }
  }

  /** Returns a line whose top lies at a distance below the baseline, on whole pixels. */
  private Node line(
      StyleScope scope,
      List<Interval> stretches,
      double below,
      double thickness,
      boolean skipsInk) {
    String style = scope.get(Property.TEXT_DECORATION_STYLE);
    PathBuilder path = VectorPath.builder();
    for (Interval stretch : stretches) {
      scope
          .resolver()
          .report()
          .spend(
              SvgLimit.DRAWN_SEGMENTS,
              DecorationLine.cost(stretch.width(), thickness),
              box.element.line());
      path.add(
          DecorationLine.outline(
              style, x + stretch.left(), 0, stretch.width(), Math.floor(thickness)));
    }
    VectorPath line = path.build();
    double top = Sizes.whole(baseline + below);
    var whole = new Interval(stretches.get(0).left(), stretches.get(stretches.size() - 1).right());
    var bounds = new Rect(x + whole.left(), top, whole.width(), line.bounds().height());
    VectorPath placed = line.transformed(new Matrix3x2d().translate(0, top - line.bounds().y()));
    List<VectorPath> ink =
        skipsInk
            ? glyphs.stream()
                .map(glyph -> PlacedGlyph.outline(List.of(glyph)))
                .sorted(Comparator.comparingDouble(each -> each.bounds().x()))
                .toList()
            : List.of();
    Paint paint = Paint.color(scope.style().color(scope.get(Property.TEXT_DECORATION_COLOR)));
    return BoxPainter.clipped(
        new Shape(placed, paint, null, true), InkGaps.around(ink, bounds, thickness));
  }
}
