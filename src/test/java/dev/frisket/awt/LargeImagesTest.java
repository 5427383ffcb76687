package dev.frisket.awt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Rect;
import dev.frisket.render.Surface;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.Toolkit;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.function.Consumer;
import javax.swing.ImageIcon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An image costs what is shown of it and what has changed. */
class LargeImagesTest {
  private static final int TILE_BYTES = 4 * 260 * 260;

  /** Pixels that count how often they are read. */
  private static final class CountingBuffer extends DataBuffer {
    long reads;

    CountingBuffer(int size) {
      super(TYPE_INT, size);
    }

    @Override
    public int getElem(int bank, int i) {
      reads++;
      return 0xFF000000 | 31 * i;
    }

    @Override
    public void setElem(int bank, int i, int value) {}
  }

  private static BufferedImage noise(int width, int height) {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] colors = new Random(2).ints((long) width * height).toArray();
    image.getRaster().setDataElements(0, 0, width, height, colors);
    return image;
  }

  /** Returns the bytes that the last of some frames uploads. */
  private static long uploaded(int frames, Consumer<Graphics2D> drawing) {
    long bytes = 0;
    try (Surface surface = Gpu.renderer().newSurface(600, 600)) {
      for (int i = 0; i < frames; i++) {
        bytes = surface.draw(c -> drawing.accept(new FrisketGraphics2D(c))).uploadedBytes();
      }
    }
    return bytes;
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0",
    "2, 0, 0",
    "0.125, 0, 0",
    "1.3, 1, 0",
    "0.7, 1, 0",
    "0.1, 1, 0",
    "1.3, 1, 0.3"
  })
  void tilesJoinWithoutSeams(double scale, int degree, double turn) {
    BufferedImage image = noise(700, 600);
    Object[] hints = {
      RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR,
      RenderingHints.VALUE_INTERPOLATION_BILINEAR
    };
    Twins.of(
            120,
            120,
            g -> {
              g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, hints[degree]);
              g.translate(60, 60);
              g.rotate(turn);
              g.scale(scale, scale);
              g.drawImage(image, -256, -256, null);
            })
        .assertAlike("tiles %s %s %s".formatted(scale, degree, turn), 4 * degree, 0);
  }

  @Test
  void tilesUnderACubicFilterLookAsTheWholeImageDoes() {
    BufferedImage image = noise(300, 300);
    Pixels whole = AwtConversions.toPixels(image);
    PixelChecks.assertSame(
        Gpu.render(
            90,
            90,
            canvas -> {
              var g = new FrisketGraphics2D(canvas);
              g.setRenderingHint(
                  RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
              g.drawImage(image, -720, -720, 900, 900, null);
            }),
        Gpu.render(90, 90, c -> c.draw(whole, new Rect(-720, -720, 900, 900), Sampling.BICUBIC)),
        1);
  }

  @Test
  void spritesFromAnIconOrARenderedImageLookAsInJava2dAndStayRetained() {
    BufferedImage pixels = noise(600, 600);
    Image sheet =
        new ImageIcon(Toolkit.getDefaultToolkit().createImage(pixels.getSource())).getImage();
    var rendered =
        (RenderedImage)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {RenderedImage.class},
                (proxy, method, arguments) ->
                    method.getName().equals("equals")
                        ? proxy.getClass().isInstance(arguments[0])
                        : method.invoke(pixels, arguments));
    Consumer<Graphics2D> sprites =
        g -> {
          for (int i = 0; i < 16; i++) {
            g.drawImage(sheet, 8 * i, 0, 8 * i + 32, 32, 35 * i, 240, 35 * i + 32, 272, null);
          }
          g.clipRect(0, 32, 160, 32);
          g.drawRenderedImage(rendered, AffineTransform.getTranslateInstance(-200, -200));
        };
    Twins.of(160, 64, sprites).assertAlike("sprites", 0, 0);
    assertThat(uploaded(2, sprites)).isLessThan(8_000);
  }

  @ParameterizedTest
  @CsvSource({"sprite", "clip", "texture", "repeat"})
  void aDrawReadsOnlyThePixelsThatItShows(String kind) {
    var buffer = new CountingBuffer(600 * 600);
    BufferedImage model = new BufferedImage(600, 600, BufferedImage.TYPE_INT_ARGB);
    var raster = Raster.createWritableRaster(model.getSampleModel(), buffer, new Point());
    var image = new BufferedImage(model.getColorModel(), raster, false, null);
    Consumer<Graphics2D> drawing =
        g -> {
          g.setPaint(new TexturePaint(image, new Rectangle(10, 10, 600, 600)));
          switch (kind) {
            case "sprite" -> g.drawImage(image, 0, 0, 20, 20, 300, 300, 320, 320, null);
            case "clip" -> g.create(40, 40, 20, 20).drawImage(image, -99, -99, null);
            case "texture" -> g.fillOval(300, 300, 20, 20);
            default -> g.fillRect(0, 0, 20, 20);
          }
        };
    uploaded(1, drawing);
    buffer.reads = 0;
    assertThat(uploaded(1, drawing)).isLessThan(2_000);
    assertThat(buffer.reads).isBetween(400L, 900L);
  }

  @Test
  void aThumbnailUploadsOnlyItsOwnPixels() {
    BufferedImage image = noise(600, 600);
    assertThat(uploaded(1, g -> g.drawImage(image, 0, 0, 30, 30, null))).isLessThan(8_000);
  }

  @Test
  void onlyWhatHasChangedIsUploaded() {
    BufferedImage image = noise(600, 600);
    Graphics2D pen = image.createGraphics();
    var random = new Random(1);
    Runnable change =
        () -> {
          pen.setColor(new Color(random.nextInt()));
          pen.fillRect(4, 4, 20, 20);
        };
    Consumer<Graphics2D> whole = g -> g.drawImage(image, 0, 0, null);
    assertThat(uploaded(2, whole.andThen(g -> change.run()))).isLessThan(TILE_BYTES + 8_000);
    Consumer<Graphics2D> corner =
        g -> {
          change.run();
          g.drawImage(image, 0, 0, 32, 32, 0, 0, 32, 32, null);
        };
    assertThat(uploaded(2, corner)).isLessThan(8_000);
  }

  @Test
  void everyDrawOfAChangingImageShowsItsStateThen() {
    Twins.of(
            320,
            200,
            g -> {
              BufferedImage image = noise(400, 300);
              Graphics2D pen = image.createGraphics();
              var random = new Random(6);
              for (int i = 0; i < 160; i++) {
                int x = 200 + random.nextInt(4) * 16;
                int y = 230 + random.nextInt(3) * 16;
                pen.setColor(new Color(random.nextInt()));
                pen.fillRect(x + random.nextInt(60), y + random.nextInt(40), 6, 6);
                var cell = (Graphics2D) g.create(i % 16 * 20, i / 16 * 20, 20, 20);
                if (i % 3 == 0) {
                  pen.fillRect(0, 0, 4, 4);
                  int shift = i % 2 * 180;
                  cell.setPaint(new TexturePaint(image, new Rectangle(-x - shift, -y, 400, 300)));
                  cell.fillRect(0, 0, 20, 20);
                } else {
                  cell.drawImage(image, -x, -y, null);
                }
              }
            })
        .assertAlike("changing", 0, 0);
  }

  @Test
  void partOfAnImageWiderThanAnyTextureIsDrawnAndStaysRetained() {
    BufferedImage image = noise(40_000, 40);
    Consumer<Graphics2D> view = g -> g.drawImage(image, -33_000, 0, null);
    assertThat(uploaded(1, view)).isLessThan(200_000);
    assertThat(uploaded(1, view)).isLessThan(2_000);
    Twins.of(600, 40, view).assertAlike("wide", 0, 0);
  }
}
