package dev.frisket.testing;

import dev.frisket.text.Fonts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes TrueType fonts whose glyphs are rectangles, so that tests know every coordinate. The em
 * has 1000 units, the ascent is 800, the descent 200, the line gap 100 and the x-height 500.
 */
public final class TestFont {
  /** Big-endian bytes. */
  public static final class Table {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** Adds numbers of one byte. */
    public Table u8(int... values) {
      return numbers(1, values);
    }

    /** Adds numbers of two bytes. */
    public Table u16(int... values) {
      return numbers(2, values);
    }

    /** Adds numbers of three bytes. */
    public Table u24(int... values) {
      return numbers(3, values);
    }

    /** Adds numbers of four bytes. */
    public Table u32(int... values) {
      return numbers(4, values);
    }

    /** Adds ASCII letters. */
    public Table tag(String tag) {
      return add(tag.getBytes(StandardCharsets.US_ASCII));
    }

    /** Adds bytes. */
    public Table add(byte[] bytes) {
      out.writeBytes(bytes);
      return this;
    }

    /** Returns all bytes. */
    public byte[] bytes() {
      return out.toByteArray();
    }

    private Table numbers(int size, int... values) {
      for (int value : values) {
        for (int shift = 8 * size - 8; shift >= 0; shift -= 8) {
          out.write(value >> shift);
        }
      }
      return this;
    }
  }

  private record Box(int advance, int left, int bottom, int right, int top) {}

  private final String family;
  private final List<Box> glyphs = new ArrayList<>(List.of(new Box(600, 100, 0, 500, 700)));
  private final Map<Integer, Integer> characters = new TreeMap<>();
  private final Map<String, byte[]> extra = new TreeMap<>();
  private int weight = 400;
  private int widthClass = 5;
  private boolean italic;

  /** Starts a font with only the missing glyph, which is glyph 0 and advances by 600. */
  public TestFont(String family) {
    this.family = family;
  }

  /**
   * Returns the font "Blocks". A, B and C fill their em from the baseline up to 800, 600 and 400; x
   * is half as wide and 500 high; a space advances by 500.
   */
  public static TestFont blocks() {
    return new TestFont("Blocks")
        .glyph('A', 1000, 800)
        .glyph('B', 1000, 600)
        .glyph('C', 1000, 400)
        .glyph('x', 500, 500)
        .glyph(' ', 500, 0);
  }

  /** Returns a set of only the given fonts. */
  public static Fonts fonts(TestFont... fonts) {
    Fonts all = Fonts.none();
    for (TestFont font : fonts) {
      all = all.withData(font.bytes());
    }
    return all;
  }

  /** Returns a file of the DejaVu family, such as "DejaVuSans". */
  public static byte[] dejaVu(String name) {
    return resource("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf");
  }

  /** Returns one of Font Awesome's files. */
  public static byte[] awesome(String file) {
    return resource("/META-INF/resources/webjars/font-awesome/4.7.0/fonts/" + file);
  }

  /** Returns a collection of fonts. */
  public static byte[] collection(TestFont... fonts) {
    var file = new Table().tag("ttcf").u32(0x10000, fonts.length);
    var bodies = new Table();
    for (TestFont font : fonts) {
      int offset = 12 + 4 * fonts.length + bodies.bytes().length;
      file.u32(offset);
      bodies.add(font.bytesAt(offset));
    }
    return file.add(bodies.bytes()).bytes();
  }

  /** Adds the next glyph: as wide as its advance, standing on the baseline. */
  public TestFont glyph(int character, int advance, int height) {
    characters.put(character, glyphs.size());
    glyphs.add(new Box(advance, 0, 0, advance, height));
    return this;
  }

  /** Sets the weight, the width class from 1 to 9, and whether the face is italic. */
  public TestFont design(int weight, int widthClass, boolean italic) {
    this.weight = weight;
    this.widthClass = widthClass;
    this.italic = italic;
    return this;
  }

  /** Adds or replaces a table. */
  public TestFont table(String tag, Table table) {
    extra.put(tag, table.bytes());
    return this;
  }

  /** Changes the gap between two characters. */
  public TestFont kerning(int left, int right, int change) {
    return table(
        "kern",
        new Table()
            .u16(0, 1, 0, 20, 1, 1, 6, 0, 0, characters.get(left), characters.get(right), change));
  }

