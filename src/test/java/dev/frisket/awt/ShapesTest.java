package dev.frisket.awt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import dev.frisket.testing.RandomPaths;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
  @Test
  void linesAndRectanglesOfWholeNumbersTakeJustJava2dsPixels() {
    Twins.of(
            200,
            200,
            g -> {
              var random = new Random(3);
              for (int i = 0; i < 100; i++) {
                int x = 10 + i % 10 * 20;
                int y = 10 + i / 10 * 20;
                int dx = random.nextInt(19) - 9;
                int dy = random.nextInt(19) - 9;
                switch (i % 7) {
                  case 0 -> g.drawRect(x, y, dx, dy);
                  case 1 -> g.fillRect(x, y, dx, dy);
                  case 2 -> g.fill3DRect(x, y, 7, 6, true);
                  default -> g.drawLine(x, y, x + dx, y + dy);
                }
              }
            })
        .assertAlike("whole numbers", 0, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.25, 1.5, 1.75, 2})
  void uprightHardShapesTakeJustJava2dsPixelsAtEveryScale(double scale) {
    Twins.of(
            320,
            320,
            scale,
            g -> {
              var random = new Random(8);
              for (int i = 0; i < 400; i++) {
                var cell = (Graphics2D) g.create();
                cell.translate(3 + i % 20 * 16 + random.nextInt(4) / 4.0, 3 + i / 20 * 16);
                if (random.nextBoolean()) {
                  Twins.pureStrokes(cell);
                }
                cell.setStroke(new BasicStroke(1 + random.nextInt(2)));
                int width = 3 + random.nextInt(8);
                int height = 3 + random.nextInt(8);
                switch (i % 7) {
                  case 0 -> cell.drawRect(0, 0, width, height);
                  case 1 -> cell.draw(new Rectangle2D.Double(0, 0.5, width, height));
                  case 2 -> cell.drawLine(1, 1, width, 1);
                  case 3 -> cell.drawLine(1, 1, 1, height);
                  case 4 -> cell.draw(new Line2D.Double(0, 0.5, width, 0.5));
                  default -> {
                    cell.setColor(i % 7 == 5 ? Color.BLUE : new Color(0x80FF0000, true));
                    cell.fillRect(1, 1, width, height);
                  }
                }
              }
            })
        .assertAlike("upright " + scale, 1, 0);
  }

  @ParameterizedTest
  @CsvSource({"false, 0.02", "false, 0", "true, 0.02", "true, 0"})
  void linesKeepTheirLeastWidthUnderAFlatTransform(boolean smooth, double flatness) {
    Twins.of(
            100,
            20,
            g -> {
              if (smooth) {
                Twins.antialias(g);
              }
              g.translate(0, 8);
              g.scale(2, flatness);
              g.drawLine(2, 0, 20, 0);
              g.drawRect(25, 0, 20, 300);
            })
        .assertAlike("flat " + smooth + flatness, 4, 0);
  }

  /** The 20,000 steps of a chart that is 600 pixels wide are each 0.03 pixel long. */
  @ParameterizedTest
  @CsvSource({"0.03, false", "0.09, false", "0.3, false", "0.03, true"})
  void stepsFarShorterThanAPixelKeepTheirInk(double step, boolean bars) {
    Pixels steps =
        Gpu.render(
            100,
            30,
            canvas -> {
              var g = new FrisketGraphics2D(canvas);
              Twins.antialias(g);
              Twins.pureStrokes(g);
              g.setStroke(new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
              for (double x = 0; x < 100; x += step) {
                if (bars) {
                  g.fill(new Rectangle2D.Double(x, 9, step, 2));
                } else {
                  g.draw(new Line2D.Double(x, 10, x + step, 10));
                }
              }
            });
    // Each step covers its share of a pixel, and is blended over those before it.
    double opacity = 1 - Math.pow(1 - step, 1 / step);
    assertThat(PixelChecks.area(steps) / (200 * opacity)).isBetween(0.95, 1.05);
  }

  /** Java2D has several rules for a pixel whose centre is just on a hard edge. */
  @ParameterizedTest
  @CsvSource({
    "true, true, 1, 0.001", "true, false, 1, 0.001", "true, false, 3.5, 0.001",
        "true, false, 0, 0.001",
    "false, true, 1, 0.01", "false, false, 1, 0.01", "false, false, 3.5, 0.01",
        "false, true, 3.5, 0.01"
  })
  void shapesLookAsInJava2dUnderEachHint(boolean smooth, boolean pure, float width, double share) {
    Twins.of(
            300,
            200,
            g -> {
              if (smooth) {
                Twins.antialias(g);
              }
              if (pure) {
                g.setRenderingHint(
                    RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
              }
              g.setStroke(new BasicStroke(width));
              drawShapes(g);
              g.translate(0, 100);
              g.setColor(new Color(0xC0206020, true));
              g.shear(0.1, 0);
              g.scale(0.9, 0.8);
              drawShapes(g);
            })
        .assertAlike("shapes %s %s %s".formatted(smooth, pure, width), 48, share);
  }

  @Test
  void capsJoinsDashesAndStrokesOfOnesOwnLookAsInJava2d() {
    Twins.of(
            300,
            130,
            g -> {
              Twins.antialias(g);
              for (int i = 0; i < 3; i++) {
                g.setStroke(new BasicStroke(9, i, i));
                g.drawPolyline(new int[] {10, 50, 20}, new int[] {10, 20, 50}, 3);
                g.drawLine(10, 60, 50, 60);
                g.drawLine(60, 10, 60, 10);
                g.setStroke(new BasicStroke(4, i, i, 10, new float[] {9, 7, 2}, 5));
                g.drawRect(10, 80, 50, 40);
                g.translate(70, 0);
              }
              g.setStroke(
                  s ->
                      new BasicStroke(2)
                          .createStrokedShape(new Area(new BasicStroke(12).createStrokedShape(s))));
              g.drawOval(15, 20, 50, 80);
            })
        .assertAlike("strokes", 48, 0.001);
  }

  @Test
  void markersThatRecurLookAsInJava2d() {
    Shape[] markers = {
      new Ellipse2D.Double(-3, -3, 6, 6),
      new Rectangle2D.Double(-3, -3, 6, 6),
      new Line2D.Double(-4, 2, 3, -5),
      new Polygon(new int[] {0, 4, -4}, new int[] {-4, 4, 4}, 3),
      new Polygon(new int[] {0, 4, -6, 6, -4}, new int[] {-6, 6, -2, -2, 6}, 5)
    };
    Twins.of(
            400,
            160,
            g -> {
              Twins.antialias(g);
              for (int i = 0; i < 250; i++) {
                int row = i / 25;
                Shape marker =
                    AffineTransform.getTranslateInstance(9 + 15.37 * (i % 25), 9 + 15.21 * row)
                        .createTransformedShape(markers[i % 5]);
                g.setColor(new Color(0x80FF0000, true));
                g.fill(marker);
                g.setColor(Color.BLUE);
                g.setStroke(
                    new BasicStroke(
                        row < 5 ? 1 : 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                g.draw(marker);
              }
            })
        .assertAlike("markers", 48, 0.001);
  }

  @Test
  void aLineOfManyShortStepsFollowsChangesOfColourAndClip() {
    Twins.of(
            300,
            100,
            g -> {
              Twins.antialias(g);
              g.setRenderingHint(
                  RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
              for (int i = 0; i < 900; i++) {
                g.setColor(i < 300 ? Color.RED : Color.BLUE);
                if (i == 600) {
                  g.clipRect(0, 30, 300, 40);
                }
                g.draw(new Line2D.Double(i / 3.0, wave(i), (i + 1) / 3.0, wave(i + 1)));
              }
            })
        .assertAlike("steps", 40, 0.001);
  }

  @Test
  void tallStepsOfADensePlotHaveNoSeams() {
    Twins.of(
            200,
            200,
            g -> {
              Twins.antialias(g);
              g.setRenderingHint(
                  RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
              g.translate(0.2, 0.3);
              for (int i = 0; i < 60; i++) {
                g.draw(new Line2D.Double(3.3 * i, 190 - 0.7 * i, 3.3 * i + 0.04, 1.9 * i));
              }
            })
        .assertAlike("spikes", 24, 0);
  }

  @Test
  void pointsThatAreNotFiniteAreSkipped() {
    var path = new Path2D.Double();
    path.moveTo(Double.NaN, 5);
    path.lineTo(5, 5);
    path.lineTo(45, 9);
    path.lineTo(Double.POSITIVE_INFINITY, 0);
    path.quadTo(Double.NaN, 0, 20, 45);
    Twins.of(
            50,
            50,
            g -> {
              Twins.antialias(g);
              g.fill(path);
              g.draw(new Line2D.Double(0, 0, Double.NaN, 9));
              g.scale(0, 1);
              g.fillRect(0, 0, 50, 50);
            })
        .assertAlike("not finite", 32, 0);
  }

  @Test
  void aPathSurvivesTheWayToAShapeAndBack() {
    var random = new Random(4);
    var paths = new RandomPaths(random, 100);
    for (int i = 0; i < 20; i++) {
      VectorPath path = paths.curves();
      Shape shape = AwtConversions.toShape(path);
      VectorPath back = AwtConversions.toPath(shape);
      assertThat(back.fillRule()).isEqualTo(path.fillRule());
      assertThat(back.length() / path.length()).isBetween(1 - 1e-6, 1 + 1e-6);
      for (int j = 0; j < 20; j++) {
        double x = 100 * random.nextDouble();
        double y = 100 * random.nextDouble();
        assertThat(shape.contains(x, y)).isEqualTo(path.contains(x, y));
      }
    }
  }

  private static double wave(int step) {
    return 50 + 40 * Math.sin(step / 13.0);
  }

  private static void drawShapes(Graphics2D g) {
    g.fillOval(5, 5, 31, 24);
    g.drawOval(45, 5, 30, 30);
    g.fillRoundRect(85, 5, 40, 30, 14, 10);
    g.drawRoundRect(135, 5, 40, 30, 14, 14);
    g.fillArc(185, 5, 40, 40, 20, 250);
    g.drawArc(235, 5, 40, 40, 20, 250);
    g.fillPolygon(new int[] {5, 45, 10, 25, 40}, new int[] {60, 60, 90, 48, 90}, 5);
    g.drawPolygon(new int[] {55, 95, 60}, new int[] {55, 62, 90}, 3);
    g.fill(new Rectangle2D.Double(105.3, 55.6, 20.4, 30.2));
    g.draw(new Rectangle2D.Double(135.3, 55.8, 20.4, 30.6));
    g.draw(new Line2D.Double(165.2, 55.7, 200.9, 83.1));
    g.draw(new Line2D.Double(205.8, 55.3, 205.8, 83.6));
    g.fill(new Ellipse2D.Float(215.4f, 55.2f, 6, 6));
    g.draw(new Ellipse2D.Float(230.4f, 55.7f, 6, 6));
  }
}
