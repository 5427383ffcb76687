package dev.frisket.text.glyph;

import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_LTR;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_RTL;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_get_glyph_infos;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_get_glyph_positions;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_guess_segment_properties;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_set_direction;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_set_flags;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_set_language;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_language_from_string;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_shape;
import static org.lwjgl.util.harfbuzz.HarfBuzz.nhb_buffer_add_utf16;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.harfbuzz.hb_feature_t;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;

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

  private static final int TO_THE_END = -1;

  List<ShapedGlyph> shape(long hbFont) {
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(text.length(), end + CONTEXT);
    ByteBuffer chars = MemoryUtil.memUTF16(text.substring(from, to), false);
    long buffer = hb_buffer_create();
    try (hb_feature_t.Buffer settings = hb_feature_t.malloc(features.size())) {
      nhb_buffer_add_utf16(
          buffer, MemoryUtil.memAddress(chars), to - from, start - from, end - start);
      hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
      hb_buffer_set_direction(buffer, rightToLeft ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
      hb_buffer_set_language(buffer, hb_language_from_string(language));
      hb_buffer_guess_segment_properties(buffer);
      features.forEach((tag, value) -> settings.get().set(Tags.of(tag), value, 0, TO_THE_END));
      hb_shape(hbFont, buffer, settings.flip());
      return glyphs(buffer, from);
    } finally {
      hb_buffer_destroy(buffer);
      MemoryUtil.memFree(chars);
    }
  }

  private static List<ShapedGlyph> glyphs(long buffer, int firstChar) {
    hb_glyph_info_t.Buffer infos = hb_buffer_get_glyph_infos(buffer);
    hb_glyph_position_t.Buffer positions = hb_buffer_get_glyph_positions(buffer);
    if (infos == null || positions == null) {
      return List.of();
    }
    var glyphs = new ArrayList<ShapedGlyph>(infos.limit());
    for (int i = 0; i < infos.limit(); i++) {
      infos.position(i);
      positions.position(i);
      glyphs.add(
          new ShapedGlyph(
              infos.codepoint(),
              firstChar + infos.cluster(),
              positions.x_advance() * Typeface.UNIT,
              positions.x_offset() * Typeface.UNIT,
              -positions.y_offset() * Typeface.UNIT));
    }
    return glyphs;
  }
}
