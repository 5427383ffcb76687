package dev.frisket.svg.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Well-formed HTML in any mixture, which mutating bytes seldom makes. */
class RandomHtmlTest {
  private static final List<String> TAGS =
      List.of("div div span span p u sub br wbr ol ul li table tr td td pre hr img bdo".split(" "));
  private static final List<String> TEXTS =
      List.of("A", " ", "B C ", "\n", "\t", "אב", "x\u0301-x", "\u200B", "\u2028", "日日");
  private static final List<String> SIZES =
      List.of(
          "0 1px 7.3px 40px 2em 50% 130% 1e-9px 1e30px 1e30% -5px -200% -1e30px auto".split(" "));

  /** Each L stands for any size, and a slash parts choices. */
  private static final List<String> DECLARATIONS =
      """
      display:flex/inline-flex/inline/inline-block/table/table-cell/table-row/contents/list-item
      width:L/min-content/fit-content;height:L;min-width:L;max-width:L;min-height:L;max-height:L
      margin:L L L L;padding:L L;border:L solid/L dashed/L dotted/L double/L groove;border-top:L solid
      border-radius:L L L;border-collapse:collapse;border-spacing:L;table-layout:fixed;gap:L
      position:relative/absolute;inset:L L L L;overflow:hidden;text-overflow:ellipsis;opacity:.5
      flex:1 1 L/1e30 0 L/0 1e30 L;flex-flow:column/wrap/column-reverse wrap-reverse;direction:rtl
      align-items:baseline/center;justify-content:space-around;box-sizing:border-box;font-size:L
      line-height:L/0/1e30;vertical-align:L/top/bottom/middle;text-indent:L;letter-spacing:L
      white-space:pre/pre-line/break-spaces/nowrap;word-break:break-all;overflow-wrap:anywhere
      text-align:justify/center;text-decoration:underline wavy L/line-through dotted;unicode-bidi:embed
      background:red/linear-gradient(red L,L,#00f8 L)/repeating-radial-gradient(L L at L L,red L,blue L)
      background-size:L L;background-position:L L;box-shadow:L L L L/inset L L L L;transform:scale(0)
      writing-mode:vertical-rl/vertical-lr/sideways-lr/horizontal-tb;place-items:end;place-content:center
      background-clip:text;mask:linear-gradient(red L,#0000) L L;translate:L L L;rotate:x 9deg
      """
          .lines()
          .flatMap(line -> List.of(line.split(";")).stream())
          .toList();

  @Test
  void anyMixtureOfTheSubsetIsLaidOutAndPainted() {
    for (int seed = 0; seed < 150; seed++) {
      String html = element(new Random(seed * 7919L), 4);
      assertThat(HtmlPage.warnings(HtmlPage.load(html)))
          .as(html)
          .noneMatch(warning -> warning.contains("is not drawn"));
    }
  }

  private static String element(Random random, int depth) {
    String tag = pick(TAGS, random);
    var html =
        new StringBuilder(
            "<"
                + tag
                + " colspan='"
                + random.nextInt(3)
                + "' rowspan='"
                + random.nextInt(3)
                + "' style='");
    for (int i = random.nextInt(7); i > 0; i--) {
      String[] declaration = pick(DECLARATIONS, random).split(":");
      String value = pick(List.of(declaration[1].split("/")), random);
      while (value.contains("L")) {
        value = value.replaceFirst("L", pick(SIZES, random));
      }
      html.append(declaration[0]).append(':').append(value).append(';');
    }
    html.append("'>");
    for (int i = random.nextInt(5); i > 0; i--) {
      html.append(
          depth > 0 && random.nextBoolean() ? element(random, depth - 1) : pick(TEXTS, random));
    }
    return html + "</" + tag + ">";
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
