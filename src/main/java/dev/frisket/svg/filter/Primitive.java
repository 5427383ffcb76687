package dev.frisket.svg.filter;

import dev.frisket.canvas.Filter;
import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.xml.Element;
import org.jspecify.annotations.Nullable;

/** One primitive being read: its inputs, its units and its subregion. */
final class Primitive {
  final Element element;
  final StyleScope scope;
  final Attributes attributes;

  /** What the unit square of its coordinates is in user space. */
  final Rect unit;

  private final Definition filter;
  private final StyleScope lengths;

  /** Around the subregions of the inputs taken so far. */
  private @Nullable Rect inputs;

  /** Takes the bounding box if the primitive's lengths are fractions of that. */
  Primitive(Element element, StyleScope scope, Definition filter, @Nullable Rect box) {
    this.element = element;
    this.scope = scope;
    this.filter = filter;
    attributes = new Attributes(element, scope);
    unit = box == null ? StyleScope.UNIT : box;
    lengths = box == null ? scope : scope.withViewport(StyleScope.UNIT);
  }

  boolean isLinear() {
    return scope.style().is(Property.COLOR_INTERPOLATION_FILTERS, "linearrgb");
  }

  /** Returns the image that {@code in} names, ready for a step in this primitive's colour space. */
  Filter input() {
    return input(element, "in");
  }

  Filter secondInput() {
    return input(element, "in2");
  }

  Filter input(Element from, String attribute) {
    Result input = filter.input(from.attribute(attribute, ""), from);
    inputs = inputs == null ? input.region() : inputs.union(input.region());
    return isLinear() ? input.image().inLinearLight() : input.image().inSrgb();
  }

  /**
   * Returns the union of the subregions of the inputs taken so far, or else the filter's region.
   */
  Rect inputRegion() {
    return inputs == null ? filter.region() : inputs;
  }

  /** Returns where the input ends, for a primitive that reads past that. Take the input first. */
  Rect edges() {
    return subregion().intersection(filter.region());
  }

  /** Returns the subregion, whose default depends on the inputs. Take those first. */
  Rect subregion() {
    Rect usual = element.is("feTile") ? filter.region() : inputRegion();
    return new Rect(
        length("x", Axis.X, unit.x(), usual.x()),
        length("y", Axis.Y, unit.y(), usual.y()),
        Math.max(0, length("width", Axis.X, 0, usual.width())),
        Math.max(0, length("height", Axis.Y, 0, usual.height())));
  }

  /** Reads a length for each axis, in user units. */
  Attributes.Pair sizes(String name, double fallback) {
    Attributes.Pair sizes = attributes.sizes(name, fallback);
    return new Attributes.Pair(sizes.x() * unit.width(), sizes.y() * unit.height());
  }

  /** Warns of a fault that leaves the primitive without a result, and returns a transparent one. */
  Filter refuse(String reason) {
    scope.warn(element, element + " draws nothing: " + reason);
    return Result.TRANSPARENT;
  }

  private double length(String name, Axis axis, double origin, double fallback) {
    double length = lengths.length(element, name, axis, Double.NaN);
    double scale = axis == Axis.X ? unit.width() : unit.height();
    return Double.isNaN(length) ? fallback : origin + length * scale;
  }
}
