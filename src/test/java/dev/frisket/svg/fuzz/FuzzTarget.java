package dev.frisket.svg.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What Jazzer calls, by these names, when {@code scripts/fuzz.sh} starts it. */
public final class FuzzTarget {
  private static Reader reader;

  private FuzzTarget() {}

  /** Takes a reader's name and the folder of its corpus, into which it puts the seeds. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    reader = Reader.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    List<byte[]> seeds = reader.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
      // Loading and instrumenting the classes would otherwise count as the first input's time.
      reader.read(seeds.get(i)).orElseThrow();
    }
  }

  /** Throws if an input makes the reader fail in any way but a clear refusal. */
  public static void fuzzerTestOneInput(byte[] input) {
    reader.read(input);
  }
}
