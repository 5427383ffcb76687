package dev.frisket.bench.compare;

import dev.frisket.bench.NullDriver;
import dev.frisket.bench.contender.Contender;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.Scenes;
import dev.frisket.bench.scene.View.Motion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** {@code bench compare}: reads its arguments, runs the races and prints their results. */
public final class Compare {
  private final List<String> scenes = new ArrayList<>();
  private List<String> renderers = List.of();
  private Path chart = Path.of(System.getProperty("frisket.root", "."), "target", "compare.png");
  private List<Motion> motions = List.of();
  private boolean tsv;
  private boolean full;

  private Compare() {}

  /** Runs the command. */
  public static void run(List<String> args) throws IOException {
    var compare = parse(args);
    compare.race(compare.scenes);
  }

  /** Only checks the command's pictures, which a run on the null driver cannot do. */
  public static void check(List<String> args) throws IOException {
    var compare = parse(args);
    for (String name : compare.scenes) {
      Race.check(Scenes.named(name), compare.renderers, compare.motions, compare.full);
    }
  }

  private static Compare parse(List<String> args) throws IOException {
    var compare = new Compare();
    for (Iterator<String> it = args.iterator(); it.hasNext(); ) {
      compare.read(it.next(), it);
    }
    compare.fillInDefaults();
    return compare;
  }

  private void fillInDefaults() {
    if (scenes.isEmpty()) {
      scenes.addAll(full ? Scenes.WITH_EFFECTS : Scenes.GENERATED);
    }
    if (renderers.isEmpty()) {
      renderers = full ? List.of("frisket", "skia-gl") : Contender.NAMES;
    }
    if (motions.isEmpty()) {
      motions =
          full
              ? List.of(Motion.STILL, Motion.SCROLL, Motion.ZOOM)
              : List.of(Motion.STILL, Motion.ZOOM, Motion.MORPH);
    }
    if (full && motions.contains(Motion.MORPH)) {
      throw new IllegalArgumentException(
          "--full replays pictures, which cannot morph; choose another motion");
    }
  }

  private void read(String arg, Iterator<String> rest) throws IOException {
    if (arg.equals("--tsv")) {
      tsv = true;
    } else if (arg.equals("--full")) {
      full = true;
    } else if (arg.equals("--only") && rest.hasNext()) {
      renderers = List.of(rest.next().split(","));
    } else if (arg.equals("--motion") && rest.hasNext()) {
      motions = Arrays.stream(rest.next().split(",")).map(Motion::named).toList();
    } else if (arg.equals("--chart") && rest.hasNext()) {
      chart = Path.of(rest.next());
    } else {
      scenes.addAll(Scenes.namesIn(arg));
    }
  }

  private void race(List<String> names) throws IOException {
    print(
        tsv
            ? "scene\tmotion\trenderer\tms\tpsnr\tvertices\tfragments%n"
            : "%-22s %-6s %-13s %8s %8s %9s %10s%n",
        "scene",
        "motion",
        "renderer",
        "ms",
        "PSNR dB",
        "vertices",
        "fragments");
    var results = new ArrayList<Result>();
    for (String name : names) {
      Scene scene = Scenes.named(name);

      for (Result r : Race.run(scene, renderers, motions, full)) {
        results.add(r);
        String format =
            tsv
                ? "%s\t%s\t%s\t%.2f\t%.2f\t%.0f\t%.0f%n"
                : "%-22s %-6s %-13s %8.2f %8.1f %9.0f %10.0f  %s%n";
        print(
            format,
            r.scene(),
            r.motion(),
            r.renderer(),
            r.ms(),
            r.psnr(),
            r.shaded().vertices(),
            r.shaded().fragments(),
            r.detail());
      }
    }
    if (!tsv) {
      summarise(results);
    }
    if (!NullDriver.isOn()) {
      new Chart(results, renderers).write(chart);
      System.err.println("The chart is in " + chart);
    }
  }

  private void summarise(List<Result> results) {
    String first = renderers.get(0);
    print("%nGeometric means, and each as a multiple of %s's time%n", first);
    for (String renderer : renderers) {
      print("%-13s", renderer);
      for (Motion motion : motions) {
        double ms = Result.meanMs(results, motion, renderer);
        print("  %5s %7.2f ms %6.2fx", motion, ms, ms / Result.meanMs(results, motion, first));
      }
      print("%n");
    }
    if (!NullDriver.isOn()) {
      summariseShading(results);
    }
  }

  private void summariseShading(List<Result> results) {
    print("%nGeometric means of the vertices and fragments shaded, in thousands%n");
    for (String renderer : renderers.stream().filter(Contender::usesOpenGl).toList()) {
      print("%-13s", renderer);
      for (Motion motion : motions) {
        print(
            "  %5s %7.0f %9.0f",
            motion,
            Result.mean(results, motion, renderer, r -> r.shaded().vertices()) / 1000,
            Result.mean(results, motion, renderer, r -> r.shaded().fragments()) / 1000);
      }
      print("%n");
    }
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
