package dev.frisket.awt;

import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Matrices;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/** The device's pixels as seen from user space, for the places where Java2D rounds to them. */
final class PixelGrid {
  /** The ways in which Java2D moves a coordinate, in pixels. */
  enum Snap {
    /** A normalised stroke with anti-aliasing. */
    TO_CENTER(0, 0.5),
    /** A normalised stroke or fill without it. */
    TO_QUARTER(0.25, 0.25),
    /** The edge of a hard rectangle that is blended. */
    DOWN(0, 0),
    /** The origin of a glyph. Its position is a float, which may fall a little short of a tie. */
    TO_GLYPH(0.5 + 1e-3, 0),
    /** The edge of a hard parallelogram. */
    TO_NEAREST(0.5, 0),
    /**
     * The edge of the pixels whose centres a rectangle covers. It has those on its left and top
     * edges.
     */
    TO_EDGE(0.5 - 1e-6, 0);

    /** Keeps a whole number that arithmetic has left a hair short in its own pixel. */
    private static final double ROUNDING = 1e-9;

    private final double bias;
    private final double position;

    Snap(double bias, double position) {
      this.bias = bias + ROUNDING;
      this.position = position;
    }

    double apply(double coordinate) {
      return Math.floor(coordinate + bias) + position;
    }
  }

  final Matrix3x2dc toPixels;
  final Matrix3x2dc fromPixels;

  /** The most that a length grows on its way to pixels. */
  final double scale;

  /** Whether upright rectangles stay upright. */
  final boolean upright;

  /** False in a picture that is recorded for scaling, where nothing moves to suit the pixels. */
  final boolean snaps;

  private final boolean usable;

  PixelGrid(Matrix3x2dc m, boolean snaps) {
    this.snaps = snaps;
    toPixels = m;
    fromPixels = m.invert(new Matrix3x2d());
    usable = toPixels.isFinite() && fromPixels.isFinite();
    scale = Matrices.stretch(m.m00(), m.m01(), m.m10(), m.m11());
    // A quarter turn by sine and cosine leaves a trace.
    double trace = 1e-12 * scale;
    upright =
        Math.abs(m.m01()) + Math.abs(m.m10()) < trace
            || Math.abs(m.m00()) + Math.abs(m.m11()) < trace;
  }

  static Matrix3x2d matrix(AffineTransform t) {
    return new Matrix3x2d(
        t.getScaleX(),
        t.getShearY(),
        t.getShearX(),
        t.getScaleY(),
        t.getTranslateX(),
        t.getTranslateY());
  }

  static AffineTransform transform(Matrix3x2dc m) {
    return new AffineTransform(m.m00(), m.m01(), m.m10(), m.m11(), m.m20(), m.m21());
  }

  /** Returns the whole pixels that a rectangle touches, with a margin round them. */
  static Rectangle roundOut(Rect rect, int margin) {
    var pixels = new Rectangle();
    pixels.setFrameFromDiagonal(
        Math.floor(rect.x()) - margin,
        Math.floor(rect.y()) - margin,
        Math.ceil(rect.right()) + margin,
        Math.ceil(rect.bottom()) + margin);
    return pixels;
  }

  /** Returns whether angles are kept, so that a pen is as wide in every direction. */
  boolean isConformal() {
    return Math.abs(toPixels.determinant()) > 0.999 * scale * scale;
  }

  /** Returns whether the transform is finite and not singular. */
  boolean isUsable() {
    return usable;
  }

  /** Moves a point of user space, and returns it. */
  Vector2d snap(Vector2d point, Snap snap) {
    if (!snaps) {
      return point;
    }
    toPixels.transformPosition(point);
    return fromPixels.transformPosition(point.set(snap.apply(point.x), snap.apply(point.y)));
  }

  /** Moves the corners of a rectangle. The grid must be upright. */
  Rect snap(Rect rect, Snap snap) {
    Vector2d a = snap(new Vector2d(rect.x(), rect.y()), snap);
    Vector2d b = snap(new Vector2d(rect.right(), rect.bottom()), snap);
    return Rect.ofEdges(
        Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
  }

  /**
   * Returns the least move that gives a hard shape the pixels whose centres lie on its left edge,
   * or else on its top, as in Java2D. The renderer places vertices to 1/256 pixel.
   */
  Vector2d tieBreak() {
    return offset(-3.0 / 256, -1.0 / 256);
  }

  /** Returns the move in user space that is so many pixels across and down. */
  Vector2d offset(double across, double down) {
    return snaps ? fromPixels.transformDirection(new Vector2d(across, down)) : new Vector2d();
  }
}
