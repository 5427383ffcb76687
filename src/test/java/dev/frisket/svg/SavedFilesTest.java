package dev.frisket.svg;

import static dev.frisket.svg.Documents.warnings;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.geom.Rect;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors and people save them give the same drawing as clean ones. */
class SavedFilesTest {
  private static final String CLEAN = Documents.markup("<path id='é' d='M1 2h30v40z'/>");

  private static void assertHasThePath(Svg svg) {
    assertThat(svg.element("é").orElseThrow().bounds()).isEqualTo(new Rect(1, 2, 30, 40));
    assertThat(svg.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsRecognisedWithOrWithoutAMark(String encoding) {
    String declared = "<?xml version='1.0' encoding='UTF-8'?>" + CLEAN;
    assertHasThePath(Svg.load(declared.getBytes(Charset.forName(encoding))));
    assertHasThePath(Svg.load(("\uFEFF" + declared).getBytes(Charset.forName(encoding))));
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, ISO-8859-1", "windows-1252, windows-1252", "utf-16, UTF-8"})
  void declaredEncodingIsUsedUnlessTheBytesRuleItOut(String declared, String actual) {
    String text = "\r\n\r\n<?xml version='1.0' encoding='" + declared + "'?>\r\n" + CLEAN;
    assertHasThePath(Svg.load(text.getBytes(Charset.forName(actual))));
  }

  @Test
  void undeclaredLegacyBytesGetAWarning() {
    assertThat(warnings(Svg.load(("\n" + CLEAN).getBytes(ISO_8859_1))))
        .singleElement()
        .asString()
        .startsWith("2: bytes that are not UTF-8");
  }

  @Test
  void gzipIsRecognisedByItsContent() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    assertHasThePath(Svg.load(bytes.toByteArray()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<svg><path id='&eacute;' d='M1,2H3.1e1l0+4e1Z'/><desc>&nbsp;</desc></svg>",
        "<s:svg xmlns:s='http://www.w3.org/2000/svg'><s:path id='&#xe9;' d='M1 2h30v40z'/></s:svg>",
        "<svg><defs><path id='p' d='M1 2h30v40z'/></defs><use id='é' xlink:href='#p'/></svg>",
        "<svg xmlns:l='http://www.w3.org/1999/xlink'><path id='a b' d='M1 2h30v40z'/>"
            + "<use id='é' l:href='#a%20b'/></svg>",
        "<svg><g id='é'><path d='M1 2h30v40z'/><path xmlns='urn:other' d='M0 0h99v99z'/></g></svg>",
        """
        <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
          <!-- it's ]> --> <!ENTITY ns "http://www.w3.org/2000/svg"> <!ENTITY w "30">
          <!ATTLIST svg a CDATA "]>"> <!ENTITY shape "<path id='é' d='M1 2h&w;v40z'/>">]>
        <svg xmlns="&ns;">&shape;</svg>
        """
      })
  void looseMarkupGivesTheSamePath(String markup) {
    assertHasThePath(Svg.parse(markup));
  }

  @Test
  void turkishLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Svg svg = Svg.parse("<svg width='1.5IN' height='9'><circle r='5' style='FILL:LIME'/></svg>");
      assertThat(svg.width()).isEqualTo(144);
      assertThat(svg.warnings()).isEmpty();
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "width='1in' height='72pt', 96, 96",
    "viewBox='5 5 40 20', 40, 20",
    "viewBox='0 0 40 20' width='100%' height='100%', 40, 20",
    "viewBox='0 0 40 20' height='100', 200, 100",
    "width='70', 70, 42",
    "width='70' style='width: 9px; height: 1in', 70, 96",
    "style='width: 100%', 31, 42",
    "id='unsized', 31, 42"
  })
  void sizeFollowsFromAttributesOrContent(String attributes, double width, double height) {
    Svg svg = Svg.parse("<svg " + attributes + "><path d='M1 2h30v40z'/></svg>");
    assertThat(svg.bounds()).isEqualTo(new Rect(0, 0, width, height));
  }

  @Test
  void badPathDataIsDrawnUpToTheError() {
    Svg svg = Documents.svg("\r\n\r<path id='p'\n d='M1 2h30v40 L9 x'/>");
    assertThat(svg.element("p").orElseThrow().bounds()).isEqualTo(new Rect(1, 2, 30, 40));
    assertThat(warnings(svg))
        .containsExactly(
            "3: path data needs a number at character 15, not 'x'; it is drawn up to there");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | <svg>: the file is empty
          GIF89a | <svg>: not an SVG file: it does not start with '<'
          <html/> | <svg>:1: not an SVG file: the root element is "html"
          <svg>~<g>~</svg> | <svg>:3: malformed XML at column 6: </svg> does not close <g> from line 2
          <svg>~<g> | <svg>:2: malformed XML at column 4: the file ends inside <g> from line 2
          <svg a=1/> | <svg>:1: malformed XML at column 8: expected a value in quotes, not '1'
          <svg>&x;</svg> | <svg>:1: malformed XML at column 9: the entity "x" is not declared
          """)
  void refusalNamesThePlaceAndTheCause(String markup, String message) {
    assertThatThrownBy(() -> Svg.parse(markup.replace('~', '\n')))
        .isInstanceOf(SvgException.class)
        .hasMessage(message);
  }
}
