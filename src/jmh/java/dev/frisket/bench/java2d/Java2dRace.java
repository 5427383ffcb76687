package dev.frisket.bench.java2d;

import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.awt.FrisketGraphics2D;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Programs that are written for Java2D, through Frisket's Graphics2D and through Java2D in turn.
 * The times include each program's own work.
 */
public final class Java2dRace {
  /** The scenes that are JFreeChart's. */
  public static final List<String> CHARTS = List.of("line", "noise", "scatter");

  /** The scenes of images and Swing. */
  public static final List<String> PROGRAMS =
      List.of("sprites", "corner", "texture", "background", "photo", "fitted", "swing");

  static final Rectangle AREA = new Rectangle(1280, 720);

  private static final long WARM_NANOS = 8_000_000_000L;
  private static final int TIMED_FRAMES = 31;

  private Java2dRace() {}

  /** Prints the median frame times of the named scenes. */
  public static void run(List<String> names) {
    try (var context = GlContext.headless();
        var renderer = Renderer.create();
        var surface = renderer.newSurface(AREA.width, AREA.height)) {
      System.out.printf("%-10s %10s %10s %8s%n", "scene", "frisket ms", "java2d ms", "ratio");
      for (String name : names) {
        race(name, scene(name), surface);
      }
    }
  }

  private static Consumer<Graphics2D> scene(String name) {
    return switch (name) {
      case "line" -> ChartScenes.line(0.1);
      case "noise" -> ChartScenes.line(1);
      case "scatter" -> ChartScenes.scatter();
      case "sprites" -> ImageScenes.sprites();
      case "corner" -> ImageScenes.corner();
      case "texture" -> ImageScenes.texture();
      case "background" -> ImageScenes.background();
      case "photo" -> ImageScenes.photo(false);
      case "fitted" -> ImageScenes.photo(true);
      case "swing" -> SwingScene.window();
      default ->
          throw new IllegalArgumentException(
              "the scenes are %s and %s, not %s".formatted(CHARTS, PROGRAMS, name));
    };
  }

  private static void race(String name, Consumer<Graphics2D> scene, Surface surface) {
    var image = new BufferedImage(AREA.width, AREA.height, BufferedImage.TYPE_INT_ARGB_PRE);
    double[] ours = new double[TIMED_FRAMES];
    double[] theirs = new double[TIMED_FRAMES];
    long warm = System.nanoTime() + WARM_NANOS;
    // Until the compiler has had its time, each frame's times overwrite the last's.
    for (int timed = 0; timed < TIMED_FRAMES; ) {
      long start = System.nanoTime();
      surface.draw(canvas -> scene.accept(new FrisketGraphics2D(canvas)));
      glFinish();
      long middle = System.nanoTime();
      Graphics2D g = image.createGraphics();
      scene.accept(g);
      g.dispose();
      theirs[timed] = (System.nanoTime() - middle) / 1e6;
      ours[timed] = (middle - start) / 1e6;
      timed += start > warm ? 1 : 0;
    }
    System.out.printf(
        "%-10s %10.2f %10.2f %8.2f%n",
        name, median(ours), median(theirs), median(theirs) / median(ours));
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[TIMED_FRAMES / 2];
  }
}
