package dev.frisket.render.curve;

import dev.frisket.canvas.recording.Op;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.PerspectivePath;
import dev.frisket.geom.outline.Stroker;
import dev.frisket.render.route.Router;
import dev.frisket.render.shape.Placement;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.Patch;
import dev.frisket.tess.patch.Viewing;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * Gives a fill or stroke of a sampled mode its patches and their place. Most patches serve every
 * view. Those of a path that is huge on screen, or far from its origin, are made for one view.
 */
public final class CurvePlacer {
  /** What has become of a path. */
  public enum Outcome {
    HIDDEN,
    /**
     * It has its place, and either has its patches or {@linkplain CurveDraw#waits waits} for them.
     */
    PLACED,
    /** Patches and samples cannot draw it well, and the CPU has to. */
    NEEDS_TILES
  }

  /** In pixels. Up to this far from their origin, floats place a point to 1/32 pixel. */
  public static final double FLOAT_RANGE = 1 << 18;

  /** In pixels. Most of a larger path is not seen, and is not encoded. */
  private static final double MAX_WHOLE = 1 << 14;

  private static final Matrix3dc IDENTITY = new Matrix3d();

  private final Router router;
  private final @Nullable CurveCache cache;
  private final PathEncoder encoder = new PathEncoder();
  private final Viewing viewing = encoder.viewing;
  private final VisiblePart visible = new VisiblePart();
  private final Matrix3d inverse = new Matrix3d();

  // Of the current path: its bounds with its pen, and the pixels from which it can reach the clip.
  private final Box box = new Box();
  private final Box surroundings = new Box();
  private int samples;

  /**
   * Creates a placer that retains patches in a cache, or with none encodes every path anew and at
   * once.
   */
  public CurvePlacer(Router router, @Nullable CurveCache cache) {
    this.router = router;
    this.cache = cache;
  }

  /** Returns how many pixels past its bounds and its scaled pen a fill or stroke may reach. */
  public static double pixelReach(EncodedPath.Kind kind, @Nullable Stroke stroke, double thinnest) {
    double pen = stroke == null || stroke.isScaling() ? 0 : Stroker.reach(stroke);
    return pen + (kind == EncodedPath.Kind.FILL ? 0 : thinnest / 2) + 1.0 / 32;
  }

  /**
   * Places a command's path within a clip.
   *
   * @param lasting whether the path is likely to come again
   */
  public Outcome place(
      Op op, Matrix3dc toPixels, Box clip, int samples, boolean lasting, CurveDraw out) {
    this.samples = samples;
    out.release();
    out.clip.set(clip);
    Stroke stroke = op.stroke;
    if (stroke == null || Router.servesAllViews(op.path, stroke)) {
      return place(op.path, stroke, toPixels, cache == null ? null : op, lasting, out);
    }
    Placement.requireDrawable(box.set(op.path.bounds()));
    VectorPath inPixels =
        PerspectivePath.project(op.path, toPixels, box.set(clip).pad(Stroker.reach(stroke)));
    return place(inPixels, stroke.withScaling(true), IDENTITY, null, false, out);
  }

  /**
   * Places a path, which may be retained or encoded later only if it is the given command's own.
   */
  private Outcome place(
      VectorPath path,
      @Nullable Stroke stroke,
      Matrix3dc m,
      @Nullable Op op,
      boolean lasting,
      CurveDraw out) {
    double thinnest = Router.thinnest(samples);
    double radius = stroke == null || !stroke.isScaling() ? 0 : stroke.width() / 2;
    Placement.requireDrawable(
        box.set(path.bounds()).pad(stroke == null || radius == 0 ? 0 : Stroker.reach(stroke)));
    surroundings.set(out.clip).pad(pixelReach(EncodedPath.Kind.STROKE, stroke, thinnest));
    boolean affine = Matrices.isAffine(m);
    if (!out.bounds.set(box).transform(m).meets(surroundings) || (!affine && !findVisible(m))) {
      return Outcome.HIDDEN;
    }
    double scale = affine ? Matrices.stretch(m) : visible.scaleFor(m, box);
    double size = affine ? out.bounds.size() : box.size() * scale;
    if (stroke != null && (size > FLOAT_RANGE || radius * scale > Patch.MAX_RADIUS)) {
      return Outcome.NEEDS_TILES;
    }
    boolean far = (affine ? reachOfTerms(m) : box.magnitude() * scale) > FLOAT_RANGE;
    boolean whole = !far && size <= MAX_WHOLE;
    EncodedPath encoded =
        whole && op != null && cache != null ? cache.find(path, stroke, lasting) : null;
    // A fill that is not yet encoded may turn out to be bars, and so is given a stroke's margin.
    out.bounds.pad(pixelReach(EncodedPath.Kind.STROKE, stroke, thinnest));
    // There is no telling how many patches dashes make, and a list must not outgrow the store.
    if (encoded == null && whole && op != null && (stroke == null || stroke.dash().isSolid())) {
      out.setWaiting(op, m, scale, thinnest);
      return Outcome.PLACED;
    }
    if (encoded == null) {
      viewing.reset().scale = scale;
      viewing.thinnest = thinnest;
      if (!whole && !aimAtView(m, far)) {
        return Outcome.HIDDEN;
      }
      encoded = out.singleUse;
      encoded.patches = out.scratch;
      encoder.encode(path, stroke, encoded);
    }
    out.setPath(encoded, m, scale);
    if (router.needsTiles(encoded, out.scale, samples)) {
      if (!encoded.patches.retained) {
        encoded.patches.truncate(encoded.first);
      }
      return Outcome.NEEDS_TILES;
    }

    return encoded.count > 0 ? Outcome.PLACED : Outcome.HIDDEN;
  }

  /** Returns the largest of the terms, in pixels, that add up to a point's place on screen. */
  private double reachOfTerms(Matrix3dc m) {
    double x = Math.max(-box.left, box.right) * (Math.abs(m.m00()) + Math.abs(m.m01()));
    double y = Math.max(-box.top, box.bottom) * (Math.abs(m.m10()) + Math.abs(m.m11()));
    return Math.max(x, y);
  }

  /** The bounds of a straight line have no area, and so are given a little. */
  private boolean findVisible(Matrix3dc m) {
    box.pad(box.hasArea() ? 0 : Math.max(box.magnitude(), Double.MIN_NORMAL) / FLOAT_RANGE);
    return visible.find(m, box, surroundings);
  }

  /**
   * Has the encoder leave out what cannot be seen, and measure from near the view. Under an affine
   * transform that point is the same for all paths, so that neighbours keep the same vertices.
   */
  private boolean aimAtView(Matrix3dc m, boolean far) {
    if (!Matrices.isAffine(m)) {
      viewing.originX = far ? visible.nearestX : 0;
      viewing.originY = far ? visible.nearestY : 0;
      viewing.window = visible.bounds;
      return true;
    }
    if (!m.invert(inverse).isFinite()) {
      return false;
    }
    // Inverting can leave the last element a hair off 1.
    inverse.m22 = 1;
    if (Math.max(Math.abs(m.m20()), Math.abs(m.m21())) > FLOAT_RANGE / 2) {
      viewing.originX = inverse.m20;
      viewing.originY = inverse.m21;
    }
    viewing.window = visible.bounds.set(surroundings).transform(inverse);
    return true;
  }
}
