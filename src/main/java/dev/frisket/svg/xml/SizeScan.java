package dev.frisket.svg.xml;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Report;

/**
 * Counts what a large file holds by scanning it, which is far quicker than building all that a
 * limit allows and refusing only then. A file too short to pass a limit is not scanned for it.
 */
public final class SizeScan {
  private static final int SHORTEST_ELEMENT = "<g/>".length();

  /** An arc has the most. */
  private static final int NUMBERS_IN_A_SEGMENT = 7;

  private SizeScan() {}

  /** Refuses markup with too many start tags. */
  static void checkElements(String xml, Report report) {
    if (xml.length() / SHORTEST_ELEMENT <= report.most(SvgLimit.ELEMENTS)) {
      return;
    }
    long count = 0;
    for (int at = xml.indexOf('<');
        at >= 0 && at + 1 < xml.length();
        at = xml.indexOf('<', at + 1)) {
      if (Character.isLetter(xml.charAt(at + 1))) {
        report.check(SvgLimit.ELEMENTS, ++count, 0);
      } else if (xml.startsWith("<!--", at) || xml.startsWith("<![", at)) {
        int end = xml.indexOf(xml.charAt(at + 2) == '-' ? "-->" : "]]>", at);
        at = end < 0 ? xml.length() : end;
      }
    }
  }

  /** Refuses a document with too many letters or segments, given the length of its markup. */
  static void checkContent(Document document, int length, Report report) {
    boolean countsLetters = length > report.most(SvgLimit.DRAWN_ELEMENTS);
    boolean countsSegments = length > report.most(SvgLimit.SEGMENTS);
    long letters = 0;
    long segments = 0;
    for (Element element : document.elements()) {
      if (countsLetters && (element.is("text") || element.is("tspan"))) {
        letters += ownLetters(element);
        report.check(SvgLimit.DRAWN_ELEMENTS, letters, element.line());
      } else if (countsSegments && element.is("path")) {
        segments += fewestSegments(element.attribute("d", ""));
        report.check(SvgLimit.SEGMENTS, segments, element.line());
      }
    }
  }

  private static long ownLetters(Element element) {
    return element.content().stream()
        .mapToLong(child -> child instanceof Content.Text text ? text.text().length() : 0)
        .sum();
  }

  /** Returns at most as many segments as some path data has, without parsing it. */
  public static int fewestSegments(String data) {
    int commands = 0;
    int numbers = 0;
    boolean inNumber = false;
    for (int i = 0; i < data.length(); i++) {
      char c = data.charAt(i);
      boolean wasInNumber = inNumber;
      boolean exponent = c == 'e' || c == 'E';
      inNumber = (c >= '0' && c <= '9') || c == '.' || exponent || (c == '-' && wasInNumber);
      numbers += inNumber && !wasInNumber ? 1 : 0;
      commands += c >= 'A' && !exponent ? 1 : 0;
    }
    return Math.max(commands, numbers / NUMBERS_IN_A_SEGMENT);
  }
}
