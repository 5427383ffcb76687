package dev.frisket.canvas.lettering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Surface;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Font;
import dev.frisket.text.Fonts;
import dev.frisket.text.Text;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDrawingTest {
  private static final int RED = 0xFFFF0000;
  private static final Font BLOCKS = TestFont.fonts(TestFont.blocks()).font("Blocks", 20);
  private static final byte[] DEJAVU = TestFont.dejaVu("DejaVuSans");
  private static final Font SANS = Fonts.none().withData(DEJAVU).font("DejaVu Sans", 11);

  @Test
  void stringStandsOnItsBaseline() {
    Pixels drawn =
        Gpu.render(60, 40, canvas -> canvas.fillText("C A", 5, 30, BLOCKS, Paint.color(RED)));
    assertThat(new int[] {drawn.color(5, 22), drawn.color(24, 29), drawn.color(35, 14)})
        .containsOnly(RED);
    assertThat(new int[] {drawn.color(5, 21), drawn.color(5, 30), drawn.color(25, 29)})
        .containsOnly(0);
  }

  @Test
  void gradientStaysInCanvasSpaceAcrossFilledAndStrokedGlyphs() {
    Paint ramp = Paint.linear(0, 0, 100, 0, Gradient.of(0xFF000000, RED));
    Text text = Text.of("AAAA", BLOCKS);
    Pixels drawn =
        Gpu.render(
            100,
            60,
            canvas -> {
              canvas.fillText(text, 10, 20, ramp);
              canvas.strokeText(text, 10, 50, Stroke.of(4), ramp);
            });
    for (int x = 12; x < 90; x += 7) {
      assertThat(drawn.color(x, 10) >> 16 & 0xFF).isCloseTo((int) (2.55 * (x + 0.5)), within(2));
      assertThat(drawn.color(x, 51) >> 16 & 0xFF).isCloseTo((int) (2.55 * (x + 0.5)), within(2));
    }
  }

  @Test
  void strokeWidthIsInCanvasUnits() {
    Pixels drawn =
        Gpu.render(
            40,
            40,
            canvas ->
                canvas.strokeText(Text.of("A", BLOCKS), 10, 30, Stroke.of(4), Paint.color(RED)));
    assertThat(
            new int[] {
              drawn.color(7, 22), drawn.color(8, 22), drawn.color(11, 22), drawn.color(12, 22)
            })
        .containsExactly(0, RED, RED, 0);
  }

  @Test
  void clipShowsWhatFollowsOnlyInsideTheLetters() {
    Pixels drawn =
        Gpu.render(
            60,
            40,
            canvas -> {
              canvas.clipText(Text.of("A A", BLOCKS), 5, 30);
              canvas.fill(VectorPath.rect(0, 0, 60, 40), Paint.color(RED));
            });
    assertThat(
            new int[] {
              drawn.color(10, 20), drawn.color(30, 20), drawn.color(40, 20), drawn.color(40, 35)
            })
        .containsExactly(RED, 0, RED, 0);
  }

  @Test
  void pageOfFiveThousandGlyphsTakesAtMostTenDrawCalls() {
    Text page =
        Text.of("Sphinx of black quartz, judge my vow: AVATAR fjord. ".repeat(120), SANS)
            .wrapped(780);
    try (Surface surface = Gpu.renderer().newSurface(800, 800)) {
      FrameStats stats = surface.draw(canvas -> canvas.fillText(page, 10, 20, Paint.color(RED)));
      assertThat(stats.paths()).isGreaterThanOrEqualTo(5000);
      assertThat(stats.drawCalls()).isLessThanOrEqualTo(10);
    }
  }

  /** The oracle is Java2D's outline of the same string, filled at eight times the resolution. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2})
  void smallTextHasTheExactCoverageOfItsOutlines(double ratio)
      throws IOException, FontFormatException {
    String string = "Hamburg 0123 illegible";
    Font font = SANS.withFeature("kern", 0);
    Pixels drawn =
        Gpu.render(
            280,
            40,
            canvas -> {
              canvas.scale(ratio);
              canvas.fillText(string, 2.3, 13, font, Paint.color(RED));
            });
    var fine = new BufferedImage(8 * 280, 8 * 40, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = fine.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale(8 * ratio, 8 * ratio);
    graphics.translate(2.3, 13);
    graphics.scale(11.0 / 2048, 11.0 / 2048);
    graphics.fill(
        java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(DEJAVU))
            .deriveFont(2048f)
            .createGlyphVector(new FontRenderContext(null, true, true), string)
            .getOutline());
    double worst = 0;
    for (int y = 0; y < 40; y++) {
      for (int x = 0; x < 280; x++) {
        int sum = 0;
        for (int sample : fine.getRGB(8 * x, 8 * y, 8, 8, null, 0, 8)) {
          sum += sample >>> 24;
        }
        worst = Math.max(worst, Math.abs(sum / 64.0 - (drawn.color(x, y) >>> 24)));
      }
    }
    assertThat(worst).isLessThan(20);
  }
}
