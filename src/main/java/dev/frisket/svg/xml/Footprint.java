package dev.frisket.svg.xml;

import dev.frisket.svg.load.Report;
import java.util.Set;

/**
 * Estimates, while a file is read, the heap that loading it will take. A file that cannot fit is
 * then refused at once, and not after the collector has struggled for a minute. The costs are
 * bytes, measured on files that repeat one kind of part, and assume that everything is drawn.
 */
final class Footprint {
  private static final int GROUP = 400;
  private static final int GRAPHIC = 700;
  private static final int TEXT = 1000;
  private static final int HTML_BOX = 1400;
  private static final int ANIMATION = 1600;
  private static final int CSS_RULE = 1200;
  private static final int STRING = 48;

  /** For each character of a style or a function, which is parsed into many small objects. */
  private static final int PARSED_CHARACTER = 16;

  /** For each element of an animated document, whose style and nodes are kept between frames. */
  private static final int KEPT_FOR_FRAMES = 400;

  private static final int SVG_LETTER = 200;
  private static final int HTML_LETTER = 300;

  /** For each letter of the longest text, on top. Only one text is being typeset at a time. */
  private static final int TYPESET_LETTER = 400;

  /** For the lines of each HTML block that has text. */
  private static final int PARAGRAPH = 4400;

  private static final Set<String> INLINE =
      Set.of("a", "b", "code", "em", "font", "i", "small", "span", "strong", "sub", "sup", "u");

  private final Report report;
  private long longestText;
  private long elements;
  private boolean animated;

  Footprint(Report report) {
    this.report = report;
  }

  /** Counts an element without its attributes' values and its content. */
  void addElement(Element element) {
    elements++;
    if (animated) {
      report.reserveHeap(KEPT_FOR_FRAMES, element.line());
    } else if (element.isAnimation()) {
      noteAnimation(element.line());
    }
    int cost = element.is("g") ? GROUP : element.is("text") ? TEXT : GRAPHIC;
    report.reserveHeap(
        element.isHtml() ? HTML_BOX : element.isAnimation() ? ANIMATION : cost, element.line());
  }

  /** Counts an attribute's value that no earlier attribute shares. */
  void addValue(String name, String value, int line) {
    boolean parsed =
        value.length() <= RecentStrings.LONGEST && (name.equals("style") || value.endsWith(")"));
    report.reserveHeap(STRING + (parsed ? PARSED_CHARACTER : 1L) * value.length(), line);
  }

  /** Counts some text, before it is added to its element. */
  void addText(Element parent, String text) {
    long cost = (long) STRING + text.length();
    if (parent.localName().equals("style")) {
      cost += CSS_RULE * text.chars().filter(c -> c == '{').count();
      if (!animated && text.contains("keyframes")) {
        noteAnimation(parent.line());
      }
    } else if (parent.isHtml() && !text.isBlank()) {
      boolean startsLines = parent.children().isEmpty() && !INLINE.contains(parent.localName());
      cost += (long) HTML_LETTER * text.length() + (startsLines ? PARAGRAPH : 0);
    } else if (parent.is("text") || parent.is("tspan") || parent.is("textPath")) {
      long letters = text.strip().length();
      cost += SVG_LETTER * letters + TYPESET_LETTER * Math.max(0, letters - longestText);
      longestText = Math.max(longestText, letters);
    }
    report.reserveHeap(cost, parent.line());
  }

  private void noteAnimation(int line) {
    animated = true;
    report.reserveHeap(KEPT_FOR_FRAMES * elements, line);
  }
}
