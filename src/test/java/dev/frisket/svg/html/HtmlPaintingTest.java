package dev.frisket.svg.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Pixels;
import dev.frisket.svg.Svg;
import dev.frisket.testing.Gpu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlPaintingTest {
  /** Two pixels wide: red, then blue. */
  private static final String IMAGE =
      "data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 width=%222%22 height=%221%22%3E"
          + "%3Cpath d=%22M0 0h1v1H0%22 fill=%22red%22/%3E%3Cpath d=%22M1 0h1v1H1%22 fill=%22blue%22/%3E%3C/svg%3E";

  /** The box runs from 10 to 90 both ways. Each row then gives pixels and their colours. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          background:red;border-radius:50% 0 0 | 15 15 00000000, 85 15 FFFF0000, 30 30 FFFF0000
          border:10px solid;border-color:red lime blue | 50 15 FFFF0000, 85 50 FF00FF00, 50 85 FF0000FF, 15 50 FF00FF00, 50 50 00000000
          border:9px double red | 50 11 FFFF0000, 50 14 00000000, 50 17 FFFF0000
          border-top:10px dashed red | 15 15 FFFF0000, 35 15 00000000, 85 15 FFFF0000
          border:10px solid transparent;background:red padding-box | 15 15 00000000, 25 25 FFFF0000
          background:linear-gradient(to right,black,red) | 29 50 FF3E0000, 69 50 FFBE0000
          background:linear-gradient(to top right,red 50%,blue 50%) | 20 25 FFFF0000, 25 20 FF0000FF
          background:linear-gradient(red,transparent) | 50 49 81FF0000
          background:linear-gradient(black,25%,red) | 50 30 FF810000
          background:repeating-linear-gradient(red 0 10px,blue 0 20px) | 50 55 FFFF0000, 50 65 FF0000FF
          background:radial-gradient(closest-side at 25% 50%,red 99%,blue) | 47 50 FFFF0000, 52 50 FF0000FF, 30 86 FFFF0000
          background:conic-gradient(from 90deg,red 25%,blue 0 .5turn,lime 0) | 70 70 FFFF0000, 30 70 FF0000FF, 70 30 FF00FF00
          background:linear-gradient(red,red) right 10px top/20px 20px no-repeat,blue | 70 15 FFFF0000, 85 15 FF0000FF, 70 35 FF0000FF
          background:url("IMAGE") 0 0/40px | 55 45 FFFF0000, 75 45 FF0000FF
          box-shadow:5px 0 red,inset 0 9px blue | 92 50 FFFF0000, 50 15 FF0000FF, 50 50 00000000
          background:red;opacity:.5 | 50 50 80FF0000
          background:red;outline:4px solid blue | 8 50 FF0000FF, 50 50 FFFF0000
          """)
  void boxIsPainted(String style, String pixels) {
    String html = "<div style='position:absolute;inset:10px;%s'/>";
    assertPixels(HtmlPage.load(html.formatted(style.replace("IMAGE", IMAGE))), pixels);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <font color='ff0000' style='font-size:50px;fill:blue'>A</font> | 25 20 FFFF0000
          <a href='a' style='font-size:50px'>C</a> | 25 30 FF0000EE, 25 45 FF0000EE, 25 41 00000000
          <s style='color:red;font-size:50px'><span style='color:blue'>A</span></s> | 25 26 FFFF0000, 25 10 FF0000FF
          <span style='font-size:50px;text-shadow:50px 0 red'>A</span> | 75 20 FFFF0000
          <div style='font-size:50px;width:30px;overflow:hidden'>A</div> | 25 20 FF000000, 35 20 00000000
          <img src='IMAGE' width='80'/> | 20 35 FFFF0000, 60 35 FF0000FF, 60 45 00000000
          <i class='k' style='visibility:hidden'>A<b class='k' style='visibility:visible'>x</b></i> | 5 5 00000000, 12 1 FFFF0000
          <ul style='margin:0;font-size:30px;color:red'><li/></ul> | 21 16 FFFF0000
          <div style='position:relative;z-index:-1;height:50px;background:blue'/><div class='k' style='height:9px;margin-top:-50px'/> | 5 5 FFFF0000, 5 20 FF0000FF
          """)
  void contentIsPainted(String html, String pixels) {
    assertPixels(HtmlPage.load(html.replace("IMAGE", IMAGE)), pixels);
  }

  @Test
  void foreignObjectClipsAndTakesTheDecorationOfTheGroupAroundIt() {
    assertPixels(
        HtmlPage.loadSvg(
            "<g text-decoration='underline' font-size='50'><foreignObject width='30' height='99' style='line-height:1'>C</foreignObject></g>"),
        "25 45 FF000000, 35 45 00000000");
  }

  private static void assertPixels(Svg svg, String expected) {
    assertThat(svg.warnings()).isEmpty();
    Pixels drawn = Gpu.render(100, 100, svg::draw);
    for (String pixel : expected.split(", ")) {
      String[] parts = pixel.split(" ");
      int color = drawn.color(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      int wanted = Integer.parseUnsignedInt(parts[2], 16);
      for (int shift = wanted == 0 ? 24 : 0; shift < 32; shift += 8) {
        assertThat((color >>> shift) & 0xFF)
            .as("%s is %08X", pixel, color)
            .isCloseTo((wanted >>> shift) & 0xFF, within(3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <div style='font-size:50px;background:red;-webkit-background-clip:text;-webkit-text-fill-color:transparent'>C</div> | 25 30 FFFF0000, 25 10 00000000, 75 30 00000000
          <div style='font-size:50px;background:linear-gradient(red 50%,blue 0) text;color:transparent'><p style='margin:0'>A</p></div> | 25 10 FFFF0000, 25 35 FF0000FF, 25 45 00000000
          <div style='font-size:50px;color:transparent'>A<span style='background:red text'>C</span></div> | 75 30 FFFF0000, 75 10 00000000, 25 30 00000000
          """)
  void backgroundIsClippedToTheText(String html, String pixels) {
    assertPixels(HtmlPage.load(html), pixels);
  }

  @Test
  void boxThatTiltsInPerspectiveWarnsAndOneThatComesNearerGrows() {
    String box = "<div class='k' style='margin:40px;height:20px;transform:perspective(100px) %s'/>";
    assertThat(HtmlPage.warnings(HtmlPage.load(box.formatted("rotateY(9deg)"))))
        .singleElement()
        .asString()
        .contains("perspective is not supported");
    assertPixels(
        HtmlPage.load(box.formatted("translateZ(50px)")), "32 32 FFFF0000, 28 28 00000000");
  }
}
