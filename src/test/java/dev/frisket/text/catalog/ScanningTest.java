package dev.frisket.text.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.testing.TestFont;
import dev.frisket.text.glyph.FaceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanningTest {
  @TempDir Path folder;

  @Test
  void eachSystemHasItsOwnFolders() {
    assertThat(SystemFolders.of("Windows 11", "C:\\Users\\u", Map.of("SystemRoot", "D:\\Win")))
        .containsExactly(
            "C:\\Users\\u\\AppData\\Local\\Microsoft\\Windows\\Fonts", "D:\\Win\\Fonts");
    assertThat(SystemFolders.of("Mac OS X", "/Users/u", Map.of()))
        .contains(
            "/Users/u/Library/Fonts",
            "/System/Library/Fonts",
            "/System/Library/AssetsV2/com_apple_MobileAsset_Font*");
    assertThat(SystemFolders.of("Linux", "/home/u", Map.of("XDG_DATA_DIRS", "/opt/share:/nix")))
        .contains(
            "/home/u/.local/share/fonts", "/opt/share/fonts", "/nix/fonts", "/usr/share/fonts");
  }

  @Test
  void aNameWithAStarStandsForEachFolderThatStartsSo() throws IOException {
    for (String name : List.of("Font8", "Font7", "Voices")) {
      Files.createDirectory(folder.resolve(name));
    }
    Files.createFile(folder.resolve("Font.xml"));
    assertThat(SystemFolders.existing(List.of(folder + "/Font*", folder + "/absent/Font*", "\0")))
        .containsExactly(folder.resolve("Font7"), folder.resolve("Font8"));
  }

  @Test
  void onlyFontsThatTheUserAddedAreReportedAsUnusable() throws IOException {
    Files.write(folder.resolve("blocks.ttf"), TestFont.blocks().bytes());
    Files.writeString(folder.resolve("foreign.ttf"), "of another format");
    // It is the first choice for sans-serif, and its fault shows only when it is opened.
    var noCharacters = new TestFont("Arial").table("cmap", new TestFont.Table().u16(0, 0));
    Files.write(folder.resolve("empty.ttf"), noCharacters.bytes());

    var warnings = new ArrayList<String>();
    FontCollection system = FontCollection.of(List.of(FontSource.ofSystem(() -> List.of(folder))));
    assertThat(system.withWarnings(warnings::add).font("sans-serif", 10).measure("A"))
        .isEqualTo(10);
    assertThat(warnings).isEmpty();

    FontCollection.NONE
        .withFolder(folder)
        .withWarnings(warnings::add)
        .font("sans-serif", 10)
        .measure("A");
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).contains("foreign.ttf"),
            warning -> assertThat(warning).contains("empty.ttf"));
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
