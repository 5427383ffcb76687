package dev.frisket.bench.compare;

import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.awt.FrisketGraphics2D;
import dev.frisket.bench.contender.PlainCheck;
import dev.frisket.bench.scene.Scene;
import dev.frisket.canvas.Canvas;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * JFreeChart's charts of 100,000 points, through Frisket's Graphics2D and through Java2D in turn.
 * The axis pans, so every shape is new in each frame. The times include JFreeChart's own work.
 */
public final class ChartRace {
  private static final Rectangle AREA = new Rectangle(1280, 720);
  private static final int SERIES = 4;
  private static final int POINTS = 25_000;
  private static final long WARM_NANOS = 8_000_000_000L;
  private static final int TIMED_FRAMES = 11;

  private ChartRace() {}

  /** Prints the median frame times of the named charts, or of all. */
  public static void run(List<String> names) {
    try (var context = GlContext.headless();
        var renderer = Renderer.create();
        var surface = renderer.newSurface(AREA.width, AREA.height)) {
      System.out.printf("%-8s %10s %10s %8s%n", "chart", "frisket ms", "java2d ms", "ratio");
      for (String name : names.isEmpty() ? List.of("line", "noise", "scatter") : names) {
        race(name, surface);
      }
    }
  }

  private static void race(String name, Surface surface) {
    JFreeChart chart = chart(name);
    var image = new BufferedImage(AREA.width, AREA.height, BufferedImage.TYPE_INT_ARGB_PRE);
    double[] ours = new double[TIMED_FRAMES];
    double[] theirs = new double[TIMED_FRAMES];
    long warm = System.nanoTime() + WARM_NANOS;
    // Until the compiler has had its time, each frame's times overwrite the last's.
    for (int frame = 0, timed = 0; timed < TIMED_FRAMES; frame++) {
      double pan = 13.7 * frame % 400;
      chart.getXYPlot().getDomainAxis().setRange(-pan, POINTS + 400 - pan);
      long start = System.nanoTime();
      surface.draw(canvas -> chart.draw(new FrisketGraphics2D(canvas), AREA));
      glFinish();
      long middle = System.nanoTime();
      Graphics2D g = image.createGraphics();
      chart.draw(g, AREA);
      g.dispose();
      theirs[timed] = (System.nanoTime() - middle) / 1e6;
      ours[timed] = (middle - start) / 1e6;
      timed += start > warm ? 1 : 0;
    }
    Consumer<Canvas> drawing = canvas -> chart.draw(new FrisketGraphics2D(canvas), AREA);
    surface.clear(Scene.BACKGROUND);
    surface.draw(drawing);
    PlainCheck.require(surface, Antialias.ANALYTIC, drawing);
    System.out.printf(
        "%-8s %10.1f %10.1f %8.2f%n",
        name, median(ours), median(theirs), median(theirs) / median(ours));
  }

  private static JFreeChart chart(String name) {
    return switch (name) {
      case "line" -> ChartFactory.createXYLineChart("Line", "x", "y", data(0.1));
      case "noise" -> ChartFactory.createXYLineChart("Noise", "x", "y", data(1));
      case "scatter" -> ChartFactory.createScatterPlot("Scatter", "x", "y", data(1));
      default ->
          throw new IllegalArgumentException("the charts are line, noise and scatter, not " + name);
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

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[TIMED_FRAMES / 2];
  }
}
