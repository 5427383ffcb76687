package dev.frisket.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles every example, and runs those with no window. scripts/check-viewer.sh runs the rest. */
class ExamplesTest {
  @TempDir static Path classes;

  @BeforeAll
  static void allCompile() throws IOException {
    assertThat(Javac.compile(Javac.list("examples", ".java"), classes)).isEmpty();
  }

  static List<String> windowless() throws IOException {
    var names = new ArrayList<String>();
    for (Path source : Javac.list("examples", ".java")) {
      if (!Files.readString(source).contains("org.lwjgl.glfw")) {
        names.add(source.getFileName().toString().replace(".java", ""));
      }
    }
    return names;
  }

  @ParameterizedTest
  @MethodSource("windowless")
  void drawsAPicture(String example) throws Exception {
    Path png = classes.resolve(example + ".png");
    run(example, png.toString());

    Pixels pixels = Pixels.decode(Files.readAllBytes(png));
    var counts = new HashMap<Integer, Integer>();
    for (var colors = pixels.colors(); colors.hasRemaining(); ) {
      counts.merge(colors.get(), 1, Integer::sum);
    }
    assertThat(counts).as("colours").hasSizeGreaterThan(16);
    assertThat(Collections.max(counts.values()))
        .as("pixels of the commonest colour")
        .isLessThan(pixels.width() * pixels.height() * 97 / 100);
  }

  @Test
  void theGalleryShowsEveryExample() throws IOException {
    String gallery = Files.readString(Path.of("docs/gallery.md"));
    for (Path source : Javac.list("examples", ".java")) {
      assertThat(gallery).contains("(../examples/" + source.getFileName() + ")");
    }
  }

  /** An example opens a context of its own, so it gets a thread of its own. */
  private static void run(String example, String... args) throws Exception {
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      var main = loader.loadClass(example).getMethod("main", String[].class);
      var task = new FutureTask<>(() -> main.invoke(null, (Object) args));
      new Thread(task, example).start();
      task.get(2, TimeUnit.MINUTES);
    }
  }
}
