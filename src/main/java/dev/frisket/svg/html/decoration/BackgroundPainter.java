package dev.frisket.svg.html.decoration;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BackgroundValues.Repeat;
import dev.frisket.svg.css.property.BackgroundValues.TileSize;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.ImageLayers;
import dev.frisket.svg.css.property.ImageValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.RoundedRect;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.Images;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.glyph.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Draws the colour and the images behind a box, or the images of a mask, which are placed alike.
 *
 * @param extent what {@code border-box} clips to: the outline, or for an SVG shape its strokes too
 */
public record BackgroundPainter(
    Element element,
    StyleScope scope,
    ImageLayers layers,
    RoundedRect outline,
    RoundedRect extent,
    Edges border,
    Edges padding) {
  /**
   * Adds the layers from the bottom up.
   *
   * @param text gives the box's letters, opaque, for the layers that are clipped to them
   */
  public void addTo(List<Node> nodes, Supplier<Node> text) {
    List<ImageValue> images = scope.get(layers.image()).items();
    var letters = new Lazy<>(() -> new Effect.ClipMask(text.get()));
    for (int layer = images.size() - 1; layer >= 0; layer--) {
      var own = new ArrayList<Node>();
      if (layer == images.size() - 1 && layers.equals(BoxProperty.BACKGROUND)) {
        addColor(layer, own);
      }
      addImage(images.get(layer), layer, own);
      if (!own.isEmpty() && scope.get(layers.clip()).get(layer).equals("text")) {
        nodes.add(Group.wrap(Group.IDENTITY, List.of(letters.get()), Group.of(own)));
      } else {
        nodes.addAll(own);
      }
    }
  }

  private void addColor(int layer, List<Node> nodes) {
    int color = scope.style().color(scope.get(Property.BACKGROUND_COLOR));
    if (color >>> 24 != 0) {
      nodes.add(new Shape(clip(layer).path(), Paint.color(color), null, true));
    }
  }

  private void addImage(ImageValue image, int layer, List<Node> nodes) {
    Rect area = box(scope.get(layers.origin()).get(layer)).rect();
    if (image instanceof ImageValue.Gradient gradient) {
      scope
          .resolver()
          .report()
          .spend(SvgLimit.DRAWN_ELEMENTS, gradient.stops().size(), element.line());
      addGradient(gradient, tile(layer, area, Sizes.AUTO, Sizes.AUTO), layer, nodes);
    } else {
      addLink(((ImageValue.Link) image).link(), area, layer, nodes);
    }
  }

  private void addGradient(ImageValue.Gradient gradient, Rect tile, int layer, List<Node> nodes) {
    if (tile.isEmpty()) {
      return;
    }
    Paint paint = new GradientPaint(gradient, scope, tile).paint(element.line());
    RoundedRect clip = clip(layer);
    nodes.add(
        tile.equals(clip.rect())
            ? new Shape(clip.path(), paint, null, true)
            : tiled(new Shape(VectorPath.rect(tile), paint, null, true), tile, layer));
  }

  private void addLink(String link, Rect area, int layer, List<Node> nodes) {
    Images.Linked image = scope.resolver().images().linked(link, element, scope);
    if (image != null) {
      Rect tile = tile(layer, area, image.width(), image.height());
      if (!tile.isEmpty()) {
        nodes.add(tiled(image.stretched().apply(tile), tile, layer));
      }
    }
  }

  private Node tiled(Node image, Rect tile, int layer) {
    Repeat repeat = scope.get(layers.repeat()).get(layer);
    RoundedRect clip = clip(layer);
    Rect across = repeat.x() ? clip.rect() : tile;
    Rect down = repeat.y() ? clip.rect() : tile;
    var covered = new Rect(across.x(), down.y(), across.width(), down.height());
    Node all =
        covered.equals(tile)
            ? image
            : new Shape(
                VectorPath.rect(covered), Paint.pattern(image.toPicture(), tile), null, true);
    return BoxPainter.clipped(all, clip);
  }

  /** Returns the first tile of a layer, given the size of its image, which may have none. */
  private Rect tile(int layer, Rect area, double ownWidth, double ownHeight) {
    TileSize size = scope.get(layers.size()).get(layer);
    double across = Sizes.pixels(scope, size.width(), area.width());
    double down = Sizes.pixels(scope, size.height(), area.height());
    double scale =
        switch (size.keyword()) {
          case "cover" -> Math.max(area.width() / ownWidth, area.height() / ownHeight);
          case "contain" -> Math.min(area.width() / ownWidth, area.height() / ownHeight);
          default -> Sizes.or(across / ownWidth, Sizes.or(down / ownHeight, 1));
        };
    double width = Sizes.or(across, Sizes.or(scale * ownWidth, area.width()));
    double height = Sizes.or(down, Sizes.or(scale * ownHeight, area.height()));
    Position position = scope.get(layers.position()).get(layer);
    return new Rect(
        area.x() + Sizes.pixels(scope, position.x(), area.width() - width),
        area.y() + Sizes.pixels(scope, position.y(), area.height() - height),
        width,
        height);
  }

  private RoundedRect clip(int layer) {
    String name = scope.get(layers.clip()).get(layer);
    return name.equals("border-box") ? extent : box(name);
  }

  private RoundedRect box(String name) {
    return switch (name) {
      case "padding-box" -> outline.inset(border);
      case "content-box" -> outline.inset(border.plus(padding));
      default -> outline;
    };
  }
}
