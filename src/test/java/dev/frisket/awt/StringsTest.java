package dev.frisket.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.testing.Gpu;
import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StringsTest {
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 18);

  /** Without fractional metrics Java2D hints its glyphs, which makes them bolder. */
  @ParameterizedTest
  @CsvSource({"false, false, 0.012", "true, true, 0.003", "true, false, 0.03"})
  void textOfEveryKindLooksAsInJava2d(boolean smooth, boolean fractional, double share) {
    var runs = new AttributedString("Runs of style", Map.of(TextAttribute.FONT, FONT));
    runs.addAttribute(TextAttribute.BACKGROUND, Color.YELLOW, 0, 4);
    runs.addAttribute(TextAttribute.FOREGROUND, Color.RED, 5, 7);
    Twins.of(
            300,
            240,
            g -> {
              if (smooth) {
                Twins.antialias(g);
              }
              if (fractional) {
                g.setRenderingHint(
                    RenderingHints.KEY_FRACTIONALMETRICS,
                    RenderingHints.VALUE_FRACTIONALMETRICS_ON);
              }
              g.setFont(FONT);
              g.drawString("Plain wavy text", 5.3f, 20.7f);
              g.drawString("abc مرحبا אבג", 160, 20);
              g.drawString(runs.getIterator(), 5, 50);
              g.setFont(
                  FONT.deriveFont(Map.of(TextAttribute.UNDERLINE, TextAttribute.UNDERLINE_ON)));
              g.drawString("Underlined", 160, 50);
              g.setFont(FONT.deriveFont(new AffineTransform(1, 0.2, 0, 1.3, 4, 6)));
              g.drawString("Slanted", 5, 80);
              GlyphVector glyphs = FONT.createGlyphVector(g.getFontRenderContext(), "Glyphs");
              g.drawGlyphVector(glyphs, 100, 90);
              glyphs.setGlyphTransform(0, AffineTransform.getRotateInstance(-0.4));
              g.drawGlyphVector(glyphs, 200, 90);
              g.setFont(FONT.deriveFont(Font.BOLD, 1));
              g.scale(40, 40);
              g.drawString("Tiny", 0.2f, 3.8f);
              g.setPaint(new GradientPaint(3, 0, Color.RED, 7, 0, Color.BLUE));
              g.rotate(0.2);
              g.drawString("Ramp", 4, 3.8f);
            })
        .assertAlike("text " + smooth + " " + fractional, 96, share);
  }

  @Test
  void aFontOfNegativeSizeIsUpsideDown() {
    Twins.of(
            100,
            40,
            g -> {
              g.setFont(FONT.deriveFont(-18f));
              g.drawString("Turned", 90, 10);
            })
        .assertAlike("negative size", 0, 0.002);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void textThatIsRecordedForScalingScales(boolean smooth) {
    Consumer<Graphics2D> drawing =
        g -> {
          if (smooth) {
            Twins.antialias(g);
          }
          Twins.pureStrokes(g);
          g.setRenderingHint(
              RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
          g.setFont(FONT.deriveFont(3f));
          g.drawString("William", 0.4f, 3.3f);
          g.clip(new Rectangle2D.Double(0.5, 3.6, 9.25, 1));
          g.fill(new Rectangle2D.Double(0, 3.75, 20, 0.25));
        };
    Picture picture = Picture.record(canvas -> drawing.accept(new FrisketGraphics2D(canvas)));
    Pixels scaled =
        Gpu.render(
            520,
            200,
            canvas -> {
              canvas.scale(40);
              canvas.draw(picture);
            });
    new Twins(scaled, Twins.of(13, 5, 40, drawing).java2d())
        .assertAlike("scaled text " + smooth, 96, 0.01);
  }

  @Test
  void aStringAdvancesAsItsMetricsSay() {
    String text = "Measured twice ";
    double[] width = new double[1];
    Picture whole =
        Picture.record(
            canvas -> {
              var g = new FrisketGraphics2D(canvas);
              Twins.antialias(g);
              g.setFont(FONT);
              width[0] = g.getFontMetrics().stringWidth(text);
              g.drawString(text + "I", 0, 0);
            });
    Picture last =
        Picture.record(
            canvas -> {
              var g = new FrisketGraphics2D(canvas);
              Twins.antialias(g);
              g.setFont(FONT);
              g.drawString("I", 0, 0);
            });
    assertThat(whole.bounds().right() - last.bounds().right()).isCloseTo(width[0], within(1e-9));
  }
}
