package dev.frisket.render.shape;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.EdgeMode;
import dev.frisket.tess.Mesh;
import java.util.Objects;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * The outline or mesh of a fill or stroke, with the parameters from its {@link Placement}. It is
 * scaled so that one unit is between half a pixel and one pixel on screen. Unless it is a {@link
 * CachedGeometry}, it serves one draw and is then set to another path.
 */
sealed class Geometry permits CachedGeometry {

  static final Polygon NO_POLYGON = new Polygon();
  static final Mesh NO_MESH = new Mesh();
  private static final VectorPath NO_PATH = VectorPath.builder().build();
  private static final Box NO_BOUNDS = new Box();

  VectorPath path = NO_PATH;
  @Nullable Stroke stroke;

  /** The stroke's width, or more where it would be too thin for the samples to see. */
  double width;

  boolean widened;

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

  /** Whether it has edge tiles: as asked, or because samples and the stencil would not do. */
  boolean tiled;

  boolean convex;
  FillRule rule = FillRule.NON_ZERO;

  /** For coverage, by pixel or by block. */
  Polygon outline = NO_POLYGON;

  /** For the stencil, where there is no mesh. */
  Polygon coarse = NO_POLYGON;

  /** For the stencil, when samples decide the edges and the geometry is whole. */
  Mesh mesh = NO_MESH;

  /** Around the geometry, when samples decide the edges. */
  Box bounds = NO_BOUNDS;

  final void set(VectorPath newPath, @Nullable Stroke pen, Placement at) {
    path = newPath;
    stroke = pen;
    width = at.width;
    widened = at.fade() < 1;
    scaleExponent = at.scaleExponent;
    samples = at.samples;
    edges = at.edges;
    tiled = edges != EdgeMode.SAMPLED;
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

  final boolean isMesh() {
    return !tiled && window == null;
  }

  /** Returns whether sampled geometry is large enough to be rasterised in blocks, for culling. */
  final boolean isLarge(CostModel costs) {
    return Math.min(bounds.width(), bounds.height()) >= costs.minSideForBlocks();
  }

  /** Returns whether its edge tiles are all or nothing. */
  final boolean isSnapped() {
    return edges == EdgeMode.SNAPPED || (tiled && edges == EdgeMode.SAMPLED && samples == 1);
  }

  /** Tessellates. The outline is the builder's scratch space, and lasts until its next shape. */
  void build(GeometryBuilder builder) {
    builder.build(this);
  }

  /** Makes the polygon to stencil, once a use of this has turned out to have an inside. */
  void coarsen(GeometryBuilder builder) {
    coarse = builder.coarsen(this, coarse == NO_POLYGON ? new Polygon() : coarse);
  }

  final Box ownBounds() {
    bounds = bounds == NO_BOUNDS ? new Box() : bounds;
    return bounds;
  }

  /** Returns the mesh to build into. */
  Mesh blankMesh(GeometryBuilder builder) {
    mesh = mesh == NO_MESH ? new Mesh() : mesh;
    return mesh;
  }

  final long geometryBytes() {
    return outline.bytes() + coarse.bytes() + mesh.bytes();
  }
}
