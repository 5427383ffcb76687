package dev.frisket.render.shape;

import dev.frisket.canvas.recording.Box;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.Window;
import dev.frisket.tess.Coarsener;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Polygons;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fill or stroke tessellated for one scale band. Its geometry is the path's times {@link #scale},
 * so a unit of it is between half a pixel and one on screen.
 */
public final class Shape {
  private static final Polygon NO_POLYGON = new Polygon();
  private static final Mesh NO_MESH = new Mesh();

  /** The cost of an entry and a placement apart from their arrays. */
  private static final int OVERHEAD = 400;

  final ShapeKey key;
  private final List<Placement> placements = new ArrayList<>(1);
  private int placed;
  private boolean built;

  long firstFrame;
  long lastFrame;

  /** Whether it is known to be drawn again, because it has been or is part of a picture. */
  boolean lasting;

  /** What the cache has counted for it. */
  long countedBytes;

  /** For edge coverage: winds once round the inside. */
  Polygon outline = NO_POLYGON;

  /** For the stencil, when edge tiles are drawn too. */
  Polygon coarse = NO_POLYGON;

  /** For the stencil, when samples decide the edges. */
  Mesh mesh = NO_MESH;

  final Box bounds = new Box();
  boolean convex;

  Shape(ShapeKey key) {
    this.key = key;
  }

  /** Returns how many units of its geometry make one unit of the path. */
  public double scale() {
    return Math.scalb(1.0, key.band);
  }

  /** Returns the triangles of a shape that is drawn without edge tiles. */
  public Mesh mesh() {
    return mesh;
  }

  /** Returns a placement that this frame has not used. The nth use gets the same one each frame. */
  Placement place(long frame) {
    placed = frame == lastFrame ? placed : 0;
    lastFrame = frame;
    if (placed == placements.size()) {
      placements.add(new Placement());
    }
    return placements.get(placed++);
  }

  /**
   * Lets go of the placements that the last frame did not use, and returns the size of the rest.
   */
  long trim() {
    long bytes = outline.bytes() + coarse.bytes() + mesh.bytes();
    while (placements.size() > 2 * placed) {
      placements.remove(placements.size() - 1);
    }
    for (int i = 0; i < placements.size(); i++) {
      bytes += OVERHEAD + placements.get(i).coverage.bytes();
    }
    return bytes;
  }

  boolean isBuilt() {
    return built;
  }

  /** Tessellates, unless another thread has done so for another use of this shape. */
  synchronized void build(Workshop shop) {
    if (built) {
      return;
    }
    VectorPath path = key.path;
    Stroke stroke = key.effectiveStroke();
    double tolerance = Workshop.tolerance(key.tiled) / scale();
    if (stroke != null && !key.tiled) {
      Mesh strip = shop.mesh.clear(path.bounds().x(), path.bounds().y());
      shop.tessellator.addStroke(path, stroke, stroke.cap(), tolerance, Window.EVERYTHING, strip);
      keep(strip.scale(scale()));
    } else {
      Polygon polygon = shop.tessellator.outline(path, stroke, tolerance, Window.EVERYTHING);
      polygon.scale(scale());
      convex = Polygons.isConvex(polygon);
      keep(convex ? polygon : shop.tessellator.resolve(polygon, rule(path, stroke)), shop);
    }
    built = true;
  }

  static FillRule rule(VectorPath path, @Nullable Stroke stroke) {
    return stroke == null ? path.fillRule() : FillRule.NON_ZERO;
  }

  private void keep(Polygon polygon, Workshop shop) {
    if (key.tiled) {
      outline = polygon.copy();
      coarse = Coarsener.coarsen(polygon, shop.coarse).copy();
    } else if (polygon.points() > 0) {
      shop.mesh.clear(polygon.x(0), polygon.y(0)).addFill(polygon);
      keep(shop.mesh);
    }
  }

  private void keep(Mesh scratch) {
    mesh = scratch.copy();
    for (int i = 0; i < mesh.vertexCount(); i++) {
      bounds.include(mesh.originX() + mesh.x(i), mesh.originY() + mesh.y(i));
    }
  }
}
