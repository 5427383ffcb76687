package dev.frisket.awt;

import static dev.frisket.testing.PixelChecks.assertColor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.Svg;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import javax.swing.BorderFactory;
import org.junit.jupiter.api.Test;

class FrisketPanelTest {
  private final FrisketPanel panel = new FrisketPanel();

  @Test
  void aDrawingHasTheScreensResolutionAndPaintsOnlyWhatIsDirty() {
    panel.setBackground(Color.WHITE);
    panel.setSize(20, 20);
    panel.setDrawing(
        canvas -> {
          assertThat(canvas.clipBounds()).isEqualTo(new Rect(2, 0, 18, 10));
          canvas.fill(VectorPath.rect(4.5, 0, 0.5, 20), Paint.color(0xFF000000));
        });
    Pixels pixels = paintAtTwice(new Rectangle(2, 0, 18, 10));
    assertColor(pixels, 8, 5, 0xFFFFFFFF, 0);
    assertColor(pixels, 9, 5, 0xFF000000, 0);
    assertColor(pixels, 10, 5, 0xFFFFFFFF, 0);
    assertColor(pixels, 9, 20, 0, 0);
  }

  @Test
  void anSvgGivesItsSizeAndIsFittedInsideTheBorder() {
    panel.setBorder(BorderFactory.createEmptyBorder(2, 2, 2, 2));
    panel.setOpaque(false);
    panel.setSvg(
        Svg.parse(
            "<svg xmlns='http://www.w3.org/2000/svg' width='8' height='4'><rect width='8' height='4' fill='red'/></svg>"));
    assertThat(panel.getPreferredSize()).isEqualTo(new Dimension(12, 8));
    panel.setSize(20, 20);
    Pixels pixels = paintAtTwice(null);
    assertColor(pixels, 4, 12, 0xFFFF0000, 0);
    assertColor(pixels, 35, 27, 0xFFFF0000, 0);
    assertColor(pixels, 3, 12, 0, 0);
    assertColor(pixels, 4, 11, 0, 0);
  }

  private Pixels paintAtTwice(Rectangle dirty) {
    var screen = new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = screen.createGraphics();
    g.scale(2, 2);
    g.setClip(dirty);
    panel.paint(g);
    return AwtConversions.toPixels(screen);
  }
}
