package dev.frisket.awt;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ImageObserver;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.VolatileImage;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;

/** An image of any class, any part of which Java2D can be asked to draw. */
sealed interface ImageSource {
  /** Returns the client's image. */
  Object image();

  int width();

  int height();

  /** Draws an area at the origin of a graphics, whose composite is {@link AlphaComposite#Src}. */
  void copy(Rectangle area, Graphics2D g);

  /**
   * An image with a colour, if any, under it.
   *
   * @param complete whether it has been loaded
   */
  record Plain(Image image, int width, int height, @Nullable Color background, boolean complete)
      implements ImageSource {
    /**
     * Returns an image with all its pixels, of which one for a HiDPI screen has more than it says.
     */
    static Plain of(Image image, @Nullable Color background, @Nullable ImageObserver observer) {
      boolean complete = ImageReader.ofThread().load(image, observer);
      double width = image.getWidth(observer);
      double height = image.getHeight(observer);
      if (image instanceof VolatileImage buffer) {
        Graphics2D g = buffer.createGraphics();
        width *= g.getTransform().getScaleX();
        height *= g.getTransform().getScaleY();
        g.dispose();
      }
      return new Plain(
          image, (int) Math.round(width), (int) Math.round(height), background, complete);
    }

    @Override
    public void copy(Rectangle area, Graphics2D g) {
      if (!complete) {
        g.clearRect(0, 0, area.width, area.height);
      }
      draw(area, 0, 0, g);
    }

    /** Draws a part with its top left corner at a point. */
    void draw(Rectangle part, int x, int y, Graphics2D g) {
      if (image instanceof VolatileImage) {
        Graphics window = g.create(x, y, part.width, part.height);
        window.drawImage(image, -part.x, -part.y, width, height, background, null);
        window.dispose();
      } else {
        int right = part.x + part.width;
        int bottom = part.y + part.height;
        g.drawImage(
            image,
            x,
            y,
            x + part.width,
            y + part.height,
            part.x,
            part.y,
            right,
            bottom,
            background,
            null);
      }
    }
  }

  /** An image that may compute its pixels when they are asked for. */
  record Rendered(RenderedImage image, int width, int height) implements ImageSource {
    @Override
    public void copy(Rectangle area, Graphics2D g) {
      int x = image.getMinX() + area.x;
      int y = image.getMinY() + area.y;
      ColorModel model = image.getColorModel();
      WritableRaster raster =
          Raster.createWritableRaster(
              image.getSampleModel().createCompatibleSampleModel(area.width, area.height), null);
      image.copyData(raster.createWritableTranslatedChild(x, y));
      g.drawImage(new BufferedImage(model, raster, model.isAlphaPremultiplied(), null), 0, 0, null);
    }
  }

  /**
   * Part of an image as Java2D shrinks it, which reads only the pixels that it samples.
   *
   * @param placement from the original's pixels to this one's
   */
  record Shrunk(
      Plain original,
      Rectangle part,
      AffineTransform placement,
      Object interpolation,
      int width,
      int height)
      implements ImageSource {
    @Override
    public Object image() {
      return original.image;
    }

    @Override
    public void copy(Rectangle area, Graphics2D g) {
      g.clearRect(0, 0, area.width, area.height);
      var scaled = (Graphics2D) g.create(0, 0, area.width, area.height);
      scaled.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
      scaled.translate(-area.x, -area.y);
      scaled.transform(placement);
      original.draw(part, part.x, part.y, scaled);
      scaled.dispose();
    }
  }
}
