package dev.frisket.render.shape;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.render.route.EdgeMode;
import java.util.Objects;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * The outline of a fill or stroke, with the parameters from its {@link Placement}. It is scaled so
 * that one unit is between half a pixel and one pixel on screen. Unless it is a {@link
 * CachedGeometry}, it serves one draw and is then set to another path.
 */
sealed class Geometry permits CachedGeometry {

  static final Polygon NO_POLYGON = new Polygon();

  private static final VectorPath NO_PATH = VectorPath.builder().build();

  VectorPath path = NO_PATH;
  @Nullable Stroke stroke;

  /** The stroke's width, or more where it would be too thin for pixels' centres to see. */
  double width;

  /** The geometry is the path's times two to this power. */
  int scaleExponent;

  /** The number of samples in a pixel of the target. */
  int samples;

  /** The edge mode of its placement. */
  EdgeMode edges = EdgeMode.EXACT;

  /** The part of the transform that has been applied to the points, if any. */
  @Nullable Matrix3d bakedTransform;

  /** A rectangle of pixels that the geometry has been cut to. */
  @Nullable Box window;

  boolean convex;
  FillRule rule = FillRule.NON_ZERO;

  /** For coverage. */
  Polygon outline = NO_POLYGON;

  /** For the stencil. */
  Polygon coarse = NO_POLYGON;

  final void set(VectorPath newPath, @Nullable Stroke pen, Placement at) {
    path = newPath;
    stroke = pen;
    width = at.width;

    scaleExponent = at.scaleExponent;
    samples = at.samples;
    edges = at.edges;

    rule = pen == null ? newPath.fillRule() : FillRule.NON_ZERO;
    bakedTransform =
        at.baked
            ? Objects.requireNonNullElseGet(bakedTransform, Matrix3d::new).set(at.bakedTransform)
            : null;
    window = at.cut ? Objects.requireNonNullElseGet(window, Box::new).set(at.clip) : null;
  }

  /** Lets go of the path. */
  final void release() {
    path = NO_PATH;
    stroke = null;
    outline = NO_POLYGON;
  }

  /** Returns whether its edge tiles are all or nothing. */
  final boolean isSnapped() {
    return edges == EdgeMode.SNAPPED;
  }

  /** Tessellates. The outline is the builder's scratch space, and lasts until its next shape. */
  void build(GeometryBuilder builder) {
    builder.build(this);
  }

  /** Makes the polygon to stencil, once a use of this has turned out to have an inside. */
  void coarsen(GeometryBuilder builder) {
    coarse = builder.coarsen(this, coarse == NO_POLYGON ? new Polygon() : coarse);
  }

  final long geometryBytes() {
    return outline.bytes() + coarse.bytes();
  }
}
