package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.css.value.Transform;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Group;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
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
    Transform individual =
        scope
            .get(Property.TRANSLATE)
            .then(scope.get(Property.ROTATE))
            .then(scope.get(Property.SCALE));
    Transform transform = scope.get(Property.TRANSFORM);
    if (individual.steps().isEmpty() && transform.steps().isEmpty() && placement == null) {
      return Group.IDENTITY;
    }
    Rect box = scope.style().is(Property.TRANSFORM_BOX, "view-box") ? null : ownBox.get();
    StyleScope in = box == null ? scope : scope.withViewport(box);
    Position origin = scope.get(Property.TRANSFORM_ORIGIN);
    double x = in.pixels(origin.x(), Axis.X) + (box == null ? 0 : box.x());
    double y = in.pixels(origin.y(), Axis.Y) + (box == null ? 0 : box.y());
    Matrix3x2d matrix = new Matrix3x2d().translate(x, y).mul(matrix(individual, in));
    if (placement != null) {
      matrix.translate(-x, -y).mul(placement);
    }
    return matrix.mul(matrix(transform, in)).translate(-x, -y);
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
