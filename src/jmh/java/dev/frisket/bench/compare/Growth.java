package dev.frisket.bench.compare;

import dev.frisket.bench.contender.Contender;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.Scenes;
import dev.frisket.bench.scene.View;
import dev.frisket.bench.scene.View.Motion;
import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.Stroke;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.joml.Vector2d;

/** {@code bench growth}: how Frisket's cost grows with the amount drawn, and with the zoom. */
public final class Growth {
  private static final List<String> RENDERERS = List.of("frisket", "frisket-msaa");
  private static final double DEEP = 10_000;

  private Growth() {}

  /** Runs the command. */
  public static void run(List<String> args) throws IOException {
    var scenes = new ArrayList<String>();
    for (String arg : args) {
      scenes.addAll(Scenes.namesIn(arg));
    }
    for (String renderer : RENDERERS) {
      if (scenes.isEmpty()) {
        tenfold(
            renderer, Motion.ZOOM, "3,000 to 30,000 paths", Scenes.map(3_000), Scenes.map(30_000));
        tenfold(
            renderer,
            Motion.ZOOM,
            "10,000 to 100,000 points",
            Scenes.plot(10_000),
            Scenes.plot(100_000));
        tenfold(
            renderer,
            Motion.MORPH,
            "5,000 to 50,000 lines",
            Scenes.graph(5_000),
            Scenes.graph(50_000));
      }
      for (String name : scenes.isEmpty() ? List.of("map", "plot", "dashes", "text") : scenes) {
        zoom(renderer, Scenes.named(name));
      }
    }
  }

  private static void tenfold(
      String renderer, Motion motion, String change, Scene small, Scene large) {
    try (Contender few = Contender.of(renderer, small);
        Contender many = Contender.of(renderer, large)) {
      var before = new Lane(few, frame -> motion.at(frame, small));
      var after = new Lane(many, frame -> motion.at(frame, large));
      Heat.run(List.of(before, after));
      print(renderer, small, change, before.medianMs(), after.medianMs(), "ms");
    }
    print(renderer, small, change, megabytes(renderer, small), megabytes(renderer, large), "MB");
  }

  private static void zoom(String renderer, Scene scene) {
    try (Contender far = Contender.of(renderer, scene);
        Contender near = Contender.of(renderer, scene)) {
      var before = new Lane(far, panning(scene, 1));
      var after = new Lane(near, panning(scene, DEEP));
      Heat.run(List.of(before, after));
      print(renderer, scene, "1x to 10,000x zoom", before.medianMs(), after.medianMs(), "ms");
    }
  }

  /** Returns views that pan a little, about a point on the edge of the scene's last path. */
  private static IntFunction<View> panning(Scene scene, double zoom) {
    Scene.Item last = scene.items().get(scene.items().size() - 1);
    Stroke stroke = last.stroke();
    var edge = PathMeasure.of(stroke == null ? last.path() : stroke.outline(last.path(), 1e-5));
    PathMeasure.Position point = edge.at(edge.length() / 3);
    Vector2d fixed = last.matrix().transformPosition(new Vector2d(point.x(), point.y()));
    return frame ->
        new View(zoom, fixed.x * (1 - zoom) + 20 * Math.sin(frame), fixed.y * (1 - zoom), 0, frame);
  }

  /** Returns the heap that a renderer holds once a scene stands still, its picture included. */
  private static double megabytes(String renderer, Scene scene) {
    long before = heapInUse();
    try (Contender contender = Contender.of(renderer, scene)) {
      for (int frame = 0; frame < 3; frame++) {
        contender.frame(Motion.STILL.at(frame, scene));
      }
      return (heapInUse() - before) / 1e6;
    }
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static void print(
      String renderer, Scene scene, String change, double before, double after, String unit) {
    System.out.printf(
        Locale.ROOT,
        "%-13s %-22s %-25s %7.1f to %7.1f %s %6.2fx%n",
        renderer,
        scene.name(),
        change,
        before,
        after,
        unit,
        after / before);
  }
}