  /** Has a feature replace some characters with the glyph of another. */
  public TestFont substitution(String feature, String from, int to) {
    var gsub = new Table().u16(1, 0, 10, 30, 44);
    gsub.u16(1).tag("DFLT").u16(8, 4, 0, 0, 0xFFFF, 1, 0);
    gsub.u16(1).tag(feature).u16(8, 0, 1, 0);
    gsub.u16(1, 4, 4, 0, 1, 8);
    gsub.u16(
        1,
        8,
        1,
        14,
        1,
        1,
        characters.get(from.codePointAt(0)),
        1,
        4,
        characters.get(to),
        from.length());
    from.chars().skip(1).forEach(c -> gsub.u16(characters.get(c)));
    return table("GSUB", gsub);
  }

  /** Adds an axis, at whose maximum every glyph is higher by 200. */
  public TestFont axis(String tag, int normal, int max) {
    table(
        "fvar",
        new Table()
            .u16(1, 0, 16, 2, 1, 20, 0, 8)
            .tag(tag)
            .u32(normal << 16, normal << 16, max << 16)
            .u16(0, 256));
    byte[] deltas =
        new Table()
            .u16(1, 10, 19, 0xA000, 0x4000)
            .u8(0, 0x87, 0x47)
            .u16(0, 200, 200, 0, 0, 0, 0, 0)
            .bytes();
    var gvar = new Table().u16(1, 0, 1, 0).u32(0).u16(glyphs.size(), 1).u32(24 + 4 * glyphs.size());
    for (int i = 0; i <= glyphs.size(); i++) {
      gvar.u32(i * deltas.length);
    }
    glyphs.forEach(glyph -> gvar.add(deltas));
    return table("gvar", gvar);
  }

  /** Returns the font file. */
  public byte[] bytes() {
    return bytesAt(0);
  }

  private byte[] bytesAt(int start) {
    Map<String, byte[]> tables = tables();
    var file = new Table().u32(0x10000).u16(tables.size(), 0, 0, 0);
    var bodies = new Table();
    int first = start + 12 + 16 * tables.size();
    tables.forEach(
        (tag, data) -> {
          file.tag(tag).u32(0, first + bodies.bytes().length, data.length);
          bodies.add(data).add(new byte[-data.length & 3]);
        });
    return file.add(bodies.bytes()).bytes();
  }

  private Map<String, byte[]> tables() {
    var tables = new TreeMap<String, byte[]>();
    byte[] name = family.getBytes(StandardCharsets.UTF_16BE);
    tables.put("name", new Table().u16(0, 1, 18, 3, 1, 0x409, 1, name.length, 0).add(name).bytes());
    tables.put(
        "head",
        new Table()
            .u32(0x10000, 0, 0, 0x5F0F3CF5)
            .u16(0, 1000)
            .add(new byte[30])
            .u16(1, 0)
            .bytes());
    tables.put(
        "hhea", new Table().u16(1, 0, 800, -200, 100).add(new byte[24]).u16(glyphs.size()).bytes());
    tables.put("maxp", new Table().u16(1, 0, glyphs.size()).add(new byte[26]).bytes());
    tables.put("post", new Table().u32(0x30000, 0).u16(-100, 100).add(new byte[20]).bytes());
    tables.put("OS/2", os2());
    var cmap =
        new Table()
            .u16(0, 1, 3, 10)
            .u32(12)
            .u16(12, 0)
            .u32(16 + 12 * characters.size(), 0, characters.size());
    characters.forEach((character, glyph) -> cmap.u32(character, character, glyph));
    tables.put("cmap", cmap.bytes());
    addGlyphs(tables);
    tables.putAll(extra);
    return tables;
  }

  /** Subscripts lie 200 down, superscripts 400 up, and a line through the text 300 up. */
  private byte[] os2() {
    ByteBuffer os2 = ByteBuffer.allocate(96);
    int[][] fields = {
      {0, 2},
      {4, weight},
      {6, widthClass},
      {16, 200},
      {24, 400},
      {28, 300},
      {62, italic ? 1 : 0},
      {86, 500},
      {88, 800}
    };
    for (int[] field : fields) {
      os2.putShort(field[0], (short) field[1]);
    }
    return os2.array();
  }

  private void addGlyphs(Map<String, byte[]> tables) {
    var glyf = new Table();
    var loca = new Table().u32(0);
    var hmtx = new Table();
    for (Box box : glyphs) {
      int width = box.right() - box.left();
      int height = box.top() - box.bottom();
      if (height > 0) {
        glyf.u16(1, box.left(), box.bottom(), box.right(), box.top(), 3, 0).u8(1, 1, 1, 1);
        glyf.u16(box.left(), 0, width, 0, box.bottom(), height, 0, -height);
      }
      loca.u32(glyf.bytes().length);
      hmtx.u16(box.advance(), box.left());
    }
    tables.putAll(Map.of("glyf", glyf.bytes(), "loca", loca.bytes(), "hmtx", hmtx.bytes()));
  }

  private static byte[] resource(String name) {
    try (InputStream in = TestFont.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
