package dev.frisket.awt;

import dev.frisket.canvas.Pixels;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.ImageObserver;
import java.nio.IntBuffer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads parts of images as Java2D shows them, through a block that fits the CPU's cache. It never
 * asks an image for its array, after which Java2D could no longer accelerate that image.
 */
final class ImageReader {
  /** A tile and its gutters fit in one block. */
  private static final int SIDE = ImageCache.TILE + 2 * ImageCache.GUTTER;

  private static final ThreadLocal<ImageReader> READERS = ThreadLocal.withInitial(ImageReader::new);

  private final Graphics2D graphics;
  private final int[] colors;

  private ImageReader() {
    var block = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
    colors = ((DataBufferInt) block.getRaster().getDataBuffer()).getData();
    graphics = block.createGraphics();
    graphics.setComposite(AlphaComposite.Src);
    graphics.setBackground(new Color(0, true));
  }

  static ImageReader ofThread() {
    return READERS.get();
  }

  /** Returns whether all of an image has been loaded. If not, the observer is told of more. */
  boolean load(Image image, @Nullable ImageObserver observer) {
    return image instanceof BufferedImage || graphics.drawImage(image, SIDE, SIDE, observer);
  }

  /** Returns a copy of an area. */
  Pixels read(ImageSource source, Rectangle area) {
    int[] all = new int[Math.multiplyExact(area.width, area.height)];
    eachBlock(
        source,
        area,
        block -> {
          int start = (block.y - area.y) * area.width + block.x - area.x;
          for (int y = 0; y < block.height; y++) {
            System.arraycopy(colors, y * SIDE, all, start + y * area.width, block.width);
          }
          return true;
        });
    return Pixels.of(area.width, area.height, all);
  }

  /** Returns whether an area of an image still looks as it does in a snapshot. */
  boolean matches(ImageSource source, Rectangle area, ImageCache.Snapshot snapshot) {
    IntBuffer before = snapshot.pixels().colors();
    IntBuffer now = IntBuffer.wrap(colors);
    Rectangle held = snapshot.area();
    return eachBlock(
        source,
        area,
        block -> {
          int start = (block.y - held.y) * held.width + block.x - held.x;
          for (int y = 0; y < block.height; y++, start += held.width) {
            before.limit(start + block.width).position(start);
            now.limit(y * SIDE + block.width).position(y * SIDE);
            if (before.mismatch(now) >= 0) {
              return false;
            }
          }
          return true;
        });
  }

  /** Reads an area block by block, for as long as a step returns true. */
  private boolean eachBlock(ImageSource source, Rectangle area, Predicate<Rectangle> step) {
    for (int y = 0; y < area.height; y += SIDE) {
      for (int x = 0; x < area.width; x += SIDE) {
        Rectangle block = new Rectangle(area.x + x, area.y + y, SIDE, SIDE).intersection(area);
        source.copy(block, graphics);
        if (!step.test(block)) {
          return false;
        }
      }
    }
    return true;
  }
}
