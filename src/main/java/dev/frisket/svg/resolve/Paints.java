package dev.frisket.svg.resolve;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.Dash;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.svg.css.property.PaintValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Element;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Resolves fills and strokes. Inside a clip path, every fill is opaque and nothing is stroked. */
public final class Paints {
  private static final Paint OPAQUE = Paint.color(0xFF000000);

  private final Gradients gradients = new Gradients();

  Paints() {}

  Gradients gradients() {
    return gradients;
  }

  /** Returns the rule by which a path is filled, or by which it clips. */
  public static FillRule fillRule(StyleScope scope) {
    boolean clipping = scope.purpose() == StyleScope.Purpose.CLIP;
    return scope.get(clipping ? Property.CLIP_RULE : Property.FILL_RULE);
  }

  /** Returns an element's fill with its opacity, given its bounding box, or null for none. */
  public @Nullable Paint fill(Element element, StyleScope scope, Rect box) {
    if (!scope.isVisible() || scope.isGeometryOnly()) {
      return scope.isVisible() ? OPAQUE : null;
    }
    return faded(
        paint(scope.get(Property.FILL), element, scope, () -> box),
        scope.get(Property.FILL_OPACITY));
  }

  /** Returns an element's stroke with its opacity, given its bounding box, or null for none. */
  public Shape.@Nullable Pen pen(Element element, StyleScope scope, Rect box) {
    return pen(element, scope, box, () -> 1);
  }

  Shape.@Nullable Pen pen(Element element, StyleScope scope, Rect box, DoubleSupplier dashScale) {
    double width = scope.pixels(scope.get(Property.STROKE_WIDTH), Axis.DIAGONAL);
    if (!scope.isVisible() || scope.isGeometryOnly() || width == 0) {
      return null;
    }
    Paint paint =
        faded(
            paint(scope.get(Property.STROKE), element, scope, () -> box),
            scope.get(Property.STROKE_OPACITY));
    if (paint == null) {
      return null;
    }
    Stroke stroke =
        Stroke.of(width)
            .withCap(scope.get(Property.STROKE_LINECAP))
            .withJoin(scope.get(Property.STROKE_LINEJOIN))
            .withMiterLimit(scope.get(Property.STROKE_MITERLIMIT))
            .withDash(dash(scope, dashScale))
            .withScaling(scope.style().is(Property.VECTOR_EFFECT, "none"));
    return new Shape.Pen(stroke, paint);
  }

  private static Dash dash(StyleScope scope, DoubleSupplier dashScale) {
    List<Length> lengths = scope.get(Property.STROKE_DASHARRAY);
    if (lengths.isEmpty()) {
      return Dash.SOLID;
    }
    double scale = dashScale.getAsDouble();
    if (Double.isInfinite(scale)) {
      return Dash.SOLID;
    }
    double[] pixels = new double[lengths.size()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = scale * scope.pixels(lengths.get(i), Axis.DIAGONAL);
    }
    return Dash.of(pixels)
        .withOffset(scale * scope.pixels(scope.get(Property.STROKE_DASHOFFSET), Axis.DIAGONAL));
  }

  private static @Nullable Paint faded(@Nullable Paint paint, double opacity) {
    return paint == null || opacity == 1 ? paint : paint.faded(opacity);
  }

  private @Nullable Paint paint(
      @Nullable PaintValue value, Element element, StyleScope scope, Supplier<@Nullable Rect> box) {
    if (value instanceof PaintValue.Solid solid) {
      return Paint.color(scope.style().color(solid.color()));
    }
    if (value instanceof PaintValue.Server server) {
      Paint served = served(server.link(), element, scope, box);
      return served != null ? served : paint(server.fallback(), element, scope, box);
    }
    StyleScope.Context context = scope.context();
    if (value == null || value == PaintValue.Keyword.NONE || context == null) {
      return null;
    }
    // The paint belongs to the context element: it has that one's box and user space.
    StyleScope owner = context.scope();
    boolean fill = value == PaintValue.Keyword.CONTEXT_FILL;
    PaintValue taken = owner.get(fill ? Property.FILL : Property.STROKE);
    if (taken instanceof PaintValue.Solid) {
      // As when it is inherited, currentColor is that of the element that is painted.
      return paint(taken, element, scope, box);
    }
    Paint paint = paint(taken, element, owner, context.box());
    Matrix3x2d fromOwner = scope.matrix().invert(new Matrix3x2d()).mul(owner.matrix());
    return paint == null || !fromOwner.isFinite() ? null : paint.transformed(fromOwner);
  }

  private @Nullable Paint served(
      String link, Element element, StyleScope scope, Supplier<@Nullable Rect> box) {
    References references = scope.resolver().references();
    Element server = references.find(element, link, "linearGradient", "radialGradient", "pattern");
    if (server == null) {
      return null;
    }
    return server.is("pattern")
        ? references.follow(element, server, () -> Patterns.resolve(server, scope, box))
        : gradients.resolve(server, scope, box);
  }
}
