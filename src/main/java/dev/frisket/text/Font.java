package dev.frisket.text;

import dev.frisket.text.catalog.FontSource;
import dev.frisket.text.layout.FontSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * How text should look: families, a size and a style. Faces are chosen by the rules of CSS,
 * character by character, so one that the families lack comes from another font. A font is a cheap
 * value; a method given a number outside its range throws {@link IllegalArgumentException}.
 */
public sealed interface Font permits FontSpec {
  /** Returns a regular font from the system's. See {@link Fonts#font}. */
  static Font of(String families, double size) {
    return Fonts.system().font(families, size);
  }

  /**
   * Returns the first face in a font file, with the system's fonts for the characters it lacks.
   *
   * @throws IOException if the file cannot be read or is not a usable font
   */
  static Font load(Path file, double size) throws IOException {
    return FontSpec.of(FontSource.read(file), size);
  }

  /** Like {@link #load(Path, double)}, from a copy of the file's bytes. */
  static Font load(byte[] data, double size) throws IOException {
    return FontSpec.of(FontSource.read(data.clone()), size);
  }

  /** Returns this font at another size. */
  Font withSize(double size);

  /**
   * Returns this font with a weight from 1 to 1000, where 400 is regular and 700 is bold. From 600
   * up, a family with no bold face is thickened.
   */
  Font withWeight(double weight);

  /** Returns this font upright or leaning. */
  Font withStyle(FontStyle style);

  /** Returns this font with the face nearest to a width in percent, where 75 is condensed. */
  Font withStretch(double percent);

  /** Returns this font with or without small capitals, which are scaled if the face has none. */
  Font withSmallCaps(boolean smallCaps);

  /**
   * Returns this font with more room between letters, or less if negative. Spaced text has no
   * optional ligatures, and scripts whose letters join are not spaced.
   */
  Font withLetterSpacing(double spacing);

  /** Returns this font with an OpenType feature set, such as {@code "tnum"} to 1 for on. */
  Font withFeature(String tag, int value);

  /** Returns this font with an axis of a variable face set, such as {@code "GRAD"} to 50. */
  Font withVariation(String axis, double value);

  /** Returns this font with the letter forms of a language, where the face has them. */
  Font withLanguage(Locale language);

  /** Returns the height of the em square. */
  double size();

  /** Returns the font's heights. */
  FontMetrics metrics();

  /** Returns the width of a string, or of its widest line. */
  default double measure(String string) {
    return Text.of(string, this).width();
  }
}
