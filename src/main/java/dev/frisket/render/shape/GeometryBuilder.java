package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.PerspectivePath;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.RoundRects;
import dev.frisket.geom.outline.Stroker;
import dev.frisket.render.route.EdgeMode;
import dev.frisket.tess.Coarsener;
import dev.frisket.tess.Polygons;
import dev.frisket.tess.Projector;
import dev.frisket.tess.Tessellator;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Gives shapes their geometry, in one thread's scratch space. */
final class GeometryBuilder {
  /** How far chords may stray from their curves, in pixels. */
  private static final double TOLERANCE = 1.0 / 12;

  /** For rounded rectangles and circles, which must look as they do when a shader draws them. */
  private static final double ROUND_RECT_TOLERANCE = 1.0 / 256;

  /** In perspective the chords depend on how much of a path shows, and that must not be seen. */
  private static final double PERSPECTIVE_TOLERANCE = 1.0 / 128;

  private static final Matrix3dc IDENTITY = new Matrix3d();

  /** For shapes that take a copy of what is built. */
  final Polygon spare = new Polygon();

  private final RoundRects roundRects = new RoundRects();
  private final Tessellator tessellator = new Tessellator();
  private final Projector projector = new Projector();

  private final Box everywhere = Box.unbounded();
  private final Polygon pixels = new Polygon();

  /** Around the current path, in the space in which it is tessellated. */
  private final Box extent = new Box();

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
    if (shape.window != null) {
      shape.outline = visibleOutline(path, pen, m, shape.window, tolerance(shape));
    } else {
      double scale = Math.scalb(1.0, shape.scaleExponent);
      shape.outline = tessellator.outline(path, pen, tolerance(shape) / scale, everywhere);
      shape.outline.scale(scale);
    }
    shape.convex = Polygons.isConvex(shape.outline);
  }

  /** Replaces {@code out} with the polygon to stencil for a shape that is built. */
  Polygon coarsen(Geometry shape, Polygon out) {
    // Where samples count, all of a pixel must be right, and not only its centre.
    return shape.edges == EdgeMode.EXACT && shape.samples == 1
        ? Coarsener.coarsen(shape.outline, out)
        : out.set(shape.outline);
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

    if (shape.bakedTransform != null && !Matrices.isAffine(shape.bakedTransform)) {
      return PERSPECTIVE_TOLERANCE;
    }
    return roundRects.cornerRadiusOfFill(shape.path) >= 0 ? ROUND_RECT_TOLERANCE : TOLERANCE;
  }
}
