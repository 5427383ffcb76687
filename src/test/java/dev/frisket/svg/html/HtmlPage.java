package dev.frisket.svg.html;

import dev.frisket.svg.Svg;
import dev.frisket.svg.text.TextPage;
import java.util.List;
import org.assertj.core.api.ListAssert;

/**
 * HTML in a box of 100 by 100. A capital is 10 wide, and an x or a space 5. A line is 10 high with
 * its baseline 8 down, on which A stands 8 high, B 6, C 4 and x 5.
 */
final class HtmlPage {
  static final String XHTML = "xmlns='http://www.w3.org/1999/xhtml'";

  private HtmlPage() {}

  static String foreignObject(String html) {
    return "<foreignObject width='100' height='100' overflow='visible'><div %s style='line-height:1;height:100%%'>%s</div></foreignObject>"
        .formatted(XHTML, html);
  }

  /** An element of the class k shows its box. */
  static Svg load(String html) {
    return loadSvg("<style>.k { background: red }</style>" + foreignObject(html));
  }

  static Svg loadSvg(String content) {
    return TextPage.load(content, TextPage.FONTS);
  }

  static ListAssert<String> assertShapes(String html) {
    return TextPage.assertShapes(load(html));
  }

  static List<String> warnings(Svg svg) {
    return svg.warnings().stream().map(each -> each.line() + ": " + each.message()).toList();
  }
}
