package dev.frisket.render.shape;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Compositing;
import dev.frisket.canvas.recording.Op;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Stroker;
import dev.frisket.render.route.EdgeMode;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/**
 * Works out where a fill or stroke with edge tiles lands on a target, and what its geometry must be
 * made for. Most geometry serves all scales within a factor of two. That of a non-scaling stroke
 * serves while it only moves. What is huge or in perspective is made for one view, and only where
 * it shows.
 */
public final class Placement {
  /** The widest geometry that is made whole, in its own units. Most of a wider one is not seen. */
  private static final double MAX_EXTENT = 8192;

  /** Further from the origin than this, in its own units, rounding alone could widen geometry. */
  private static final double MAX_DISTANCE = 1e13;

  /** The square of a length must not overflow. */
  private static final double MAX_COORDINATE = 1e100;

  /** Under a more uneven scale, widening a stroke enough one way would smear it the other way. */
  private static final double MAX_ANISOTROPY = 2;

  /** From the geometry to pixels. It is always affine. */
  final Matrix3d matrix = new Matrix3d();

  /** The rectangle that it is cut to. */
  final Box clip = new Box();

  /** Around the pixels that it may touch, within the clip. */
  public final Box area = new Box();

  /** The part of the transform that goes into the geometry, if {@link #baked}. */
  final Matrix3d bakedTransform = new Matrix3d();

  boolean baked;

  /** Whether the geometry is cut to the clip too. */
  boolean cut;

  EdgeMode edges = EdgeMode.EXACT;
  int samples;

  /** The geometry is the path's times two to this power. */
  int scaleExponent;

  /** The width that a stroke is drawn with. */
  double width;

  private double fade;

  /** Creates a placement to be set many times. */
  public Placement() {}

  /** Places a command's path, and returns whether any of it may show within a clip. */
  public boolean set(Op op, Matrix3dc toPixels, Box clip, EdgeMode edges, int samples) {
    Stroke stroke = op.stroke;
    this.edges = edges;
    this.samples = samples;
    this.clip.set(clip);
    matrix.set(toPixels);
    area.set(op.path.bounds());
    boolean affine = Matrices.isAffine(matrix);
    boolean penInPixels = stroke != null && !stroke.isScaling();
    baked = affine && penInPixels;
    if (baked) {
      bakeAllButTranslation();
    }
    scaleExponent = affine ? Matrices.band(Matrices.stretch(matrix)) : 0;
    width = 0;
    fade = 1;
    double reach = 0;
    if (stroke != null) {
      setWidth(stroke, op.blendMode);
      reach = Stroker.reach(stroke) / fade;
    }
    boolean reachInPixels = penInPixels && !affine;
    area.pad(reachInPixels ? 0 : reach);
    cut = !fitsWhole() || !affine;
    area.transform(matrix).pad(reachInPixels ? reach : 0).intersect(clip);
    if (cut) {
      bakeAll();
    } else {
      double unit = Math.scalb(1.0, -scaleExponent);
      matrix.scale(unit, unit, 1);
    }
    return area.hasArea();
  }

  /** Returns the opacity that makes up for a stroke being drawn wider than it is. */
  public double fade() {
    return fade;
  }

  private void bakeAllButTranslation() {
    bakedTransform.set(matrix.m00, matrix.m01, 0, matrix.m10, matrix.m11, 0, 0, 0, 1);
    matrix.set(1, 0, 0, 0, 1, 0, matrix.m20, matrix.m21, 1);
    area.transform(bakedTransform);
  }

  private void bakeAll() {
    if (baked) {
      matrix.mul(bakedTransform, bakedTransform);
    } else {
      bakedTransform.set(matrix);
    }
    matrix.identity();
    baked = true;
    scaleExponent = 0;
  }

  /**
   * Without anti-aliasing, a stroke under a pixel wide is drawn wider and fainter. Where that would
   * not look the same, it gets exact coverage instead.
   */
  private void setWidth(Stroke stroke, BlendMode blendMode) {
    width = stroke.width();
    if (edges == EdgeMode.EXACT) {
      return;
    }
    double leastScale = stroke.isScaling() ? leastScale() : 1;
    double thinnest = 1 / leastScale;
    if (width >= thinnest) {
      return;
    }
    boolean evenlyScaled =
        !stroke.isScaling()
            || (Matrices.isAffine(matrix)
                && Matrices.stretch(matrix) <= MAX_ANISOTROPY * leastScale);
    // An unbounded mode erases all that a shape covers, however faint its paint is.
    if (evenlyScaled && !Compositing.isUnbounded(blendMode)) {
      fade = width / thinnest;
      width = thinnest;
    } else {
      edges = EdgeMode.EXACT;
    }
  }

  /** Returns the least that the matrix stretches a short line anywhere in the area. */
  private double leastScale() {
    if (Matrices.isAffine(matrix)) {
      return Matrices.leastStretch(matrix);
    }
    return Math.min(
        Math.min(
            Matrices.leastStretchAt(matrix, area.left, area.top),
            Matrices.leastStretchAt(matrix, area.right, area.top)),
        Math.min(
            Matrices.leastStretchAt(matrix, area.left, area.bottom),
            Matrices.leastStretchAt(matrix, area.right, area.bottom)));
  }

  /**
   * Returns how far a shape's bounds reach from the origin.
   *
   * @throws IllegalArgumentException if that is too far for any route
   */
  public static double requireDrawable(Box bounds) {
    if (!(bounds.magnitude() < MAX_COORDINATE)) {
      throw new IllegalArgumentException(
          "a path is too large to draw; keep its coordinates and stroke width under 1e100");
    }
    return bounds.magnitude();
  }

  private boolean fitsWhole() {
    double distance = requireDrawable(area);
    double scale = Math.scalb(1.0, scaleExponent);
    return Math.max(area.width(), area.height()) * scale <= MAX_EXTENT
        && distance * scale <= MAX_DISTANCE;
  }
}
