package dev.frisket.chromium.draw;

import static dev.frisket.chromium.token.NVTokens.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_COVER_MODE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_COVER_MODE_NV;

import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathRegion;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing call does: the stencil step, the cover step or both, of fills or of strokes.
 *
 * @param write null if there is no stencil step
 * @param coverMode null if there is no cover step
 */
public record Steps(
    Dialect dialect, boolean stroke, @Nullable StencilWrite write, @Nullable Integer coverMode) {
  /** Neither step of a CHROMIUM call's fill, to add steps to. */
  public static final Steps FILL = new Steps(Dialect.CHROMIUM, false, null, null);

  /** Neither step of a CHROMIUM call's stroke. */
  public static final Steps STROKE = new Steps(Dialect.CHROMIUM, true, null, null);

  /** Neither step of an NV call's fill. */
  public static final Steps NV_FILL = new Steps(Dialect.NV, false, null, null);

  /** Neither step of an NV call's stroke. */
  public static final Steps NV_STROKE = new Steps(Dialect.NV, true, null, null);

  private static final int STENCIL_BITS = 0xFF;

  /**
   * Returns these steps with the stencil step, of a fill by its mode or of a stroke by its value.
   */
  public Steps stencil(int modeOrReference, int mask) {
    boolean nv = dialect == Dialect.NV;
    // CHROMIUM knows of no mask that is the path's own. NV takes a reference's bits, so ~0 is all.
    int bits = mask == 0 && !nv ? -1 : mask;
    StencilWrite added =
        stroke
            ? new StencilWrite.Value(nv ? modeOrReference & STENCIL_BITS : modeOrReference, bits)
            : new StencilWrite.Fill(modeOrReference, bits);
    return new Steps(dialect, stroke, added, coverMode);
  }

  /** Returns these steps followed by the cover step. */
  public Steps cover(int coverMode) {
    return new Steps(dialect, stroke, write, coverMode);
  }

  PathRegion regionOf(PathObject path) {
    return stroke ? path.stroke() : path.fill();
  }

  boolean coversAllAtOnce() {
    return covers(GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV);
  }

  boolean coversHull(PathObject path) {
    return covers(ownCoverMode())
        ? path.parameters().coverMode(stroke) == GL_CONVEX_HULL_NV
        : covers(GL_CONVEX_HULL_NV);
  }

  void check(boolean instanced) {
    if (write != null) {
      write.check(dialect);
    }
    if (coverMode != null
        && !covers(GL_CONVEX_HULL_NV)
        && !covers(GL_BOUNDING_BOX_NV)
        && !(instanced && coversAllAtOnce())
        && !(dialect == Dialect.NV && covers(ownCoverMode()))) {
      throw Refusal.badEnum(
          "coverMode",
          coverMode,
          "GL_CONVEX_HULL_%1$s, GL_BOUNDING_BOX_%1$s or, in an instanced call, GL_BOUNDING_BOX_OF_BOUNDING_BOXES_%1$s"
              .formatted(dialect));
    }
  }

  private boolean covers(int mode) {
    return coverMode != null && coverMode == mode;
  }

  private int ownCoverMode() {
    return stroke ? GL_PATH_STROKE_COVER_MODE_NV : GL_PATH_FILL_COVER_MODE_NV;
  }
}
