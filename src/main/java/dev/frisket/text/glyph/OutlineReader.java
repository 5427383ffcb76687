package dev.frisket.text.glyph;

import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_draw_funcs_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_draw_funcs_make_immutable;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_draw_funcs_set_close_path_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_draw_funcs_set_cubic_to_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_draw_funcs_set_line_to_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_draw_funcs_set_move_to_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_draw_funcs_set_quadratic_to_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_draw_glyph;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;

/** Collects the outline that HarfBuzz draws for a glyph. */
final class OutlineReader {
  record Outline(VectorPath path, int segments) {}

  private static final ThreadLocal<OutlineReader> CURRENT = new ThreadLocal<>();
  private static final long CALLBACKS = callbacks();

  private final PathBuilder path = VectorPath.builder();
  private int segments;

  private OutlineReader() {}

  static Outline read(long hbFont, int glyph) {
    var reader = new OutlineReader();
    CURRENT.set(reader);
    try {
      hb_font_draw_glyph(hbFont, glyph, CALLBACKS, 1);
      return new Outline(reader.path.build(), reader.segments);
    } finally {
      CURRENT.remove();
    }
  }

  /** Converts one of HarfBuzz's x coordinates. A damaged font may overflow its floats. */
  static double right(float x) {
    return Float.isFinite(x) ? x * Typeface.UNIT : 0;
  }

  /** Converts one of HarfBuzz's y coordinates, which point up. */
  static double down(float y) {
    return 0 - right(y);
  }

  private static PathBuilder segment() {
    OutlineReader reader = CURRENT.get();
    reader.segments++;
    return reader.path;
  }

  private static long callbacks() {
    long funcs = hb_draw_funcs_create();
    hb_draw_funcs_set_move_to_func(
        funcs, (f, data, state, x, y, user) -> segment().moveTo(right(x), down(y)), 0, null);
    hb_draw_funcs_set_line_to_func(
        funcs, (f, data, state, x, y, user) -> segment().lineTo(right(x), down(y)), 0, null);
    hb_draw_funcs_set_quadratic_to_func(
        funcs,
        (f, data, state, x1, y1, x, y, user) ->
            segment().quadTo(right(x1), down(y1), right(x), down(y)),
        0,
        null);
    hb_draw_funcs_set_cubic_to_func(
        funcs,
        (f, data, state, x1, y1, x2, y2, x, y, user) ->
            segment().cubicTo(right(x1), down(y1), right(x2), down(y2), right(x), down(y)),
        0,
        null);
    hb_draw_funcs_set_close_path_func(funcs, (f, data, state, user) -> segment().close(), 0, null);
    hb_draw_funcs_make_immutable(funcs);
    return funcs;
  }
}
