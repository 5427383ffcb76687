package dev.frisket.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.Rect;
import dev.frisket.testing.TestFont;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FontFilesTest {
  private final List<String> warnings = new ArrayList<>();
  private final Fonts none = Fonts.none().withWarnings(warnings::add);

  @TempDir Path folder;

  @Test
  void folderIsSearchedDeeplyAndDamagedFilesAreSkippedWithAWarning() throws IOException {
    byte[] good = TestFont.blocks().bytes();
    Files.write(Files.createDirectories(folder.resolve("a/b")).resolve("good.TTF"), good);
    Files.write(folder.resolve("cut.ttf"), Arrays.copyOf(good, good.length / 2));
    Files.writeString(folder.resolve("page.otf"), "<html>Not found</html>");
    Files.writeString(folder.resolve("LICENSE.txt"), "Free");
    assertThat(none.withFolder(folder).families()).containsExactly("Blocks");
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).contains("cut.ttf", "cut short"),
            warning -> assertThat(warning).contains("page.otf", "not a TrueType"));
  }

  @Test
  void nothingIsReadUntilATextIsMeasured() throws IOException {
    Text text =
        Text.of("A", none.withFolder(folder).font("Blocks", 10)).withAlign(Align.RIGHT).wrapped(99);
    Files.write(folder.resolve("late.ttf"), TestFont.blocks().bytes());
    assertThat(text.width()).isEqualTo(10);
  }

  @Test
  void scanOnAnInterruptedThreadLosesNoFont() throws IOException {
    Files.write(folder.resolve("a.ttf"), TestFont.blocks().bytes());
    Thread.currentThread().interrupt();
    try {
      assertThat(none.withFolder(folder).families()).containsExactly("Blocks");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void faceThatVanishesAfterTheScanGivesWayToTheNextBest() throws IOException {
    Path regular = Files.write(folder.resolve("r.ttf"), TestFont.blocks().bytes());
    Files.write(
        folder.resolve("l.ttf"),
        new TestFont("Blocks").glyph('A', 250, 1).design(300, 5, false).bytes());
    Fonts fonts = none.withFolder(folder);
    assertThat(fonts.families()).containsExactly("Blocks");
    Files.delete(regular);
    assertThat(fonts.font("Blocks", 100).measure("A")).isEqualTo(25);
    assertThat(warnings).singleElement().asString().contains("r.ttf");
  }

  @Test
  void collectionGivesAllItsFaces() throws IOException {
    byte[] both = TestFont.collection(TestFont.blocks(), new TestFont("Narrow").glyph('A', 250, 1));
    Fonts fonts = none.withFile(Files.write(folder.resolve("both.ttc"), both));
    assertThat(fonts.font("Blocks", 100).measure("A")).isEqualTo(100);
    assertThat(fonts.font("Narrow", 100).measure("A")).isEqualTo(25);
  }

  @Test
  void fontLoadsFromInsideAnArchive() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("f.zip"), Map.of("create", "true"))) {
      Path file = Files.write(zip.getPath("f.ttf"), TestFont.blocks().bytes());
      assertThat(Font.load(file, 10).measure("Ax")).isEqualTo(15);
    }
  }

  @Test
  void loadingABadFileNamesItAndTheCause() {
    assertThatIOException()
        .isThrownBy(() -> Font.load(folder.resolve("gone.ttf"), 10))
        .withMessageContainingAll("gone.ttf", "does not exist");
    assertThatIOException()
        .isThrownBy(() -> Font.load(new byte[2], 10))
        .withMessageContaining("cut short");
  }

  @Test
  void faceAnswersToItsPostScriptName() {
    Fonts fonts =
        none.withData(TestFont.dejaVu("DejaVuSans")).withData(TestFont.dejaVu("DejaVuSans-Bold"));
    assertThat(fonts.font("DejaVuSans-Bold", 10).measure("Wide"))
        .isEqualTo(fonts.font("DejaVu Sans", 10).withWeight(700).measure("Wide"))
        .isGreaterThan(fonts.font("DejaVu Sans", 10).measure("Wide"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"woff", "woff2"})
  void webFontHasTheOutlinesOfItsTrueTypeOriginal(String format) throws IOException {
    var icons = new StringBuilder();
    for (char c = 0xF000; c < 0xF2E0; c++) {
      icons.append(c % 16 == 15 ? ' ' : c);
    }
    Font original =
        none.withData(TestFont.awesome("fontawesome-webfont.ttf")).font("FontAwesome", 10);
    Font unpacked =
        none.withData(TestFont.awesome("fontawesome-webfont." + format)).font("FontAwesome", 10);
    assertThat(Text.of(icons.toString(), unpacked).toPath(0, 0))
        .matches(path -> path.length() > 10_000)
        .isEqualTo(Text.of(icons.toString(), original).toPath(0, 0));
  }

  @Test
  void cffOutlinesAgreeWithTheTrueTypeOnes() throws IOException {
    Rect cubic = Text.of("\uF004", Font.load(TestFont.awesome("FontAwesome.otf"), 100)).bounds();
    Rect quadratic =
        Text.of("\uF004", Font.load(TestFont.awesome("fontawesome-webfont.ttf"), 100)).bounds();
    assertThat(cubic.width()).isGreaterThan(50).isCloseTo(quadratic.width(), within(0.2));
    assertThat(cubic.y()).isCloseTo(quadratic.y(), within(0.2));
  }

  @Test
  void damagedFontsStillGiveAFiniteText() {
    var random = new Random(6);
    byte[][] files = {
      TestFont.blocks().axis("wght", 400, 800).bytes(),
      TestFont.awesome("fontawesome-webfont.woff"),
      TestFont.awesome("fontawesome-webfont.woff2")
    };
    for (int i = 0; i < 300; i++) {
      byte[] file = files[i % 10 < 8 ? 0 : i % 10 - 7].clone();
      for (int change = 0; change < 4; change++) {
        file[random.nextInt(Math.min(file.length, 1000))] = (byte) random.nextInt();
      }
      Text text = Text.of("AB x", none.withData(file).font("Blocks", 10).withWeight(700));
      assertThat(text.wrapped(15).bounds().width()).isFinite();
    }
  }
}
