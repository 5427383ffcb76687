package dev.frisket.svg.load;

import dev.frisket.svg.ResourceResolver;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what a document links to: {@code data:} links itself, and others by a resolver. */
public final class Links {
  private static final Pattern FRAGMENT = Pattern.compile("#(?:svgView\\(.*\\)|[-\\w.:]*+)");

  /** The scheme and the leading slashes of a link, its names, and its query. */
  private static final Pattern PATH = Pattern.compile("(?s)((?:[^:/?]*+:)?+[/\\\\]*+)([^?]*+)(.*)");

  private final ResourceResolver resolver;
  private final Report report;

  private Links(ResourceResolver resolver, Report report) {
    this.resolver = resolver;
    this.report = report;
  }

  /** Returns the links of a document that lies in a folder, or in none. */
  public static Links of(@Nullable Path folder, SvgOptions options, Report report) {
    Path base = folder == null ? options.resourcesRoot().orElse(null) : folder;
    ResourceResolver files =
        base == null
            ? refusing("is not read, as the document has no folder; give one with --resources-root")
            : FolderResolver.of(base, options);
    return new Links(options.resolver().orElse(files), report);
  }

  /**
   * Returns the links of a document that is shown as an image. As in a browser, it gets no files.
   */
  public static Links ofImage(Report report) {
    return new Links(refusing("is not read, as an SVG image cannot link files; embed it"), report);
  }

  /**
   * Returns the bytes behind a link, or null after a warning.
   *
   * @param kind what the warning calls the file, such as "image"
   */
  public byte @Nullable [] read(String kind, String link, int line) {
    try {
      return read(link, line);
    } catch (IOException e) {
      report.stopIfInterrupted();
      report.warn(line, describe(kind, link) + " " + Printable.reason(e));
      return null;
    }
  }

  /** Returns the bytes behind a link, or throws the reason that there are none. */
  public byte[] read(String link, int line) throws IOException {
    if (isData(link)) {
      return decodeData(withoutFragment(link));
    }
    report.spend(SvgLimit.LINKS, 1, line);
    byte[] bytes = resolver.read(withoutFragment(link));
    report.spend(SvgLimit.LINKED_BYTES, bytes.length, line);
    return bytes;
  }

  /** Returns a link up to its {@code #}. */
  public static String withoutFragment(String link) {
    return link.substring(0, fragmentStart(link));
  }

  /** Returns what follows a link's {@code #}, with its escapes undone. */
  public static String fragment(String link) {
    String written = link.substring(Math.min(fragmentStart(link) + 1, link.length()));
    return new String(percentDecode(written), StandardCharsets.UTF_8);
  }

  /** Embedded markup often leaves the {@code #} of a colour unescaped. A tag ends after that. */
  private static int fragmentStart(String link) {
    int hash = isData(link) ? link.lastIndexOf('#') : link.indexOf('#');
    return hash < 0 || (isData(link) && !FRAGMENT.matcher(link.substring(hash)).matches())
        ? link.length()
        : hash;
  }

  /** Returns the part of a link that the links inside its file start from. */
  public static String folder(String link) {
    return isData(link) ? "" : link.substring(0, link.lastIndexOf('/') + 1);
  }

  /** Returns a link inside a file of some {@link #folder}, as the document would spell it. */
  public static String join(String folder, String link) {
    return link.contains(":") || link.startsWith("/") ? link : folder + link;
  }

  /**
   * Spells a link's file one way, so that files that link to each other are recognised: with no
   * fragment, and with no name that is empty, {@code .} or cancelled by {@code ..}.
   */
  public static String normalize(String link) {
    String file = withoutFragment(link);
    Matcher parts = PATH.matcher(file);
    if (isData(file) || !parts.matches()) {
      return file;
    }
    var names = new ArrayDeque<String>();
    for (String name : parts.group(2).replaceAll("(?i)%2e", ".").split("[/\\\\]", -1)) {
      if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
        names.removeLast();
      } else if (!name.equals(".") && !name.isEmpty()) {
        names.add(name);
      }
    }
    return parts.group(1) + String.join("/", names) + parts.group(3);
  }

  /** Names a linked file for a message. */
  public static String describe(String kind, String link) {
    return isData(link) ? "embedded " + kind : kind + " " + Printable.quote(link);
  }

  /** Returns the UTF-8 bytes of a text with its escapes undone. A stray percent sign stays. */
  public static byte[] percentDecode(String text) {
    byte[] in = text.getBytes(StandardCharsets.UTF_8);
    if (text.indexOf('%') < 0) {
      return in;
    }
    var out = new ByteArrayOutputStream(in.length);
    for (int i = 0; i < in.length; i++) {
      int code =
          in[i] == '%' && i + 2 < in.length
              ? Character.digit(in[i + 1], 16) << 4 | Character.digit(in[i + 2], 16)
              : -1;
      out.write(code < 0 ? in[i] : code);
      i += code < 0 ? 0 : 2;
    }
    return out.toByteArray();
  }

  /** Returns whether a link holds its file itself. */
  public static boolean isData(String link) {
    return link.regionMatches(true, 0, "data:", 0, 5);
  }

  /** Returns the bytes that a {@code data:} link holds. */
  public static byte[] decodeData(String link) throws IOException {
    int comma = link.indexOf(',');
    if (comma < 0) {
      throw new IOException("has no comma before its data");
    }
    byte[] data = percentDecode(link.substring(comma + 1));
    if (!link.substring(0, comma).strip().toLowerCase(Locale.ROOT).endsWith("base64")) {
      return data;
    }
    try {
      return Base64.getMimeDecoder().decode(data);
    } catch (IllegalArgumentException e) {
      throw new IOException("is not valid base64", e);
    }
  }

  private static ResourceResolver refusing(String reason) {
    return link -> {
      throw new IOException(reason);
    };
  }
}
