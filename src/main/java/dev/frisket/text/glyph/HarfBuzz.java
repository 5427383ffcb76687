package dev.frisket.text.glyph;

import dev.frisket.natives.Upcalls;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Library;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/**
 * The functions of HarfBuzz 8.2 that Frisket calls, with pointers as longs. The native library is
 * LWJGL's. Its Java classes are not used: they work only with the core of their own version, and a
 * game engine brings another.
 */
final class HarfBuzz {
  private static final SharedLibrary LIBRARY = load();
  private static final Map<String, Long> FUNCTIONS = new ConcurrentHashMap<>();

  private HarfBuzz() {}

  static long blobCreate(long data, int length, int mode, long userData, long destroy) {
    return JNI.invokePPPP(data, length, mode, userData, destroy, find("hb_blob_create"));
  }

  static long blobGetData(long blob, long length) {
    return JNI.invokePPP(blob, length, find("hb_blob_get_data"));
  }

  static void blobDestroy(long blob) {
    JNI.invokePV(blob, find("hb_blob_destroy"));
  }

  static long faceCreate(long blob, int index) {
    return JNI.invokePP(blob, index, find("hb_face_create"));
  }

  static int faceGetUpem(long face) {
    return JNI.invokePI(face, find("hb_face_get_upem"));
  }

  static int faceGetGlyphCount(long face) {
    return JNI.invokePI(face, find("hb_face_get_glyph_count"));
  }

  static long faceReferenceTable(long face, int tag) {
    return JNI.invokePP(face, tag, find("hb_face_reference_table"));
  }

  static void faceCollectUnicodes(long face, long set) {
    JNI.invokePPV(face, set, find("hb_face_collect_unicodes"));
  }

  static void faceDestroy(long face) {
    JNI.invokePV(face, find("hb_face_destroy"));
  }

  static long setCreate() {
    return JNI.invokeP(find("hb_set_create"));
  }

  static boolean setNextRange(long set, long first, long last) {
    return JNI.invokePPPI(set, first, last, find("hb_set_next_range")) != 0;
  }

  static void setDestroy(long set) {
    JNI.invokePV(set, find("hb_set_destroy"));
  }

  static long fontCreate(long face) {
    return JNI.invokePP(face, find("hb_font_create"));
  }

  static void fontSetScale(long font, int x, int y) {
    JNI.invokePV(font, x, y, find("hb_font_set_scale"));
  }

  static void fontSetVariation(long font, int axis, float value) {
    JNI.invokePV(font, axis, value, find("hb_font_set_variation"));
  }

  static void fontSetSyntheticBold(long font, float x, float y, int inPlace) {
    JNI.invokePV(font, x, y, inPlace, find("hb_font_set_synthetic_bold"));
  }

  static void fontSetSyntheticSlant(long font, float slant) {
    JNI.invokePV(font, slant, find("hb_font_set_synthetic_slant"));
  }

  static void fontMakeImmutable(long font) {
    JNI.invokePV(font, find("hb_font_make_immutable"));
  }

  static long fontGetFace(long font) {
    return JNI.invokePP(font, find("hb_font_get_face"));
  }

  static boolean fontGetNominalGlyph(long font, int codePoint, long glyph) {
    return JNI.invokePPI(font, codePoint, glyph, find("hb_font_get_nominal_glyph")) != 0;
  }

  static int fontGetGlyphHAdvance(long font, int glyph) {
    return JNI.invokePI(font, glyph, find("hb_font_get_glyph_h_advance"));
  }

  static int fontGetGlyphVAdvance(long font, int glyph) {
    return JNI.invokePI(font, glyph, find("hb_font_get_glyph_v_advance"));
  }

  static boolean fontGetGlyphVOrigin(long font, int glyph, long x, long y) {
    return JNI.invokePPPI(font, glyph, x, y, find("hb_font_get_glyph_v_origin")) != 0;
  }

  static boolean fontGetGlyphExtents(long font, int glyph, long extents) {
    return JNI.invokePPI(font, glyph, extents, find("hb_font_get_glyph_extents")) != 0;
  }

  static void fontDrawGlyph(long font, int glyph, long funcs, long data) {
    JNI.invokePPPV(font, glyph, funcs, data, find("hb_font_draw_glyph"));
  }

  static void fontPaintGlyph(
      long font, int glyph, long funcs, long data, int palette, int foreground) {
    JNI.invokePPPV(font, glyph, funcs, data, palette, foreground, find("hb_font_paint_glyph"));
  }

  static void fontDestroy(long font) {
    JNI.invokePV(font, find("hb_font_destroy"));
  }

