package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.UndrawnProperty;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.xml.Element;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/**
 * Where an element is being resolved: its style, and what its lengths and paints refer to.
 *
 * @param viewport what percentages are of
 * @param matrix from user space to the document's pixels, or to a referenced element's space
 * @param context the element whose paints {@code context-fill} and {@code context-stroke} take
 */
public record StyleScope(
    Resolver resolver,
    Style style,
    Rect viewport,
    Matrix3x2dc matrix,
    @Nullable Context context,
    Purpose purpose) {
  /** The viewport of lengths that are fractions of a bounding box. */
  public static final Rect UNIT = new Rect(0, 0, 1, 1);

  /** Why an element is resolved. */
  public enum Purpose {
    /** To be drawn where it stands in the document. */
    IN_PLACE,
    /** To be drawn for an element that refers to it. */
    REFERENCED,
    /** For its outline, as part of a clip path. */
    CLIP,
    /** For its bounding box alone. */
    MEASURE
  }

  /** The direction of a length, which decides what a percentage is of. */
  public enum Axis {
    X,
    Y,
    DIAGONAL
  }

  /** A use element, or a shape with markers. Its box is worked out only if a paint needs it. */
  public record Context(StyleScope scope, Supplier<@Nullable Rect> box) {}

  /** Returns the scope of a child, which inherits from this style. */
  public StyleScope enter(Element child) {
    return withStyle(resolver.cascade().styleOf(child, style)).warningOfUndrawn(child);
  }

  /**
   * Returns the scope of an element that is referred to, such as a filter or a pattern. It has the
   * style of its own place in the document, and this viewport.
   */
  public StyleScope at(Element referenced) {
    Style own = resolver.cascade().styleOf(referenced);
    return new StyleScope(resolver, own, viewport, Group.IDENTITY, null, Purpose.REFERENCED)
        .warningOfUndrawn(referenced);
  }

  /**
   * Warns of what this style would change about an SVG element in a browser and does not here, and
   * returns this. HTML's layout warns for its own boxes, as they may have a fallback.
   */
  StyleScope warningOfUndrawn(Element element) {
    if (!style.undrawn().isEmpty() && !element.isHtmlBox() && !style.is(Property.DISPLAY, "none")) {
      for (String declaration : UndrawnProperty.declarations(element, style)) {
        resolver
            .report()
            .warnOnce(element.line(), declaration + " is not supported, and is ignored");
      }
    }
    return this;
  }

  /** Returns the scope of a box that no element stands for, inside this one. */
  public StyleScope anonymous() {
    return withStyle(style.anonymous());
  }

  /** Returns this scope with another style. */
  public StyleScope withStyle(Style style) {
    return new StyleScope(resolver, style, viewport, matrix, context, purpose);
  }

  /** Returns this scope with another viewport. */
  public StyleScope withViewport(Rect viewport) {
    return new StyleScope(resolver, style, viewport, matrix, context, purpose);
  }

  /** Returns this scope inside a further transform. */
  public StyleScope transformed(Matrix3x2dc transform) {
    return new StyleScope(
        resolver, style, viewport, matrix.mul(transform, new Matrix3x2d()), context, purpose);
  }

  StyleScope withContext(Context context) {
    Purpose inside = purpose == Purpose.IN_PLACE ? Purpose.REFERENCED : purpose;
    return new StyleScope(resolver, style, viewport, matrix, context, inside);
  }

  StyleScope withPurpose(Purpose purpose) {
    return new StyleScope(resolver, style, viewport, matrix, context, purpose);
  }

  /** Returns the computed value of a property. */
  public <T> T get(Property<T> property) {
    return style.get(property);
  }

  /** Returns whether only geometry counts, so that paints and most effects are left out. */
  public boolean isGeometryOnly() {
    return purpose == Purpose.CLIP || purpose == Purpose.MEASURE;
  }

  /** Returns whether the visibility property lets the element paint. */
  public boolean isVisible() {
    return style.is(Property.VISIBILITY, "visible");
  }

  /** Returns whether the overflow property cuts content to the element's viewport. */
  boolean clipsOverflow() {
    return !style.is(Property.OVERFLOW, "visible") && !style.is(Property.OVERFLOW, "auto");
  }

  /** Returns a length in user units. */
  public double pixels(Length length, Axis axis) {
    double whole =
        switch (axis) {
          case X -> viewport.width();
          case Y -> viewport.height();
          case DIAGONAL -> length.hasPercent() ? diagonal() : 0;
        };
    return pixels(length, whole);
  }

  /** Returns a length in user units, given what a percentage is of. */
  public double pixels(Length length, double whole) {
    return resolver.cascade().units().pixels(length, style, whole);
  }

  /** Returns a length attribute in user units, or a default if it is missing or invalid. */
  public double length(Element element, String attribute, Axis axis, double fallback) {
    String text = geometry(element, attribute);
    if (text == null || text.equals("auto")) {
      return fallback;
    }
    Length length = Length.parse(text);
    if (length == null) {
      warnInvalid(element, attribute, text);
      return fallback;
    }
    return pixels(length, axis);
  }

  /** Like {@link #length}, for an attribute that must not be negative. */
  public double size(Element element, String attribute, Axis axis, double fallback) {
    double size = length(element, attribute, axis, fallback);
    if (size < 0) {
      note(element, "the " + attribute + " of " + element + " is negative, and is ignored");
      return fallback;
    }
    return size;
  }

  /** Returns a percentage of the viewport in user units. */
  public double percent(double percent, Axis axis) {
    return pixels(Length.percent(percent), axis);
  }

  /** Returns an attribute with its variables replaced, or the CSS property that overrides it. */
  @Nullable String geometry(Element element, String attribute) {
    Property<String> property = Property.geometry(attribute);
    if (property != null && !get(property).isEmpty() && takesCssGeometry(element, attribute)) {
      return get(property);
    }
    String text = element.attribute(attribute);
    return text != null && text.contains("var(") ? substituted(element, attribute, text) : text;
  }

  /** A variable brings the rules of CSS with it, by which only zero may go without a unit. */
  private @Nullable String substituted(Element element, String attribute, String text) {
    String value = resolver.cascade().substitute(text, style, element.line());
    Double bare = value == null ? null : Numbers.number(value);
    if (bare != null && bare != 0) {
      note(
          element,
          "the variable in the " + attribute + " of " + element + " needs a unit, such as px");
      return null;
    }
    return value;
  }

  /** Adds a warning at an element's line. */
  public void warn(Element element, String message) {
    resolver.report().warn(element.line(), message);
  }

  /** Notes something at an element's line that a browser ignores too. */
  public void note(Element element, String message) {
    resolver.report().note(element.line(), message);
  }

  /** Notes that an attribute is invalid, and so ignored. */
  public void warnInvalid(Element element, String attribute, String value) {
    resolver.report().warnInvalid(element.line(), attribute, value);
  }

  private static boolean takesCssGeometry(Element element, String attribute) {
    return Shapes.isShape(element)
        || element.is("image")
        || element.is("foreignObject")
        || (element.is("use") && (attribute.equals("x") || attribute.equals("y")));
  }

  private double diagonal() {
    return Math.hypot(viewport.width(), viewport.height()) / Math.sqrt(2);
  }
}
