package dev.frisket.chromium.font;

import static dev.frisket.chromium.token.NVTokens.GL_ACCUM_ADJACENT_PAIRS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ADJACENT_PAIRS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FIRST_TO_REST_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_HORIZONTAL_BEARING_ADVANCE_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRANSLATE_2D_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRANSLATE_X_NV;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.path.GlyphMetrics;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathTable;
import java.nio.FloatBuffer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Answers for the metrics and the spacing of a list of paths. */
public final class GlyphQueries {
  private static final int ALL_METRICS = 0x3FFF_01FF;
  private static final float NO_METRIC = -1;

  private final PathTable table;

  /** Creates the queries of a share group's paths. */
  public GlyphQueries(PathTable table) {
    this.table = table;
  }

  /** Writes the metrics of a list of paths. */
  public void getMetrics(
      int mask, int[] names, int base, int stride, @Nullable FloatBuffer metrics) {
    getMetrics(mask, i -> base + names[i], names.length, stride, metrics);
  }

  /** Writes, for each path in turn, the metrics that a mask names, from its lowest bit up. */
  public void getMetrics(
      int mask, IntUnaryOperator names, int count, int stride, @Nullable FloatBuffer metrics) {
    Arguments.notNegative("numPaths", count);
    int each = Integer.bitCount(mask);
    int step = checkLayout(mask, stride);
    if (count == 0 || each == 0) {
      return;
    }
    FloatBuffer out = Arguments.holding("metrics", metrics, (long) (count - 1) * step + each);
    for (int i = 0; i < count; i++) {
      GlyphMetrics glyph = glyph(names.applyAsInt(i));
      int at = out.position() + i * step;
      for (int left = mask; left != 0; left &= left - 1) {
        out.put(at++, glyph == null ? NO_METRIC : (float) glyph.get(Integer.lowestOneBit(left)));
      }
    }
  }

  /** Writes how far each path but the first lies from the one before it, or from the first. */
  public void getSpacing(
      int mode,
      int[] names,
      int base,
      float advanceScale,
      float kerningScale,
      int transformType,
      @Nullable FloatBuffer spacing) {
    if (mode != GL_ACCUM_ADJACENT_PAIRS_NV
        && mode != GL_ADJACENT_PAIRS_NV
        && mode != GL_FIRST_TO_REST_NV) {
      throw Refusal.badEnum(
          "pathListMode", mode, "ACCUM_ADJACENT_PAIRS, ADJACENT_PAIRS or FIRST_TO_REST");
    }
    if (transformType != GL_TRANSLATE_X_NV && transformType != GL_TRANSLATE_2D_NV) {
      throw Refusal.badEnum(
          "transformType", transformType, "GL_TRANSLATE_X_NV or GL_TRANSLATE_2D_NV");
    }
    if (names.length < 2) {
      return;
    }
    int each = transformType == GL_TRANSLATE_X_NV ? 1 : 2;
    float[] values = new float[(names.length - 1) * each];
    double x = 0;
    for (int i = 1; i < names.length; i++) {
      int left = base + names[mode == GL_FIRST_TO_REST_NV ? 0 : i - 1];
      double step = advanceScale * advance(left) + kerningScale * kerning(left, base + names[i]);
      x = mode == GL_ACCUM_ADJACENT_PAIRS_NV ? x + step : step;
      values[(i - 1) * each] = (float) x;
    }
    Arguments.put(values, Arguments.holding("returnedSpacing", spacing, values.length));
  }

  /** Refuses a bad mask or stride, and returns the floats from one path's metrics to the next's. */
  private static int checkLayout(int mask, int stride) {
    if ((mask & ~ALL_METRICS) != 0) {
      throw Refusal.badValue(
          "metricQueryMask is 0x%X; use only the GLYPH and FONT bits".formatted(mask));
    }
    if (stride < 0 || stride % Float.BYTES != 0) {
      throw Refusal.badValue("stride is " + stride + "; use 0 or a positive multiple of 4");
    }
    int each = Integer.bitCount(mask);
    if (stride != 0 && stride < each * Float.BYTES) {
      throw Refusal.badOperation(
          "stride is " + stride + ", and a path's metrics take " + each * Float.BYTES + " bytes");
    }
    return stride == 0 ? each : stride / Float.BYTES;
  }

  /** A path that is no glyph advances by its width. */
  private double advance(int name) {
    PathObject path = table.find(name);
    if (path == null) {
      return 0;
    }
    GlyphMetrics glyph = path.glyph();
    return glyph == null
        ? path.fill().box().width()
        : glyph.get(GL_GLYPH_HORIZONTAL_BEARING_ADVANCE_BIT_NV);
  }

  private double kerning(int left, int right) {
    GlyphMetrics first = glyph(left);
    GlyphMetrics second = glyph(right);
    return first == null || second == null ? 0 : first.kerning(second);
  }

  private @Nullable GlyphMetrics glyph(int name) {
    PathObject path = table.find(name);
    return path == null ? null : path.glyph();
  }
}
