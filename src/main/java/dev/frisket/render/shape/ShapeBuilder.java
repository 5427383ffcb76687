package dev.frisket.render.shape;

import dev.frisket.canvas.recording.Box;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.StrokeDetails;
import dev.frisket.geom.outline.Stroker;
import dev.frisket.geom.outline.Window;
import dev.frisket.tess.Coarsener;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.PixelSnap;
import dev.frisket.tess.Polygons;
import dev.frisket.tess.Projector;
import dev.frisket.tess.Tessellator;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Gives shapes their geometry, in one thread's scratch space. */
final class ShapeBuilder {
  /** A shape this wide and tall can hide others, and can fill far less than its bounds. */
  private static final int LARGE = 48;

  private static final Matrix3dc IDENTITY = new Matrix3d();

  private final Tessellator tessellator = new Tessellator();
  private final Projector projector = new Projector();
  private final Mesh mesh = new Mesh();
  private final Polygon pixels = new Polygon();
  private final Polygon spare = new Polygon();
  private final Polygon coarse = new Polygon();

  void build(Shape shape) {
    VectorPath path = shape.path;
    Stroke pen = shape.stroke;
    Matrix3dc m = shape.pose == null ? IDENTITY : shape.pose;
    if (pen != null && !pen.isScaling() && Matrices.isAffine(m)) {
      path = path.transformed(new Matrix3x2d(m.m00(), m.m01(), m.m10(), m.m11(), m.m20(), m.m21()));
      m = IDENTITY;
    }
    if (pen != null && pen.width() != shape.width) {
      pen = pen.withWidth(shape.width);
    }
    if (shape.window == null) {
      buildWhole(shape, path, pen);
    } else {
      keepVisible(shape, visibleOutline(path, pen, m, shape.window, tolerance(shape)));
    }
  }

  private void buildWhole(Shape shape, VectorPath path, @Nullable Stroke pen) {
    double scale = Math.scalb(1.0, shape.band);
    double tolerance = tolerance(shape) / scale;
    if (pen != null && !shape.tiled) {
      mesh.clear(path.bounds().x(), path.bounds().y());
      tessellator.addStroke(
          path, pen, StrokeDetails.of(pen.cap()), tolerance, Window.EVERYTHING, mesh);
      keepMesh(shape, mesh.scale(scale));
      return;
    }
    Polygon polygon = tessellator.outline(path, pen, tolerance, Window.EVERYTHING);
    polygon.scale(scale);
    polygon = windingOnce(shape, polygon);
    if (shape.tiled) {
      shape.outline = polygon.copy();
      shape.coarse = copyOf(Coarsener.coarsen(polygon, coarse));
    } else if (polygon.points() > 0) {
      tessellator.addFill(polygon, mesh.clear(polygon.x(0), polygon.y(0)));
      keepMesh(shape, mesh);
      shape.outline = isLarge(shape.bounds) ? polygon.copy() : Shape.NO_POLYGON;
    }
  }

  private void keepVisible(Shape shape, Polygon visible) {
    Polygon polygon = windingOnce(shape, shape.snapped ? PixelSnap.snap(visible, spare) : visible);
    if (shape.tiled) {
      shape.outline = copyOf(polygon);
      // Snapped shapes are drawn on multisampled targets too, where all samples must be right.
      shape.coarse = shape.snapped ? shape.outline : copyOf(Coarsener.coarsen(polygon, coarse));
    } else {
      shape.bounds = boundsOf(polygon);
      shape.coarse = copyOf(polygon);
      shape.outline = isLarge(shape.bounds) ? shape.coarse : Shape.NO_POLYGON;
    }
  }

  /** Tessellates the part of a path that lies in a window, finely enough for all of that. */
  private Polygon visibleOutline(
      VectorPath path, @Nullable Stroke pen, Matrix3dc m, Box window, double pixelTolerance) {
    projector.aim(m, window.left, window.top, window.right, window.bottom);
    Polygon visible = projector.visiblePart(roughOutline(path, pen), pixels);
    Box seen = boundsOf(visible);
    double scale = 0;
    for (int i = 0; i < visible.points(); i++) {

      scale = Math.max(scale, Matrices.stretchAt(m, visible.x(i), visible.y(i)));
    }
    double tolerance = pixelTolerance / scale;
    if (!(tolerance > 0) || seen.isEmpty()) {
      return pixels.clear();
    }
    var detailed = new Window(seen.left, seen.top, seen.right, seen.bottom);
    return projector.project(tessellator.outline(path, pen, tolerance, detailed), pixels);
  }

  private Polygon roughOutline(VectorPath path, @Nullable Stroke pen) {
    Rect b = path.bounds();
    double reach = pen == null ? 0 : Stroker.reach(pen);
    spare.clear();
    spare.add(b.x() - reach, b.y() - reach);
    spare.add(b.right() + reach, b.y() - reach);
    spare.add(b.right() + reach, b.bottom() + reach);
    spare.add(b.x() - reach, b.bottom() + reach);
    spare.closeContour();
    return spare;
  }

  private Polygon windingOnce(Shape shape, Polygon polygon) {
    shape.convex = Polygons.isConvex(polygon);
    // No part of a stroke winds backwards, so if it is a ring, its hole lies inside.
    boolean ring = shape.stroke != null && shape.window == null && Polygons.isRing(polygon);
    FillRule rule = shape.stroke == null ? shape.path.fillRule() : FillRule.NON_ZERO;
    return shape.convex || ring ? polygon : tessellator.resolve(polygon, rule);
  }

  private static void keepMesh(Shape shape, Mesh mesh) {
    shape.mesh = mesh.copy();
    shape.bounds = new Box();
    for (int i = 0; i < mesh.vertexCount(); i++) {
      shape.bounds.include(mesh.originX() + mesh.x(i), mesh.originY() + mesh.y(i));
    }
  }

  private static Box boundsOf(Polygon polygon) {
    var bounds = new Box();
    for (int i = 0; i < polygon.points(); i++) {
      bounds.include(polygon.x(i), polygon.y(i));
    }
    return bounds;
  }

  private static boolean isLarge(Box bounds) {
    return Math.min(bounds.width(), bounds.height()) >= LARGE;
  }

  private static Polygon copyOf(Polygon polygon) {
    return polygon.points() == 0 ? Shape.NO_POLYGON : polygon.copy();
  }

  /** Returns how far chords may stray, in pixels. Exact coverage shows errors that samples hide. */
  private static double tolerance(Shape shape) {
    return shape.tiled ? 1.0 / 12 : 1.0 / 4;
  }
}
