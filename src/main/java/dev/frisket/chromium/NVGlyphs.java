package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NameList;
import dev.frisket.chromium.font.FontRequest;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * NV_path_rendering: glyphs as paths, with y up and an em of {@code emScale} units.
 *
 * <p>A name that has a path keeps it, and a font that cannot be loaded changes nothing, so several
 * fonts can be tried in turn. Glyphs take the parameters of the template if that path exists. ENUM
 * for a bad target or type; VALUE for a bad style or standard name, or a negative count or scale.
 */
public sealed interface NVGlyphs permits NVPathRendering {
  /** Makes a path of each character in a list. The font's name may end with a NUL. */
  default void glPathGlyphsNV(
      int firstPathName,
      int fontTarget,
      @Nullable ByteBuffer fontName,
      int fontStyle,
      int type,
      @Nullable ByteBuffer charcodes,
      int handleMissingGlyphs,
      int pathParameterTemplate,
      float emScale) {
    Backend.run(
        this,
        b ->
            b.glyphs.loadCharacters(
                firstPathName,
                new FontRequest(fontTarget, fontName, fontStyle, emScale),
                type,
                charcodes,
                handleMissingGlyphs,
                pathParameterTemplate));
  }

  /** Makes a path of each character in a range. A long one costs only what is used of it. */
  default void glPathGlyphRangeNV(
      int firstPathName,
      int fontTarget,
      @Nullable ByteBuffer fontName,
      int fontStyle,
      int firstGlyph,
      int numGlyphs,
      int handleMissingGlyphs,
      int pathParameterTemplate,
      float emScale) {
    Backend.run(
        this,
        b ->
            b.glyphs.loadRange(
                firstPathName,
                new FontRequest(fontTarget, fontName, fontStyle, emScale),
                firstGlyph,
                numGlyphs,
                handleMissingGlyphs,
                pathParameterTemplate));
  }

  /** The same with the font's name as text. */
  default void glPathGlyphRangeNV(
      int firstPathName,
      int fontTarget,
      CharSequence fontName,
      int fontStyle,
      int firstGlyph,
      int numGlyphs,
      int handleMissingGlyphs,
      int pathParameterTemplate,
      float emScale) {
    glPathGlyphRangeNV(
        firstPathName,
        fontTarget,
        StandardCharsets.UTF_8.encode(fontName.toString()),
        fontStyle,
        firstGlyph,
        numGlyphs,
        handleMissingGlyphs,
        pathParameterTemplate,
        emScale);
  }

  /**
   * Makes paths of a system font's or a file's glyphs by index. Returns {@code
   * GL_FONT_GLYPHS_AVAILABLE_NV}, another {@code GL_FONT} status, or the error.
   */
  default int glPathGlyphIndexArrayNV(
      int firstPathName,
      int fontTarget,
      @Nullable ByteBuffer fontName,
      int fontStyle,
      int firstGlyphIndex,
      int numGlyphs,
      int pathParameterTemplate,
      float emScale) {
    return Backend.status(
        this,
        b ->
            b.glyphs.loadIndices(
                firstPathName,
                new FontRequest(fontTarget, fontName, fontStyle, emScale),
                firstGlyphIndex,
                numGlyphs,
                pathParameterTemplate));
  }

  /**
   * The same from a copy of a font file's bytes, with target {@code GL_STANDARD_FONT_FORMAT_NV}.
   */
  default int glPathMemoryGlyphIndexArrayNV(
      int firstPathName,
      int fontTarget,
      @Nullable ByteBuffer fontData,
      int faceIndex,
      int firstGlyphIndex,
      int numGlyphs,
      int pathParameterTemplate,
      float emScale) {
    return Backend.status(
        this,
        b ->
            b.glyphs.loadFromMemory(
                firstPathName,
                fontTarget,
                fontData,
                faceIndex,
                firstGlyphIndex,
                numGlyphs,
                pathParameterTemplate,
                emScale));
  }

  /**
   * Makes paths of all of a font's glyphs under new names, and writes the first name and their
   * number, or zeros. Returns a status.
   */
  default int glPathGlyphIndexRangeNV(
      int fontTarget,
      @Nullable ByteBuffer fontName,
      int fontStyle,
      int pathParameterTemplate,
      float emScale,
      @Nullable IntBuffer baseAndCount) {
    return Backend.status(
        this,
        b ->
            b.glyphs.loadAll(
                new FontRequest(fontTarget, fontName, fontStyle, emScale),
                pathParameterTemplate,
                baseAndCount));
  }

  /** The same with an array. */
  default int glPathGlyphIndexRangeNV(
      int fontTarget,
      @Nullable ByteBuffer fontName,
      int fontStyle,
      int pathParameterTemplate,
      float emScale,
      int @Nullable [] baseAndCount) {
    return glPathGlyphIndexRangeNV(
        fontTarget,
        fontName,
        fontStyle,
        pathParameterTemplate,
        emScale,
        Arguments.wrap(baseAndCount));
  }

  /**
   * Writes the metrics that a mask names for each path, or -1 for one that is no glyph. VALUE for a
   * bad bit or a stride that is not a multiple of 4; OPERATION for one that is too short.
   */
  default void glGetPathMetricsNV(
      int metricQueryMask,
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int stride,
      @Nullable FloatBuffer metrics) {
    Backend.run(
        this,
        b ->
            b.glyphQueries.getMetrics(
                metricQueryMask,
                NameList.read("pathNameType", pathNameType, paths),
                pathBase,
                stride,
                metrics));
  }

  /** The same with an array. */
  default void glGetPathMetricsNV(
      int metricQueryMask,
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int stride,
      float @Nullable [] metrics) {
    glGetPathMetricsNV(
        metricQueryMask, pathNameType, paths, pathBase, stride, Arguments.wrap(metrics));
  }

  /** The same for a run of names. */
  default void glGetPathMetricRangeNV(
      int metricQueryMask,
      int firstPathName,
      int numPaths,
      int stride,
      @Nullable FloatBuffer metrics) {
    Backend.run(
        this,
        b ->
            b.glyphQueries.getMetrics(
                metricQueryMask, i -> firstPathName + i, numPaths, stride, metrics));
  }

  /** The same with an array. */
  default void glGetPathMetricRangeNV(
      int metricQueryMask,
      int firstPathName,
      int numPaths,
      int stride,
      float @Nullable [] metrics) {
    glGetPathMetricRangeNV(
        metricQueryMask, firstPathName, numPaths, stride, Arguments.wrap(metrics));
  }

  /**
   * Writes a kerned translation for each path but the first. ENUM for a bad mode, or a type other
   * than {@code GL_TRANSLATE_X_NV} and {@code GL_TRANSLATE_2D_NV}.
   */
  default void glGetPathSpacingNV(
      int pathListMode,
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      float advanceScale,
      float kerningScale,
      int transformType,
      @Nullable FloatBuffer returnedSpacing) {
    Backend.run(
        this,
        b ->
            b.glyphQueries.getSpacing(
                pathListMode,
                NameList.read("pathNameType", pathNameType, paths),
                pathBase,
                advanceScale,
                kerningScale,
                transformType,
                returnedSpacing));
  }

  /** The same with an array. */
  default void glGetPathSpacingNV(
      int pathListMode,
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      float advanceScale,
      float kerningScale,
      int transformType,
      float @Nullable [] returnedSpacing) {
    glGetPathSpacingNV(
        pathListMode,
        pathNameType,
        paths,
        pathBase,
        advanceScale,
        kerningScale,
        transformType,
        Arguments.wrap(returnedSpacing));
  }
}
