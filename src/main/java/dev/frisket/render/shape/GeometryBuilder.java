package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.PerspectivePath;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.RoundRects;
import dev.frisket.geom.outline.StrokeDetails;
import dev.frisket.geom.outline.Stroker;
import dev.frisket.render.route.EdgeMode;
import dev.frisket.render.route.Router;
import dev.frisket.tess.Coarsener;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Polygons;
import dev.frisket.tess.Projector;
import dev.frisket.tess.Tessellator;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Gives shapes their geometry, in one thread's scratch space. */
final class GeometryBuilder {
  // How far chords may stray from their curves, in pixels. Exact coverage shows what samples hide.
  private static final double SAMPLED_TOLERANCE = 1.0 / 4;
  private static final double TILED_TOLERANCE = 1.0 / 12;

  /** For rounded rectangles and circles, which must look as they do when a shader draws them. */
  private static final double ROUND_RECT_TOLERANCE = 1.0 / 256;

  /** In perspective the chords depend on how much of a path shows, and that must not be seen. */
  private static final double PERSPECTIVE_TOLERANCE = 1.0 / 128;

  private static final Matrix3dc IDENTITY = new Matrix3d();

  /** For shapes that take a copy of what is built. */
  final Mesh mesh = new Mesh();

  final Polygon spare = new Polygon();

  private final Router router;
  private final RoundRects roundRects = new RoundRects();
  private final Tessellator tessellator = new Tessellator();
  private final Projector projector = new Projector();

  private final Box everywhere = Box.unbounded();
  private final Polygon pixels = new Polygon();

  /** Around the current path, in the space in which it is tessellated. */
  private final Box extent = new Box();

  GeometryBuilder(Router router) {
    this.router = router;
  }

  void build(Geometry shape) {
    VectorPath path = shape.path;
    Stroke pen = shape.stroke;
    Matrix3dc m = shape.bakedTransform == null ? IDENTITY : shape.bakedTransform;
    if (pen != null && pen.width() != shape.width) {
      tessellator.setCapScale(pen.width() / shape.width);
      pen = pen.withWidth(shape.width);
    } else {
      tessellator.setCapScale(1);
    }
    boolean penInPixels = pen != null && !pen.isScaling();
    if (pen != null && penInPixels && shape.window != null && !Matrices.isAffine(m)) {
      path = PerspectivePath.project(path, m, extent.set(shape.window).pad(Stroker.reach(pen)));
      m = IDENTITY;
    }
    tessellator.setStrokedPathTransform(penInPixels ? m : null);
    extent.set(path.bounds());
    if (penInPixels) {
      extent.transform(m);
      m = IDENTITY;
    }
    double scale = Math.scalb(1.0, shape.scaleExponent);
    if (shape.window != null) {
      setOutline(shape, visibleOutline(path, pen, m, shape.window, tolerance(shape)));
    } else if (pen == null || shape.tiled || !tryBuildStrips(shape, path, pen, scale)) {
      Polygon outline = tessellator.outline(path, pen, tolerance(shape) / scale, everywhere);
      outline.scale(scale);
      setOutline(shape, outline);
    }
  }

  /** Replaces {@code out} with the polygon to stencil for a shape that is built. */
  Polygon coarsen(Geometry shape, Polygon out) {
    // Where samples count, all of a pixel must be right, and not only its centre.
    return shape.edges == EdgeMode.EXACT && shape.samples == 1
        ? Coarsener.coarsen(shape.outline, out)
        : out.set(shape.outline);
  }

  /** Builds a stroke as a mesh, unless the GPU would have to paint its area over and over. */
  private boolean tryBuildStrips(Geometry shape, VectorPath path, Stroke pen, double scale) {
    Mesh strips = shape.blankMesh(this).clear(extent.left, extent.top);
    var details = StrokeDetails.of(pen.cap());
    tessellator.addStroke(path, pen, details, tolerance(shape) / scale, everywhere, strips);
    strips.scale(scale);
    Box bounds = shape.ownBounds().clear();
    for (int i = 0; i < strips.vertexCount(); i++) {
      bounds.include(strips.originX() + strips.x(i), strips.originY() + strips.y(i));
    }
    shape.outline = Geometry.NO_POLYGON;
    // A stroke that is drawn wider and fainter than it is must darken where it overlaps.
    shape.tiled = !shape.widened && router.prefersTiles(strips, bounds);
    return !shape.tiled;
  }

  private void setOutline(Geometry shape, Polygon outline) {
    shape.outline = outline;
    shape.convex = Polygons.isConvex(outline);
    shape.tiled = shape.tiled || Router.needsTiles(outline, shape.samples);
    if (!shape.tiled) {
      outline.bounds(shape.ownBounds());
    }
    if (shape.isMesh()) {
      triangulate(shape, outline);
      shape.outline = shape.isLarge(router.costs()) ? outline : Geometry.NO_POLYGON;
    }
  }

  private void triangulate(Geometry shape, Polygon outline) {
    Mesh fill = shape.blankMesh(this).clear(shape.bounds.left, shape.bounds.top);
    if (shape instanceof CachedGeometry) {
      tessellator.addFill(outline, fill);
    } else {
      fill.addFill(outline);
    }
  }

  /** Tessellates the part of a path that lies in a window, finely enough for all of that. */
  private Polygon visibleOutline(
      VectorPath path, @Nullable Stroke pen, Matrix3dc m, Box window, double pixelTolerance) {
    projector.aim(m, window.left, window.top, window.right, window.bottom);
    Polygon visible = projector.visiblePart(roughOutline(pen), pixels);
    Box seen = visible.bounds(new Box());
    double scale = 0;
    for (int i = 0; i < visible.points(); i++) {

      scale = Math.max(scale, Matrices.stretchAt(m, visible.x(i), visible.y(i)));
    }
    double tolerance = pixelTolerance / scale;
    if (!(tolerance > 0) || seen.isEmpty()) {
      return pixels.clear();
    }

    return projector.project(tessellator.outline(path, pen, tolerance, seen), pixels);
  }

  private Polygon roughOutline(@Nullable Stroke pen) {
    Box b = extent.pad(pen == null ? 0 : Stroker.reach(pen));
    spare.clear();
    spare.add(b.left, b.top);
    spare.add(b.right, b.top);
    spare.add(b.right, b.bottom);
    spare.add(b.left, b.bottom);
    spare.closeContour();
    return spare;
  }

  private double tolerance(Geometry shape) {
    if (shape.edges == EdgeMode.SAMPLED) {
      return SAMPLED_TOLERANCE;
    }
    if (shape.bakedTransform != null && !Matrices.isAffine(shape.bakedTransform)) {
      return PERSPECTIVE_TOLERANCE;
    }
    return roundRects.cornerRadiusOfFill(shape.path) >= 0 ? ROUND_RECT_TOLERANCE : TILED_TOLERANCE;
  }
}
