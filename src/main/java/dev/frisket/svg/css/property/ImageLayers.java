package dev.frisket.svg.css.property;

import dev.frisket.svg.css.property.BackgroundValues.Layers;
import dev.frisket.svg.css.property.BackgroundValues.Repeat;
import dev.frisket.svg.css.property.BackgroundValues.TileSize;
import dev.frisket.svg.css.value.Position;

/** The properties that place layers of images in a box. Backgrounds have a set, and so do masks. */
public record ImageLayers(
    Property<Layers<ImageValue>> image,
    Property<Layers<Position>> position,
    Property<Layers<TileSize>> size,
    Property<Layers<Repeat>> repeat,
    Property<Layers<String>> origin,
    Property<Layers<String>> clip) {
  /** Returns whether a style has an image in any layer. */
  public boolean hasImage(Style style) {
    for (ImageValue layer : style.get(image).items()) {
      if (!(layer instanceof ImageValue.Link link && link.link().isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the targets of a shorthand: a property of its own, and then these. */
  Property<?>[] after(Property<?> first) {
    return new Property<?>[] {first, image, position, size, repeat, origin, clip};
  }
}
