package dev.frisket.text.catalog;

import dev.frisket.text.FontStyle;
import dev.frisket.text.GenericFamily;
import dev.frisket.text.glyph.FaceData;
import dev.frisket.text.glyph.Tags;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes the faces in a font file from their name, OS/2 and fvar tables alone. An exception's
 * message says what is wrong with the file, without naming it.
 */
public final class FaceReader {
  /** Typographic family, family, full name and PostScript name. */
  private static final int[] NAME_IDS = {16, 1, 4, 6};

  private static final double[] WIDTH_CLASSES = {50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200};
  private static final Range WEIGHTS = new Range(1, 1000);
  private static final Range WIDTHS = new Range(1, 1000);
  private static final int OS2_WEIGHT = 4;
  private static final int OS2_WIDTH = 6;
  private static final int OS2_PANOSE = 32;
  private static final int OS2_SELECTION = 62;
  private static final int HEAD_STYLE = 44;
  private static final int MACINTOSH = 1;
  private static final int US_ENGLISH = 0x409;

  private FaceReader() {}

  /** Returns the faces of a file, which read it again when a text first needs them. */
  static List<Face> scan(Path file) throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
      File plain = file.toFile();
      long modified = plain.lastModified();
      try (var in = new RandomAccessFile(plain, "r")) {
        Sfnt.Bytes bytes = Sfnt.Bytes.of(in);
        if (!Woff.isWebFont(bytes.read(0, 4).getInt(0))) {
          return describe(
              bytes,
              file.toString(),
              index -> new FaceData(new FaceSources.InFile(plain, bytes.size(), modified, index)));
        }
      }
    }
    return read(file);
  }

  /** Returns the faces of a file, which no later change of the file affects. */
  static List<Face> read(Path file) throws IOException {
    return read(Files.readAllBytes(file), file.toString());
  }

  /** Returns the faces in a file's bytes, which must not change afterwards. */
  public static List<Face> read(byte[] file, String origin) throws IOException {
    Sfnt.Bytes plain = Sfnt.Bytes.of(unpack(file));
    return describe(plain, origin, index -> new FaceData(new FaceSources.InMemory(plain, index)));
  }

  /** Returns the OpenType file that a web font was made from, and any other file as it is. */
  public static byte[] unpack(byte[] file) throws IOException {
    return Woff.isWebFont(Sfnt.Bytes.of(file).read(0, 4).getInt(0)) ? Woff.unpack(file) : file;
  }

  static List<Face> describe(Sfnt.Bytes bytes, String origin, IntFunction<FaceData> data)
      throws IOException {
    var faces = new ArrayList<Face>();
    try {
      for (Sfnt sfnt : Sfnt.faces(bytes)) {
        faces.add(describe(sfnt, origin, data.apply(faces.size())));
      }
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("one of its tables is damaged", e);
    }
    return faces;
  }

  private static Face describe(Sfnt sfnt, String origin, FaceData data) throws IOException {
    boolean colored = Stream.of("COLR", "CBDT", "sbix", "SVG ").anyMatch(sfnt::has);
    if (!colored && Stream.of("glyf", "CFF ", "CFF2").noneMatch(sfnt::has)) {
      throw new IOException("it has no outlines");
    }
    for (String table : List.of("cmap", "head", "maxp")) {
      if (!sfnt.has(table)) {
        throw new IOException("it has no " + table + " table");
      }
    }
    List<String> names = names(sfnt.table("name"));
    Map<String, Range> axes = axes(sfnt.table("fvar"));
    ByteBuffer os2 = sfnt.table("OS/2");
    TraitRanges stated =
        os2.limit() >= OS2_SELECTION + 2 ? ranges(os2) : macRanges(sfnt.table("head"));
    var design =
        new TraitRanges(
            within(WEIGHTS, axes.getOrDefault("wght", stated.weight())),
            within(WIDTHS, axes.getOrDefault("wdth", stated.stretch())),
            stated.style());
    return new Face(origin, names, design, axes, kind(names.get(0), os2), colored, c -> true, data);
  }

  /** English names come first. A subset made for embedding may have none at all. */
  private static List<String> names(ByteBuffer table) {
    var names = new LinkedHashSet<String>();
    int count = table.limit() == 0 ? 0 : table.getChar(2);
    for (boolean english : new boolean[] {true, false}) {
      for (int id : NAME_IDS) {
        for (int at = 6; at < 6 + 12 * count; at += 12) {
          int language = table.getChar(at + 4);
          if (table.getChar(at + 6) == id && english == (language == 0 || language == US_ENGLISH)) {
            names.add(name(table, at));
          }
        }
      }
    }
    names.remove("");
    return names.isEmpty() ? List.of("Unnamed") : List.copyOf(names);
  }

  private static String name(ByteBuffer table, int record) {
    boolean mac = table.getChar(record) == MACINTOSH;
    if (mac && table.getChar(record + 2) != 0) {
      return "";
    }
    ByteBuffer text =
        table.slice(table.getChar(4) + table.getChar(record + 10), table.getChar(record + 8));
    return (mac ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE)
        .decode(text)
        .toString()
        .strip();
  }

  private static Map<String, Range> axes(ByteBuffer fvar) {
    var axes = new HashMap<String, Range>();
    int count = fvar.limit() == 0 ? 0 : fvar.getChar(8);
    for (int i = 0; i < count; i++) {
      int at = fvar.getChar(4) + i * fvar.getChar(10);
      axes.put(
          Tags.name(fvar.getInt(at)),
          Range.between(fvar.getInt(at + 4) / 65536.0, fvar.getInt(at + 12) / 65536.0));
    }
    return Map.copyOf(axes);
  }

  private static TraitRanges ranges(ByteBuffer os2) {
    int weight = os2.getChar(OS2_WEIGHT);
    int width = os2.getChar(OS2_WIDTH);
    int selection = os2.getChar(OS2_SELECTION);
    FontStyle leaning = (selection & 0x200) != 0 ? FontStyle.OBLIQUE : FontStyle.ITALIC;
    return new TraitRanges(
        // Some old fonts count their weight from 1 to 9.
        Range.of(weight == 0 ? 400 : weight < 10 ? 100 * weight : weight),
        Range.of(width >= 1 && width <= WIDTH_CLASSES.length ? WIDTH_CLASSES[width - 1] : 100),
        (selection & 0x201) == 0 ? FontStyle.NORMAL : leaning);
  }

  private static TraitRanges macRanges(ByteBuffer head) {
    int style = head.getChar(HEAD_STYLE);
    return new TraitRanges(
        Range.of((style & 1) != 0 ? 700 : 400),
        Range.of(100),
        (style & 2) != 0 ? FontStyle.ITALIC : FontStyle.NORMAL);
  }

  private static Range within(Range limits, Range range) {
    return new Range(limits.clamp(range.min()), limits.clamp(range.max()));
  }

  /** Goes by the name where that tells, because many fonts leave their PANOSE class unset. */
  private static @Nullable GenericFamily kind(String family, ByteBuffer os2) {
    String name = family.toLowerCase(Locale.ROOT);
    int panose = os2.limit() >= OS2_PANOSE + 4 ? os2.getInt(OS2_PANOSE) : 0;
    int type = panose >>> 24;
    int serifs = panose >> 16 & 0xFF;
    if (type == 5
        || name.contains("symbol")
        || name.contains("dings")
        || name.contains("dingbat")) {
      return null;
    }
    if (name.contains("mono") || (type == 2 && (panose & 0xFF) == 9)) {
      return GenericFamily.MONOSPACE;
    }
    if (name.contains("sans")) {
      return GenericFamily.SANS_SERIF;
    }
    if (name.contains("serif") || (type == 2 && serifs >= 2 && serifs <= 10)) {
      return GenericFamily.SERIF;
    }
    return switch (type) {
      case 3 -> GenericFamily.CURSIVE;
      case 4 -> GenericFamily.FANTASY;
      default -> GenericFamily.SANS_SERIF;
    };
  }
}
