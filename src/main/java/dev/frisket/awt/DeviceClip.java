package dev.frisket.awt;

import dev.frisket.awt.PixelGrid.Snap;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/**
 * A graphics' clip in device space. Like Java2D's, one with straight sides takes whole pixels, so
 * that clips which abut leave no seam.
 *
 * @param path null if nothing is clipped
 */
record DeviceClip(@Nullable VectorPath path, boolean rectangular, boolean curved) {
  static final DeviceClip NONE = new DeviceClip(null, true, false);

  /**
   * Returns the clip for a shape.
   *
   * @param pixels the grid of device space
   * @param normalize whether Java2D would move the corners of a path
   */
  static DeviceClip of(Shape shape, PixelGrid pixels, boolean normalize) {
    if (shape instanceof Rectangle2D box) {
      double left = withinInts(box.getX());
      double top = withinInts(box.getY());
      double right = Math.max(left, withinInts(box.getMaxX()));
      double bottom = Math.max(top, withinInts(box.getMaxY()));
      return rectangle(Rect.ofEdges(left, top, right, bottom), pixels);
    }
    ShapeBuffer outline = new ShapeBuffer().read(shape.getPathIterator(null));
    boolean curved = outline.hasCurves();
    if (normalize && !curved) {
      outline.snap(pixels, Snap.TO_QUARTER);
    }
    if (outline.isRectangle()) {
      return rectangle(outline.bounds(), pixels);
    }
    VectorPath path = outline.toPath().transformed(new Matrix3x2d().translate(pixels.tieBreak()));
    return new DeviceClip(path, false, curved);
  }

  boolean isEmpty() {
    return path != null && path.bounds().isEmpty();
  }

  /** Returns the part of some bounds that lies within this clip's. */
  Rect limit(Rect bounds) {
    return path == null ? bounds : path.bounds().intersection(bounds);
  }

  /** Returns whether this is known to cut nothing off a drawing. */
  boolean contains(Rect bounds) {
    if (path == null || !rectangular) {
      return path == null;
    }
    Rect box = path.bounds();
    return bounds.x() >= box.x()
        && bounds.y() >= box.y()
        && bounds.right() <= box.right()
        && bounds.bottom() <= box.bottom();
  }

  /** A client may give an infinite side to mean no limit. */
  private static double withinInts(double edge) {
    return Double.isNaN(edge) ? 0 : Math.max(Integer.MIN_VALUE, Math.min(edge, Integer.MAX_VALUE));
  }

  private static DeviceClip rectangle(Rect box, PixelGrid pixels) {
    return new DeviceClip(VectorPath.rect(pixels.snap(box, Snap.TO_EDGE)), true, false);
  }
}
