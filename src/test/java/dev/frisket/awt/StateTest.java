package dev.frisket.awt;

import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Surface;
import dev.frisket.testing.Gpu;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.lang.ref.PhantomReference;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest {
  @Test
  void clipsCanBeReplacedAndCopiesTakeTurns() {
    Twins.of(
            120,
            80,
            g -> {
              g.clip(new Rectangle2D.Double(4.5, 4.4, 100.2, 60.1));
              Shape outer = g.getClip();
              Graphics child = g.create(30, 10, 60, 200);
              child.setColor(Color.RED);
              g.clip(new Ellipse2D.Double(-10, 0, 70, 70));
              g.fillRect(0, 0, 120, 40);
              child.fillRect(0, 20, 200, 200);
              g.setColor(Color.BLUE);
              g.fillRect(0, 50, 120, 40);
              child.dispose();
              child.fillRect(0, 0, 200, 200);
              g.setClip(outer);
              g.fillRect(95, 0, 40, 80);
              g.setClip(null);
              g.fillRect(0, 72, 120, 8);
              g.clipRect(0, 0, -4, 9);
              g.fillRect(0, 0, 120, 80);
            })
        .assertAlike("clips", 0, 0.002);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5})
  void clipsThatAbutAsPathsLeaveNoSeam(double scale) {
    Twins.of(
            80,
            40,
            scale,
            g -> {
              Twins.antialias(g);
              for (int i = 0; i < 8; i++) {
                var strip = new Area(new Rectangle2D.Double(9.3 * i, 2.4, 9.3, 30));
                if (i > 3) {
                  strip.add(new Area(new Rectangle2D.Double(9.3 * i, 30, 4.4, 7.7)));
                }
                g.setClip(strip);
                g.fillRect(0, 0, 80, 40);
              }
            })
        .assertAlike("abutting clips " + scale, 0, 0);
  }

  @Test
  void aClipWithAnInfiniteSideHasNoLimitThere() {
    Twins.of(
            20,
            20,
            g -> {
              g.clip(new Rectangle2D.Double(4, 4, 8, Double.POSITIVE_INFINITY));
              g.fillRect(0, 0, 20, 20);
            })
        .assertAlike("infinite clip", 0, 0);
  }

  @Test
  void aClientSeesTheScaleOfTheCanvasAndOfAHiDpiPanel() {
    var seen = new ArrayList<AffineTransform>();
    Consumer<Canvas> client =
        canvas -> {
          var g = new FrisketGraphics2D(canvas);
          seen.add(g.getTransform());
          seen.add(g.getDeviceConfiguration().getDefaultTransform());
        };
    Gpu.render(8, 8, client.andThen(canvas -> canvas.scale(1.75)).andThen(client));
    var panel = new FrisketPanel();
    panel.setSize(4, 4);
    panel.setDrawing(client);
    Graphics2D screen = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB).createGraphics();
    screen.scale(2, 2);
    panel.paint(screen);
    assertThat(seen)
        .map(AffineTransform::getScaleY)
        .containsExactly(1.0, 1.0, 1.75, 1.75, 2.0, 2.0);
  }

  @Test
  void shapesUnderOneClipShareItsLayer() {
    var wedge = new Polygon(new int[] {0, 200, 0}, new int[] {0, 100, 200}, 3);
    try (Surface surface = Gpu.renderer().newSurface(200, 200)) {
      FrameStats stats =
          surface.draw(
              canvas -> {
                var g = new FrisketGraphics2D(canvas);
                g.clip(wedge);
                for (int i = 0; i < 200; i++) {
                  g.fillRect(0, i, 200, 200);
                }
              });
      assertThat(stats.renderPasses()).isEqualTo(2);
    }
  }

  @Test
  void theCanvasKeepsItsOwnStateAndBoundsTheGraphics() {
    Pixels pixels =
        Gpu.render(
            40,
            40,
            canvas -> {
              canvas.translate(10, 0);
              canvas.clip(VectorPath.rect(0, 0, 20, 40));
              var g = new FrisketGraphics2D(canvas);
              assertThat(g.getTransform().isIdentity()).isTrue();
              g.setTransform(new AffineTransform());
              g.setClip(new Rectangle(-99, 0, 999, 10));
              g.scale(9, 9);
              g.fillRect(-9, -9, 99, 99);
              canvas.fill(VectorPath.rect(0, 30, 5, 5), Paint.color(0xFFFF0000));
            });
    assertColor(pixels, 10, 9, 0xFF000000, 0);
    assertColor(pixels, 9, 9, 0, 0);
    assertColor(pixels, 10, 10, 0, 0);
    assertColor(pixels, 14, 34, 0xFFFF0000, 0);
  }

  @Test
  void markersKeepTheirPlaceAmongTheCanvasOwnDrawingsAtAnyZoom() {
    Picture picture =
        Picture.record(
            canvas -> {
              var g = new FrisketGraphics2D(canvas);
              Twins.antialias(g);
              for (int i = 0; i < 40; i++) {
                g.fillRect(i % 20, 0, 2, 2);
                if (i == 29) {
                  canvas.fill(VectorPath.rect(0, 0, 40, 2), Paint.color(0xFFFF0000));
                }
              }
            });
    for (int zoom : new int[] {1, 40}) {
      Pixels pixels =
          Gpu.render(
              20 * zoom,
              2,
              canvas -> {
                canvas.scale(zoom);
                canvas.draw(picture);
              });
      assertColor(pixels, 10 * zoom - 1, 1, 0xFFFF0000, 0);
      assertColor(pixels, 10 * zoom, 1, 0xFF000000, 0);
      assertColor(pixels, 20 * zoom - 1, 1, 0xFF000000, 0);
    }
  }

  @Test
  void aScaledCanvasIsAsSharpAsAScaledGraphics() {
    Consumer<Graphics2D> drawing =
        g -> {
          Twins.antialias(g);
          g.drawOval(3, 3, 21, 17);
          g.drawLine(2, 24, 30, 24);
          g.drawString("Sharp", 1, 36);
        };
    Consumer<Graphics2D> scaled = g -> g.scale(1.5, 1.5);
    assertSame(
        Gpu.render(
            64,
            64,
            canvas -> {
              canvas.scale(1.5);
              drawing.accept(new FrisketGraphics2D(canvas));
            }),
        Gpu.render(64, 64, canvas -> scaled.andThen(drawing).accept(new FrisketGraphics2D(canvas))),
        1);
  }

  @Test
  void graphicsIsFreedByOneCollectionSinceNothingFinalizesIt() {
    var copies = new ArrayList<PhantomReference<Object>>();
    Picture.record(
        canvas -> copies.add(new PhantomReference<>(new FrisketGraphics2D(canvas).create(), null)));

    System.gc();

    assertThat(copies.get(0).refersTo(null)).isTrue();
  }
}
