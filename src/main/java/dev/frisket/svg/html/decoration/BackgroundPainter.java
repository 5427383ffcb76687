package dev.frisket.svg.html.decoration;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BackgroundValues.Repeat;
import dev.frisket.svg.css.property.BackgroundValues.TileSize;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.ImageValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.RoundedRect;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.Images;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Element;
import java.util.List;

/** Draws the colour and the images behind a box. */
public record BackgroundPainter(
    Element element, StyleScope scope, RoundedRect outline, Edges border, Edges padding) {
  public void addTo(List<Node> nodes) {
    List<ImageValue> images = scope.get(BoxProperty.BACKGROUND_IMAGE).items();
    int color = scope.style().color(scope.get(Property.BACKGROUND_COLOR));
    if (color >>> 24 != 0) {
      nodes.add(new Shape(clip(images.size() - 1).path(), Paint.color(color), null, true));
    }
    for (int layer = images.size() - 1; layer >= 0; layer--) {
      Rect area = box(scope.get(BoxProperty.BACKGROUND_ORIGIN).get(layer)).rect();
      if (images.get(layer) instanceof ImageValue.Gradient gradient) {
        scope
            .resolver()
            .report()
            .spend(SvgLimit.DRAWN_ELEMENTS, gradient.stops().size(), element.line());
        addGradient(gradient, tile(layer, area, Sizes.AUTO, Sizes.AUTO), layer, nodes);
      } else {
        addLink(((ImageValue.Link) images.get(layer)).link(), area, layer, nodes);
      }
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
    Repeat repeat = scope.get(BoxProperty.BACKGROUND_REPEAT).get(layer);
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
    TileSize size = scope.get(BoxProperty.BACKGROUND_SIZE).get(layer);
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
    Position position = scope.get(BoxProperty.BACKGROUND_POSITION).get(layer);
    return new Rect(
        area.x() + Sizes.pixels(scope, position.x(), area.width() - width),
        area.y() + Sizes.pixels(scope, position.y(), area.height() - height),
        width,
        height);
  }

  private RoundedRect clip(int layer) {
    return box(scope.get(BoxProperty.BACKGROUND_CLIP).get(layer));
  }

  private RoundedRect box(String name) {
    return switch (name) {
      case "padding-box" -> outline.inset(border);
      case "content-box" -> outline.inset(border.plus(padding));
      default -> outline;
    };
  }
}
