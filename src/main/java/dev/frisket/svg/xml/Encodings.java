package dev.frisket.svg.xml;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Turns a file's bytes into text. */
public final class Encodings {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");
  private static final int DECLARATION_BYTES = 1024;
  private static final int UNMEASURED_BYTES = 16 << 20;

  private Encodings() {}

  /** Returns the text of a file, which may be gzipped, or throws the report's error. */
  public static String decode(byte[] file, Report report) {
    boolean zipped = startsWith(file, 0x1F, 0x8B);
    report.spend(SvgLimit.BYTES, zipped ? 0 : file.length, 0);
    byte[] bytes = zipped ? unzip(file, report) : file;
    Charset charset = charset(bytes, report);
    String text = new String(bytes, charset);
    if (text.indexOf(0xFFFD) >= 0) {
      warnOfStrayBytes(bytes, charset, report);
    }
    return text;
  }

  /** A long text is measured before it is kept, so that one over the limit costs no memory. */
  private static byte[] unzip(byte[] file, Report report) {
    try (InputStream in = unzipping(file)) {
      byte[] head = in.readNBytes(UNMEASURED_BYTES);
      long rest = in.skip(report.most(SvgLimit.BYTES) + 1);
      report.spend(SvgLimit.BYTES, head.length + rest, 0);
      if (rest == 0) {
        return head;
      }
      try (InputStream again = unzipping(file)) {
        byte[] whole = new byte[(int) (head.length + rest)];
        again.readNBytes(whole, 0, whole.length);
        return whole;
      }
    } catch (IOException e) {
      throw report.error(0, "the gzip data is damaged: " + Printable.reason(e));
    }
  }

  private static InputStream unzipping(byte[] file) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(file), 1 << 16);
  }

  /** The first bytes outrank the declaration, which editors leave as it was when they re-encode. */
  private static Charset charset(byte[] bytes, Report report) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, '<', 0, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || startsWith(bytes, 0, 0, 0, '<')) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    int length = Math.min(bytes.length, DECLARATION_BYTES);
    Matcher declared = DECLARED.matcher(new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
    return declared.lookingAt() ? named(declared.group(1), report) : StandardCharsets.UTF_8;
  }

  private static Charset named(String name, Report report) {
    Charset charset;
    try {
      charset = Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw report.error(
          1, "the encoding " + Printable.quote(name) + " is unknown; save the file as UTF-8");
    }
    // The declaration was legible byte by byte, so a wide encoding is not what the file has.
    return switch (charset.name()) {
      case "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "US-ASCII" -> StandardCharsets.UTF_8;
      case "ISO-8859-1" -> Charset.forName("windows-1252");
      default -> charset;
    };
  }

  /** Stray bytes are mostly in comments and titles, so they cost a warning and not the picture. */
  private static void warnOfStrayBytes(byte[] bytes, Charset charset, Report report) {
    CharBuffer valid = CharBuffer.allocate(bytes.length);
    if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), valid, true).isError()) {
      int line = 1 + (int) valid.flip().chars().filter(c -> c == '\n').count();
      report.warn(
          line,
          "bytes that are not "
              + charset.name()
              + " are replaced; save the file as UTF-8 or declare its encoding");
    }
  }

  private static boolean startsWith(byte[] bytes, int... head) {
    for (int i = 0; i < head.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != head[i]) {
        return false;
      }
    }
    return true;
  }
}
