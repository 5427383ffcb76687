package dev.frisket.bench.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * {@code bench files}: converts the smallest file, then all, with each tool in turn as a process.
 */
public final class FileRace {
  private static final int SINGLE_ROUNDS = 7;
  private static final int BATCH_ROUNDS = 3;
  private static final String JAR = "frisket-jar";
  private static final String TUNED_JSVG = "jsvg-tuned";
  private static final String BATIK = "batik|xml|commons-";
  private static final String RSVG = "rsvg-convert";

  /** It takes one file at a time, so a shell starts one for each file, as many at once as cores. */
  private static final String RSVG_FOR_EACH =
      "printf '%s\\0' \"${@:3}\" | xargs -0 -P "
          + Runtime.getRuntime().availableProcessors()
          + " -I{} bash -c 'rsvg-convert -w $0 -o \"$1/${2##*/}.png\" \"$2\"' \"$1\" \"$2\" {}";

  private static final List<String> JAVA =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-Djava.awt.headless=true");

  private final Path root = Path.of(System.getProperty("frisket.root", "."));
  private final Path jar = root.resolve("target/frisket-all.jar");
  private final List<String> tools =
      new ArrayList<>(List.of("frisket", "jsvg", TUNED_JSVG, "batik"));
  private final List<String> tunedJsvg;
  private final String width;

  private FileRace(String width, Path scratch) throws IOException, InterruptedException {
    this.width = width;
    // The launcher trains on the same drawing.
    String drawing = root.resolve("examples/cranes.svg").toString();
    List<String> training = List.of("jsvg", width, scratch.toString(), drawing);
    tunedJsvg = ClassArchive.train(JAVA, classPath("jsvg"), training, scratch);
    if (Files.exists(jar)) {
      tools.add(1, JAR);
    }
    if (Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, RSVG)))) {
      tools.add(RSVG);
    }
  }

  /** Runs the command. */
  public static void run(List<String> args) throws IOException, InterruptedException {
    boolean sized = args.size() == 3 && args.get(1).equals("--width");
    if (args.size() != 1 && !sized) {
      throw new IllegalArgumentException("files takes one folder, and perhaps a width");
    }
    List<Path> files = SvgFiles.under(Path.of(args.get(0)));
    Path smallest =
        files.stream().min(Comparator.comparingLong(file -> file.toFile().length())).orElseThrow();
    Path scratch = Files.createTempDirectory("frisket-bench");
    try {
      var race = new FileRace(sized ? args.get(2) : "1024", scratch);
      race.heat(smallest.getFileName().toString(), List.of(smallest), SINGLE_ROUNDS);
      if (files.size() > 1) {
        race.heat(files.size() + " files", files, BATCH_ROUNDS);
      }
    } finally {
      countAndDelete(scratch);
    }
  }

  private void heat(String title, List<Path> files, int rounds)
      throws IOException, InterruptedException {
    var runs = new ProcessRun[tools.size()][rounds];
    long[] written = new long[tools.size()];
    // Round -1 builds the launcher and fills the file and shader caches.
    for (int round = files.size() == 1 ? -1 : 0; round < rounds; round++) {
      for (int tool = 0; tool < tools.size(); tool++) {
        Path out = Files.createTempDirectory("frisket-bench");
        runs[tool][Math.max(round, 0)] = ProcessRun.of(command(tools.get(tool), files, out));
        written[tool] = countAndDelete(out);
      }
    }
    System.out.printf("%s, %s px wide, median of %d%n", title, width, rounds);
    for (int tool = 0; tool < tools.size(); tool++) {
      Arrays.sort(runs[tool], Comparator.comparingDouble(ProcessRun::seconds));
      ProcessRun median = runs[tool][rounds / 2];
      System.out.printf(
          Locale.ROOT,
          "  %-13s %6.2f s %6.2fx %6s MB %5d written%n",
          tools.get(tool),
          median.seconds(),
          median.seconds() / runs[0][rounds / 2].seconds(),
          tools.get(tool).equals(RSVG) ? "-" : median.megabytes(),
          written[tool]);
    }
  }

  private List<String> command(String tool, List<Path> files, Path out) {
    List<String> render = List.of("render", "--width", width, "--out-dir", out.toString());
    List<String> start =
        switch (tool) {
          case "frisket" -> concat(List.of(root.resolve("frisket").toString()), render);
          case JAR -> concat(List.of(JAVA.get(0), "-jar", jar.toString()), render);
          case TUNED_JSVG -> concat(tunedJsvg, List.of("jsvg", width, out.toString()));
          case RSVG -> List.of("bash", "-c", RSVG_FOR_EACH, RSVG, width, out.toString());
          default -> {
            String classPath = classPath("test-classes|" + (tool.equals("jsvg") ? "jsvg" : BATIK));
            String main = PeerConverter.class.getName();
            yield concat(JAVA, List.of("-cp", classPath, main, tool, width, out.toString()));
          }
        };
    return concat(start, files.stream().map(Path::toString).toList());
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** A peer gets its own jars alone, as searching the others would slow its start. */
  private static String classPath(String names) {
    return String.join(
        File.pathSeparator,
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Path.of(entry).getFileName().toString().matches(".*(" + names + ").*"))
            .toList());
  }

  private static long countAndDelete(Path folder) throws IOException {
    long written = 0;
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        written += Files.isRegularFile(path) && Files.size(path) > 0 ? 1 : 0;
        Files.delete(path);
      }
    }
    return written;
  }
}
