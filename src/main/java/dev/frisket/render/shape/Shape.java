package dev.frisket.render.shape;

import dev.frisket.canvas.recording.Box;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.Window;
import dev.frisket.tess.Coarsener;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Polygons;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * A fill or stroke tessellated for one scale band. Its geometry is the path's times {@link #scale},
 * so a unit of it is between half a pixel and one on screen.
 */
public final class Shape extends ShapeKey {
  private static final Polygon NO_POLYGON = new Polygon();
  private static final Mesh NO_MESH = new Mesh();

  private static final Box NO_BOUNDS = new Box();

  /** The cost of a shape and of a placement, apart from their arrays. */
  private static final int OVERHEAD = 250;

  /** A mesh this wide and tall can hide others, and can fill far less than its bounds. */
  private static final int LARGE = 48;

  /** The size of everything in the cache that this is in. */
  private final LongAdder cached;

  private final Placement firstUse = new Placement();
  private Placement lastUse = firstUse;
  private volatile boolean built;

  int hash;
  @Nullable Shape chained;
  long firstFrame;
  long lastFrame;

  /** Whether it is known to be drawn again, because it has been or is part of a picture. */
  boolean lasting;

  /** For coverage, by pixel or by block: winds once round the inside. */
  Polygon outline = NO_POLYGON;

  /** For the stencil, when edge tiles are drawn too. */
  Polygon coarse = NO_POLYGON;

  /** For the stencil, when samples decide the edges. */
  Mesh mesh = NO_MESH;

  Box bounds = NO_BOUNDS;
  boolean convex;

  Shape(ShapeKey key, LongAdder cached) {
    copy(key);
    this.cached = cached;
    cached.add(2 * OVERHEAD);
  }

  /** Returns how many units of its geometry make one unit of the path. */
  public double scale() {
    return Math.scalb(1.0, band);
  }

  /** Returns the triangles of a shape that is drawn without edge tiles. */
  public Mesh mesh() {
    return mesh;
  }

  /** Returns a placement that this frame has not used. The nth use gets the same one each frame. */
  Placement place(long frame) {
    Placement use = frame == lastFrame ? lastUse.next : firstUse;
    if (use == null) {
      use = new Placement();
      lastUse.next = use;
      cached.add(OVERHEAD);
    }
    lastFrame = frame;
    if (lastUse != use) {
      lastUse = use;
    }
    return use;
  }

  /** Gives one of its placements a new coverage. */
  void store(Coverage coverage, Placement use) {
    long before = use.bytes();
    use.set(coverage);
    if (use.bytes() != before) {
      cached.add(use.bytes() - before);
    }
  }

  long bytes() {
    long bytes = OVERHEAD + geometryBytes();
    for (Placement use = firstUse; use != null; use = use.next) {
      bytes += OVERHEAD + use.bytes();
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
    Stroke pen = effectiveStroke();
    double tolerance = Workshop.tolerance(tiled) / scale();
    if (pen != null && !tiled) {
      Mesh strip = shop.mesh.clear(path.bounds().x(), path.bounds().y());
      shop.tessellator.addStroke(path, pen, pen.cap(), tolerance, Window.EVERYTHING, strip);
      keep(strip.scale(scale()));
    } else {
      Polygon polygon = shop.tessellator.outline(path, pen, tolerance, Window.EVERYTHING);
      polygon.scale(scale());
      convex = Polygons.isConvex(polygon);
      // No part of a stroke winds backwards, so if it is a ring, its hole lies inside.
      boolean simple = convex || (stroke != null && Polygons.isRing(polygon));
      keep(simple ? polygon : shop.tessellator.resolve(polygon, rule()), shop);
    }
    built = true;
    cached.add(geometryBytes());
  }

  private long geometryBytes() {
    return built ? outline.bytes() + coarse.bytes() + mesh.bytes() : 0;
  }

  private void keep(Polygon polygon, Workshop shop) {
    if (tiled) {
      outline = polygon.copy();
      coarse =
          Coarsener.coarsen(polygon, shop.coarse).points() == 0 ? NO_POLYGON : shop.coarse.copy();
    } else if (polygon.points() > 0) {
      shop.mesh.clear(polygon.x(0), polygon.y(0)).addFill(polygon);
      keep(shop.mesh);
      outline = Math.min(bounds.width(), bounds.height()) < LARGE ? NO_POLYGON : polygon.copy();
    }
  }

  private void keep(Mesh scratch) {
    mesh = scratch.copy();
    bounds = new Box();
    for (int i = 0; i < mesh.vertexCount(); i++) {
      bounds.include(mesh.originX() + mesh.x(i), mesh.originY() + mesh.y(i));
    }
  }
}
