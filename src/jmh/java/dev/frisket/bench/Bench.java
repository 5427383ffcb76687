package dev.frisket.bench;

import dev.frisket.bench.compare.Compare;
import dev.frisket.bench.compare.Growth;
import dev.frisket.bench.compare.Playing;
import dev.frisket.bench.contender.PlainCheck;
import dev.frisket.bench.files.FileRace;
import dev.frisket.bench.java2d.Java2dRace;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The {@code ./bench} command. */
public final class Bench {
  private static final String USAGE =
      """
      Usage:
        bench compare [--full] [--tsv] [--only RENDERER,...] [--motion still,scroll,zoom,morph]
                      [--chart FILE] [FILE_OR_FOLDER_OR_SCENE...]
            Frame times and quality beside NanoVG, Skia and Java2D. Without arguments it draws
            the generated scenes: map, plot, dashes, text, widgets, contours, graph and sprites.
            With --only, frisket-nv is the NV_path_rendering calls.
                 With --full, scenes keep their paints, clips, layers and filters, and are drawn by
            Frisket and Skia; the generated ones are then dashboard and cards.
        bench growth [FILE_OR_FOLDER_OR_SCENE...]
            Frisket's time and memory with ten times as much to draw, and at 10,000x zoom.
        bench charts [line] [noise] [scatter]
            JFreeChart's charts of 100,000 points through Graphics2D, beside Java2D.
        bench java2d [sprites] [corner] [texture] [background] [photo] [fitted] [swing]
            Parts of large images, and a window of Swing controls, in the same way.
        bench changes FILE
            A drawing's still frame, beside one with a moving marker and one with a part restyled.
        bench icons [FILE...]
            200 animated icons at different times, beside Skia drawing their finished paths.
        bench files FOLDER_OR_FILE [--width N]
            SVG to PNG as whole processes, beside JSVG, Batik and rsvg-convert.
        bench jmh [PATTERN] [JMH OPTIONS]
            Microbenchmarks; "bench jmh -l" lists them.
      With --null-driver, any of these runs on Mesa's driver that draws nothing.
      """;

  private Bench() {}

  /** Runs the command. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> rest =
        Arrays.stream(args).skip(1).filter(arg -> !arg.equals("--null-driver")).toList();
    boolean nullDriver = rest.size() < args.length - 1;
    try {
      if (nullDriver && !NullDriver.isOn()) {
        if (args[0].equals("compare")) {
          Compare.check(rest);
        }
        System.exit(NullDriver.run(List.of(args)));
      }
      if (nullDriver) {
        NullDriver.requireLoaded();
      }
      switch (args.length == 0 ? "" : args[0]) {
        case "compare" -> Compare.run(rest);
        case "growth" -> Growth.run(rest);
        case "charts" -> Java2dRace.run(rest.isEmpty() ? Java2dRace.CHARTS : rest);
        case "java2d" -> Java2dRace.run(rest.isEmpty() ? Java2dRace.PROGRAMS : rest);
        case "changes" -> Playing.changes(rest);
        case "icons" -> Playing.icons(rest);
        case "files" -> FileRace.run(rest);
        case "jmh" -> org.openjdk.jmh.Main.main(rest.toArray(String[]::new));
        case "--help", "-h" -> System.out.print(USAGE);
        default -> throw new IllegalArgumentException("name one of the commands");
      }
    } catch (IllegalArgumentException e) {
      System.err.print("bench: " + e.getMessage() + "\n" + USAGE);
      System.exit(2);
    } catch (PlainCheck.WrongPicture e) {
      System.err.println("bench: " + e.getMessage() + ", so it gets no time");
      System.exit(1);
    }
  }
}
