package dev.frisket.svg.xml;

import dev.frisket.svg.SvgException;
import dev.frisket.svg.load.Report;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed file.
 *
 * @param elements all of them, in document order
 * @param ids the first element with each id
 * @param stylesheetLinks those named by {@code xml-stylesheet} instructions
 */
public record Document(
    List<Element> elements, Map<String, Element> ids, List<String> stylesheetLinks) {
  /** Reads an SVG file, which may be gzipped, or throws the report's error. */
  public static Document read(byte[] bytes, Report report) {
    return parse(Encodings.decode(bytes, report), report);
  }

  /**
   * Reads a file that another one holds or links. If it is not well-formed, that costs only a
   * warning, and the result is null.
   *
   * @param report one that is {@link Report#within} the other file's
   */
  public static @Nullable Document readInner(byte[] bytes, Report report) {
    try {
      return read(bytes, report);
    } catch (SvgException refusal) {
      report.tolerate(refusal);
      return null;
    }
  }

  /** Reads markup, or throws the report's error. */
  public static Document parse(String markup, Report report) {
    String text =
        markup.indexOf('\r') < 0 ? markup : markup.replace("\r\n", "\n").replace('\r', '\n');
    SizeScan.checkElements(text, report);
    // The text is in memory together with the bytes that it came from.
    report.reserveHeap(2L * text.length(), 0);
    Document document =
        new XmlReader(text.startsWith("\uFEFF") ? text.substring(1) : text, report).read();
    SizeScan.checkContent(document, text.length(), report);
    return document;
  }

  /** Returns whether bytes start as XML or gzip data does, and no raster image. */
  public static boolean mayBeIn(byte[] bytes) {
    return bytes.length > 1
        && ("<\t\n\r \037\357\376".indexOf(bytes[0] & 0xFF) >= 0 || bytes[1] == (byte) 0xFE);
  }

  /** Returns the outermost {@code svg} element. */
  public Element root() {
    return elements.get(0);
  }
}
