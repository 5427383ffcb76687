package dev.frisket.text.glyph;

import static dev.frisket.text.glyph.PaintGraphReader.current;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_make_immutable;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_color_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_image_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_linear_gradient_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_pop_clip_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_pop_group_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_pop_transform_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_push_clip_glyph_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_push_clip_rectangle_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_push_group_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_push_transform_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_radial_gradient_func;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_paint_funcs_set_sweep_gradient_func;

/** HarfBuzz's paint callbacks, which all lead to the thread's {@link PaintGraphReader}. */
final class PaintCallbacks {
  static final long FUNCS = create();

  private PaintCallbacks() {}

  private static long create() {
    long funcs = hb_paint_funcs_create();
    addNesting(funcs);
    addPaints(funcs);
    hb_paint_funcs_make_immutable(funcs);
    return funcs;
  }

  private static void addNesting(long funcs) {
    hb_paint_funcs_set_push_transform_func(
        funcs,
        (f, data, xx, yx, xy, yy, dx, dy, user) -> current().pushTransform(xx, yx, xy, yy, dx, dy),
        0,
        null);
    hb_paint_funcs_set_pop_transform_func(funcs, (f, data, user) -> current().pop(), 0, null);
    hb_paint_funcs_set_push_clip_glyph_func(
        funcs, (f, data, glyph, font, user) -> current().pushClip(font, glyph), 0, null);
    hb_paint_funcs_set_push_clip_rectangle_func(
        funcs, (f, data, x0, y0, x1, y1, user) -> current().pushClip(x0, y0, x1, y1), 0, null);
    hb_paint_funcs_set_pop_clip_func(funcs, (f, data, user) -> current().pop(), 0, null);
    hb_paint_funcs_set_push_group_func(funcs, (f, data, user) -> current().pushGroup(), 0, null);
    hb_paint_funcs_set_pop_group_func(
        funcs, (f, data, mode, user) -> current().popGroup(mode), 0, null);
  }

  private static void addPaints(long funcs) {
    hb_paint_funcs_set_color_func(
        funcs, (f, data, ofText, color, user) -> current().solid(ofText, color), 0, null);
    hb_paint_funcs_set_linear_gradient_func(
        funcs,
        (f, data, line, x0, y0, x1, y1, x2, y2, user) ->
            current().linear(line, x0, y0, x1, y1, x2, y2),
        0,
        null);
    hb_paint_funcs_set_radial_gradient_func(
        funcs,
        (f, data, line, x0, y0, r0, x1, y1, r1, user) ->
            current().radial(line, x0, y0, r0, x1, y1, r1),
        0,
        null);
    hb_paint_funcs_set_sweep_gradient_func(
        funcs,
        (f, data, line, x, y, start, end, user) -> current().sweep(line, x, y, start, end),
        0,
        null);
    hb_paint_funcs_set_image_func(
        funcs,
        (f, data, blob, width, height, format, slant, extents, user) ->
            current().image(blob, width, height, format, extents) ? 1 : 0,
        0,
        null);
  }
}
