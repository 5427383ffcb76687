package dev.frisket.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.frisket.testing.TestFont;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A font's file may be rewritten or deleted at any time. */
class ChangingFontFileTest {
  private static final byte[] SANS = TestFont.dejaVu("DejaVuSans");

  @TempDir Path folder;

  @Test
  void aLoadedFontOutlivesItsFile() throws IOException {
    Path file = Files.write(folder.resolve("a.ttf"), SANS);
    Font font = Font.load(file, 20);
    Files.write(file, TestFont.blocks().bytes());
    assertDrawsAsSans(font);
  }

  @Test
  void aFontOfAFolderOutlivesItsFileOnceItHasBeenUsed() throws IOException {
    Path file = Files.write(folder.resolve("a.ttf"), SANS);
    Font font = Fonts.none().withFolder(folder).font("DejaVu Sans", 20);
    font.measure("a");
    Files.write(file, new byte[10]);
    assertDrawsAsSans(font);
  }

  @Test
  void aFontWhoseFileWentBeforeItWasUsedGivesWayToAnother() throws IOException {
    Files.write(folder.resolve("a.ttf"), SANS);
    Path blocks = Files.write(folder.resolve("b.ttf"), TestFont.blocks().bytes());
    var warnings = new ArrayList<String>();
    Fonts fonts = Fonts.none().withFolder(folder).withWarnings(warnings::add);
    fonts.font("DejaVu Sans", 20).measure("a");
    Files.delete(blocks);
    assertDrawsAsSans(fonts.font("Blocks", 20));
    assertThat(warnings).anyMatch(warning -> warning.contains("b.ttf is skipped"));
  }

  /** Windows refuses to delete a file that is open or mapped. */
  @Test
  void fontsInUseUnderAnAccentedNameCanBeDeleted() throws IOException {
    assumeTrue(Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode('é'));
    Path home = Files.createDirectory(folder.resolve("José"));
    Path file = Files.write(home.resolve("é.ttf"), SANS);
    Font loaded = Font.load(file, 20);
    Font scanned = Fonts.none().withFolder(home).font("DejaVu Sans", 20);
    assertThat(scanned.measure("a")).isEqualTo(loaded.measure("a"));
    Files.delete(file);
    Files.delete(home);
    assertDrawsAsSans(loaded);
    assertDrawsAsSans(scanned);
  }

  private static void assertDrawsAsSans(Font font) throws IOException {
    assertThat(Text.of("Zebra Ж", font).toPath(0, 0))
        .isEqualTo(Text.of("Zebra Ж", Font.load(SANS, 20)).toPath(0, 0));
  }
}
