package dev.frisket.render.curve;

import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.tess.Projector;
import org.joml.Matrix3dc;

/** The part of a rectangle in a path's plane that shows within a clip, and its scale on screen. */
public final class VisiblePart {
  /**
   * A curve that passes near the eye is flattened this much more finely than what shows of it
   * needs.
   */
  private static final double HEADROOM = 4;

  /** Around it, in the path's plane. */
  final Box bounds = new Box();

  /** The most pixels to a unit. */
  public double scale;

  // Its point that is nearest to the eye.
  double nearestX;
  double nearestY;

  private final Projector projector = new Projector();
  private final Polygon corners = new Polygon();
  private final Polygon visible = new Polygon();

  /** Creates scratch space. */
  public VisiblePart() {}

  /** Finds the part, and returns whether there is any. */
  public boolean find(Matrix3dc toPixels, Box box, Box clip) {
    corners.setRectangle(box.left, box.top, box.right, box.bottom);
    projector
        .aim(toPixels, clip.left, clip.top, clip.right, clip.bottom)
        .visiblePart(corners, visible);
    scale = 0;
    for (int i = 0; i < visible.points(); i++) {
      double stretch = Matrices.stretchAt(toPixels, visible.x(i), visible.y(i));
      if (stretch > scale) {
        scale = stretch;
        nearestX = visible.x(i);
        nearestY = visible.y(i);
      }
    }
    visible.bounds(bounds);
    return scale > 0 && Double.isFinite(scale);
  }

  /** Returns the scale at which to flatten all curves in a box, of which this part shows. */
  public double scaleFor(Matrix3dc toPixels, Box box) {
    return Math.min(Matrices.stretchOver(toPixels, box), HEADROOM * scale);
  }
}
