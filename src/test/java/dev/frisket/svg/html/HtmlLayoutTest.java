package dev.frisket.svg.html;

import static dev.frisket.svg.html.HtmlPage.assertShapes;

import dev.frisket.svg.text.TextPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row gives HTML and then the edges of what it paints, in order, as CSS works them out. */
class HtmlLayoutTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          A  <b style='font-weight:400'> B </b> C | 0 0 10 8, 15 2 25 8, 30 4 40 8
          <div style='width:30px'>A B C</div> | 0 0 10 8, 15 2 25 8, 0 14 10 18
          <div style='width:30px;white-space:nowrap'>A B C</div> | 0 0 10 8, 15 2 25 8, 30 4 40 8
          <div style='width:15px'>AB</div> | 0 0 10 8, 10 2 20 8
          <div style='width:15px;overflow-wrap:break-word'>AB</div> | 0 0 10 8, 0 12 10 18
          <div style='width:15px'>A<wbr/>B</div> | 0 0 10 8, 0 12 10 18
          <div style='white-space:pre;tab-size:4'>x&#9;A&#10; B</div> | 0 3 5 8, 20 0 30 8, 5 12 15 18
          <div align='right'>A <br/><br/> B<br/></div>C | 90 0 100 8, 90 22 100 28, 0 34 10 38
          <div style='width:20px;text-align:right;white-space:break-spaces'>A B</div> | 5 0 15 8, 10 12 20 18
          <div style='width:30px;text-align:justify'>A B C</div> | 0 0 10 8, 20 2 30 8, 0 14 10 18
          <div style='text-indent:7px;line-height:3'>A</div> | 7 10 17 18
          A<span style='font-size:20px'>B</span> | 0 8 10 16, 10 4 30 16
          A<span style='vertical-align:4px'>B</span> | 0 4 10 12, 10 2 20 8
          <div style='font-size:0'><span style='font-size:10px'>A</span></div>B | 0 0 10 8, 0 12 10 18
          <span class='k' style='padding:0 2px;margin-left:3px'>A</span>B | 3 0 17 10, 5 0 15 8, 17 2 27 8
          A<span class='k' style='display:inline-block;width:9px;height:20px'/> | 0 12 10 20, 10 0 19 20
          A<span style='display:inline-block'>B<br/>C</span> | 0 10 10 18, 10 2 20 8, 10 14 20 18
          <span>A<div>B</div>C</span> | 0 0 10 8, 0 12 10 18, 0 24 10 28
          <div dir='rtl'>A אב</div> | 90 0 100 8, 75 5 85 8, 65 6 75 8
          <ol style='margin:0;list-style-type:"x "'><li>A</li></ol> | 40 0 50 8, 30 3 35 8
          """)
  void linesAreFilledAndAligned(String html, String edges) {
    assertShapes(html).containsExactly(edges.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <div class='k' style='margin:5px;padding:2px 3px'>A</div> | 5 5 95 19, 8 7 18 15
          <p style='margin:7px 0'>A</p><div/><p style='margin:4px 0'>B</p> | 0 7 10 15, 0 26 10 32
          <div class='k' style='margin-top:3px'><p style='margin:9px 0'>A</p></div> | 0 9 100 19, 0 9 10 17
          <div class='k' style='display:flow-root'><p style='margin:9px 0'>A</p></div> | 0 0 100 28, 0 9 10 17
          <div class='k' style='width:50%;height:25%;margin:auto'/> | 25 0 75 25
          <div class='k' style='width:30px;height:9px;padding:4px;box-sizing:border-box'/> | 0 0 30 9
          <div class='k' style='max-width:20px;min-width:30px;min-height:4px'/> | 0 0 30 4
          <div class='k' style='width:min-content'>A BB</div> | 0 0 20 20, 0 0 10 8, 0 12 10 18, 10 12 20 18
          <div class='k' style='position:absolute;right:5px;bottom:5px'>A</div>B | 0 2 10 8, 85 85 95 95, 85 85 95 93
          <div style='position:relative;left:4px;bottom:1px'>A</div>B | 0 12 10 18, 4 -1 14 7
          <div style='width:20px;transform:scale(2)'>A</div> | -10 -5 10 11
          <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 1' style='height:8px'><rect width='2' height='1'/></svg>A | 16 0 26 8, 0 0 16 8
          """)
  void blocksAreSizedAndStacked(String html, String edges) {
    assertShapes(html).containsExactly(edges.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | <i class='k' style='flex:1'/><i class='k' style='flex:3'/> | 0 0 25 40, 25 0 100 40
          | <i class='k' style='flex:1;max-width:10px'/><i class='k' style='flex:1'/> | 0 0 10 40, 10 0 100 40
          | <i class='k' style='width:150px'/><i class='k' style='width:50px'/> | 0 0 75 40, 75 0 100 40
          justify-content:space-between;align-items:flex-end | A<div>B</div> | 0 30 10 38, 90 32 100 38
          flex-direction:column;align-items:center;gap:5px | <div>A</div><div>B</div> | 45 0 55 8, 45 17 55 23
          flex-direction:row-reverse | <div>A</div><div style='margin:auto'>B</div> | 90 0 100 8, 40 17 50 23
          flex-wrap:wrap | <i class='k' style='width:60px'/><i class='k' style='width:60px'/> | 0 0 60 20, 0 20 60 40
          width:1px;justify-content:unsafe center | <div>Ax</div> | -7 0 3 8, 3 3 8 8
          width:1px;justify-content:safe center | <div>Ax</div> | 0 0 10 8, 10 3 15 8
          """)
  void flexItemsShareTheirBox(String style, String html, String edges) {
    String box = "<div style='display:flex;height:40px;%s'>%s</div>";
    assertShapes(box.formatted(style == null ? "" : style, html))
        .containsExactly(edges.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | <tr><td>A</td><td>B</td></tr> | 3 3 13 11, 17 5 27 11
          cellspacing='0' cellpadding='0' width='90' | <tr><td>AA</td><td align='right'>B</td></tr> | 0 0 10 8, 10 0 20 8, 80 2 90 8
          cellspacing='0' cellpadding='0' width='100%' | <tr><td width='30%'/><td>B</td></tr> | 30 2 40 8
          cellspacing='0' cellpadding='0' | <tr><td rowspan='2'>A</td><td>B</td></tr><tr><td>C</td></tr> | 0 5 10 13, 10 2 20 8, 10 14 20 18
          cellspacing='0' cellpadding='0' | <tr><td colspan='2' align='center'>x</td></tr><tr class='k'><td>A</td><td>B</td></tr> | 0 10 20 20, 7.5 3 12.5 8, 0 10 10 18, 10 12 20 18
          cellpadding='0' style='border-collapse:collapse' | <tr><td style='border:2px solid'>A</td><td>B</td></tr> | 2 2 12 10, 0 0 14 14, 14 4 24 10, 12 1 14 13
          """)
  void cellsLineUpInRowsAndColumns(String attributes, String rows, String edges) {
    assertShapes("<table %s>%s</table>".formatted(attributes == null ? "" : attributes, rows))
        .containsExactly(edges.split(", "));
  }

  @Test
  void labelInTheMannerOfMermaidWrapsAndIsCentred() {
    assertShapes(
            """
            <style>span p { margin: 0 }</style>
            <div style='display:table;white-space:break-spaces;line-height:2;width:36px;text-align:center'>
            <span><p>A B C</p></span></div>
            """
                .replace("\n", ""))
        .containsExactly("3 5 13 13", "18 7 28 13", "13 29 23 33");
  }

  @Test
  void labelInTheMannerOfDrawIoIsCentredOnItsPoint() {
    assertShapes(
            """
            <div style='display:flex;align-items:unsafe center;justify-content:unsafe center;
                width:30px;height:0;padding-top:50px;margin-left:35px'>
              <div style='box-sizing:border-box;font-size:0;text-align:center'>
                <div style='display:inline-block;font-size:10px;line-height:1.2'>AB C</div></div></div>
            """)
        .containsExactly("40 39 50 47", "50 41 60 47", "45 55 55 59");
  }

  @Test
  void foreignObjectIsPlacedAndSizedByItsAttributesOrByCss() {
    String box =
        "<foreignObject x='10' y='20%%' width='9' height='30' style='width:50px'><p %s style='margin:0;height:50%%;background:red'/></foreignObject>";
    TextPage.assertShapes(HtmlPage.loadSvg(box.formatted(HtmlPage.XHTML)))
        .containsExactly("10 20 60 35");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <div style='display:flex;height:50px;place-items:center normal;place-content:normal center'>A</div> | 45 20 55 28
          <div style='display:flex;height:50px;place-content:safe end'><i style='place-self:unsafe end start;font-style:normal'>A</i></div> | 90 40 100 48
          <div style='height:50px;place-content:center'>A</div> | 0 20 10 28
          <div style='place-items:end'><div>A</div><div style='justify-self:center'>B</div>C</div> | 90 0 100 8, 45 12 55 18, 0 24 10 28
          """)
  void placeShorthandsAlignFlexItemsAndBlocks(String html, String edges) {
    assertShapes(html).containsExactly(edges.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <li style='margin-left:20px;list-style:outside none "x"'>A</li> | 20 0 30 8, 15 3 20 8
          <li style='margin-left:20px;list-style:none inside'>A</li> | 20 0 30 8
          <li style='margin-left:20px;list-style:none none'>A</li> | 20 0 30 8
          """)
  void noneInListStyleGoesToWhatIsLeftOver(String html, String edges) {
    assertShapes(html).containsExactly(edges.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          A<span style='display:inline-flex'><b class='k' style='width:5px;height:20px;margin-bottom:7px'/></span> | 0 12 10 20, 10 0 15 20
          A<span style='display:inline-flex'><b class='k' style='width:5px;height:20px'/><span style='align-self:baseline'>B</span></span> | 0 0 10 8, 10 0 15 20, 15 2 25 8
          """)
  void flexBoxStandsOnTheBaselineOfItsFirstOrAlignedItem(String html, String edges) {
    assertShapes(html).containsExactly(edges.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <style>u::before { content: "\\41" 'B' } u:after { content: attr(n) }</style><u n='x' style='text-decoration:none'>C</u> | 0 0 10 8, 10 2 20 8, 20 4 30 8, 30 3 35 8
          <style>.a::after { content: ""; display: block; height: 5px; background: red }</style><div class='a'>A</div> | 0 10 100 15, 0 0 10 8
          <style>.a::before { content: "B" } div.a::before { content: none; padding: 9px }</style><div class='a'>A</div> | 0 0 10 8
          <style>.a::before { font-size: 20px }</style><div class='a'>A</div> | 0 0 10 8
          """)
  void beforeAndAfterAreBoxesInsideTheirElement(String html, String edges) {
    assertShapes(html).containsExactly(edges.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <table cellspacing='0' cellpadding='0'><tr><td>A</td></tr><tr class='k' style='transform:translateX(200%)'><td>B</td></tr></table> | 0 0 10 8, 20 10 30 20, 20 12 30 18
          <table cellspacing='0' cellpadding='0'><tbody style='scale:1 -1'><tr><td>A</td></tr><tr><td>B</td></tr></tbody></table> | 0 12 10 20, 0 2 10 8
          <table cellspacing='0' cellpadding='0'><tr style='position:relative;left:7px'><td>A</td></tr></table> | 7 0 17 8
          """)
  void rowsAndTheirGroupsCanBeMoved(String html, String edges) {
    assertShapes(html).containsExactly(edges.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <div style='letter-spacing:10px;text-align:right'>AB</div> | 60 0 70 8, 80 2 90 8
          <div style='letter-spacing:10px;width:50px'>A B</div> | 0 0 10 8, 0 12 10 18
          """)
  void letterSpacingFollowsTheLastLetterToo(String html, String edges) {
    assertShapes(html).containsExactly(edges.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <div style='writing-mode:vertical-rl;height:20px'>A B</div> | 12 0 20 10, 2 0 8 10
          <div style='writing-mode:vertical-lr;height:20px'>A B</div> | 2 0 10 10, 12 0 18 10
          <div style='writing-mode:sideways-lr;height:20px'>A B</div> | 0 10 8 20, 12 10 18 20
          <div class='k' style='writing-mode:vertical-rl;padding-left:5px'>AB</div>C | 0 0 15 20, 7 0 15 10, 7 10 13 20, 0 24 10 28
          <span style='writing-mode:vertical-rl'>AB</span>C | 10 16 20 20, 2 0 10 10, 2 10 8 20
          """)
  void verticalLinesAreTurnedAndFollowEachOtherSideways(String html, String edges) {
    assertShapes(html).containsExactly(edges.split(", "));
  }
}
