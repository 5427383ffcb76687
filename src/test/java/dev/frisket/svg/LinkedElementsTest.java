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

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkedElementsTest {
  @TempDir Path folder;

  private Path write(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, markup(content));
  }

  private Svg load(String content) throws IOException {
    return Svg.load(write("in/main.svg", content));
  }

  @BeforeEach
  void writeSheet() throws IOException {
    write("outside.svg", "<rect id='a' width='50' height='50'/>");
    write("in/square.svg", "<rect width='50' height='50' fill='lime'/>");
    write(
        "in/parts/a (1).svg",
        """
        <style>.own { fill: url("#paint") }</style>
        <linearGradient id='paint'><stop stop-color='lime'/></linearGradient>
        <rect id='plain' width='50' height='50'/>
        <rect id='styled' class='own' width='50' height='50'/>
        <symbol id='icon' viewBox='0 0 1 1'><use href='#styled' transform='scale(.02)'/></symbol>
        <image id='image' href='../square.svg' width='100' height='100'/>
        <clipPath id='clip'><use href='#plain'/></clipPath>
        <mask id='mask'><use href='#plain' fill='#fff'/></mask>
        <marker id='marker' overflow='visible'><use href='#styled'/></marker>
        <filter id='filter'><feImage href='#styled' x='0' y='0'/></filter>
        <use id='back' href='../parts/./a (1).svg#back'/>
        <rect id='faulty' width='odd'/>
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<use href='@#plain' fill='lime'/>",
        "<style>rect { fill: red }</style><use href='@#styled'/>",
        "<use href='@#icon' width='50' height='50'/>",
        "<use href='@#image'/>",
        "<use href='square.svg'/>",
        "<rect width='50' height='50' fill='url(@#paint)'/>",
        "<linearGradient id='g' href='@#paint'/><rect width='50' height='50' fill='url(#g)'/>",
        "<rect width='99' height='99' fill='lime' clip-path='url(@#clip)'/>",
        "<rect width='99' height='99' fill='lime' mask='url(@#mask)'/>",
        "<rect width='99' height='99' filter='url(@#filter)'/>",
        "<path d='M0 0h1' marker-start='url(@#marker)'/>"
      })
  void elementOfAnotherFileDrawsALimeSquare(String content) throws IOException {
    Svg svg = load(content.replace("@", "parts/a%20%281%29.svg"));
    assertThat(warnings(svg)).isEmpty();
    assertThat(at(draw(svg), 1, 1, 48, 48, 52, 52)).containsExactly(LIME, LIME, CLEAR);
  }

  @Test
  void inheritedLinkStaysInTheFileThatWroteIt() throws IOException {
    Svg svg =
        load(
            """
            <linearGradient id='paint'><stop stop-color='blue'/></linearGradient>
            <use href='parts/a (1).svg#plain' fill='url(#paint)'/>
            <rect class='own' x='50' width='50' height='50' fill='red'/>
            """);
    assertThat(at(draw(svg), 25, 25, 75, 25)).containsExactly(BLUE, RED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ../outside.svg#a | outside the input's folder
          gone.svg#a | does not exist
          square.svg#gone | does not exist
          parts/a (1).svg#back | makes a cycle
          parts/a (1).svg#faulty | is not a valid width
          data:,x#a | is no element of a file
          """)
  void faultIsReportedAtTheLink(String link, String reason) throws IOException {
    Svg svg = load("<circle r='1'/>\n\n<use href='" + link + "'/>");
    assertThat(warnings(svg)).singleElement().asString().startsWith("3: ").contains(reason);
  }

  @Test
  void animationInALinkedFileIsWarnedOf() throws IOException {
    write("in/moving.svg", "<rect width='9' height='9'><set attributeName='x' to='5'/></rect>");
    assertThat(warnings(load("<use href='moving.svg'/>")))
        .singleElement()
        .asString()
        .contains("animation in a linked file is not supported");
  }

  @Test
  void fileIsReadOnce() throws IOException {
    Path file = write("in/main.svg", "<use href='square.svg'/><use href='./parts/../square.svg'/>");
    assertThat(warnings(Svg.load(file, SvgOptions.defaults().withLimit(SvgLimit.LINKS, 1))))
        .isEmpty();
  }
}
