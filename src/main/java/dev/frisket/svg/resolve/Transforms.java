package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.css.value.Transform;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.xml.Element;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Works out the matrices of the transform properties and of bounding box units. */
public final class Transforms {
  private Transforms() {}

  /** Returns the transform of an element that has no bounding box, about its origin. */
  public static Matrix3x2dc of(StyleScope scope) {
    return of(scope, null, () -> null);
  }

  /**
   * Returns the transform of a style about its origin, which {@code transform-box} may need.
   *
   * @param placement on an offset path
   */
  static Matrix3x2dc of(
      StyleScope scope, @Nullable Matrix3x2dc placement, Supplier<@Nullable Rect> ownBox) {
    Transform individual = individual(scope);
    Transform transform = scope.get(Property.TRANSFORM);
    if (individual.steps().isEmpty() && transform.steps().isEmpty() && placement == null) {
      return Group.IDENTITY;
    }
    Rect box = scope.style().is(Property.TRANSFORM_BOX, "view-box") ? null : ownBox.get();
    StyleScope in = box == null ? scope : scope.withViewport(box);
    Position origin = scope.get(Property.TRANSFORM_ORIGIN);
    double x = in.pixels(origin.x(), Axis.X) + (box == null ? 0 : box.x());
    double y = in.pixels(origin.y(), Axis.Y) + (box == null ? 0 : box.y());
    if (placement == null && (individual.isSpatial() || transform.isSpatial())) {
      return Transform.flattened(
          new Matrix4d().translate(x, y, 0).mul(spatial(in)).translate(-x, -y, 0));
    }
    Matrix3x2d matrix = new Matrix3x2d().translate(x, y).mul(matrix(individual, in));
    if (placement != null) {
      matrix.translate(-x, -y).mul(placement);
    }
    return matrix.mul(matrix(transform, in)).translate(-x, -y);
  }

  /** Returns whether a style has any transform, even one that moves nothing. */
  public static boolean isTransformed(StyleScope scope) {
    return !individual(scope).then(scope.get(Property.TRANSFORM)).steps().isEmpty();
  }

  /**
   * Returns the transform of an HTML box that is the scope's viewport. A browser draws such a box
   * in true perspective. Here it gets the size that it has at its origin, with a warning if it
   * tilts.
   */
  public static Matrix3x2dc ofBox(Element element, StyleScope scope) {
    if (!scope.get(Property.TRANSFORM).isSpatial()) {
      return of(scope);
    }
    Matrix4d spatial = spatial(scope);
    if (Math.abs(spatial.m03()) + Math.abs(spatial.m13()) > 0) {
      scope.warn(element, "perspective is not supported in HTML, and the box is drawn flat");
    }
    Position origin = scope.get(Property.TRANSFORM_ORIGIN);
    double x = scope.pixels(origin.x(), Axis.X);
    double y = scope.pixels(origin.y(), Axis.Y);
    // A box at or behind the eye is not seen.
    double scale = spatial.m33() > 0 ? 1 / spatial.m33() : 0;
    return new Matrix3x2d()
        .translate(x, y)
        .scale(scale)
        .mul(Transform.flattened(spatial))
        .translate(-x, -y);
  }

  private static Transform individual(StyleScope scope) {
    return scope
        .get(Property.TRANSLATE)
        .then(scope.get(Property.ROTATE))
        .then(scope.get(Property.SCALE));
  }

  private static Matrix4d spatial(StyleScope in) {
    return individual(in)
        .then(in.get(Property.TRANSFORM))
        .spatialMatrix(by -> in.pixels(by, Axis.X), by -> in.pixels(by, Axis.Y));
  }

  private static Matrix3x2dc matrix(Transform transform, StyleScope in) {
    return transform.steps().isEmpty()
        ? Group.IDENTITY
        : transform.matrix(by -> in.pixels(by, Axis.X), by -> in.pixels(by, Axis.Y));
  }

  /** Returns an element's own transform after what {@code animateMotion} does to it. */
  static Matrix3x2dc moved(Matrix3x2dc own, StyleScope scope) {
    Transform motion = scope.get(Property.MOTION);
    return motion.steps().isEmpty() ? own : matrix(motion, scope).mul(own, new Matrix3x2d());
  }

  /** Returns the transform that lays the unit square over a box. */
  public static Matrix3x2d onto(Rect box) {
    return new Matrix3x2d(box.width(), 0, 0, box.height(), box.x(), box.y());
  }
}
