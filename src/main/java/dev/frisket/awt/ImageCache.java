package dev.frisket.awt;

import dev.frisket.canvas.Pixels;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;

/**
 * Gives an image the same {@link Pixels} for as long as it looks the same, so that a renderer keeps
 * its texture. AWT does not say when an image changes, so it is compared with a copy.
 */
final class ImageCache {
  private record Entry(Raster seen, Pixels pixels) {}

  private static final Map<Image, Entry> ENTRIES = Collections.synchronizedMap(new WeakHashMap<>());

  private ImageCache() {}

  static Pixels pixels(BufferedImage image) {
    return pixels(image, image, new Rectangle(image.getWidth(), image.getHeight()));
  }

  /**
   * Returns pixels that are up to date within a part. A sprite costs only its own size to check.
   *
   * @param content what the image shows now
   */
  static Pixels pixels(Image image, BufferedImage content, Rectangle part) {
    Entry entry = ENTRIES.get(image);
    if (entry == null || !isSame(entry.seen, content.getRaster(), part)) {
      WritableRaster seen = content.getRaster().createCompatibleWritableRaster();
      seen.setDataElements(0, 0, content.getRaster());
      entry = new Entry(seen, AwtConversions.toPixels(content));
      ENTRIES.put(image, entry);
    }
    return entry.pixels;
  }

  private static boolean isSame(Raster seen, Raster now, Rectangle part) {
    if (!seen.getBounds().equals(now.getBounds())) {
      return false;
    }
    Object before = null;
    Object after = null;
    for (int y = part.y; y < part.y + part.height; y++) {
      before = seen.getDataElements(part.x, y, part.width, 1, before);
      after = now.getDataElements(part.x, y, part.width, 1, after);
      if (!Objects.deepEquals(before, after)) {
        return false;
      }
    }
    return true;
  }
}
