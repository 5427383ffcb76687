package dev.frisket.svg;

import static dev.frisket.svg.Documents.BLUE;
import static dev.frisket.svg.Documents.CLEAR;
import static dev.frisket.svg.Documents.LIME;
import static dev.frisket.svg.Documents.RED;
import static dev.frisket.svg.Documents.at;
import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.markup;
import static dev.frisket.svg.Documents.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Rect;
import dev.frisket.testing.SymbolicLinks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
  @TempDir Path root;
  private Path folder;

  @BeforeEach
  void writeImages() throws IOException {
    folder = Files.createDirectory(root.resolve("in"));
    Pixels.of(2, 1, RED, BLUE).writePng(folder.resolve("a b.png"));
    Pixels.of(1, 1, LIME).writePng(root.resolve("outside.png"));
  }

  private static String image(String link) {
    return "<image id='i' width='100' image-rendering='pixelated' href='" + link + "'/>";
  }

  private Svg load(String content, SvgOptions options) throws IOException {
    return Svg.load(Files.writeString(folder.resolve("a.svg"), markup(content)), options);
  }

  private Svg load(String content) throws IOException {
    return load(content, SvgOptions.defaults());
  }

  @Test
  void linkedImageTakesItsHeightFromItsRatio() throws IOException {
    Svg svg = load(image("a%20b.png"));
    assertThat(svg.element("i").orElseThrow().bounds()).isEqualTo(new Rect(0, 0, 100, 50));
    assertThat(at(draw(svg), 48, 25, 51, 25, 50, 60)).containsExactly(RED, BLUE, CLEAR);
  }

  @Test
  void wrappedBase64IsDecoded() throws IOException {
    String data =
        Base64.getMimeEncoder(20, "\n  ".getBytes())
            .encodeToString(Files.readAllBytes(root.resolve("outside.png")));
    assertThat(at(draw(image("data:;base64," + data)), 50, 50)).containsExactly(LIME);
  }

  @Test
  void slicedImageIsCutToItsViewport() throws IOException {
    Svg svg =
        load(
            "<image href='a b.png' x='40' width='20' height='20'"
                + " preserveAspectRatio='xMaxYMin slice' image-rendering='optimizeSpeed'/>");
    assertThat(at(draw(svg), 30, 10, 45, 10)).containsExactly(CLEAR, BLUE);
  }

  @Test
  void svgImageIsDrawnButLinksNothing() throws IOException {
    Svg svg = load("<rect width='50' height='100' fill='lime'/>" + image("a.svg"));
    assertThat(at(draw(svg), 25, 50, 75, 50)).containsExactly(LIME, CLEAR);
    assertThat(warnings(svg)).singleElement().asString().contains("an SVG image cannot link files");
  }

  @Test
  void filesOutsideTheFolderNeedTheRoot() throws IOException {
    String absolute = root.resolve("outside.png").toUri().toString();
    assertNeedTheRoot("../outside.png", "%2e%2e/outside.png", absolute);
  }

  @Test
  void aSymbolicLinkOutOfTheFolderNeedsTheRoot() throws IOException {
    SymbolicLinks.create(folder.resolve("link.png"), root.resolve("outside.png"));
    assertNeedTheRoot("link.png");
  }

  private void assertNeedTheRoot(String... links) throws IOException {
    for (String link : links) {
      assertThat(load(image(link)).element("i")).isEmpty();
      assertThat(warnings(load(image(link)))).singleElement().asString().contains("is outside");
      assertThat(load(image(link), SvgOptions.defaults().withResourcesRoot(root)).element("i"))
          .isPresent();
    }
  }

  @Test
  void messagesDoNotTellWhatExistsOutside() throws IOException {
    assertThat(warnings(load(image("../missing.png"))))
        .singleElement()
        .asString()
        .contains("outside");
    assertThat(warnings(load(image("missing.png"))))
        .containsExactly("1: image \"missing.png\" does not exist");
  }

  @Test
  void linkThroughAFolderOutsideResolvesWhetherOrNotThatExists() throws IOException {
    Files.createDirectory(root.resolve("there"));
    for (String way : List.of("there", "missing", "outside.png")) {
      assertThat(load(image("../" + way + "/../in/a b.png")).element("i")).as(way).isPresent();
    }
  }

  @Test
  void symbolicLinksTellNothingOfWhatExistsOutside() throws IOException {
    SymbolicLinks.create(folder.resolve("up"), root);
    SymbolicLinks.create(folder.resolve("dangling.png"), root.resolve("missing.png"));
    SymbolicLinks.create(root.resolve("alias"), folder);
    for (String link :
        List.of(
            "up/outside.png",
            "up/missing.png",
            "dangling.png",
            "../alias/a b.png",
            "../missing/a b.png")) {
      assertThat(warnings(load(image(link)))).singleElement().asString().contains("is outside");
    }
    SymbolicLinks.create(folder.resolve("detour.png"), Path.of("../missing/../in/a b.png"));
    assertThat(load(image("detour.png")).element("i")).isPresent();
  }

  @Test
  void folderKeepsTheNameThatTheUserGaveIt() throws IOException {
    Path alias = root.resolve("alias");
    SymbolicLinks.create(alias, folder);
    String content = markup(image(alias.resolve("a b.png").toUri().toString()));
    assertThat(Svg.load(Files.writeString(alias.resolve("a.svg"), content)).element("i"))
        .isPresent();
  }

  @Test
  void loopOfSymbolicLinksIsAWarning() throws IOException {
    SymbolicLinks.create(folder.resolve("loop"), Path.of("loop"));
    assertThat(warnings(load(image("loop"))))
        .singleElement()
        .asString()
        .contains("too many symbolic");
  }

  @Test
  void linkWithASchemeIsNotFollowed() throws IOException {
    assertThat(warnings(load(image("other:a b.png"))))
        .singleElement()
        .asString()
        .contains("nothing is fetched");
  }

  @Test
  void markupReachesFilesOnlyThroughAResolver() {
    String markup = markup(image(folder.resolve("a b.png").toUri().toString()));
    SvgOptions options = SvgOptions.defaults().withResolver(ResourceResolver.folder(folder));
    assertThat(Svg.parse(markup).element("i")).isEmpty();
    assertThat(Svg.parse(markup, options).element("i")).isPresent();
  }

  @Test
  void stylesheetsImportRelativeToThemselvesAndOnce() throws IOException {
    Path css = Files.createDirectory(folder.resolve("css"));
    Files.writeString(css.resolve("a.css"), "@import 'b.css';");
    Files.writeString(css.resolve("b.css"), "@import url(a.css); rect { fill: lime }");
    Svg svg = load("<style>@import url(css/a.css);</style><rect width='9' height='9'/>");
    assertThat(at(draw(svg), 5, 5)).containsExactly(LIME);
  }

  private int colourUnder(String css) throws IOException {
    Svg svg = load("<style>" + css + "</style><rect width='9' height='9'/>");
    assertThat(warnings(svg)).isEmpty();
    return at(draw(svg), 5, 5).get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"./a.css", "../in/a.css", "x/..//a.css#top", "%2e/a.css?v=2"})
  void cycleOfImportsEndsHoweverItsLinksAreSpelt(String link) throws IOException {
    Files.writeString(folder.resolve("a.css"), "@import './b.css'; rect { fill: lime }");
    Files.writeString(folder.resolve("b.css"), "@import '" + link + "'; rect { fill: red }");
    assertThat(colourUnder("@import './a.css';")).isEqualTo(LIME);
  }

  @Test
  void fileThatIsImportedAgainAppliesAgain() throws IOException {
    Files.writeString(folder.resolve("a.css"), "rect { fill: lime }");
    Files.writeString(folder.resolve("b.css"), "rect { fill: red }");
    assertThat(
            colourUnder("@import 'a.css' (min-width: 900px); @import 'a.css' (max-width: 200px);"))
        .isEqualTo(LIME);
    assertThat(colourUnder("@import 'a.css'; @import 'b.css'; @import 'a.css';")).isEqualTo(LIME);
    assertThat(
            colourUnder(
                "@import 'a.css' layer(x); @import 'b.css' layer(y); @import 'a.css' layer(z);"))
        .isEqualTo(LIME);
  }

  @Test
  void importsThatDoubleAtEachLevelAreRefused() {
    SvgOptions options =
        SvgOptions.defaults()
            .withLimit(SvgLimit.RULES, 5000)
            .withResolver(
                link ->
                    (link.length() > 40 ? "" : "@import '" + link + "a';")
                        .repeat(2)
                        .getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> Svg.parse(markup("<style>@import 'a';</style>"), options))
        .hasMessageContaining(SvgLimit.RULES.unit());
  }

  @Test
  void svgWithoutASizeFillsEachViewportUnscaled() throws IOException {
    Files.writeString(
        folder.resolve("open.svg"),
        "<svg><rect width='100%' height='100%' fill='blue'/><path d='M0 0h9v9H0z' fill='red'/></svg>");
    Pixels pixels =
        draw(
            load(
                "<image href='open.svg' width='80' height='20'/>"
                    + "<image href='open.svg' x='10' y='30' width='20' height='60'/>"));
    assertThat(at(pixels, 8, 8, 9, 9, 79, 19, 80, 19)).containsExactly(RED, BLUE, BLUE, CLEAR);
    assertThat(at(pixels, 18, 38, 19, 39, 29, 89, 30, 89)).containsExactly(RED, BLUE, BLUE, CLEAR);
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', 300, 150",
    "'', width='40', 40, 150",
    "height='30', '', 300, 30",
    "width='20', height='60', 20, 60",
    "viewBox='0 0 2 1', width='40', 40, 20"
  })
  void sideThatNeitherImageNorElementGivesIsTheDefaultOfCss(
      String inner, String outer, double width, double height) throws IOException {
    Files.writeString(
        folder.resolve("open.svg"), "<svg " + inner + "><rect width='100%' height='100%'/></svg>");
    Svg svg = load("<image id='i' href='open.svg' " + outer + "/>");
    assertThat(svg.element("i").orElseThrow().bounds()).isEqualTo(new Rect(0, 0, width, height));
  }
}
