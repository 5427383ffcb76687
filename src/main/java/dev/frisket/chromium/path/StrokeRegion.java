package dev.frisket.chromium.path;

import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.CapShape;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.StrokeDetails;
import dev.frisket.geom.outline.StrokeSink;
import dev.frisket.geom.outline.Stroker;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.Patch;
import dev.frisket.tess.patch.Viewing;
import org.jspecify.annotations.Nullable;

/** A path's stroke. Its triangles overlap and face either way. */
final class StrokeRegion extends PathRegion {
  /** How much finer than the screen needs a small stroke bound may make the triangles. */
  private static final int FINEST = 16;

  /** Past this miter limit, the most that a stroke could reach says little of what it does. */
  private static final int LONG_MITER = 16;

  private static final double HIT_TOLERANCE = 1e-6;

  private final StrokeDetails details;
  private final double bound;
  private final Stroke stroke;
  private final boolean curved;
  private volatile @Nullable Rect roughBox;

  StrokeRegion(VectorPath path, boolean curvedPath, PathParameters parameters) {
    super(path);
    stroke = parameters.stroke(path);
    details = parameters.strokeDetails();
    bound = parameters.get(Parameter.STROKE_BOUND);
    curved = curvedPath || stroke.join() == Join.ROUND || details.hasCap(CapShape.ROUND);
  }

  @Override
  public Rect box() {
    return hull().box();
  }

  @Override
  public Rect roughBox() {
    Rect known = roughBox;
    if (known == null) {
      known =
          stroke.miterLimit() > LONG_MITER
              ? box()
              : Boxes.grow(path.bounds(), Stroker.reach(stroke.withCap(Cap.SQUARE)));
      roughBox = known;
    }
    return known;
  }

  @Override
  public double radius() {
    return stroke.width() / 2;
  }

  @Override
  public double detail(double scale) {
    return Math.max(1, Math.min(Patch.TOLERANCE / (scale * bound * radius()), FINEST));
  }

  /** From close up, the pen may be too wide for floats, so the CPU expands the part that shows. */
  @Override
  public void encode(Viewing viewing, Encoders encoders, EncodedPath out) {
    Box window = viewing.window;
    if (window == null) {
      encoders.strokes().encode(path, stroke, details, viewing, out);
    } else {
      double tolerance = Patch.TOLERANCE / (viewing.scale * detail(viewing.scale));
      encoders
          .fills()
          .encode(Boxes.clip(triangles(tolerance, window), window.toRect()), viewing, out);
    }
  }

  boolean contains(double x, double y) {
    if (!Double.isFinite(x + y)) {
      return false;
    }
    Polygon near = triangles(HIT_TOLERANCE * stroke.width(), new Box().set(x, y, x, y));
    for (int i = 0; i < near.points(); i += 3) {
      double a = side(near, i, i + 1, x, y);
      double b = side(near, i + 1, i + 2, x, y);
      double c = side(near, i + 2, i, x, y);
      if (a + b + c != 0 && ((a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0))) {
        return true;
      }
    }
    return false;
  }

  /** Dashes are left out: there may be millions, and only their caps can leave the solid stroke. */
  @Override
  Hull findHull() {
    double tolerance = HULL_TOLERANCE * (Boxes.size(path.bounds()) + stroke.width());
    Stroke solid = stroke.withDash(Dash.SOLID);
    var points = new StripPoints();
    var stroker = new Stroker();
    stroker.stroke(path, solid, details, tolerance, Box.unbounded(), points);
    boolean square = details.hasCap(CapShape.SQUARE);
    boolean cappedDashes =
        !stroke.dash().isSolid()
            && (square || details.hasCap(CapShape.ROUND) || details.hasCap(CapShape.TRIANGLE));
    if (cappedDashes) {
      Stroke caps =
          Stroke.of(stroke.width() * (square ? Math.sqrt(2) : 1))
              .withCap(Cap.ROUND)
              .withJoin(Join.ROUND);
      stroker.stroke(path, caps, tolerance, Box.unbounded(), points);
    }
    double slack = (curved || cappedDashes) && points.polygon.points() > 0 ? 3 * tolerance : 0;
    return Hull.around(points.polygon, slack, Boxes.grow(Boxes.around(points.polygon), slack));
  }

  private Polygon triangles(double tolerance, Box window) {
    var triangles = new StripTriangles();
    new Stroker().stroke(path, stroke, details, tolerance, window, triangles);
    return triangles.polygon;
  }

  private static double side(Polygon p, int from, int to, double x, double y) {
    return (p.x(from) - x) * (p.y(to) - y) - (p.y(from) - y) * (p.x(to) - x);
  }

  /** Collects each corner of a stroke once. */
  private static final class StripPoints implements StrokeSink {
    final Polygon polygon = new Polygon();

    @Override
    public void begin(double leftX, double leftY, double rightX, double rightY) {
      polygon.add(leftX, leftY);
      polygon.add(rightX, rightY);
    }

    @Override
    public void left(double x, double y) {
      polygon.add(x, y);
    }

    @Override
    public void right(double x, double y) {
      polygon.add(x, y);
    }

    @Override
    public void end(boolean closed) {}

    @Override
    public void triangle(double ax, double ay, double bx, double by, double cx, double cy) {
      begin(ax, ay, bx, by);
      polygon.add(cx, cy);
    }
  }

  /** Collects a stroke's triangles as contours, whose doubles keep far corners exact. */
  private static final class StripTriangles implements StrokeSink {
    final Polygon polygon = new Polygon();
    private double leftX;
    private double leftY;
    private double rightX;
    private double rightY;

    @Override
    public void begin(double leftX, double leftY, double rightX, double rightY) {
      this.leftX = leftX;
      this.leftY = leftY;
      this.rightX = rightX;
      this.rightY = rightY;
    }

    @Override
    public void left(double x, double y) {
      triangle(leftX, leftY, x, y, rightX, rightY);
      begin(x, y, rightX, rightY);
    }

    @Override
    public void right(double x, double y) {
      triangle(leftX, leftY, x, y, rightX, rightY);
      begin(leftX, leftY, x, y);
    }

    @Override
    public void end(boolean closed) {}

    @Override
    public void triangle(double ax, double ay, double bx, double by, double cx, double cy) {
      polygon.add(ax, ay);
      polygon.add(bx, by);
      polygon.add(cx, cy);
      polygon.closeContour();
    }
  }
}
