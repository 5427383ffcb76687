package dev.frisket.svg;

import static dev.frisket.svg.Documents.LIME;
import static dev.frisket.svg.Documents.at;
import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.markup;
import static dev.frisket.svg.Documents.svg;
import static dev.frisket.svg.Documents.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileFilesTest {
  private static final String SQUARE = "<rect width='100' height='100' fill='lime'/>";

  /** Repeats a template, with THIS as the step's number and NEXT as the one after it. */
  private static String chain(int steps, String template) {
    var text = new StringBuilder();
    for (int i = 0; i < steps; i++) {
      text.append(template.replace("THIS", "n" + i).replace("NEXT", "n" + (i + 1)));
    }
    return text.toString();
  }

  private static void assertRefused(String markup, SvgLimit limit) {
    assertThatThrownBy(() -> Svg.parse(markup))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining(limit.unit() + "; raise it");
  }

  @Test
  void entitiesCannotMultiply() {
    String entities = chain(40, "<!ENTITY THIS '&NEXT;&NEXT;'>") + "<!ENTITY n40 ''>";
    assertRefused("<!DOCTYPE svg [" + entities + "]>" + markup("&n0;"), SvgLimit.ENTITY_TEXT);
  }

  @Test
  void gzipCannotMultiplyEvenInsideAnImage() throws IOException {
    var zipped = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(zipped)) {
      for (long size = 0; size <= SvgOptions.defaults().limit(SvgLimit.BYTES); size += 1 << 20) {
        out.write(new byte[1 << 20]);
      }
    }
    String data = Base64.getEncoder().encodeToString(zipped.toByteArray());
    assertRefused(markup("<image href='data:;base64," + data + "'/>"), SvgLimit.BYTES);
  }

  @Test
  void variablesCannotMultiply() {
    String variables = chain(40, "--THIS: var(--NEXT) var(--NEXT);") + "--n40: a;";
    assertRefused(markup("<g style='" + variables + "fill: var(--n0)'/>"), SvgLimit.VARIABLE_TEXT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g id='THIS'><use href='#NEXT'/><use href='#NEXT'/></g>",
        "<mask id='THIS'><path d='M0 0h9v9z' mask='url(#NEXT)'/>"
            + "<path d='M0 0h9v9z' mask='url(#NEXT)'/></mask>",
        "<clipPath id='THIS'><path d='M0 0h9v9z' clip-path='url(#NEXT)'/>"
            + "<path d='M0 0h9v9z' clip-path='url(#NEXT)'/></clipPath>",
        "<pattern id='THIS' width='1' height='1'>"
            + "<path d='M0 0h9v9z' fill='url(#NEXT)' stroke='url(#NEXT)'/></pattern>",
        "<marker id='THIS'><path d='M0 0h9' style='marker: url(#NEXT)'/></marker>"
      })
  void referencesCannotMultiply(String step) {
    String user =
        "<use href='#n0'/><path d='M0 0h9v9z' fill='url(#n0)' mask='url(#n0)'"
            + " clip-path='url(#n0)' marker-end='url(#n0)'/>";
    assertRefused(markup("<defs>" + chain(30, step) + "</defs>" + user), SvgLimit.DRAWN_ELEMENTS);
  }

  @Test
  void nestingIsDrawnUpToItsLimitAndRefusedPastIt() {
    int deepest = (int) SvgOptions.defaults().limit(SvgLimit.DEPTH) - 2;
    String open = "<g transform='translate(.001)'>";
    String nested = open.repeat(deepest) + SQUARE + "</g>".repeat(deepest);
    assertThat(at(draw(nested), 50, 50)).containsExactly(LIME);
    assertRefused(markup(open + nested + "</g>"), SvgLimit.DEPTH);
    assertRefused(markup(chain(5000, "<use id='THIS' href='#NEXT'/>")), SvgLimit.DEPTH);
    assertRefused(markup("<style>" + "@media all{".repeat(5000) + "</style>"), SvgLimit.DEPTH);
  }

  @Test
  void nestingCountsThroughContentThatIsAlreadyResolved() {
    var steps = new StringBuilder("<g id='n300'/>");
    for (int i = 299; i >= 0; i--) {
      steps.append("<g id='n%d'><use href='#n%d'/></g>".formatted(i, i + 1));
    }
    assertRefused(markup(steps.toString()), SvgLimit.DEPTH);
  }

  @Test
  void failingDescendantSelectorsDoNotBacktrack() {
    String rule = "<style>a " + "g ".repeat(30) + "{ fill: red }</style>";
    String nested = "<g>".repeat(100) + SQUARE + "</g>".repeat(100);
    assertThat(svg(rule + nested).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g id='a'>%s<use href='#a'/></g>",
        "%s<use id='a' href='#b'/><use id='b' href='#a'/>",
        "<clipPath id='a' clip-path='url(#a)'>%1$s</clipPath><g clip-path='url(#a)'>%1$s</g>",
        "<mask id='a' mask='url(#a)' mask-type='alpha'>%1$s</mask><g mask='url(#a)'>%1$s</g>",
        "<pattern id='a' width='1' height='1'>%s<path d='M0 0h9v9z' fill='url(#a)'/></pattern>"
            + "<rect width='100' height='100' fill='url(#a)'/>",
        "%s<marker id='a'><path d='M0 0h1' marker-end='url(#a)'/></marker>"
            + "<path d='M0 0h1' marker-end='url(#a)'/>",
        "<linearGradient id='a' href='#a'><stop stop-color='lime'/></linearGradient>"
            + "<rect width='100' height='100' fill='url(#a)'/>"
      })
  void cycleIsBrokenWithAWarning(String content) {
    Svg svg = svg(content.formatted(SQUARE));
    assertThat(warnings(svg)).isNotEmpty().allMatch(warning -> warning.contains("makes a cycle"));
    assertThat(at(draw(svg), 50, 50)).containsExactly(LIME);
  }

  @Test
  void externalEntitiesAndDtdsAreNotRead(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("part.xml"), "<rect id='read' width='9' height='9'/>");
    Files.writeString(folder.resolve("broken.dtd"), "<!ENTITY part 'from the DTD' <<<");
    Path file = folder.resolve("a.svg");
    Files.writeString(
        file,
        "<!DOCTYPE svg SYSTEM 'broken.dtd' [<!ENTITY part SYSTEM 'part.xml'>]>" + markup("&part;"));
    Svg svg = Svg.load(file);
    assertThat(svg.element("read")).isEmpty();
    assertThat(warnings(svg)).containsExactly("1: the external entity &part; is never read");
  }

  @Test
  void fileTextIsEscapedInMessages() {
    assertThat(warnings(svg("<g fill='a&#27;[2J&#10;&#x202e;b'/>")))
        .containsExactly("1: \"a\\u001b[2J\\u000a\\u202eb\" is not a valid fill, and is ignored");
  }

  @Test
  void overflowingElementIsLeftOutAlone() {
    Svg svg =
        svg(
            "<g transform='scale(1e200)'><rect transform='scale(1e200)' width='1' height='1'/></g>"
                + SQUARE);
    assertThat(warnings(svg)).containsExactly("1: <rect> is not drawn: its transform overflows");
    assertThat(at(draw(svg), 50, 50)).containsExactly(LIME);
  }
}
