package dev.frisket.awt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.render.FrameStats;
import dev.frisket.render.Surface;
import dev.frisket.testing.Gpu;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BaseMultiResolutionImage;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.RescaleOp;
import java.util.function.Supplier;
import javax.swing.ImageIcon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesTest {
  static BufferedImage sample(int type) {
    var image = new BufferedImage(20, 16, type);
    for (int i = 0; i < 20 * 16; i++) {
      int x = i % 20;
      int y = i / 20;
      image.setRGB(
          x, y, new Color(12 * x, 16 * y, (x / 4 + y / 4) % 2 * 255, x < 14 ? 255 : 120).getRGB());
    }
    return image;
  }

  @Test
  void everyTypeOfImageShowsItsColours() {
    Twins.of(
            280,
            20,
            g -> {
              for (int type = 1; type <= BufferedImage.TYPE_BYTE_INDEXED; type++) {
                g.drawImage(sample(type).getSubimage(1, 2, 18, 13), 20 * type, 2, null);
              }
            })
        .assertAlike("image types", 1, 0);
  }

  @Test
  void everyWayToDrawAnImageLooksAsInJava2d() {
    BufferedImage image = sample(BufferedImage.TYPE_INT_ARGB);
    Image loaded = new ImageIcon(image.getScaledInstance(40, 32, Image.SCALE_FAST)).getImage();
    Twins.of(
            300,
            200,
            g -> {
              for (Object hint :
                  new Object[] {
                    RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR,
                    RenderingHints.VALUE_INTERPOLATION_BILINEAR
                  }) {
                g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, hint);
                g.drawImage(image, 2, 2, Color.GREEN, null);
                g.drawImage(image, 30, 2, 47, 41, null);
                g.drawImage(image, 120, 42, -40, -32, null);
                g.drawImage(image, 130, 2, 170, 42, 12, 4, 4, 12, null);
                g.drawImage(image, 180, 2, 220, 42, 10, 6, 30, 26, null);
                g.drawImage(loaded, 230, 2, null);
                g.drawImage(image, new AffineTransform(2, 0.6, -0.6, 2, 20, 48), null);
                g.drawImage(image, new RescaleOp(0.5f, 20, null), 80, 50);
                g.drawRenderedImage(image, AffineTransform.getTranslateInstance(110.25, 50.75));
                g.drawImage(
                    new BaseMultiResolutionImage(sample(BufferedImage.TYPE_BYTE_GRAY), loaded),
                    140,
                    50,
                    40,
                    32,
                    null);
                g.translate(0, 100);
              }
            })
        .assertAlike("images", 8, 0.002);
  }

  @Test
  void anImageIsUploadedAgainOnlyWhenItChanges() {
    var image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
    try (Surface surface = Gpu.renderer().newSurface(200, 200)) {
      Supplier<FrameStats> frame =
          () -> surface.draw(c -> new FrisketGraphics2D(c).drawImage(image, 0, 0, null));
      assertThat(frame.get().uploadedBytes()).isGreaterThan(160_000);
      assertThat(frame.get().uploadedBytes()).isLessThan(2_000);
      ((DataBufferInt) image.getRaster().getDataBuffer()).getData()[199 * 200 + 7] = 0x123456;
      assertThat(frame.get().uploadedBytes()).isGreaterThan(160_000);
      assertThat(surface.readPixels().color(7, 199)).isEqualTo(0xFF123456);
    }
  }

  @Test
  void anImageThatChangesWithinAFrameShowsEachState() {
    Twins.of(
            60,
            20,
            g -> {
              BufferedImage image = sample(BufferedImage.TYPE_3BYTE_BGR);
              g.drawImage(image, 0, 0, null);
              Graphics2D scratch = image.createGraphics();
              scratch.fillRect(3, 3, 5, 5);
              g.drawImage(image, 30, 0, null);
            })
        .assertAlike("changing image", 0, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5})
  void copyAreaKeepsToItsCompositeAndToTheSurface(double scale) {
    Twins.of(
            80,
            60,
            scale,
            g -> {
              g.setColor(Color.GREEN);
              g.fillRect(30, 0, 50, 60);
              g.drawImage(sample(BufferedImage.TYPE_INT_ARGB), 0, 0, null);
              g.copyArea(-10, -10, 30, 20, 45, 15);
              g.setComposite(AlphaComposite.Src);
              g.clipRect(0, 0, 60, 52);
              g.copyArea(4, 2, 24, 22, 39, 33);
            })
        .assertAlike("copy with Src " + scale, 2, 0);
  }

  @Test
  void copyAreaMovesWhatHasBeenDrawnIntoTheClip() {
    Twins.of(
            80,
            60,
            g -> {
              g.scale(2, 2);
              g.drawImage(sample(BufferedImage.TYPE_INT_RGB), 0, 0, null);
              g.clipRect(16, 4, 14, 40);
              g.copyArea(2, 2, 16, 12, 13, 9);
            })
        .assertAlike("copy", 1, 0);
  }
}
