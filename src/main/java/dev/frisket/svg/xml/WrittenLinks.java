package dev.frisket.svg.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the links that a file spells out, whether or not anything that is drawn follows them. */
public final class WrittenLinks {
  private static final Set<String> LINK_ATTRIBUTES = Set.of("href", "xlink:href", "src");
  private static final Set<String> ANIMATED_VALUES = Set.of("from", "to", "values");

  /** A {@code url()} without quotes, or any string, as {@code @import} and {@code url()} take. */
  private static final Pattern CSS_LINK =
      Pattern.compile(
          "(?i)url\\(\\s*+([^\"')]++)|(?:url\\(|@import)\\s*+(?:\"([^\"]*+)|'([^']*+))");

  private WrittenLinks() {}

  /** Returns the links in a document's attributes, animations and stylesheets. */
  public static List<String> of(Document document) {
    var links = new ArrayList<>(document.stylesheetLinks());
    for (Element element : document.elements()) {
      for (int i = 0; i < element.attributeCount(); i++) {
        String name = element.attributeName(i);
        String value = element.attributeValue(i);
        if (LINK_ATTRIBUTES.contains(name)) {
          links.add(value);
        } else if (element.isAnimation() && ANIMATED_VALUES.contains(name)) {
          links.addAll(List.of(value.split(";")));
        }
        if (value.indexOf('(') >= 0) {
          links.addAll(inCss(value));
        }
      }
      if (element.localName().equals("style")) {
        links.addAll(inCss(element.text()));
      }
    }
    return links;
  }

  /** Returns the links in a stylesheet, or in the value of a property. */
  public static List<String> inCss(String css) {
    var links = new ArrayList<String>();
    for (Matcher link = CSS_LINK.matcher(css); link.find(); ) {
      links.add(link.group(link.start(1) >= 0 ? 1 : link.start(2) >= 0 ? 2 : 3));
    }
    return links;
  }
}
