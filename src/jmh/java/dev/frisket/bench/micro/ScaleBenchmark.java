package dev.frisket.bench.micro;

import dev.frisket.bench.contender.Contender;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.Scenes;
import dev.frisket.bench.scene.View;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.outline.Flattener;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.Window;
import org.joml.Vector2d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * How the cost grows with the amount drawn, and with the zoom. {@code -prof gc} shows the memory.
 */
public class ScaleBenchmark extends Quick {
  /** A scene, and one with ten times the paths or segments. */
  @State(Scope.Thread)
  public static class Amount {
    @Param({"map:3000", "map:30000", "plot:10000", "plot:100000"})
    public String size;

    private Scene scene;
    private Contender contender;
    private int frame;

    @Setup
    public void open() {
      int count = Integer.parseInt(size.substring(size.indexOf(':') + 1));
      scene = size.startsWith("map") ? Scenes.map(count) : Scenes.plot(count);
      contender = Contender.of("frisket", scene);
    }
  }

  /** A scene seen from near a point on its last path. */
  @State(Scope.Thread)
  public static class Zoom {
    @Param({"dashes", "map"})
    public String scene;

    @Param({"1", "10000"})
    public double zoom;

    private Contender contender;
    private final Vector2d centre = new Vector2d();
    private int frame;

    @Setup
    public void open() {
      Scene loaded = Scenes.named(scene);
      contender = Contender.of("frisket", loaded);
      Scene.Item last = loaded.items().get(loaded.items().size() - 1);
      Stroke stroke = last.stroke();
      var edge = new Polygon();
      new Flattener()
          .flatten(
              stroke == null ? last.path() : stroke.outline(last.path(), 1e-6),
              1,
              Window.EVERYTHING,
              edge);
      last.matrix().transformPosition(centre.set(edge.x(0), edge.y(0)));
    }
  }

  /** A frame with every shape's geometry retained. */
  @Benchmark
  public void warm(Amount amount) {
    amount.contender.frame(View.Motion.ZOOM.at(amount.frame++, amount.scene));
  }

  /** A first frame, with recording and tessellation, and the start of a context. */
  @Benchmark
  public void cold(Amount amount) {
    try (Contender fresh = Contender.of("frisket", amount.scene)) {
      fresh.frame(new View(1, 0, 0, 0));
    }
  }

  /** A frame that pans a little, about a point on an edge. */
  @Benchmark
  public void zoomed(Zoom state) {
    double pan = 20 * Math.sin(state.frame++);
    double shrink = 1 - state.zoom;
    state.contender.frame(
        new View(state.zoom, state.centre.x * shrink + pan, state.centre.y * shrink, state.frame));
  }
}
