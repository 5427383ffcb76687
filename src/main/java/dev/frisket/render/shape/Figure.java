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
import java.util.concurrent.atomic.LongAdder;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * A fill or stroke at its place on a target. Most use a retained {@link Shape}. One that is huge,
 * in perspective or snapped to pixels is tessellated for this frame alone, and only where it shows.
 */
public final class Figure extends ShapeKey {
  /** How a figure's edge pixels get their values. */
  public enum Edges {
    /** From edge tiles with the exact coverage. */
    EXACT,
    /** From edge tiles that are all or nothing. */
    SNAPPED,
    /** From the target's own samples. */
    SAMPLED
  }

  /** The side of a block, in tiles. */
  public static final int BLOCK = 4;

  /** The widest retained geometry, in its own units. Past it, most of a shape is out of sight. */
  private static final double MAX_EXTENT = 8192;

  /** Further from the origin than this, in its own units, rounding alone could widen geometry. */
  private static final double MAX_DISTANCE = 1e13;

  /** The square of a length must not overflow. */
  private static final double MAX_COORDINATE = 1e100;

  private static final Shape NO_SHAPE = new Shape(new ShapeKey(), new LongAdder());
  private static final Placement NO_PLACEMENT = new Placement();

  /** From the figure's geometry to pixels, once it is prepared; before that, from its path. */
  public final Matrix3d matrix = new Matrix3d();

  /** The rectangle that it is cut to. */
  public final Box clip = new Box();

  /** Around the pixels that it may touch, within the clip. */
  public final Box area = new Box();

  private Edges edges = Edges.EXACT;
  private boolean uncut;

  /** How far from its origin the path reaches along either axis. */
  private double distance;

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
    this.path = path;
    this.stroke = stroke;
    this.width = width;
    tiled = edges != Edges.SAMPLED;
    area.set(path.bounds()).pad(reach());
    distance = Math.max(Math.max(-area.left, area.right), Math.max(-area.top, area.bottom));
    if (!(distance < MAX_COORDINATE)) {
      throw new IllegalArgumentException(
          "a path is too large to draw; keep its coordinates and stroke width under 1e100");
    }
    uncut = clip.contains(area.transform(matrix));
    area.intersect(clip);
    shape = NO_SHAPE;
  }

  /** Uses retained geometry if this figure is of a kind that can. */
  public void retain(ShapeCache cache, boolean lasting) {
    if (edges == Edges.SNAPPED || !Projector.isAffine(matrix)) {
      return;
    }
    band = Scales.band(Scales.largest(matrix));
    Rect bounds = path.bounds();
    double extent = Math.max(bounds.width(), bounds.height()) + 2 * reach();
    if (Math.scalb(extent, band) <= MAX_EXTENT && Math.scalb(distance, band) <= MAX_DISTANCE) {
      cache.attach(this, lasting);
    }
  }

  /** Lets go of the path and its geometry. */
  public void clear() {
    path = NO_PATH;
    shape = NO_SHAPE;
    placement = NO_PLACEMENT;
  }

  /** Returns whether this has edge tiles. */
  public boolean isTiled() {
    return tiled;
  }

  /** Returns whether this is drawn from a retained mesh. */
  public boolean isMesh() {
    return !tiled && shape.lastFrame > 0;
  }

  /** Returns whether this is a large mesh, whose coverage is in blocks in place of tiles. */
  public boolean hasBlocks() {
    return isMesh() && shape.outline.points() > 0;
  }

  /** Returns whether this is a stroke. */
  public boolean isStroke() {
    return stroke != null;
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

  /** Returns the tiles of a tiled figure, or the blocks of one that has those. */
  public Coverage coverage() {
    return placement;
  }

  /** Returns what to stencil, unless this is a mesh. The matrix maps it to pixels. */
  public Polygon stencilOutline() {
    return tiled ? shape.coarse : shape.outline;
  }

  /** Shrinks the area to a prepared mesh's own bounds. */
  public void fitToMesh() {
    uncut = clip.contains(area.set(shape.bounds).transform(matrix));
    area.intersect(clip);
  }

  void attach(Shape shape, Placement placement) {
    this.shape = shape;
    this.placement = placement;
    double unit = Math.scalb(1.0, -band);
    matrix.scale(unit, unit, 1);
  }

  /** Returns whether what is retained serves, so that there is nothing to prepare. */
  public boolean isReady() {
    return shape.isBuilt() && (!(tiled || hasBlocks()) || placement.isAt(matrix, clip));
  }

  void prepare(Workshop shop) {
    shop.projector.aim(matrix, clip.left, clip.top, clip.right, clip.bottom);
    if (shape == NO_SHAPE) {
      prepareAlone(shop);
      return;
    }
    if (!shape.isBuilt()) {
      shape.build(shop);
    }
    if (tiled) {
      measure(
          uncut
              ? shop.projector.projectWhole(shape.outline, shop.pixels)
              : shop.projector.project(shape.outline, shop.pixels),
          shop);
    } else if (hasBlocks()) {
      double shrink = 1.0 / BLOCK;
      shop.projector.aim(
          matrix.scaleLocal(shrink, shrink, 1, shop.matrix),
          clip.left * shrink,
          clip.top * shrink,
          clip.right * shrink,
          clip.bottom * shrink);
      measure(shop.projector.project(shape.outline, shop.pixels), shop);
    }
  }

  private void prepareAlone(Workshop shop) {
    Polygon pixels = visibleOutline(shop);
    if (edges == Edges.SNAPPED) {
      pixels = PixelSnap.snap(pixels, shop.spare);
    }
    shape = new Shape(this, new LongAdder());
    placement = new Placement();
    shape.convex = Polygons.isConvex(pixels);
    if (!shape.convex) {
      pixels = shop.tessellator.resolve(pixels, rule());
    }
    matrix.identity();
    if (tiled) {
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
    Rect b = path.bounds();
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
    double tolerance = Workshop.tolerance(tiled) / scale;
    if (!(tolerance > 0) || window.isEmpty()) {
      return shop.pixels.clear();
    }
    var detailed = new Window(window.left, window.top, window.right, window.bottom);
    return shop.projector.project(
        shop.tessellator.outline(path, effectiveStroke(), tolerance, detailed), shop.pixels);
  }

  private void measure(Polygon pixels, Workshop shop) {
    shop.edges.measure(pixels, shape.convex && tiled, shop.coverage);
    shape.store(shop.coverage, placement);
    placement.moveTo(matrix, clip);
  }

  private double reach() {

    return stroke == null ? 0 : Stroker.reach(stroke) * (width / stroke.width());
  }
}
