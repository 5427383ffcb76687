package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.xml.Element;
import org.jspecify.annotations.Nullable;

/** Reads the units and the region of an element that applies to others, such as a mask. */
public final class Regions {
  private static final double MARGIN_PERCENT = 10;

  private Regions() {}

  /** Returns whether an attribute such as {@code maskUnits} asks for bounding box units. */
  static boolean inBoxUnits(
      Element element, StyleScope scope, String attribute, boolean byDefault) {
    String units = element.attribute(attribute, "");
    if (units.equals("objectBoundingBox") || units.equals("userSpaceOnUse")) {
      return units.equals("objectBoundingBox");
    }
    if (!units.isEmpty()) {
      scope.warnInvalid(element, attribute, units);
    }
    return byDefault;
  }

  /**
   * Returns the region of a mask or a filter, which by default is a tenth larger all round.
   *
   * @param box the box that its lengths are fractions of, or null if they are in user space
   */
  public static Rect of(Template template, StyleScope scope, @Nullable Rect box) {
    StyleScope in = box == null ? scope : scope.withViewport(StyleScope.UNIT);
    double side = 100 + 2 * MARGIN_PERCENT;
    var region =
        new Rect(
            template.length(in, "x", Axis.X, in.percent(-MARGIN_PERCENT, Axis.X)),
            template.length(in, "y", Axis.Y, in.percent(-MARGIN_PERCENT, Axis.Y)),
            Math.max(0, template.length(in, "width", Axis.X, in.percent(side, Axis.X))),
            Math.max(0, template.length(in, "height", Axis.Y, in.percent(side, Axis.Y))));
    return box == null ? region : region.transformed(Transforms.onto(box));
  }
}
