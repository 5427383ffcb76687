package dev.frisket.awt;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.canvas.Picture;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Composite;
import java.awt.CompositeContext;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint.ColorSpaceType;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.Paint;
import java.awt.Point;
import java.awt.Polygon;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendComposite;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaintsTest {
  private static final Color CLEAR_BLUE = new Color(0x802040FF, true);

  @Test
  void everyKindOfPaintLooksAsInJava2d() {
    Twins.of(
            300,
            240,
            g -> {
              List<Paint> paints = paints();
              for (int i = 0; i < paints.size(); i++) {
                var cell = (Graphics2D) g.create(i % 5 * 60, i / 5 * 60, 60, 60);
                cell.scale(1.25, 1.25);
                cell.setPaint(paints.get(i));
                if (i == paints.size() - 1) {
                  cell.setRenderingHint(
                      RenderingHints.KEY_INTERPOLATION,
                      RenderingHints.VALUE_INTERPOLATION_BILINEAR);
                }
                cell.fillRect(0, 0, 44, 44);
              }
            })
        .assertAlike("paints", 12, 0.003);
  }

  @Test
  void everyRuleOfAlphaCompositeActsOnlyInsideWhatIsDrawn() {
    BufferedImage image = ImagesTest.sample(BufferedImage.TYPE_INT_ARGB);
    Twins.of(
            240,
            240,
            g -> {
              Twins.antialias(g);
              for (int i = 0; i < 24; i++) {
                var cell = (Graphics2D) g.create(i % 6 * 40, i / 6 * 60, 40, 60);
                cell.setColor(new Color(0xC0FF6010, true));
                cell.fillRect(0, 0, 20, 60);
                cell.setComposite(AlphaComposite.getInstance(1 + i % 12, i < 12 ? 1 : 0.6f));
                cell.setColor(CLEAR_BLUE);
                cell.fillPolygon(new int[] {4, 36, 12}, new int[] {3, 14, 30}, 3);
                cell.drawImage(image, 10, 36, null);
              }
              g.clearRect(30, 30, 20, 20);
            })
        .assertAlike("composites", 24, 0);
  }

  @Test
  void aCompositeThatIsABlendModeIsRecognised() {
    BlendMode[] modes = {
      BlendMode.MULTIPLY,
      BlendMode.SCREEN,
      BlendMode.OVERLAY,
      BlendMode.DARKEN,
      BlendMode.LIGHTEN,
      BlendMode.COLOR_DODGE,
      BlendMode.COLOR_BURN,
      BlendMode.HARD_LIGHT,
      BlendMode.SOFT_LIGHT,
      BlendMode.DIFFERENCE,
      BlendMode.EXCLUSION,
      BlendMode.HUE,
      BlendMode.SATURATION,
      BlendMode.COLOR,
      BlendMode.LUMINOSITY
    };
    Twins.of(
            40,
            60,
            g -> {
              g.setPaint(new GradientPaint(0, 0, new Color(0x1040F0), 40, 0, new Color(0xF0D020)));
              g.fillRect(0, 0, 40, 60);
              g.setColor(new Color(0xC04890));
              for (int i = 0; i < modes.length; i++) {
                g.setComposite(BlendComposite.getInstance(modes[i], 0.7f));
                g.fillRect(0, 4 * i, 40, 4);
              }
            })
        .assertAlike("blend modes", 5, 0);
  }

  @Test
  void aDegeneratePaintPaintsWhatJava2dDoes() {
    float[] offsets = {0, 1};
    Color[] colors = {Color.RED, Color.BLUE};
    var flat = AffineTransform.getScaleInstance(0, 1);
    CycleMethod cycle = CycleMethod.REFLECT;
    ColorSpaceType space = ColorSpaceType.SRGB;
    var center = new Point(20, 20);
    List<Paint> paints =
        List.of(
            new RadialGradientPaint(center, 15, center, offsets, colors, cycle, space, flat),
            new GradientPaint(0, 0, Color.RED, Float.POSITIVE_INFINITY, 0, Color.BLUE),
            new LinearGradientPaint(center, new Point(), offsets, colors, cycle, space, flat),
            new TexturePaint(
                ImagesTest.sample(BufferedImage.TYPE_INT_RGB), new Rectangle2D.Double(3, 3, 0, 9)));
    Twins.of(
            160,
            40,
            2,
            g -> {
              for (int i = 0; i < paints.size(); i++) {
                g.setPaint(paints.get(i));
                g.fillRect(40 * i, 0, 40, 40);
              }
            })
        .assertAlike("singular paints", 1, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5})
  void xorModeFlipsTheSameBitsAsJava2d(double scale) {
    Twins.of(
            120,
            60,
            scale,
            g -> {
              g.drawImage(ImagesTest.sample(BufferedImage.TYPE_INT_RGB), 0, 0, 120, 48, null);
              Twins.antialias(g);
              g.setColor(new Color(0x3C78D2));
              g.setXORMode(new Color(0xF1E05A));
              g.fillRect(4, 4, 9, 54);
              g.drawRect(8, 10, 60, 30);
              g.drawLine(20, 2, 20, 50);
              Composite xor = g.getComposite();
              g.setPaintMode();
              g.fillRect(70, 0, 10, 60);
              g.setComposite(xor);
              g.clip(
                  new Polygon(
                      new int[] {60, 110, 110, 90, 90, 60}, new int[] {4, 4, 40, 40, 20, 20}, 6));
              g.fillRect(50, 8, 70, 24);
            })
        .assertAlike("xor " + scale, 0, 0);
  }

  @Test
  void whatIsDrawnTwiceInXorModeLeavesNoTrace() {
    Twins.of(
            60,
            48,
            g -> {
              g.drawImage(ImagesTest.sample(BufferedImage.TYPE_INT_RGB), 0, 0, 60, 48, null);
              g.setXORMode(Color.ORANGE);
              g.setStroke(new BasicStroke(1, 0, 0, 1, new float[] {3, 2}, 0));
              for (int i = 0; i < 2; i++) {
                g.drawOval(5, 5, 40, 30);
                g.drawString("Caret", 10, 24);
              }
            })
        .assertAlike("xor twice", 0, 0);
  }

  @Test
  void anImageInXorModeIsAsInJava2dOnBlackAndWhite() {
    Twins.of(
            20,
            16,
            g -> {
              g.clearRect(0, 0, 20, 16);
              g.fillRect(0, 0, 10, 16);
              g.setXORMode(Color.ORANGE);
              g.drawImage(ImagesTest.sample(BufferedImage.TYPE_INT_ARGB), 0, 0, null);
            })
        .assertAlike("xor image", 1, 0);
  }

  @Test
  void whatCannotBeDoneSaysSo() {
    Picture.record(
        canvas -> {
          var g = new FrisketGraphics2D(canvas);
          assertThatThrownBy(() -> g.setComposite((source, destination, hints) -> new BitwiseXor()))
              .isInstanceOf(UnsupportedOperationException.class)
              .hasMessageContaining("neither an AlphaComposite nor a blend mode");
        });
  }

  private static final class BitwiseXor implements CompositeContext {
    @Override
    public void compose(Raster source, Raster destination, WritableRaster out) {
      for (int x = 0; x < out.getWidth(); x++) {
        out.setSample(x, 0, 0, source.getSample(x, 0, 0) ^ destination.getSample(x, 0, 0));
      }
    }

    @Override
    public void dispose() {}
  }

  private static List<Paint> paints() {
    float[] offsets = {0.1f, 0.4f, 0.9f};
    Color[] colors = {Color.RED, CLEAR_BLUE, Color.YELLOW};
    var turn = AffineTransform.getShearInstance(0.3, 0);
    var paints = new ArrayList<Paint>();
    for (CycleMethod cycle : CycleMethod.values()) {
      for (ColorSpaceType space : ColorSpaceType.values()) {
        paints.add(
            new LinearGradientPaint(
                new Point(5, 3), new Point(30, 14), offsets, colors, cycle, space, turn));
        paints.add(
            new RadialGradientPaint(
                new Point(17, 22), 19, new Point(12, 17), offsets, colors, cycle, space, turn));
      }
    }
    paints.add(new RadialGradientPaint(22, 22, 15, 50, 22, offsets, colors, CycleMethod.NO_CYCLE));
    paints.add(new GradientPaint(5, 5, Color.RED, 20, 30, CLEAR_BLUE));
    paints.add(new GradientPaint(5, 5, Color.RED, 12, 9, CLEAR_BLUE, true));
    paints.add(new GradientPaint(5, 5, Color.RED, 5, 5, CLEAR_BLUE));
    // A subclass may paint anything, so it is run as a program.
    paints.add(new GradientPaint(5, 5, Color.GREEN, 12, 9, CLEAR_BLUE, true) {});
    BufferedImage tile = ImagesTest.sample(BufferedImage.TYPE_INT_ARGB);
    paints.add(new TexturePaint(tile, new Rectangle2D.Double(4.1, 4.1, 32, 25.6)));
    paints.add(new TexturePaint(tile, new Rectangle2D.Double(4.1, 4.1, 32, 25.6)));
    return paints;
  }
}
