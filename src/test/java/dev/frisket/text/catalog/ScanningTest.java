package dev.frisket.text.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.testing.TestFont;
import dev.frisket.text.glyph.FaceData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScanningTest {
  @Test
  void eachSystemHasItsOwnFolders() {
    assertThat(SystemFolders.of("Windows 11", "C:\\Users\\u", Map.of("SystemRoot", "D:\\Win")))
        .containsExactly(
            "C:\\Users\\u\\AppData\\Local\\Microsoft\\Windows\\Fonts", "D:\\Win\\Fonts");
    assertThat(SystemFolders.of("Mac OS X", "/Users/u", Map.of()))
        .contains("/Users/u/Library/Fonts", "/System/Library/Fonts");
    assertThat(SystemFolders.of("Linux", "/home/u", Map.of("XDG_DATA_DIRS", "/opt/share:/nix")))
        .contains(
            "/home/u/.local/share/fonts", "/opt/share/fonts", "/nix/fonts", "/usr/share/fonts");
  }

  @Test
  void scanReadsOnlyTheSmallTables() throws IOException {
    var file = Sfnt.Bytes.of(TestFont.dejaVu("DejaVuSans"));
    var lengths = new ArrayList<Integer>();
    var watched =
        new Sfnt.Bytes(
            file.size(),
            (offset, length) -> {
              lengths.add(length);
              return file.read(offset, length);
            });
    List<Face> faces =
        FaceReader.describe(
            watched, "a test", index -> new FaceData(new FaceSources.InMemory(watched, index)));
    assertThat(faces).extracting(Face::family).containsExactly("DejaVu Sans");
    assertThat(lengths.stream().mapToLong(n -> n).sum()).isLessThan(file.size() / 40);
  }
}
