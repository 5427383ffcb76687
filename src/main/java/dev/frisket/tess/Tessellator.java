package dev.frisket.tess;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Flattener;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.StrokeOutline;
import dev.frisket.geom.outline.Stroker;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * Turns fills and strokes into polygons. Tolerances are in path units. Each result is scratch
 * space, valid until the next call of the same method; copy it to keep it.
 */
public final class Tessellator {
  private final Flattener flattener = new Flattener();
  private final Stroker stroker = new Stroker();
  private final StrokeOutline strokeOutline = new StrokeOutline();

  private final Polygon outline = new Polygon();

  /** Creates scratch space for any number of paths. */
  public Tessellator() {}

  /** Sets a transform for the paths of the strokes that follow, but not for their pen; or none. */
  public void setStrokedPathTransform(@Nullable Matrix3dc transform) {
    stroker.setTransform(transform);
  }

  /** See {@link Stroker#setCapScale}. */
  public void setCapScale(double scale) {
    stroker.setCapScale(scale);
  }

  /** Returns the outline of a fill, or of a stroke if there is one. It may overlap itself. */
  public Polygon outline(VectorPath path, @Nullable Stroke stroke, double tolerance, Box window) {
    if (stroke == null) {
      flattener.flatten(path, tolerance, window, outline.clear());
    } else {
      stroker.stroke(path, stroke, tolerance, window, strokeOutline.into(outline.clear()));
    }
    return outline;
  }
}
