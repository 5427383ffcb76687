package dev.frisket.svg.css;

import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a browser declares for an HTML element before any stylesheet does: the look of its tag, and
 * of attributes such as {@code align}. The values are those of the HTML standard, on rendering.
 */
final class HtmlDefaults {
  private static final Map<String, String> BY_TAG =
      byTag(
          """
          head script style title meta link template base area datalist param rp { display: none }
          html body div p h1 h2 h3 h4 h5 h6 ul ol menu dir dl dt dd pre blockquote hr center
            address article aside figure figcaption footer header hgroup main nav section details
            summary form fieldset legend { display: block }
          body { margin: 8px }
          p ul ol menu dir dl pre { margin: 1em 0 }
          blockquote figure { margin: 1em 40px }
          dd { margin-left: 40px }
          h1 { font-size: 2em; margin: .67em 0 }
          h2 { font-size: 1.5em; margin: .83em 0 }
          h3 { font-size: 1.17em; margin: 1em 0 }
          h4 { margin: 1.33em 0 }
          h5 { font-size: .83em; margin: 1.67em 0 }
          h6 { font-size: .67em; margin: 2.33em 0 }
          h1 h2 h3 h4 h5 h6 th { font-weight: bold }
          b strong { font-weight: bolder }
          i em cite dfn var address { font-style: italic }
          u ins { text-decoration: underline }
          s strike del { text-decoration: line-through }
          code kbd samp tt pre { font-family: monospace }
          pre { white-space: pre }
          nobr { white-space: nowrap }
          big { font-size: larger }
          small sub sup { font-size: smaller }
          sub { vertical-align: sub }
          sup { vertical-align: super }
          mark { background-color: yellow; color: black }
          center { text-align: -webkit-center }
          bdi { unicode-bidi: isolate }
          hr { color: gray; border: 1px inset; margin: .5em auto; overflow: hidden }
          li { display: list-item }
          ol { list-style-type: decimal }
          table { display: table; border-spacing: 2px; border-collapse: separate;
            box-sizing: border-box; text-indent: 0 }
          caption { display: table-caption; text-align: -webkit-center }
          colgroup { display: table-column-group }
          col { display: table-column }
          thead { display: table-header-group }
          tbody { display: table-row-group }
          tfoot { display: table-footer-group }
          tr { display: table-row }
          thead tbody tfoot { vertical-align: middle }
          td th { display: table-cell; padding: 1px }
          tr td th { vertical-align: inherit }
          th { text-align: center }
          """);

  private static final List<String> LISTS = Syntax.words("ul ol menu dir");
  private static final List<String> BULLETS = Syntax.words("disc circle square");
  private static final List<String> SIZED = Syntax.words("img table td th tr col hr");
  private static final List<String> FONT_SIZES =
      Syntax.words("x-small small medium large x-large xx-large xxx-large");
  private static final Map<String, String> COUNTERS =
      Map.of(
          "1", "decimal",
          "a", "lower-alpha",
          "A", "upper-alpha",
          "i", "lower-roman",
          "I", "upper-roman");
  private static final Pattern DIMENSION = Pattern.compile("([+-]?)(\\d{1,9}(?:\\.\\d+)?)(%?)");
  private static final Pattern BARE_HEX = Pattern.compile("\\p{XDigit}{6}");

  private final Element element;
  private final String tag;
  private final StringBuilder css = new StringBuilder("transform-origin:center;");

  private HtmlDefaults(Element element) {
    this.element = element;
    tag = element.localName();
  }

  /** Returns an element's declarations, as a style attribute would hold them. */
  static String of(Element element) {
    var defaults = new HtmlDefaults(element);
    defaults.addTag();
    for (int i = 0; i < element.attributeCount(); i++) {
      defaults.addAttribute(element.attributeName(i), element.attributeValue(i).strip());
    }
    return defaults.css.toString();
  }

  private void addTag() {
    css.append(BY_TAG.getOrDefault(tag, ""));
    Element parent = element.parent();
    if (LISTS.contains(tag)) {
      addList();
    } else if (tag.equals("td") || tag.equals("th")) {
      addCell();
    } else if (tag.equals("tr") && parent != null && parent.is("html:table")) {
      add("vertical-align", "middle");
    }
  }

  private void addList() {
    int depth = 0;
    String direction = element.attribute("dir", "");
    for (Element outer = element.parent(); outer != null; outer = outer.parent()) {
      depth += LISTS.contains(outer.localName()) ? 1 : 0;
      direction = direction.isEmpty() ? outer.attribute("dir", "") : direction;
    }
    add(direction.equalsIgnoreCase("rtl") ? "padding-right" : "padding-left", "40px");
    add("margin", depth > 0 ? "0" : "");
    add("list-style-type", tag.equals("ol") ? "" : BULLETS.get(Math.min(depth, 2)));
  }

