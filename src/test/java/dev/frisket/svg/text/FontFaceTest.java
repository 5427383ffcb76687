package dev.frisket.svg.text;

import static dev.frisket.svg.text.TextPage.assertShapes;
import static dev.frisket.svg.text.TextPage.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.SvgWarning;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Fonts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontFaceTest {
  private static final String NARROW =
      url(new TestFont("").glyph('A', 200, 100).glyph('B', 200, 100));

  @TempDir Path folder;

  @Test
  void declaredFaceHidesTheInstalledOneWithinItsRange() {
    assertShapes(
            rule("font-family: 'blocks'; unicode-range: U+3?, U+41; src: " + NARROW)
                + "<text y='20'>AB</text>")
        .containsExactly("0 19 2 20", "2 14 12 20");
  }

  @Test
  void descriptorsDecideWhichFaceIsBold() {
    String rules =
        rule("font-family: F; src: local(Blocks)")
            + rule("font-family: F; font-weight: 600 900; src: " + NARROW);
    assertShapes(rules + "<text y='20' font-family='F'>A<tspan font-weight='bold'>A</tspan></text>")
        .containsExactly("0 12 10 20", "10 19 12 20");
  }

  @Test
  void sourcesThatFailGiveWayToTheNextWithAWarning() {
    Svg svg =
        load(
            rule(
                    "font-family: F; src: url(f.eot) format('embedded-opentype'), url(data:,junk), "
                        + NARROW
                        + " format('truetype')")
                + "<text y='20' font-family='F'>A</text>",
            Fonts.none());
    assertShapes(svg).containsExactly("0 19 2 20");
    assertThat(warnings(svg)).singleElement().asString().contains("embedded font", "cut short");
  }

  @Test
  void fontsThatNoTextNeedsAreNotRead() throws IOException {
    Files.writeString(folder.resolve("bad.ttf"), "not a font at all");
    Fonts fonts = Fonts.none().withFolder(folder);
    String rules =
        rule("font-family: Unused; src: url(gone.ttf)") + rule("font-family: F; src: " + NARROW);
    assertThat(warnings(load(rules + "<rect width='5' height='5'/>", fonts))).isEmpty();
    assertThat(
            warnings(
                load(rules + "<text y='9'><tspan font-family='F, serif'>A</tspan></text>", fonts)))
        .isEmpty();
    assertThat(warnings(load(rules + "<text>A</text>", fonts)))
        .anyMatch(warning -> warning.contains("bad.ttf"));
  }

  @Test
  void missingFamilyIsReportedOnceAtItsFirstText() {
    Svg svg =
        load(
            "\n\n<text y='20' font-family='Gone'>A</text>\n<text y='40' font-family='Gone'>A</text>",
            TextPage.FONTS);
    assertShapes(svg).hasSize(2);
    assertThat(warnings(svg)).singleElement().asString().contains(":3:", "\"Gone\"", "\"Blocks\"");
  }

  @Test
  void linkInAnImportedStylesheetStartsFromItsFolder() throws IOException {
    Path css = Files.createDirectory(folder.resolve("css"));
    Files.write(css.resolve("f.ttf"), TestFont.blocks().bytes());
    Files.writeString(css.resolve("f.css"), "@font-face { font-family: F; src: url(f.ttf) }");
    String markup =
        "<svg><style>@import 'css/f.css';</style><text y='20' style='font: 10px F'>A</text></svg>";
    var options = SvgOptions.defaults().withFonts(Fonts.none()).withResourcesRoot(folder);
    assertShapes(Svg.parse(markup, options)).containsExactly("0 12 10 20");
  }

  @Test
  void webFontCountsAgainstTheLimitAsItUnpacks() {
    byte[] packed = TestFont.awesome("fontawesome-webfont.woff");
    String markup =
        "<svg>" + rule("font-family: F; src: url(f)") + "<text font-family='F'>A</text></svg>";
    var options =
        SvgOptions.defaults().withResolver(link -> packed).withLimit(SvgLimit.BYTES, 9999);
    assertThatThrownBy(() -> Svg.parse(markup, options))
        .hasMessageContaining(SvgLimit.BYTES.unit());
  }

  private static List<String> warnings(Svg svg) {
    return svg.warnings().stream().map(SvgWarning::toString).toList();
  }

  private static String rule(String descriptors) {
    return "<style>@font-face { " + descriptors + " }</style>";
  }

  private static String url(TestFont font) {
    return "url(data:font/ttf;base64," + Base64.getEncoder().encodeToString(font.bytes()) + ")";
  }
}
