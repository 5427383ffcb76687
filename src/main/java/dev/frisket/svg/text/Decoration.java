package dev.frisket.svg.text;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.glyph.Metrics;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix3x2d;

/** A rule along a text. */
enum Decoration {
  OVERLINE("overline"),
  UNDERLINE("underline"),
  LINE_THROUGH("line-through");

  private final String keyword;

  Decoration(String keyword) {
    this.keyword = keyword;
  }

  /**
   * Returns the element whose paints this takes under some letters, if they have it: the nearest
   * that asks for it, or the text element for one that asks from outside.
   */
  Optional<Inline> owner(Inline inline) {
    if (isIn(inline.scope.style())) {
      return Optional.of(inline);
    }
    if (inline.parent != null) {
      return owner(inline.parent);
    }
    for (Element outer = inline.element.parent(); outer != null; outer = outer.parent()) {
      if (isIn(inline.scope.resolver().cascade().styleOf(outer))) {
        return Optional.of(inline);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns this along cells of one element, broken wherever they do not go straight on.
   *
   * @param painter gives an outline the paints of the owner
   */
  Node paint(List<Cell> cells, Inline owner, boolean vertical, Function<VectorPath, Node> painter) {
    var runs = new ArrayList<List<Cell>>();
    for (int start = 0, end = 1; end <= cells.size(); end++) {
      if (end == cells.size() || !cells.get(end).continues) {
        runs.add(cells.subList(start, end));
        start = end;
      }
    }
    StyleScope scope = owner.scope;
    if (isStyled(scope.style())) {
      return Group.of(runs.stream().map(run -> styled(run, scope, vertical, painter)).toList());
    }
    PathBuilder path = VectorPath.builder();
    for (List<Cell> run : runs) {
      Cell first = run.get(0);
      double thickness = first.inline().metrics().underlineThickness();
      double y = vertical ? besideColumn(first) : belowBaseline(first.inline().metrics());
      path.add(
          VectorPath.rect(0, y - thickness / 2, length(run), thickness).transformed(first.frame));
    }
    return painter.apply(path.build());
  }

  /** A plain rule is as the font designs it. One that CSS styles is sized and placed by CSS. */
  private static boolean isStyled(Style style) {
    return !style.is(Property.TEXT_DECORATION_STYLE, "solid")
        || !style.is(Property.TEXT_DECORATION_THICKNESS, "auto")
        || !style.is(Property.TEXT_UNDERLINE_OFFSET, "auto");
  }

  /** Such a rule has gaps of whole pixels, so it is laid out at the document's scale. */
  private Node styled(
      List<Cell> run, StyleScope scope, boolean vertical, Function<VectorPath, Node> painter) {
    Cell first = run.get(0);
    double scale = Math.sqrt(Math.abs(scope.matrix().determinant()));
    Metrics metrics = first.inline().metrics();
    double thickness = scale * DecorationLine.thickness(scope, metrics);
    double length = scale * length(run);
    if (thickness <= 0 || length <= 0) {
      return Group.EMPTY;
    }
    scope
        .resolver()
        .report()
        .spend(
            SvgLimit.SEGMENTS,
            DecorationLine.cost(length, thickness),
            first.inline().element.line());
    double y =
        vertical ? scale * besideColumn(first) : styledMiddle(scope, scale, metrics, thickness);
    VectorPath line =
        DecorationLine.outline(scope.get(Property.TEXT_DECORATION_STYLE), 0, y, length, thickness);
    var bounds = new Rect(0, line.bounds().y(), length, line.bounds().height());
    boolean skips =
        this != LINE_THROUGH && !scope.style().is(Property.TEXT_DECORATION_SKIP_INK, "none");
    Matrix3x2d frame = new Matrix3x2d(first.frame).scale(1 / scale);
    Matrix3x2d toLine = frame.invert(new Matrix3x2d());
    List<VectorPath> ink =
        skips
            ? run.stream()
                .map(cell -> PlacedGlyph.outline(cell.glyphs()).transformed(toLine))
                .toList()
            : List.of();
    VectorPath shown = InkGaps.around(ink, bounds, thickness);
    return Group.wrap(
        Group.IDENTITY,
        List.of(new Effect.Clip(shown.transformed(frame), true)),
        painter.apply(line.transformed(frame)));
  }

  private double styledMiddle(StyleScope scope, double scale, Metrics metrics, double thickness) {
    double depth = DecorationLine.depth(scope.get(Property.TEXT_DECORATION_STYLE), thickness);
    Length offset = Length.parse(scope.get(Property.TEXT_UNDERLINE_OFFSET));
    double gap =
        offset == null
            ? Math.ceil(thickness / 2)
            : scale * scope.pixels(offset, scope.style().fontSize());
    return switch (this) {
      case OVERLINE -> -scale * metrics.ascent() - depth;
      case UNDERLINE -> gap + depth;
      case LINE_THROUGH -> -scale * metrics.ascent() / 3;
    };
  }

  private static double length(List<Cell> run) {
    return run.stream().mapToDouble(Cell::advance).sum();
  }

  private double belowBaseline(Metrics metrics) {
    return switch (this) {
      case OVERLINE -> -metrics.ascent();
      case UNDERLINE -> metrics.underlineOffset();
      case LINE_THROUGH -> -metrics.strikeOffset();
    };
  }

  private double besideColumn(Cell cell) {
    Metrics metrics = cell.inline().metrics();
    double middle = cell.upright ? 0 : -cell.middle();
    double half = (metrics.ascent() + metrics.descent()) / 2;
    return switch (this) {
      case OVERLINE -> middle - half;
      case UNDERLINE -> middle + half;
      case LINE_THROUGH -> middle;
    };
  }

  private boolean isIn(Style style) {
    String value = style.get(Property.TEXT_DECORATION);
    return value.contains(keyword) && Syntax.words(value).contains(keyword);
  }
}
