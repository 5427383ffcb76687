package dev.frisket.text.glyph;

import static org.lwjgl.system.MemoryUtil.memGetInt;

/** A glyph's box in HarfBuzz's units. The y axis points up, so the height is negative. */
record GlyphExtents(int left, int top, int width, int height) {
  static final int BYTES = 16;

  /** Reads an {@code hb_glyph_extents_t}. */
  static GlyphExtents at(long address) {
    return new GlyphExtents(
        memGetInt(address),
        memGetInt(address + 4),
        memGetInt(address + 8),
        memGetInt(address + 12));
  }
}
