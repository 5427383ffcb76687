package dev.frisket.svg.resolve;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.ImageValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.load.Links;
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
  static @Nullable Layer resolve(Element element, StyleScope scope, Node content) {
    if (!BoxProperty.MASK.hasImage(scope.style())) {
      return null;
    }
    List<ImageValue> layers = scope.get(Property.MASK).items();
    if (layers.stream().allMatch(layer -> elementLink(layer).isEmpty())) {
      return images(element, scope, content);
    }
    if (layers.size() > 1) {
      scope.warn(
          element, "a <mask> among several layers of a mask is not supported, and masks alone");
    }
    return linked(element, scope, content.box());
  }

  /** Returns a layer's link if it leads to an element, or else nothing. */
  private static String elementLink(ImageValue layer) {
    return layer instanceof ImageValue.Link link
            && link.link().contains("#")
            && !Links.isData(link.link())
        ? link.link()
        : "";
  }

  /**
   * The images are placed in the element's box. In SVG they also cover the strokes outside that.
   */
  private static Layer images(Element element, StyleScope scope, Node content) {
    Rect box = content.box();
    Rect painted =
        element.isHtml() || !scope.get(Property.FILTER).items().isEmpty()
            ? null
            : content.paintedBox();
    Node images =
        box == null
            ? Group.EMPTY
            : scope
                .resolver()
                .extensions()
                .maskImages(element, scope, box, painted == null ? box : box.union(painted));
    return scope.style().is(Property.MASK_MODE, "luminance")
        ? Layer.isolated().withLuminanceMask(images.toPicture())
        : Layer.isolated().withAlphaMask(images.toPicture());
  }

  private static @Nullable Layer linked(Element element, StyleScope scope, @Nullable Rect box) {
    String link =
        scope.get(Property.MASK).items().stream()
            .map(Masks::elementLink)
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    References references = scope.resolver().references();
    Element mask = link.isEmpty() ? null : references.find(element, link, "mask");
    return mask == null
        ? null
        : references.follow(
            element, mask, () -> layer(mask, scope.at(mask), box, scope.get(Property.MASK_MODE)));
  }

  private static Layer layer(Element mask, StyleScope scope, @Nullable Rect box, String mode) {
    Node drawing = drawing(mask, scope, box);
    if (mode.equals("match-source")
        ? scope.style().is(Property.MASK_TYPE, "alpha")
        : mode.equals("alpha")) {
      return Layer.isolated().withAlphaMask(drawing.toPicture());
    }
    return scope.style().is(Property.COLOR_INTERPOLATION, "linearrgb")
        ? Layer.isolated().withAlphaMask(linearLuminance(drawing).toPicture())
        : Layer.isolated().withLuminanceMask(drawing.toPicture());
  }

  /** Returns a drawing whose opacity is scaled by its luminance in linear light. */
  private static Node linearLuminance(Node drawing) {
    Filter source = Filter.source().inLinearLight();
    Filter luminance =
        source.recolored(ColorMatrix.luminanceToAlpha()).blended(source, BlendMode.SOURCE_IN);
    Rect region = drawing.reach();
    return region == null
        ? drawing
        : Group.wrap(
            Group.IDENTITY,
            List.of(new Effect.Filtered(Layer.filtered(luminance), region)),
            drawing);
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
    Layer own = linked(mask, scope, box);
    return own == null
        ? confined
        : Group.wrap(Group.IDENTITY, List.of(new Effect.Composite(own)), confined);
  }
}
