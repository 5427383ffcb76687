package dev.frisket.bench.compare;

import dev.frisket.bench.contender.Contender;
import dev.frisket.bench.contender.Java2dContender;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.bench.scene.View.Motion;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * Times renderers on one scene. They take turns frame by frame, each round starting with the next,
 * so that a change in the machine's speed falls on all alike. In a round all draw the same view.
 */
final class Race {
  private static final long WARM_UP_NANOS = 500_000_000L;
  private static final int MAX_WARM_UPS = 8;
  private static final int SETTLED_MILLIS = 25;
  private static final long ROUNDS_NANOS = 7_000_000_000L;
  private static final int MIN_ROUNDS = 3;
  private static final int MAX_ROUNDS = 35;

  private final Scene scene;
  private final List<String> names;
  private final List<Contender> contenders = new ArrayList<>();

  private Race(Scene scene, List<String> names) {
    this.scene = scene;
    this.names = names;
  }

  static List<Result> run(Scene scene, List<String> names) {
    var race = new Race(scene, names);
    try {
      names.forEach(name -> race.contenders.add(Contender.of(name, scene)));
      var results = new ArrayList<Result>();
      for (Motion motion : Motion.values()) {
        results.addAll(race.heat(motion));
      }
      return results;
    } finally {
      race.contenders.forEach(Contender::close);
    }
  }

  private List<Result> heat(Motion motion) {
    View scored = motion.at(0, scene);
    int[] reference = new Java2dContender(scene).reference(scored);
    var qualities = new ArrayList<Double>();
    for (Contender contender : contenders) {
      contender.activate();

      contender.frame(scored);
      qualities.add(psnr(contender.pixels(), reference));
      warmUp(contender, motion);
    }
    List<Lane> lanes = contenders.stream().map(Lane::new).toList();
    long end = System.nanoTime() + ROUNDS_NANOS;
    for (int round = 0;
        round < MIN_ROUNDS || (round < MAX_ROUNDS && System.nanoTime() < end);
        round++) {
      for (int i = 0; i < lanes.size(); i++) {
        lanes.get((round + i) % lanes.size()).time(motion.at(1 + round, scene));
      }
    }
    var results = new ArrayList<Result>();
    for (int i = 0; i < lanes.size(); i++) {
      Lane lane = lanes.get(i);
      results.add(
          new Result(
              scene.name(),
              motion,
              names.get(i),
              lane.medianMs(),
              qualities.get(i),
              lane.detail()));
    }
    return results;
  }

  /** Draws for half a second at a time, until the JIT compiler has nearly nothing left to do. */
  private void warmUp(Contender contender, Motion motion) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long compiling = Long.MAX_VALUE;
    for (int spell = 0, frame = -1; spell < MAX_WARM_UPS && compiling > SETTLED_MILLIS; spell++) {
      long before = compiler.getTotalCompilationTime();
      for (long end = System.nanoTime() + WARM_UP_NANOS; System.nanoTime() < end; frame--) {
        contender.frame(motion.at(frame, scene));
      }
      compiling = compiler.getTotalCompilationTime() - before;
    }
  }

  /** Over red, green and blue; both pictures are opaque. */
  private static double psnr(int[] picture, int[] reference) {
    double sum = 0;
    for (int i = 0; i < picture.length; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        int error = (picture[i] >> shift & 255) - (reference[i] >> shift & 255);
        sum += error * error;
      }
    }
    return 10 * Math.log10(255.0 * 255 * 3 * picture.length / Math.max(sum, 1));
  }
}
