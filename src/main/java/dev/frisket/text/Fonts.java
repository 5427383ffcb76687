package dev.frisket.text;

import dev.frisket.text.catalog.FontCollection;
import dev.frisket.text.layout.FontSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * The faces that text may be drawn with: TrueType, OpenType and WOFF files, collections and
 * variable fonts. Nothing is read until a text needs it. Added fonts hide the system's of the same
 * family, and a file that cannot be used is skipped with a warning.
 */
public sealed interface Fonts permits FontCollection {
  /** Returns the fonts in the usual folders of Linux, macOS or Windows. */
  static Fonts system() {
    return FontCollection.SYSTEM;
  }

  /** Returns no fonts, as the start of a set that is the same on every machine. */
  static Fonts none() {
    return FontCollection.NONE;
  }

  /** Returns these fonts and those in a file. */
  Fonts withFile(Path file);

  /** Returns these fonts and those in a folder and its subfolders. */
  Fonts withFolder(Path folder);

  /** Returns these fonts and those in a copy of the bytes of a font file. */
  Fonts withData(byte[] data);

  /** Returns these fonts with the family that a generic name stands for. */
  Fonts withGenericFamily(GenericFamily generic, String family);

  /**
   * Returns these fonts with the family for text that names none, or only missing ones. Until one
   * is set, a missing family gets one of its class if its name tells, and else the serif one.
   */
  Fonts withDefaultFamily(String family);

  /**
   * Returns these fonts with a receiver for warnings of damaged files, missing families and missing
   * characters, in place of the {@link System.Logger} named {@code dev.frisket.text}. Each comes
   * once, on the thread that first measures or draws the text.
   */
  Fonts withWarnings(Consumer<? super String> warnings);

  /** Returns the names of all families, sorted. This scans every file. */
  List<String> families();

  /**
   * Returns a regular font.
   *
   * @param families names in order of preference, as in CSS: {@code "Inter, Arial, sans-serif"}
   * @param size the height of the em square, in canvas units
   * @throws IllegalArgumentException if the size is negative or not finite
   */
  default Font font(String families, double size) {
    return FontSpec.of((FontCollection) this, families, size);
  }
}
