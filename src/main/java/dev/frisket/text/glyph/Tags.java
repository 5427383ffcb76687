package dev.frisket.text.glyph;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** OpenType's names of four letters, which files and HarfBuzz hold as numbers. */
public final class Tags {
  private Tags() {}

  /** Returns whether a string is four printable ASCII characters. */
  public static boolean isTag(String name) {
    return name.length() == 4 && name.chars().allMatch(c -> c >= ' ' && c <= '~');
  }

  /** Returns a name's number. */
  public static int of(String name) {
    return name.charAt(0) << 24 | name.charAt(1) << 16 | name.charAt(2) << 8 | name.charAt(3);
  }

  /** Returns a number's name. */
  public static String name(int tag) {
    return new String(ByteBuffer.allocate(4).putInt(tag).array(), StandardCharsets.ISO_8859_1);
  }
}
