package dev.frisket.render.shape;

import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Stroker;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * Works out where a fill or stroke lands on a target, and what its geometry must be made for. Most
 * geometry serves a whole scale band. That of a non-scaling stroke serves while it only moves. What
 * is huge or in perspective is made for one view, and only where it shows.
 */
public final class Placement {
  /** The widest geometry that is made whole, in its own units. Most of a wider one is not seen. */
  private static final double MAX_EXTENT = 8192;

  /** Further from the origin than this, in its own units, rounding alone could widen geometry. */
  private static final double MAX_DISTANCE = 1e13;

  /** The square of a length must not overflow. */
  private static final double MAX_COORDINATE = 1e100;

  /** From the path to pixels, as the caller sets it; afterwards, from the geometry to pixels. */
  public final Matrix3d matrix = new Matrix3d();

  /** The rectangle that it is cut to. */
  public final Box clip = new Box();

  /** Around the pixels that it may touch, within the clip. */
  public final Box area = new Box();

  /** The part of the transform that goes into the geometry, if {@link #posed}. */
  final Matrix3d pose = new Matrix3d();

  boolean posed;

  /** Whether the geometry is cut to the clip too. */
  boolean cut;

  EdgeMode edges = EdgeMode.EXACT;
  int samples;
  int band;

  /** The width that a stroke is drawn with. */
  double width;

  private double thinness;

  /** Creates a placement to be set many times. */
  public Placement() {}

  /** Places a path. The matrix and the clip must be set already. */
  public void set(VectorPath path, @Nullable Stroke stroke, EdgeMode edges, int samples) {
    this.edges = edges;
    this.samples = samples;
    boolean affine = Matrices.isAffine(matrix);
    area.set(path.bounds());
    posed = affine && stroke != null && !stroke.isScaling();
    if (posed) {
      splitOffPose();
    }
    double scale = affine ? Matrices.stretch(matrix) : scaleAtMiddle(path.bounds());
    band = Matrices.band(scale);
    width = 0;
    thinness = 1;
    if (stroke != null) {
      setWidth(stroke, scale);
      area.pad(Stroker.reach(stroke) * (width / stroke.width()));
    }
    cut = !fitsWhole() || !affine;
    area.transform(matrix).intersect(clip);
    if (cut) {
      poseWholly();
    } else {
      double unit = Math.scalb(1.0, -band);
      matrix.scale(unit, unit, 1);
    }
  }

  /** Returns a stroke's true width over the width that it is drawn with. */
  public double thinness() {
    return thinness;
  }

  /** Leaves only the translation in the matrix. */
  private void splitOffPose() {
    pose.set(matrix.m00, matrix.m01, 0, matrix.m10, matrix.m11, 0, 0, 0, 1);
    matrix.set(1, 0, 0, 0, 1, 0, matrix.m20, matrix.m21, 1);
    area.transform(pose);
  }

  private void poseWholly() {
    if (posed) {
      matrix.mul(pose, pose);
    } else {
      pose.set(matrix);
    }
    matrix.identity();
    posed = true;
    band = 0;
  }

  private double scaleAtMiddle(Rect bounds) {
    return Matrices.stretchAt(
        matrix, bounds.x() + bounds.width() / 2, bounds.y() + bounds.height() / 2);
  }

  /** A stroke so thin that it would fall between the samples is drawn wider and fainter. */
  private void setWidth(Stroke stroke, double scale) {
    boolean known = scale > 0 && scale < Double.POSITIVE_INFINITY;
    double wanted = stroke.isScaling() || !known ? stroke.width() : stroke.width() / scale;
    width = wanted;
    if (known && edges == EdgeMode.SAMPLED && samples > 1) {
      // By the least scale of the band, so that the mesh serves throughout it.
      width = Math.max(wanted, Math.scalb(2.0 / samples, -band));
    } else if (known && edges != EdgeMode.EXACT) {
      width = Math.max(wanted, 1 / scale);
    }
    thinness = wanted / width;
  }

  private boolean fitsWhole() {
    double distance = Math.max(Math.max(-area.left, area.right), Math.max(-area.top, area.bottom));
    if (!(distance < MAX_COORDINATE)) {
      throw new IllegalArgumentException(
          "a path is too large to draw; keep its coordinates and stroke width under 1e100");
    }
    double scale = Math.scalb(1.0, band);
    return Math.max(area.width(), area.height()) * scale <= MAX_EXTENT
        && distance * scale <= MAX_DISTANCE;
  }
}
