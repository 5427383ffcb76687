package dev.frisket.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotsTest {
  private static final ViewedFile MAP = new ViewedFile.File(Path.of("maps/map.svgz"));

  @TempDir Path folder;

  @Test
  void savingNeverReplacesAFile() throws IOException {
    Files.writeString(folder.resolve("map-view.png"), "precious");
    try (var snapshots = new Snapshots(folder)) {
      snapshots.save(MAP, Pixels.of(1, 1, 0xFF000002), message -> {});
      snapshots.save(MAP, Pixels.of(1, 1, 0xFF000003), message -> {});
    }
    assertThat(folder.resolve("map-view.png")).hasContent("precious");
    for (int n = 2; n <= 3; n++) {
      byte[] png = Files.readAllBytes(folder.resolve("map-view-" + n + ".png"));
      assertThat(Pixels.decode(png).color(0, 0)).isEqualTo(0xFF000000 + n);
    }
  }

  @Test
  void aFailureIsPutInWords() {
    var messages = new ArrayList<String>();
    try (var snapshots = new Snapshots(folder.resolve("gone"))) {
      snapshots.save(MAP, Pixels.of(1, 1, 0), messages::add);
    }
    assertThat(messages).singleElement().asString().contains("Cannot write", "no such file");
  }
}
