package dev.frisket.check;

import dev.frisket.canvas.Pixels;
import dev.frisket.render.Antialias;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A scene that came out wrong with one kind of anti-aliasing.
 *
 * @param fault what is wrong, in words
 * @param routes the names of the routes that its draws and clips took
 * @param drawn the picture, or null if drawing it threw
 */
record Failure(
    Scene scene, Antialias mode, String fault, List<String> routes, @Nullable Pixels drawn) {
  /** Writes the picture and what it should be, if there is one, and returns the files. */
  List<Path> save(Path folder) throws IOException {
    if (drawn == null) {
      return List.of();
    }
    String stem = (scene.name() + " " + mode).toLowerCase(Locale.ROOT).replace(' ', '-');
    Path actual = Files.createDirectories(folder).resolve(stem + "-drawn.png");
    Path expected = folder.resolve(stem + "-expected.png");
    drawn.writePng(actual);
    scene.reference().pixels().writePng(expected);
    return List.of(actual, expected);
  }
}
