package dev.frisket.awt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** One drawing by Frisket and by Java2D. Those that differ are left in target/twins to look at. */
record Twins(Pixels ours, Pixels java2d) {
  static Twins of(int width, int height, Consumer<Graphics2D> drawing) {
    return of(width, height, 1, drawing);
  }

  /** Draws as on a HiDPI screen: Frisket's canvas is scaled, and so is Java2D's graphics. */
  static Twins of(int userWidth, int userHeight, double scale, Consumer<Graphics2D> drawing) {
    int width = (int) (userWidth * scale);
    int height = (int) (userHeight * scale);
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    g.setColor(Color.BLACK);
    g.setBackground(Color.WHITE);
    drawing.accept(g);
    Pixels ours =
        Gpu.render(
            width,
            height,
            canvas -> {
              canvas.scale(scale);
              drawing.accept(new FrisketGraphics2D(canvas));
            });
    return new Twins(ours, AwtConversions.toPixels(image));
  }

  static void antialias(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  static void pureStrokes(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Checks that at most a share of the pixels differ by more than so many levels. */
  void assertAlike(String name, int levels, double share) {
    int differing = 0;
    for (int i = 0; i < ours.width() * ours.height(); i++) {
      differing += difference(i % ours.width(), i / ours.width()) > levels ? 1 : 0;
    }
    double found = (double) differing / (ours.width() * ours.height());
    if (found > share) {
      save(name);
    }
    assertThat(java2d.colors()).as("Java2D's %s", name).isNotEqualTo(blank().colors());
    assertThat(found).as("share of %s over %s levels", name, levels).isLessThanOrEqualTo(share);
  }

  private Pixels blank() {
    return Pixels.of(ours.width(), ours.height(), new int[ours.width() * ours.height()]);
  }

  private int difference(int x, int y) {
    return (int) PixelChecks.distance(ours.color(x, y), java2d.color(x, y));
  }

  /** Writes ours, Java2D's and their difference side by side. */
  private void save(String name) {
    int width = ours.width();
    int[] all = new int[3 * width * ours.height()];
    for (int i = 0; i < all.length; i++) {
      int x = i % width;
      int y = i / (3 * width);
      int pane = i / width % 3;
      all[i] = pane == 2 ? ~(0x010101 * difference(x, y)) : (pane == 0 ? ours : java2d).color(x, y);
    }
    try {
      Path folder = Files.createDirectories(Path.of("target", "twins"));
      Pixels.of(3 * width, ours.height(), all).writePng(folder.resolve(name + ".png"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
