package dev.frisket.text.glyph;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/**
 * A stretch of a text in one script and direction. The characters around it decide how its ends
 * join.
 */
public record ShapingRun(
    String text,
    int start,
    int end,
    boolean rightToLeft,
    String language,
    Map<String, Integer> features) {
  /** HarfBuzz looks at five characters on each side, and each may take two chars. */
  private static final int CONTEXT = 10;

  // HarfBuzz's constants.
  private static final int TO_THE_END = -1;
  private static final int REMOVE_DEFAULT_IGNORABLES = 8;
  private static final int LEFT_TO_RIGHT = 4;
  private static final int RIGHT_TO_LEFT = 5;

  /** The size of an {@code hb_glyph_info_t}, and of an {@code hb_glyph_position_t}. */
  private static final long GLYPH_BYTES = 20;

  List<ShapedGlyph> shape(long hbFont) {
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(text.length(), end + CONTEXT);
    long chars = memAddress(MemoryUtil.memUTF16(text.substring(from, to), false));
    long tag = memAddress(MemoryUtil.memASCII(language));
    long settings = settings();
    long buffer = HarfBuzz.bufferCreate();
    try {
      HarfBuzz.bufferAddUtf16(buffer, chars, to - from, start - from, end - start);
      HarfBuzz.bufferSetFlags(buffer, REMOVE_DEFAULT_IGNORABLES);
      HarfBuzz.bufferSetDirection(buffer, rightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
      HarfBuzz.bufferSetLanguage(buffer, HarfBuzz.languageFromString(tag, TO_THE_END));
      HarfBuzz.bufferGuessSegmentProperties(buffer);
      HarfBuzz.shape(hbFont, buffer, settings, features.size());
      return glyphs(buffer, from);
    } finally {
      HarfBuzz.bufferDestroy(buffer);
      MemoryUtil.nmemFree(settings);
      MemoryUtil.nmemFree(tag);
      MemoryUtil.nmemFree(chars);
    }
  }

  /** Returns the features as an array of {@code hb_feature_t}, for the caller to free. */
  private long settings() {
    IntBuffer words = MemoryUtil.memAllocInt(4 * features.size());
    features.forEach((tag, value) -> words.put(Tags.of(tag)).put(value).put(0).put(TO_THE_END));
    return memAddress(words.rewind());
  }

  private static List<ShapedGlyph> glyphs(long buffer, int firstChar) {
    long infos = HarfBuzz.bufferGetGlyphInfos(buffer, 0);
    long positions = HarfBuzz.bufferGetGlyphPositions(buffer, 0);
    if (infos == 0 || positions == 0) {
      return List.of();
    }
    int count = HarfBuzz.bufferGetLength(buffer);
    var glyphs = new ArrayList<ShapedGlyph>(count);
    for (int i = 0; i < count; i++) {
      long info = infos + i * GLYPH_BYTES;
      long position = positions + i * GLYPH_BYTES;
      int id = memGetInt(info);
      int cluster = memGetInt(info + 8);
      double advance = memGetInt(position) * Typeface.UNIT;
      double right = memGetInt(position + 8) * Typeface.UNIT;
      double down = -memGetInt(position + 12) * Typeface.UNIT;
      glyphs.add(new ShapedGlyph(id, firstChar + cluster, advance, right, down));
    }
    return glyphs;
  }
}
