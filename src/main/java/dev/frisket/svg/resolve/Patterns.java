package dev.frisket.svg.resolve;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.xml.Element;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** Resolves patterns. */
final class Patterns {
  private record Key(Element content, Rect viewport, Matrix3x2dc placement) {}

  private Patterns() {}

  /** Returns the paint, or null if it has no content or its tile has no area. */
  static @Nullable Paint resolve(
      Element pattern, StyleScope user, Supplier<@Nullable Rect> bounds) {
    StyleScope scope = user.at(pattern);
    var template = Template.of(pattern, scope, "pattern");
    Element owner = template.first(each -> each.children().stream().anyMatch(Resolver::isGraphic));
    Rect viewBox = ViewBox.of(template.with("viewBox"), scope);
    boolean tileInBox = template.inBoxUnits(scope, "patternUnits", true);
    boolean contentInBox =
        viewBox == null && template.inBoxUnits(scope, "patternContentUnits", false);
    Rect box = tileInBox || contentInBox ? bounds.get() : StyleScope.UNIT;
    if (box == null || box.isEmpty() || owner.children().isEmpty()) {
      return null;
    }
    Rect tile =
        tileInBox
            ? tile(template, scope.withViewport(StyleScope.UNIT)).transformed(Transforms.onto(box))
            : tile(template, scope);
    Matrix3x2dc transform = template.transform(scope);
    if (tile.isEmpty() || transform.determinant() == 0 || (viewBox != null && viewBox.isEmpty())) {
      return null;
    }
    var size = new Rect(0, 0, tile.width(), tile.height());
    Matrix3x2d placement =
        viewBox != null
            ? ViewBox.fit(template.with("preserveAspectRatio"), scope, viewBox, size)
            : new Matrix3x2d()
                .scale(contentInBox ? box.width() : 1, contentInBox ? box.height() : 1);
    return Paint.pattern(content(owner, scope.at(owner), placement), size)
        .transformed(new Matrix3x2d(transform).translate(tile.x(), tile.y()));
  }

  private static Rect tile(Template template, StyleScope scope) {
    return new Rect(
        template.length(scope, "x", Axis.X, 0),
        template.length(scope, "y", Axis.Y, 0),
        Math.max(0, template.length(scope, "width", Axis.X, 0)),
        Math.max(0, template.length(scope, "height", Axis.Y, 0)));
  }

  /** A tile is drawn once for all the shapes that share it, unless they are in another tile. */
  private static Picture content(Element owner, StyleScope scope, Matrix3x2dc placement) {
    Resolver resolver = scope.resolver();
    return resolver
        .references()
        .share(
            new Key(owner, scope.viewport(), placement),
            Picture.class,
            resolver.references().depthIn("pattern") > 1,
            owner,
            () ->
                Group.transformed(placement, resolver.children(owner, scope.transformed(placement)))
                    .toPicture());
  }
}
