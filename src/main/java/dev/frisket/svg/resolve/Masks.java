package dev.frisket.svg.resolve;

import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.svg.css.Property;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the mask property. */
final class Masks {
  private record Key(Element mask, Rect viewport) {}

  private Masks() {}

  /** Returns the layer that masks an element, or null if it has no usable mask. */
  static @Nullable Layer resolve(Element element, StyleScope scope, @Nullable Rect box) {
    String link = scope.get(Property.MASK);
    References references = scope.resolver().references();
    Element mask = link.isEmpty() ? null : references.find(element, link, "mask");
    return mask == null
        ? null
        : references.follow(element, mask, () -> layer(mask, scope.at(mask), box));
  }

  private static Layer layer(Element mask, StyleScope scope, @Nullable Rect box) {
    Picture picture = drawing(mask, scope, box).toPicture();
    if (scope.style().is(Property.MASK_TYPE, "alpha")) {
      return Layer.isolated().withAlphaMask(picture);
    }
    if (scope.style().is(Property.COLOR_INTERPOLATION, "linearrgb")) {
      scope.warn(mask, "the mask's luminance is taken in sRGB, not in linearRGB");
    }
    return Layer.isolated().withLuminanceMask(picture);
  }

  private static Node drawing(Element mask, StyleScope scope, @Nullable Rect box) {
    boolean regionInBox = Regions.inBoxUnits(mask, scope, "maskUnits", true);
    boolean contentInBox = Regions.inBoxUnits(mask, scope, "maskContentUnits", false);
    if ((regionInBox || contentInBox) && (box == null || box.isEmpty())) {
      return Group.EMPTY;
    }
    Resolver resolver = scope.resolver();
    Node content =
        resolver
            .references()
            .share(
                new Key(mask, scope.viewport()),
                Node.class,
                true,
                mask,
                () -> resolver.children(mask, scope));
    Node placed =
        contentInBox && box != null ? Group.transformed(Transforms.onto(box), content) : content;
    Rect region = Regions.of(new Template(List.of(mask)), scope, regionInBox ? box : null);
    Node confined = Viewports.confined(placed, region);
    Layer own = resolve(mask, scope, box);
    return own == null
        ? confined
        : Group.wrap(Group.IDENTITY, List.of(new Effect.Composite(own)), confined);
  }
}