  private void addCell() {
    Element table = element.parent();
    while (table != null && !table.is("html:table")) {
      table = table.parent();
    }
    if (table != null) {
      add("padding", dimension(table.attribute("cellpadding", "")));
      add("border", table.attribute("border", "0").equals("0") ? "" : "1px inset");
    }
  }

  private void addAttribute(String name, String value) {
    switch (name) {
      case "lang", "xml:lang" -> add("lang", value);
      case "hidden" -> add("display", "none");
      case "dir" -> addDirection(Syntax.lower(value));
      case "align" -> addAlignment(Syntax.lower(value));
      case "valign" -> add("vertical-align", value);
      case "nowrap" -> add("white-space", "nowrap");
      case "bgcolor" -> add("background-color", color(value));
      case "width", "height" -> add(name, SIZED.contains(tag) ? dimension(value) : "");
      default -> addAttributeOfTag(tag + " " + name, value);
    }
  }

  private void addAttributeOfTag(String tagAndName, String value) {
    switch (tagAndName) {
      case "a href" -> css.append("color:#00e;text-decoration:underline;");
      case "font color" -> add("color", color(value));
      case "font face" -> add("font-family", value);
      case "font size" -> add("font-size", fontSize(value));
      case "ol type", "ul type", "li type" ->
          add("list-style-type", COUNTERS.getOrDefault(value, value));
      case "table cellspacing" -> add("border-spacing", dimension(value));
      case "table border" -> add("border", dimension(value.isEmpty() ? "1" : value) + " outset");
      case "hr size" -> {
        add("box-sizing", "border-box");
        add("height", dimension(value));
        add("border-bottom-width", value.equals("1") ? "0" : "");
      }
      case "hr noshade" -> css.append("border-style:solid;background-color:gray;");
      case "hr color" -> {
        add("border", "1px solid " + color(value));
        add("background-color", color(value));
      }
      default -> {}
    }
  }

  private void addDirection(String value) {
    if (value.equals("ltr") || value.equals("rtl")) {
      add("direction", value);
      add("unicode-bidi", tag.equals("bdo") ? "isolate-override" : "isolate");
    } else if (value.equals("auto")) {
      add("unicode-bidi", "plaintext");
    }
  }

  private void addAlignment(String value) {
    boolean aside = value.equals("left") || value.equals("right");
    if (tag.equals("img") || tag.equals("table")) {
      add("float", aside ? value : "");
      add("margin", tag.equals("table") && value.equals("center") ? "0 auto" : "");
      add("vertical-align", value.equals("middle") || value.equals("top") ? value : "");
    } else if (value.equals("center") || value.equals("middle")) {
      add("text-align", "-webkit-center");
    } else {
      add("text-align", aside ? "-webkit-" + value : value.equals("justify") ? value : "");
    }
  }

  /** An attribute sets one property, and so cannot end the declaration. */
  private void add(String property, String value) {
    if (!value.isEmpty() && value.indexOf(';') < 0) {
      css.append(property).append(':').append(value).append(';');
    }
  }

  private static String color(String value) {
    return BARE_HEX.matcher(value).matches() ? "#" + value : value;
  }

  private static String dimension(String value) {
    Matcher number = DIMENSION.matcher(value);
    return number.lookingAt() && !number.group(1).equals("-")
        ? number.group(2) + (number.group(3).isEmpty() ? "px" : "%")
        : "";
  }

  /** Sizes run from 1 to 7, and one with a sign counts from 3. */
  private static String fontSize(String value) {
    Matcher number = DIMENSION.matcher(value);
    if (!number.lookingAt()) {
      return "";
    }
    int size = (int) Double.parseDouble(number.group(1) + number.group(2));
    size += number.group(1).isEmpty() ? 0 : 3;
    return FONT_SIZES.get(Math.max(1, Math.min(size, FONT_SIZES.size())) - 1);
  }

  private static Map<String, String> byTag(String rules) {
    var blocks = new HashMap<String, String>();
    Matcher rule = Pattern.compile("([^{]*)\\{([^}]*)}").matcher(rules);
    while (rule.find()) {
      for (String tag : Syntax.words(rule.group(1))) {
        blocks.merge(tag, rule.group(2) + ";", String::concat);
      }
    }
    return blocks;
  }
}
