package dev.frisket.svg.text;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.Property;
import dev.frisket.svg.css.Style;
import dev.frisket.svg.css.Syntax;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.glyph.Metrics;
import java.util.List;
import java.util.Optional;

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

  /** Returns this along cells of one element, broken wherever they do not go straight on. */
  VectorPath outline(List<Cell> cells, boolean vertical) {
    PathBuilder path = VectorPath.builder();
    int next = 0;
    while (next < cells.size()) {
      Cell first = cells.get(next);
      double length = 0;
      do {
        length += cells.get(next++).advance();
      } while (next < cells.size() && cells.get(next).continues);
      double thickness = first.inline().metrics().underlineThickness();
      double y = vertical ? besideColumn(first) : belowBaseline(first.inline().metrics());
      path.add(VectorPath.rect(0, y - thickness / 2, length, thickness).transformed(first.frame));
    }
    return path.build();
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
