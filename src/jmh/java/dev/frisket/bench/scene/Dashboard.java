package dev.frisket.bench.scene;

import dev.frisket.bench.scene.FullScene.Label;
import dev.frisket.bench.scene.FullScene.LiveChart;
import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A scrolling page of 200 cards with shadows, as an application would draw it. */
final class Dashboard {
  private static final int COLUMNS = 10;
  private static final int CARDS = 200;
  private static final int CARDS_PER_CHART = 23;
  private static final int MARGIN = 12;
  private static final int WIDTH = 88;
  private static final int HEIGHT = 60;
  private static final int GAP = 13;
  private static final int HEADER = 20;
  private static final float RADIUS = 8;
  private static final int OVERFLOW = 2 * MARGIN + CARDS / COLUMNS * (HEIGHT + GAP) - Scenes.SIZE;
  private static final BoxShadow SHADOW = BoxShadow.outer(0, 2, 3, 0x50101828);
  private static final Paint WHITE = Paint.color(0xFFFFFFFF);
  private static final List<String> TITLES =
      List.of("Revenue", "Latency", "Sessions", "Errors", "Uptime", "Queue", "Storage");

  /** A bolt, a house, a heart and a star, each 12 units a side. */
  private static final List<VectorPath> ICONS =
      Stream.of(
              "M7 0L2 7H5.5L4.5 12L10 4.5H6.5Z",
              "M6 .5L12 6H10.5V11.5H7.5V8H4.5V11.5H1.5V6H0Z",
              "M6 11C-3 5 1-2 6 3C11-2 15 5 6 11Z",
              "M6 0L7.6 4.3L12 4.5L8.5 7.3L9.7 11.6L6 9.1L2.3 11.6L3.5 7.3L0 4.5L4.4 4.3Z")
          .map(VectorPath::parse)
          .toList();

  private Dashboard() {}

  /** Returns the cards alone: each is a shadow and a fill. */
  static FullScene cards() {
    Picture picture =
        Picture.record(
            canvas -> {
              for (int i = 0; i < CARDS; i++) {
                drawCard(canvas, box(i));
              }
            });
    return new FullScene(picture, List.of(), List.of(), OVERFLOW);
  }

  /** Returns the cards with rounded clips, gradients, icons, labels and a few live charts. */
  static FullScene full() {
    var random = new Random(1);
    var labels = new ArrayList<Label>();
    var charts = new ArrayList<LiveChart>();
    for (int i = 0; i < CARDS; i++) {
      float x = (float) box(i).x();
      float y = (float) box(i).y();
      labels.add(new Label(TITLES.get(i % TITLES.size()), x + 23, y + 14.5f, 11, 0xFFFFFFFF));
      labels.add(new Label(random.nextInt(100_000) + " / s", x + 7, y + 36, 13, 0xFF101828));
      if (hasChart(i)) {
        charts.add(new LiveChart(box(i), RADIUS, 20, color(i)));
      } else {
        labels.add(new Label("+" + random.nextInt(90) + "% today", x + 7, y + 51, 11, 0xFF667085));
      }
    }
    return new FullScene(Picture.record(Dashboard::drawPage), labels, charts, OVERFLOW);
  }

  private static void drawPage(Canvas canvas) {
    for (int i = 0; i < CARDS; i++) {
      Rect box = box(i);
      drawCard(canvas, box);
      canvas.save();
      canvas.clip(VectorPath.roundRect(box, RADIUS, RADIUS));
      canvas.translate(box.x(), box.y());
      canvas.fill(
          VectorPath.rect(0, 0, WIDTH, HEADER),
          Paint.linear(0, 0, WIDTH, HEADER, Gradient.of(color(i), color(i + 3))));
      if (!hasChart(i)) {
        canvas.fill(
            VectorPath.rect(0, HEIGHT - 4, WIDTH * (1 + i * 7 % 10) / 10.0, 4),
            Paint.color(color(i)));
      }
      canvas.translate(7, 4);
      canvas.fill(ICONS.get(i % ICONS.size()), WHITE);
      canvas.restore();
    }
  }

  private static void drawCard(Canvas canvas, Rect box) {
    canvas.drawShadow(box, RADIUS, SHADOW);
    canvas.fill(VectorPath.roundRect(box, RADIUS, RADIUS), WHITE);
  }

  private static Rect box(int card) {
    int row = card / COLUMNS;
    return new Rect(
        MARGIN + card % COLUMNS * (WIDTH + GAP), MARGIN + row * (HEIGHT + GAP), WIDTH, HEIGHT);
  }

  private static boolean hasChart(int card) {
    return card % CARDS_PER_CHART == 0;
  }

  private static int color(int card) {
    return Scenes.PALETTE[card % Scenes.PALETTE.length];
  }
}
