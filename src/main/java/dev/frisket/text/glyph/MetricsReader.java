package dev.frisket.text.glyph;

import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.IntBuffer;
import org.lwjgl.system.MemoryStack;

/**
 * Reads a face's heights at size 1, and makes up for those that it leaves out or states as zero.
 */
final class MetricsReader {
  private final long hbFont;

  private MetricsReader(long hbFont) {
    this.hbFont = hbFont;
  }

  static Metrics read(long hbFont) {
    return new MetricsReader(hbFont).read();
  }

  private Metrics read() {
    Metrics typical = Metrics.TYPICAL;
    double ascent = stated("hasc", typical.ascent());
    double descent = -stated("hdsc", 0);
    double xHeight = stated("xhgt", top('x', typical.xHeight()));
    return new Metrics(
        ascent,
        descent,
        ascent + descent + stated("hlgp", 0),
        xHeight,
        stated("cpht", top('H', typical.capHeight())),
        -stated("undo", -typical.underlineOffset()),
        Math.abs(stated("unds", typical.underlineThickness())),
        stated("stro", xHeight / 2),
        stated("sbyo", typical.subscriptOffset()),
        stated("spyo", typical.superscriptOffset()));
  }

  private double stated(String tag, double otherwise) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer value = stack.ints(0);
      boolean found =
          HarfBuzz.otMetricsGetPosition(hbFont, Tags.of(tag), memAddress(value))
              && value.get(0) != 0;
      return found ? value.get(0) * Typeface.UNIT : otherwise;
    }
  }

  private double top(char letter, double otherwise) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer glyph = stack.ints(0);
      long extents = stack.ncalloc(Integer.BYTES, 1, GlyphExtents.BYTES);
      boolean found =
          HarfBuzz.fontGetNominalGlyph(hbFont, letter, memAddress(glyph))
              && HarfBuzz.fontGetGlyphExtents(hbFont, glyph.get(0), extents);
      int top = GlyphExtents.at(extents).top();
      return found && top > 0 ? top * Typeface.UNIT : otherwise;
    }
  }
}
