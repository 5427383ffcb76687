package dev.frisket.bench.micro;

import dev.frisket.bench.contender.Contender;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.Scenes;
import dev.frisket.bench.scene.View.Motion;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A warm frame beside NanoVG's. {@code -p scene=FILE.svg} draws a file. */
public class FrameBenchmark extends Quick {
  @Param("dashes")
  public String scene;

  @Param({"frisket", "frisket-msaa", "nanovg"})
  public String renderer;

  @Param({"STILL", "ZOOM"})
  public Motion motion;

  private Scene loaded;
  private Contender contender;
  private int frame;

  @Setup
  public void open() {
    loaded = Scenes.named(scene);
    contender = Contender.of(renderer, loaded);
  }

  @TearDown
  public void close() {
    contender.check(motion.at(frame, loaded));
    contender.close();
  }

  @Benchmark
  public void frame() {
    contender.frame(motion.at(frame++, loaded));
  }
}
