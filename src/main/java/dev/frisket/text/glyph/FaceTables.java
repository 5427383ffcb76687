package dev.frisket.text.glyph;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.lwjgl.system.MemoryStack;

/**
 * What a typeface states of itself and of single glyphs, before any shaping. Lengths are in ems.
 */
public final class FaceTables {
  private final Handle font;

  FaceTables(Handle font) {
    this.font = font;
  }

  /** Returns how many of the font's own units make an em. */
  public int unitsPerEm() {
    return font.with(hbFont -> HarfBuzz.faceGetUpem(HarfBuzz.fontGetFace(hbFont)));
  }

  /** Returns the number of glyphs. */
  public int glyphCount() {
    return font.with(hbFont -> HarfBuzz.faceGetGlyphCount(HarfBuzz.fontGetFace(hbFont)));
  }

  /** Returns a character's glyph, or 0 if there is none. */
  public int glyphFor(int codePoint) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer glyph = stack.ints(0);
      return font.with(hbFont -> HarfBuzz.fontGetNominalGlyph(hbFont, codePoint, memAddress(glyph)))
          ? glyph.get(0)
          : 0;
    }
  }

  /** Returns how far a glyph moves the pen to the right. */
  public double advance(int glyph) {
    return font.with(hbFont -> HarfBuzz.fontGetGlyphHAdvance(hbFont, glyph)) * Typeface.UNIT;
  }

  /** Returns how far a glyph moves the pen down in vertical text. */
  public double verticalAdvance(int glyph) {
    return -font.with(hbFont -> HarfBuzz.fontGetGlyphVAdvance(hbFont, glyph)) * Typeface.UNIT;
  }

  /** Returns how far above the baseline the pen stands for a glyph in vertical text. */
  public double verticalOrigin(int glyph) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer x = stack.ints(0);
      IntBuffer y = stack.ints(0);
      font.with(
          hbFont -> HarfBuzz.fontGetGlyphVOrigin(hbFont, glyph, memAddress(x), memAddress(y)));
      return y.get(0) * Typeface.UNIT;
    }
  }

  /** Returns whether any pairs of glyphs are kerned. */
  public boolean hasKerning() {
    return has("kern") || has("kerx") || listsFeature("GPOS", "kern");
  }

  /** Returns whether the face has a table. */
  public boolean has(String tag) {
    return read(tag, 1).hasRemaining();
  }

  /** Returns a copy of a table's first so many bytes, or of as many as it has. */
  public ByteBuffer read(String tag, int most) {
    long blob =
        font.with(
            hbFont -> HarfBuzz.faceReferenceTable(HarfBuzz.fontGetFace(hbFont), Tags.of(tag)));
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer length = stack.ints(0);
      long data = HarfBuzz.blobGetData(blob, memAddress(length));
      byte[] bytes = new byte[Math.min(most, length.get(0))];
      if (bytes.length > 0) {
        memByteBuffer(data, bytes.length).get(bytes);
      }
      return ByteBuffer.wrap(bytes);
    } finally {
      HarfBuzz.blobDestroy(blob);
    }
  }

  boolean listsFeature(String table, String feature) {
    return font.with(
        hbFont -> listsFeature(HarfBuzz.fontGetFace(hbFont), Tags.of(table), Tags.of(feature)));
  }

  private static boolean listsFeature(long hbFace, int table, int feature) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer tag = stack.ints(0);
      IntBuffer count = stack.ints(1);
      for (int i = 0; count.get(0) == 1 && tag.get(0) != feature; i++) {
        HarfBuzz.otLayoutTableGetFeatureTags(hbFace, table, i, memAddress(count), memAddress(tag));
      }
      return tag.get(0) == feature;
    }
  }
}
