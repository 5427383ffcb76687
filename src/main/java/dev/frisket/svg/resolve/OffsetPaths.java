package dev.frisket.svg.resolve;

import dev.frisket.geom.PathMeasure;
import dev.frisket.svg.css.property.ClipValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.xml.Element;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Places an element on its {@code offset-path}. */
final class OffsetPaths {
  /** Ends that are closer than this share of a path's length make it a loop. */
  private static final double GAP = 1e-9;

  private OffsetPaths() {}

  /** Returns what takes the origin to its place on the path, or null if there is no path. */
  static @Nullable Matrix3x2d placement(Element element, StyleScope scope) {
    PathMeasure measure = measure(element, scope);
    if (measure == null) {
      return null;
    }
    double length = measure.length();
    double distance = scope.pixels(scope.get(Property.OFFSET_DISTANCE), length);
    PathMeasure.Position at =
        measure.at(isLoop(measure) ? distance - Math.floor(distance / length) * length : distance);
    double angle = 0;
    for (String word : Syntax.words(scope.get(Property.OFFSET_ROTATE))) {
      Double given = Numbers.angle(word);
      angle += given != null ? given : at.angle() + (word.equals("reverse") ? Math.PI : 0);
    }
    return new Matrix3x2d().translate(at.x(), at.y()).rotate(angle);
  }

  private static @Nullable PathMeasure measure(Element element, StyleScope scope) {
    Resolver resolver = scope.resolver();
    ClipValue value = scope.get(Property.OFFSET_PATH);
    if (value instanceof ClipValue.Shape shape) {
      return resolver.shapes().measures().of(shape, element, scope);
    }
    Element linked =
        value instanceof ClipValue.Link link
            ? resolver.references().find(element, link.link())
            : null;
    return linked != null && Shapes.isShape(linked)
        ? resolver.shapes().measures().of(linked, scope.at(linked))
        : null;
  }

  private static boolean isLoop(PathMeasure measure) {
    PathMeasure.Position start = measure.at(0);
    PathMeasure.Position end = measure.at(measure.length());
    return Math.hypot(end.x() - start.x(), end.y() - start.y()) < GAP * measure.length();
  }
}