  static boolean otMetricsGetPosition(long font, int tag, long position) {
    return JNI.invokePPI(font, tag, position, find("hb_ot_metrics_get_position")) != 0;
  }

  static int otLayoutTableGetFeatureTags(long face, int table, int first, long count, long tags) {
    return JNI.invokePPPI(
        face, table, first, count, tags, find("hb_ot_layout_table_get_feature_tags"));
  }

  static int colorLineGetColorStops(long line, int first, long count, long stops) {
    return JNI.invokePPPI(line, first, count, stops, find("hb_color_line_get_color_stops"));
  }

  static int colorLineGetExtend(long line) {
    return JNI.invokePI(line, find("hb_color_line_get_extend"));
  }

  static long languageFromString(long ascii, int length) {
    return JNI.invokePP(ascii, length, find("hb_language_from_string"));
  }

  static long bufferCreate() {
    return JNI.invokeP(find("hb_buffer_create"));
  }

  static void bufferAddUtf16(long buffer, long text, int textLength, int start, int length) {
    JNI.invokePPV(buffer, text, textLength, start, length, find("hb_buffer_add_utf16"));
  }

  static void bufferSetFlags(long buffer, int flags) {
    JNI.invokePV(buffer, flags, find("hb_buffer_set_flags"));
  }

  static void bufferSetDirection(long buffer, int direction) {
    JNI.invokePV(buffer, direction, find("hb_buffer_set_direction"));
  }

  static void bufferSetLanguage(long buffer, long language) {
    JNI.invokePPV(buffer, language, find("hb_buffer_set_language"));
  }

  static void bufferGuessSegmentProperties(long buffer) {
    JNI.invokePV(buffer, find("hb_buffer_guess_segment_properties"));
  }

  static void shape(long font, long buffer, long features, int featureCount) {
    JNI.invokePPPV(font, buffer, features, featureCount, find("hb_shape"));
  }

  static int bufferGetLength(long buffer) {
    return JNI.invokePI(buffer, find("hb_buffer_get_length"));
  }

  static long bufferGetGlyphInfos(long buffer, long length) {
    return JNI.invokePPP(buffer, length, find("hb_buffer_get_glyph_infos"));
  }

  static long bufferGetGlyphPositions(long buffer, long length) {
    return JNI.invokePPP(buffer, length, find("hb_buffer_get_glyph_positions"));
  }

  static void bufferDestroy(long buffer) {
    JNI.invokePV(buffer, find("hb_buffer_destroy"));
  }

  /** Returns whether a face has colour glyphs of any kind. */
  static boolean hasColor(long face) {
    return JNI.invokePI(face, find("hb_ot_color_has_paint")) != 0
        || JNI.invokePI(face, find("hb_ot_color_has_layers")) != 0
        || JNI.invokePI(face, find("hb_ot_color_has_png")) != 0
        || JNI.invokePI(face, find("hb_ot_color_has_svg")) != 0;
  }

  /** A table of callbacks, of the kind "draw" or "paint". It is never freed. */
  static final class Funcs {
    final long address;
    private final String prefix;

    Funcs(String kind) {
      prefix = "hb_".concat(kind).concat("_funcs_");
      address = JNI.invokeP(find(prefix.concat("create")));
    }

    /** Sets a callback, whose signature is as for {@link Upcalls#create}. */
    Funcs set(String name, String signature, Consumer<Upcalls.Arguments> body) {
      long setter = find(String.join("", prefix, "set_", name, "_func"));
      JNI.invokePPPPV(address, Upcalls.create(signature, body), 0L, 0L, setter);
      return this;
    }
  }

  private static long find(String name) {
    Long address = FUNCTIONS.get(name);
    if (address == null) {
      address = APIUtil.apiGetFunctionAddress(LIBRARY, name);
      FUNCTIONS.put(name, address);
    }
    return address;
  }

  /** A program may have chosen another build for LWJGL, such as FreeType's. */
  private static SharedLibrary load() {
    Object chosen =
        Configuration.HARFBUZZ_LIBRARY_NAME.get(Platform.mapLibraryNameBundled("harfbuzz"));
    if (chosen instanceof SharedLibrary library) {
      return library;
    }
    return chosen.equals("freetype")
        ? Library.loadNative(
            HarfBuzz.class, "org.lwjgl.freetype", Platform.mapLibraryNameBundled("freetype"), true)
        : Library.loadNative(HarfBuzz.class, "org.lwjgl.harfbuzz", chosen.toString(), true);
  }
}
