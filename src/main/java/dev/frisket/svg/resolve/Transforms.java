package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.Position;
import dev.frisket.svg.css.Property;
import dev.frisket.svg.css.Transform;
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
    return of(scope, () -> null);
  }

  /** Returns the transform of a style about its origin, which {@code transform-box} may need. */
  static Matrix3x2dc of(StyleScope scope, Supplier<@Nullable Rect> ownBox) {
    Transform transform =
        scope
            .get(Property.TRANSLATE)
            .then(scope.get(Property.ROTATE))
            .then(scope.get(Property.SCALE))
            .then(scope.get(Property.TRANSFORM));
    if (transform.steps().isEmpty()) {
      return Group.IDENTITY;
    }
    Rect box = scope.style().is(Property.TRANSFORM_BOX, "view-box") ? null : ownBox.get();
    StyleScope in = box == null ? scope : scope.withViewport(box);
    Position origin = scope.get(Property.TRANSFORM_ORIGIN);
    double x = in.pixels(origin.x(), Axis.X) + (box == null ? 0 : box.x());
    double y = in.pixels(origin.y(), Axis.Y) + (box == null ? 0 : box.y());
    return new Matrix3x2d()
        .translate(x, y)
        .mul(transform.matrix(by -> in.pixels(by, Axis.X), by -> in.pixels(by, Axis.Y)))
        .translate(-x, -y);
  }

  /** Returns the transform that lays the unit square over a box. */
  public static Matrix3x2d onto(Rect box) {
    return new Matrix3x2d(box.width(), 0, 0, box.height(), box.x(), box.y());
  }
}
