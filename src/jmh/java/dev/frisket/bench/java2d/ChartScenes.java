package dev.frisket.bench.java2d;

import java.awt.Graphics2D;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.DefaultXYDataset;

/** JFreeChart's charts of 100,000 points. The axis pans, so every shape is new in each frame. */
final class ChartScenes {
  private static final int SERIES = 4;
  private static final int POINTS = 25_000;

  private ChartScenes() {}

  static Consumer<Graphics2D> line(double noise) {
    return panning(ChartFactory.createXYLineChart("Line", "x", "y", data(noise)));
  }

  static Consumer<Graphics2D> scatter() {
    return panning(ChartFactory.createScatterPlot("Scatter", "x", "y", data(1)));
  }

  private static Consumer<Graphics2D> panning(JFreeChart chart) {
    var frames = new AtomicInteger();
    return g -> {
      double pan = 13.7 * frames.getAndIncrement() % 400;
      chart.getXYPlot().getDomainAxis().setRange(-pan, POINTS + 400 - pan);
      chart.draw(g, Java2dRace.AREA);
    };
  }

  /** Random walks with noise on top. */
  private static DefaultXYDataset data(double noise) {
    var random = new Random(1);
    var data = new DefaultXYDataset();
    for (int series = 0; series < SERIES; series++) {
      double[][] xy = new double[2][POINTS];
      double level = 2 * series;
      for (int i = 0; i < POINTS; i++) {
        level += 0.02 * random.nextGaussian();
        xy[0][i] = i;
        xy[1][i] = level + noise * random.nextGaussian();
      }
      data.addSeries("Series " + series, xy);
    }
    return data;
  }
}
