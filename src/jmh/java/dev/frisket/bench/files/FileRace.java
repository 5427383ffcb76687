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
  private static final String RSVG = "rsvg-convert";

  private final Path root = Path.of(System.getProperty("frisket.root", "."));
  private final List<String> tools = new ArrayList<>(List.of("frisket", "jsvg", "batik"));
  private final String width;

  private FileRace(String width) {
    this.width = width;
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
    var race = new FileRace(sized ? args.get(2) : "1024");
    Path smallest =
        files.stream().min(Comparator.comparingLong(file -> file.toFile().length())).orElseThrow();
    race.heat(smallest.getFileName().toString(), List.of(smallest), SINGLE_ROUNDS);
    if (files.size() > 1) {
      race.heat(files.size() + " files", files, BATCH_ROUNDS);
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
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // It takes one file at a time, so a shell starts one for each file, as many at once as cores.
    String each =
        "printf '%s\\0' \"${@:3}\" | xargs -0 -P "
            + Runtime.getRuntime().availableProcessors()
            + " -I{} bash -c 'rsvg-convert -w $0 -o \"$1/${2##*/}.png\" \"$2\"' \"$1\" \"$2\" {}";
    List<String> start =
        switch (tool) {
          case "frisket" ->
              List.of(
                  root.resolve("frisket").toString(),
                  "render",
                  "--width",
                  width,
                  "--out-dir",
                  out.toString());
          case RSVG -> List.of("bash", "-c", each, RSVG, width, out.toString());
          default ->
              List.of(
                  java,
                  "-Djava.awt.headless=true",
                  "-cp",
                  classPath(tool),
                  PeerConverter.class.getName(),
                  tool,
                  width,
                  out.toString());
        };
    return Stream.concat(start.stream(), files.stream().map(Path::toString)).toList();
  }

  /** A peer gets its own jars alone, as searching the others would slow its start. */
  private static String classPath(String tool) {
    String own =
        tool.equals("jsvg") ? ".*(test-classes|jsvg).*" : ".*(test-classes|batik|xml|commons-).*";
    return String.join(
        File.pathSeparator,
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Path.of(entry).getFileName().toString().matches(own))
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
