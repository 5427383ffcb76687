package dev.frisket.app;

import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import dev.frisket.svg.xml.Encodings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the links that a file spells out, whether or not anything that is drawn follows them. In
 * doubt it takes a text for a link, since one that names no file does no harm.
 */
final class WrittenLinks {
  private static final Set<String> LINK_ATTRIBUTES =
      Set.of("href", "src", "data", "poster", "background", "absref");
  private static final Set<String> ANIMATED_VALUES = Set.of("from", "to", "values");
  private static final Pattern QUOTED_ATTRIBUTE =
      Pattern.compile("=\\s*+(?:\"([^\"<]*+)|'([^'<]*+))");
  private static final String URL_START = "url(";

  private WrittenLinks() {}

  /** Returns the links in an SVG file, even in one that is malformed or over a limit. */
  static List<String> inSvg(byte[] file, SvgOptions options) {
    String markup;
    try {
      markup = Encodings.decode(file, new Report("", options));
    } catch (SvgException reportedByLoading) {
      markup = new String(file, StandardCharsets.UTF_8);
    }
    try {
      return inDocument(Document.parse(markup, new Report("", options)));
    } catch (SvgException | OutOfMemoryError | StackOverflowError reportedByLoading) {
      return inBrokenMarkup(markup);
    }
  }

  /** Returns the {@code url()}s and the strings of a stylesheet, or of a property's value. */
  static List<String> inCss(String written) {
    String css = Syntax.withoutComments(written);
    var links = new ArrayList<String>();
    for (int at = 0; at < css.length(); at++) {
      char c = css.charAt(at);
      if (c == '"' || c == '\'') {
        int end = endAt(css, at + 1, c + "\n");
        links.add(Syntax.unquote(css.substring(at + 1, end)));
        at = end;
      } else if (c == '('
          && css.regionMatches(
              true, at + 1 - URL_START.length(), URL_START, 0, URL_START.length())) {
        int end = endAt(css, at + 1, ")\"'");
        links.add(Syntax.unquote(css.substring(at + 1, end)));
        at = end - 1;
      }
    }
    return links;
  }

  private static List<String> inDocument(Document document) {
    var links = new ArrayList<>(document.stylesheetLinks());
    for (Element element : document.elements()) {
      for (int i = 0; i < element.attributeCount(); i++) {
        addAttribute(element, element.attributeName(i), element.attributeValue(i), links);
      }
      if (element.localName().equals("style")) {
        links.addAll(inCss(element.text()));
      }
    }
    return links;
  }

  private static void addAttribute(Element element, String name, String value, List<String> links) {
    if (LINK_ATTRIBUTES.contains(name.substring(name.indexOf(':') + 1))) {
      links.add(value);
    } else if (name.equals("srcset")) {
      links.addAll(List.of(value.split("[\\s,]+")));
    } else if (element.isAnimation() && ANIMATED_VALUES.contains(name)) {
      links.addAll(List.of(value.split(";")));
    }
    if (value.indexOf('(') >= 0) {
      links.addAll(inCss(value));
    }
  }

  private static List<String> inBrokenMarkup(String markup) {
    var links = new HashSet<>(inCss(markup));
    for (Matcher value = QUOTED_ATTRIBUTE.matcher(markup); value.find(); ) {
      String text = value.group(value.start(1) >= 0 ? 1 : 2);
      links.add(text);
      links.addAll(inCss(text));
    }
    return List.copyOf(links);
  }

  /** Returns the index of the first of some characters that is not escaped, or the end. */
  private static int endAt(String css, int from, String stops) {
    int at = from;
    while (at < css.length() && stops.indexOf(css.charAt(at)) < 0) {
      at += css.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, css.length());
  }
}
