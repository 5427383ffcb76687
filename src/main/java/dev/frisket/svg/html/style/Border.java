package dev.frisket.svg.html.style;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.resolve.StyleScope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The line along one side of a box. */
public record Border(double width, String style, int color) {
  public static final List<Border> NONE = Collections.nCopies(4, new Border(0, "none", 0));

  private static final List<String> RELIEFS = List.of("inset", "outset", "groove", "ridge");

  /** What Chromium gives a border in relief that names no colour, such as that of a rule. */
  private static final int PALE = 0xFFEEEEEE;

  /** Returns the four of a style, clockwise from the top. Their widths are whole pixels. */
  public static List<Border> of(StyleScope scope) {
    var borders = new ArrayList<Border>(4);
    for (int side = 0; side < 4; side++) {
      String style = scope.get(BoxProperty.BORDER_STYLE.get(side));
      boolean drawn = !style.equals("none") && !style.equals("hidden");
      double width =
          drawn ? Sizes.pixels(scope, scope.get(BoxProperty.BORDER_WIDTH.get(side)), 0) : 0;
      Color stated = scope.get(BoxProperty.BORDER_COLOR.get(side));
      boolean pale =
          RELIEFS.contains(style)
              && stated instanceof Color.Current
              && !scope.get(Property.DISPLAY).contains("table");
      int color = pale ? PALE : scope.style().color(stated);
      borders.add(new Border(width > 0 ? Math.max(1, Math.floor(width)) : 0, style, color));
    }
    return borders;
  }

  public static Edges widths(List<Border> borders) {
    return Edges.of(side -> borders.get(side).width);
  }

  public boolean isRelief() {
    return RELIEFS.contains(style);
  }

  /** Returns this as it is drawn between cells, where it has no relief. */
  public Border flat() {
    return isRelief() ? new Border(width, "solid", color) : this;
  }

  /** Returns the one that shows where a table's borders collapse. This wins a tie. */
  public Border against(Border other) {
    boolean loses = other.style.equals("hidden") || other.width > width;
    return loses && !style.equals("hidden") ? other : this;
  }
}
