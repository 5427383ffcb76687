package dev.frisket.svg;

import static dev.frisket.svg.Documents.BLACK;
import static dev.frisket.svg.Documents.BLUE;
import static dev.frisket.svg.Documents.CLEAR;
import static dev.frisket.svg.Documents.LIME;
import static dev.frisket.svg.Documents.RED;
import static dev.frisket.svg.Documents.at;
import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.markup;
import static dev.frisket.svg.Documents.svg;
import static dev.frisket.svg.Documents.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SvgTest {
  @Test
  void drawsCentredInABoxAndNotPastItsOwnEdges() {
    Svg svg = svg("<circle r='999'/>");
    Pixels pixels = Gpu.render(100, 100, canvas -> svg.draw(canvas, new Rect(10, 10, 60, 20)));
    assertThat(at(pixels, 29, 20, 30, 10, 49, 29, 50, 20))
        .containsExactly(CLEAR, BLACK, BLACK, CLEAR);
  }

  @Test
  void elementKeepsItsAncestorsTransformsAndStyle() {
    Svg part =
        svg("""
            <circle r='999' fill='red'/><g transform='scale(2)' fill='lime' stroke='blue'>
            <rect id='a' x='10' y='20' width='10' height='10' stroke-width='2'/></g>
            """)
            .element("a")
            .orElseThrow();
    assertThat(part.bounds()).isEqualTo(new Rect(18, 38, 24, 24));
    assertThat(at(draw(part), 0, 0, 12, 12, 24, 24)).containsExactly(BLUE, LIME, CLEAR);
  }

  @Test
  void symbolOfASpriteSheetHasTheSizeOfItsViewBox() {
    Svg sheet =
        Svg.parse(
            """
            <svg width='0' height='0' style='display: none'>
              <symbol id='dot' viewBox='0 0 24 16'><circle cx='8' cy='8' r='4'/></symbol></svg>
            """);
    Svg dot = sheet.element("dot").orElseThrow();
    assertThat(dot.bounds()).isEqualTo(new Rect(0, 0, 24, 16));
    assertThat(at(draw(dot), 8, 8, 1, 1)).containsExactly(BLACK, CLEAR);
    assertThat(sheet.element("other")).isEmpty();
  }

  @Test
  void optionsThemeAnIcon() {
    SvgOptions options =
        SvgOptions.defaults()
            .withCurrentColor(LIME)
            .withStylesheet(":root { --accent: blue } .off { fill: red }")
            .withLanguages(List.of("de-CH"));
    String icon =
        markup(
            """
            <rect width='9' height='9' fill='currentColor'/>
            <rect x='10' width='9' height='9' fill='var(--accent, black)'/>
            <rect x='20' width='9' height='9' fill='black' class='off' systemLanguage='de'/>
            """);
    assertThat(at(draw(Svg.parse(icon, options)), 5, 5, 15, 5, 25, 5))
        .containsExactly(LIME, BLUE, RED);
  }

  @Test
  void blendModesDoNotReachTheHostsDrawing() {
    Svg svg = svg("<circle r='99' fill='blue' style='mix-blend-mode: screen'/>");
    Pixels pixels =
        Gpu.render(
            20,
            20,
            canvas -> {
              canvas.fill(VectorPath.rect(0, 0, 20, 20), Paint.color(RED));
              svg.draw(canvas);
            });
    assertThat(at(pixels, 9, 9)).containsExactly(BLUE);
  }

  @Test
  void usesOfAnElementShareItsPath() {
    var picture =
        (Recording)
            svg("<path id='a' d='M0 0h9v9z' fill-rule='evenodd'/><use href='#a' x='9' fill='red'/>")
                .picture();
    assertThat(picture.size()).isEqualTo(2);
    assertThat(picture.op(1).path).isSameAs(picture.op(0).path);
  }

  @Test
  void whatIsNotDrawnIsReportedByLine() {
    assertThat(
            warnings(
                svg(
                    "<g opacity='half'/>\n<flowRoot/>\n<use href='#x'/>\n<set begin='click'/>\n<g style='zoom: 2'/>\n<g opacity='calc(1px)'/>")))
        .containsExactly(
            "1: \"half\" is not a valid opacity, and is ignored",
            "2: <flowRoot> is not drawn",
            "3: <use> links to \"#x\", which does not exist",
            "4: the begin of <set> at \"click\" waits for an event, and never comes",
            "5: \"zoom: 2\" is not supported, and is ignored",
            "6: \"calc(1px)\" is not a valid opacity, and is ignored");
  }

  @Test
  void exampleLoadsWithoutWarnings() {
    assertThat(Svg.load(Path.of("examples/cranes.svg")).warnings()).isEmpty();
  }

  @Test
  void threadsSharingADocumentGetTheSameElements() {
    var sheet = new StringBuilder("<defs>");
    for (int i = 1; i <= 500; i++) {
      sheet.append(
          "<rect id='r%1$d' width='%1$d' height='9'/><use id='u%1$d' href='#r%1$d'/>".formatted(i));
    }
    Svg svg = svg(sheet + "</defs>");
    assertThat(
            IntStream.rangeClosed(1, 500)
                .parallel()
                .filter(i -> svg.element("u" + i).orElseThrow().width() != i))
        .isEmpty();
  }
}
