package dev.frisket.chromium.draw;

import static dev.frisket.chromium.PathDrawing.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.PathDrawing.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_CHROMIUM;
import static dev.frisket.chromium.PathDrawing.GL_CONVEX_HULL_CHROMIUM;

import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.path.Figure;
import dev.frisket.chromium.path.PathObject;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing call does: the stencil step, the cover step or both, of fills or of strokes.
 *
 * @param marking null if there is no stencil step
 * @param coverMode null if there is no cover step
 */
public record Steps(boolean stroke, @Nullable Marking marking, @Nullable Integer coverMode) {
  /** Neither step of a fill, to add the cover to. */
  public static final Steps FILL = new Steps(false, null, null);

  /** Neither step of a stroke, to add the cover to. */
  public static final Steps STROKE = new Steps(true, null, null);

  /** Returns the stencil step of a fill. */
  public static Steps stencilFill(int fillMode, int mask) {
    return new Steps(false, new Marking.Fill(fillMode, mask), null);
  }

  /** Returns the stencil step of a stroke. */
  public static Steps stencilStroke(int reference, int mask) {
    return new Steps(true, new Marking.Value(reference, mask), null);
  }

  /** Returns these steps followed by the cover step. */
  public Steps cover(int coverMode) {
    return new Steps(stroke, marking, coverMode);
  }

  Figure figureOf(PathObject path) {
    return stroke ? path.stroke() : path.fill();
  }

  void check(boolean instanced) {
    if (marking != null) {
      marking.check();
    }
    if (coverMode != null
        && coverMode != GL_CONVEX_HULL_CHROMIUM
        && coverMode != GL_BOUNDING_BOX_CHROMIUM
        && !(instanced && coverMode == GL_BOUNDING_BOX_OF_BOUNDING_BOXES_CHROMIUM)) {
      throw Refusal.badEnum(
          "coverMode",
          coverMode,
          "GL_CONVEX_HULL_CHROMIUM, GL_BOUNDING_BOX_CHROMIUM or, in an instanced call,"
              + " GL_BOUNDING_BOX_OF_BOUNDING_BOXES_CHROMIUM");
    }
  }
}
