package dev.frisket.chromium.draw;

import static dev.frisket.chromium.token.NVTokens.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CONVEX_HULL_NV;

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
public record Steps(boolean stroke, @Nullable StencilWrite write, @Nullable Integer coverMode) {
  /** Neither step of a fill, to add the cover to. */
  public static final Steps FILL = new Steps(false, null, null);

  /** Neither step of a stroke, to add the cover to. */
  public static final Steps STROKE = new Steps(true, null, null);

  /** Returns the stencil step of a fill. */
  public static Steps stencilFill(int fillMode, int mask) {
    return new Steps(false, new StencilWrite.Fill(fillMode, mask), null);
  }

  /** Returns the stencil step of a stroke. */
  public static Steps stencilStroke(int reference, int mask) {
    return new Steps(true, new StencilWrite.Value(reference, mask), null);
  }

  /** Returns these steps followed by the cover step. */
  public Steps cover(int coverMode) {
    return new Steps(stroke, write, coverMode);
  }

  PathRegion regionOf(PathObject path) {
    return stroke ? path.stroke() : path.fill();
  }

  void check(boolean instanced) {
    if (write != null) {
      write.check();
    }
    if (coverMode != null
        && coverMode != GL_CONVEX_HULL_NV
        && coverMode != GL_BOUNDING_BOX_NV
        && !(instanced && coverMode == GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV)) {
      throw Refusal.badEnum(
          "coverMode",
          coverMode,
          "GL_CONVEX_HULL_CHROMIUM, GL_BOUNDING_BOX_CHROMIUM or, in an instanced call,"
              + " GL_BOUNDING_BOX_OF_BOUNDING_BOXES_CHROMIUM");
    }
  }
}
