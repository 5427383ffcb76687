package dev.frisket.render.shape;

import dev.frisket.canvas.recording.Box;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.Stroker;
import dev.frisket.geom.outline.Window;
import dev.frisket.tess.Coarsener;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.PixelSnap;
import dev.frisket.tess.Polygons;
import dev.frisket.tess.Projector;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * A fill or stroke at its place on a target. Most use a retained {@link Shape}. One that is huge,
 * in perspective or snapped to pixels is tessellated for this frame alone, and only where it shows.
 */
public final class Figure {
  /** How a figure's edge pixels get their values. */
  public enum Edges {
    /** From edge tiles with the exact coverage. */
    EXACT,
    /** From edge tiles that are all or nothing. */
    SNAPPED,
    /** From the target's own samples. */
    SAMPLED
  }

  /** The widest retained geometry, in its own units. Past it, most of a shape is out of sight. */
  private static final double MAX_EXTENT = 8192;

  private static final Shape NO_SHAPE = new Shape(new ShapeKey());
  private static final Placement NO_PLACEMENT = new Placement();

  /** From the figure's geometry to pixels, once it is prepared; before that, from its path. */
  public final Matrix3d matrix = new Matrix3d();

  /** The rectangle that it is cut to. */
  public final Box clip = new Box();

  /** Around the pixels that it may touch, within the clip. */
  public final Box area = new Box();

  final ShapeKey key = new ShapeKey();
  private Edges edges = Edges.EXACT;
  private boolean uncut;
  private Shape shape = NO_SHAPE;
  private Placement placement = NO_PLACEMENT;

  /** Creates a figure to be set many times. */
  public Figure() {}

  /**
   * Sets what to draw. The matrix and the clip must be set already.
   *
   * @param width the stroke's width, or more
   */
  public void set(VectorPath path, @Nullable Stroke stroke, double width, Edges edges) {
    this.edges = edges;
    key.path = path;
    key.stroke = stroke;
    key.width = width;
    key.tiled = edges != Edges.SAMPLED;
    uncut = clip.contains(area.set(path.bounds()).pad(reach()).transform(matrix));
    area.intersect(clip);
    shape = NO_SHAPE;
  }

  /** Uses retained geometry if this figure is of a kind that can. */
  public void retain(ShapeCache cache, boolean lasting) {
    if (edges == Edges.SNAPPED || !Projector.isAffine(matrix)) {
      return;
    }
    key.band = Scales.band(Scales.largest(matrix));
    Rect bounds = key.path.bounds();
    double extent = Math.max(bounds.width(), bounds.height()) + 2 * reach();
    if (Math.scalb(extent, key.band) <= MAX_EXTENT) {
      cache.attach(this, lasting);
    }
  }

  /** Lets go of the path and its geometry. */
  public void clear() {
    key.path = NO_SHAPE.key.path;
    shape = NO_SHAPE;
    placement = NO_PLACEMENT;
  }

  /** Returns whether this has edge tiles. */
  public boolean isTiled() {
    return key.tiled;
  }

  /** Returns whether this is drawn from a retained mesh. */
  public boolean isMesh() {
    return !key.tiled && shape.lastFrame > 0;
  }

  /** Returns whether this is a stroke. */
  public boolean isStroke() {
    return key.stroke != null;
  }

  /** Returns whether all of this lies inside the clip. */
  public boolean isUncut() {
    return uncut;
  }

  /** Returns whether the prepared geometry is convex. */
  public boolean isConvex() {
    return shape.convex;
  }

  /** Returns the geometry. */
  public Shape shape() {
    return shape;
  }

  /** Returns this use of the geometry. */
  public Placement placement() {
    return placement;
  }

  /** Returns the edge tiles of a tiled figure. */
  public Coverage coverage() {
    return placement.coverage;
  }

  /** Returns what to stencil, unless this is a mesh. The matrix maps it to pixels. */
  public Polygon stencilOutline() {
    return key.tiled ? shape.coarse : shape.outline;
  }

  /** Shrinks the area to a prepared mesh's own bounds. */
  public void fitToMesh() {
    uncut = clip.contains(area.set(shape.bounds).transform(matrix));
    area.intersect(clip);
  }

  void attach(Shape shape, Placement placement) {
    this.shape = shape;
    this.placement = placement;
    matrix.scale(1 / shape.scale(), 1 / shape.scale(), 1);
  }

  boolean isReady() {
    return shape.isBuilt() && (!key.tiled || placement.isAt(matrix, clip));
  }

  void prepare(Workshop shop) {
    shop.projector.aim(matrix, clip.left, clip.top, clip.right, clip.bottom);
    if (shape == NO_SHAPE) {
      prepareAlone(shop);
      return;
    }
    shape.build(shop);
    if (key.tiled) {
      measure(
          uncut
              ? shop.projector.projectWhole(shape.outline, shop.pixels)
              : shop.projector.project(shape.outline, shop.pixels),
          shop);
    }
  }

  private void prepareAlone(Workshop shop) {
    Polygon pixels = visibleOutline(shop);
    if (edges == Edges.SNAPPED) {
      pixels = PixelSnap.snap(pixels, shop.spare);
    }
    shape = new Shape(key);
    placement = new Placement();
    shape.convex = Polygons.isConvex(pixels);
    if (!shape.convex) {
      pixels = shop.tessellator.resolve(pixels, Shape.rule(key.path, key.stroke));
    }
    matrix.identity();
    if (key.tiled) {
      // Snapped figures are drawn on multisampled targets too, where more than centres must be
      // right.
      shape.coarse =
          (edges == Edges.EXACT ? Coarsener.coarsen(pixels, shop.coarse) : pixels).copy();
      measure(pixels, shop);
    } else {
      shape.outline = pixels.copy();
    }
  }

  /** Tessellates the part of the path that lies under the clip, finely enough for all of that. */
  private Polygon visibleOutline(Workshop shop) {
    Rect b = key.path.bounds();
    double reach = reach();
    Polygon bounds = shop.spare.clear();
    bounds.add(b.x() - reach, b.y() - reach);
    bounds.add(b.right() + reach, b.y() - reach);
    bounds.add(b.right() + reach, b.bottom() + reach);
    bounds.add(b.x() - reach, b.bottom() + reach);
    bounds.closeContour();
    Polygon visible = shop.projector.visiblePart(bounds, shop.pixels);
    var window = new Box();
    double scale = 0;
    for (int i = 0; i < visible.points(); i++) {
      window.include(visible.x(i), visible.y(i));
      scale = Math.max(scale, Scales.largestAt(matrix, visible.x(i), visible.y(i)));
    }
    double tolerance = Workshop.tolerance(key.tiled) / scale;
    if (!(tolerance > 0) || window.isEmpty()) {
      return shop.pixels.clear();
    }
    var detailed = new Window(window.left, window.top, window.right, window.bottom);
    return shop.projector.project(
        shop.tessellator.outline(key.path, key.effectiveStroke(), tolerance, detailed),
        shop.pixels);
  }

  private void measure(Polygon pixels, Workshop shop) {
    shop.edges.measure(pixels, shape.convex, shop.coverage);
    placement.coverage.set(shop.coverage);
    placement.moveTo(matrix, clip);
  }

  private double reach() {
    Stroke stroke = key.stroke;
    return stroke == null ? 0 : Stroker.reach(stroke) * (key.width / stroke.width());
  }
}
