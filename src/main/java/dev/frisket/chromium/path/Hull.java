package dev.frisket.chromium.path;

import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.tess.Polygons;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A convex polygon that turns from the x axis towards the y axis, ready for the cover's vertex
 * shader. Each corner has a diagonal, along which the shader moves it to widen the polygon.
 */
public final class Hull {
  /** The floats of one corner: x and y from the box's middle, then the diagonal's x and y. */
  public static final int FLOATS = 4;

  /** A point, which widens into any box. */
  public static final Hull POINT =
      new Hull(
          new Polygon(),
          Boxes.NONE,
          new float[] {0, 0, 1, 1, 0, 0, -1, 1, 0, 0, -1, -1, 0, 0, 1, -1});

  /** A hull with up to this many corners is kept as it is. */
  private static final int FEW_CORNERS = 16;

  /** How much, as a part of its size, a hull may grow to lose corners. A circle keeps about 24. */
  private static final double THINNING = 1.0 / 200;

  private final Polygon polygon;
  private final Rect box;
  private final float[] corners;
  private final int hash;

  private Hull(Polygon polygon, Rect box, float[] corners) {
    this.polygon = polygon;
    this.box = box;
    this.corners = corners;
    hash = Arrays.hashCode(corners);
  }

  /** Returns a hull of all that lies within a box and no further than {@code slack} from points. */
  static Hull around(Polygon points, double slack, Rect box) {
    Polygon hull = Polygons.convexHull(points);
    if (hull.points() == 0) {
      return of(slack == 0 ? hull : Boxes.corners(box, new Polygon()), box);
    }
    double thinning = hull.points() > FEW_CORNERS ? THINNING * Boxes.size(box) : 0;
    if (slack + thinning > 0) {
      hull = Boxes.clip(grow(thinning > 0 ? thin(hull, thinning) : hull, slack + thinning), box);
    }
    return of(hull, box);
  }

  /** Returns the part that lies in a window. */
  public Hull within(Rect window) {
    Polygon part = Boxes.clip(polygon, window);
    return of(part, Boxes.around(part));
  }

  /** Returns the box, whose middle is the corners' origin. */
  public Rect box() {
    return box;
  }

  /** Returns the number of corners, which is 0 if there is no area. */
  public int count() {
    return corners.length / FLOATS;
  }

  /** Returns the corners. Do not change them. */
  public float[] corners() {
    return corners;
  }

  /** Hulls are equal if their corners are, wherever their boxes lie. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hull hull && Arrays.equals(corners, hull.corners);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Repeats each point for every quadrant that the outward direction passes through there. */
  private static Hull of(Polygon outline, Rect box) {
    Polygon p = Polygons.convexHull(outline);
    int n = p.points();
    FloatBuffer corners = FloatBuffer.allocate(4 * FLOATS * n);
    for (int i = 0; i < n; i++) {
      int quadrant = outwardQuadrant(p, (i + n - 1) % n, i);
      int turns = Math.floorMod(outwardQuadrant(p, i, (i + 1) % n) - quadrant, 4);
      for (int turn = 0; turn <= turns; turn++) {
        int diagonal = FLOATS * ((quadrant + turn) % 4) + 2;
        corners
            .put((float) (p.x(i) - Boxes.centerX(box)))
            .put((float) (p.y(i) - Boxes.centerY(box)));
        corners.put(POINT.corners, diagonal, 2);
      }
    }
    return new Hull(p.copy(), box, Arrays.copyOf(corners.array(), corners.position()));
  }

  private static int outwardQuadrant(Polygon p, int from, int to) {
    double x = p.y(to) - p.y(from);
    double y = p.x(from) - p.x(to);
    if (x > 0 && y >= 0) {
      return 0;
    }
    if (y > 0) {
      return 1;
    }
    return x < 0 ? 2 : 3;
  }

  /** Keeps so few points that none of the others is further than a tolerance from their hull. */
  private static Polygon thin(Polygon p, double tolerance) {
    var kept = new Polygon();
    int n = p.points();
    for (int from = 0; from < n; ) {
      kept.add(p.x(from), p.y(from));
      int reach = 1;
      for (int step = Integer.highestOneBit(n); step > 0; step /= 2) {
        if (from + reach + step <= n && staysNear(p, from, from + reach + step, tolerance)) {
          reach += step;
        }
      }
      from += reach;
    }
    return kept;
  }

  private static boolean staysNear(Polygon p, int from, int to, double tolerance) {
    double dx = p.x(to % p.points()) - p.x(from);
    double dy = p.y(to % p.points()) - p.y(from);
    for (int i = from + 1; i < to; i++) {
      double x = p.x(i) - p.x(from);
      double y = p.y(i) - p.y(from);
      double t = Math.max(0, Math.min((x * dx + y * dy) / (dx * dx + dy * dy), 1));
      if (!(Math.hypot(x - t * dx, y - t * dy) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  private static Polygon grow(Polygon p, double by) {
    var grown = new Polygon();
    for (int i = 0; i < p.points(); i++) {
      for (int diagonal = 2; diagonal < POINT.corners.length; diagonal += FLOATS) {
        grown.add(p.x(i) + by * POINT.corners[diagonal], p.y(i) + by * POINT.corners[diagonal + 1]);
      }
    }
    return Polygons.convexHull(grown);
  }
}
