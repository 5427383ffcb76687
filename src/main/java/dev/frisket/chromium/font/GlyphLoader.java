package dev.frisket.chromium.font;

import static dev.frisket.chromium.token.NVTokens.GL_SKIP_MISSING_GLYPH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_USE_MISSING_GLYPH_NV;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_SHORT;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NameList;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathParameters;
import dev.frisket.chromium.path.PathTable;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes paths of a font's glyphs. A name that has a path already keeps it. */
public final class GlyphLoader {
  private final PathTable table;

  /** Creates a loader into a share group's paths. */
  public GlyphLoader(PathTable table) {
    this.table = table;
  }

  /** Loads the glyphs of a list of characters. */
  public void loadCharacters(
      int firstPath,
      FontRequest font,
      int type,
      @Nullable ByteBuffer codes,
      int missing,
      int template) {
    if (type == GL_BYTE || type == GL_SHORT || type == GL_INT || type == GL_FLOAT) {
      throw Refusal.badEnum(
          "type", type, "an unsigned type, GL_UTF8_NV, GL_UTF16_NV or one such as GL_2_BYTES_NV");
    }
    int[] codePoints = NameList.read("type", type, codes);
    load(firstPath, font, i -> codePoints[i], codePoints.length, missing, template);
  }

  /** Loads the glyphs of a range of characters. */
  public void loadRange(
      int firstPath, FontRequest font, int firstCode, int count, int missing, int template) {
    load(firstPath, font, i -> firstCode + i, count, missing, template);
  }

  /** Loads glyphs by index, and returns the status. */
  public int loadIndices(int firstPath, FontRequest font, int firstIndex, int count, int template) {
    return loadIndices(firstPath, font.byIndex(), firstIndex, count, template);
  }

  /** The same from a font file's bytes. */
  public int loadFromMemory(
      int firstPath,
      int target,
      @Nullable ByteBuffer data,
      int faceIndex,
      int firstIndex,
      int count,
      int template,
      float emScale) {
    return loadIndices(
        firstPath,
        FontRequest.fromMemory(target, data, faceIndex, emScale),
        firstIndex,
        count,
        template);
  }

  /**
   * Loads all glyphs under new names, writes the first and their number, and returns the status.
   */
  public int loadAll(FontRequest request, int template, @Nullable IntBuffer baseAndCount) {
    Arguments.put(new int[2], Arguments.holding("baseAndCount", baseAndCount, 2));
    FontRequest.Loaded loaded = request.byIndex();
    if (loaded.font() != null) {
      int count = loaded.font().glyphCount();
      int base = table.generate(count);
      if (base == 0 && count > 0) {
        throw Refusal.outOfMemory("there is no free run of " + count + " names; delete some paths");
      }
      loadIndices(base, loaded, 0, count, template);
      Arguments.put(new int[] {base, count}, baseAndCount);
    }
    return loaded.status();
  }

  private void load(
      int firstPath,
      FontRequest request,
      IntUnaryOperator codePoints,
      int count,
      int missing,
      int template) {
    Arguments.notNegative("numGlyphs", count);
    if (missing != GL_SKIP_MISSING_GLYPH_NV && missing != GL_USE_MISSING_GLYPH_NV) {
      throw Refusal.badEnum(
          "handleMissingGlyphs", missing, "GL_SKIP_MISSING_GLYPH_NV or GL_USE_MISSING_GLYPH_NV");
    }
    PathFont font = request.byCharacter();
    if (font == null) {
      return;
    }
    PathParameters parameters = parametersOf(template);
    table.fill(
        firstPath,
        count,
        i -> {
          int codePoint = codePoints.applyAsInt(i);
          int glyph = font.glyphFor(codePoint);
          return glyph == PathFont.MISSING && missing == GL_SKIP_MISSING_GLYPH_NV
              ? null
              : font.path(glyph, codePoint, parameters);
        });
  }

  private int loadIndices(
      int firstPath, FontRequest.Loaded loaded, int firstIndex, int count, int template) {
    Arguments.notNegative("numGlyphs", count);
    OutlineFont font = loaded.font();
    if (font != null) {
      PathParameters parameters = parametersOf(template);
      long present = Math.max(0, font.glyphCount() - Integer.toUnsignedLong(firstIndex));
      table.fill(
          firstPath,
          (int) Math.min(count, present),
          i -> font.path(firstIndex + i, PathFont.NO_CHARACTER, parameters));
    }
    return loaded.status();
  }

  private PathParameters parametersOf(int template) {
    PathObject path = table.find(template);
    return path == null ? PathParameters.NV : path.parameters();
  }
}
