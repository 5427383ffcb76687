package dev.frisket.bench.java2d;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.util.Random;
import java.util.function.Consumer;
import javax.swing.ImageIcon;

/** Ways in which programs show a little of a large image. */
final class ImageScenes {
  private static final int SPRITE = 32;

  private ImageScenes() {}

  /** 300 sprites from a sheet of 1,024 pixels square in an ImageIcon. */
  static Consumer<Graphics2D> sprites() {
    BufferedImage pixels = noise(1024, 1024, BufferedImage.TYPE_INT_ARGB);
    Image sheet =
        new ImageIcon(Toolkit.getDefaultToolkit().createImage(pixels.getSource())).getImage();
    var random = new Random(1);
    return g -> {
      for (int i = 0; i < 300; i++) {
        sprite(g, sheet, SPRITE * random.nextInt(32), SPRITE * random.nextInt(32), random);
      }
    };
  }

  /** 50 draws of the corner of a 1080p buffer, which is painted anew before each. */
  static Consumer<Graphics2D> corner() {
    BufferedImage buffer = noise(1920, 1080, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = buffer.createGraphics();
    var random = new Random(1);
    return g -> {
      for (int i = 0; i < 50; i++) {
        pen.setColor(new Color(random.nextInt()));
        pen.fillRect(0, 0, SPRITE, SPRITE);
        sprite(g, buffer, 0, 0, random);
      }
    };
  }

  /** 500 small fills with a texture of 1,024 pixels square. */
  static Consumer<Graphics2D> texture() {
    var paint =
        new TexturePaint(noise(1024, 1024, BufferedImage.TYPE_INT_RGB), new Rectangle(1024, 1024));
    var random = new Random(1);
    return g -> {
      g.setPaint(paint);
      for (int i = 0; i < 500; i++) {
        g.fill(place(random));
      }
    };
  }

  /** 300 draws of one background, each clipped to a sprite's size. */
  static Consumer<Graphics2D> background() {
    BufferedImage background = noise(1280, 720, BufferedImage.TYPE_INT_RGB);
    var random = new Random(1);
    return g -> {
      for (int i = 0; i < 300; i++) {
        g.setClip(place(random));
        g.drawImage(background, 0, 0, null);
      }
    };
  }

  /** Part of a photo of 24 megapixels, or all of it shrunk to fit. */
  static Consumer<Graphics2D> photo(boolean fitted) {
    BufferedImage photo = noise(6000, 4000, BufferedImage.TYPE_3BYTE_BGR);
    return fitted
        ? g -> g.drawImage(photo, 100, 0, 1080, 720, null)
        : g -> g.drawImage(photo, -2000, -1500, null);
  }

  private static void sprite(Graphics g, Image sheet, int x, int y, Random random) {
    Rectangle to = place(random);
    g.drawImage(
        sheet, to.x, to.y, to.x + SPRITE, to.y + SPRITE, x, y, x + SPRITE, y + SPRITE, null);
  }

  private static Rectangle place(Random random) {
    Rectangle area = Java2dRace.AREA;
    return new Rectangle(
        random.nextInt(area.width - SPRITE), random.nextInt(area.height - SPRITE), SPRITE, SPRITE);
  }

  private static BufferedImage noise(int width, int height, int type) {
    var image = new BufferedImage(width, height, type);
    var random = new Random(2);
    for (int y = 0; y < height; y++) {
      image.setRGB(0, y, width, 1, random.ints(width).toArray(), 0, width);
    }
    return image;
  }
}
