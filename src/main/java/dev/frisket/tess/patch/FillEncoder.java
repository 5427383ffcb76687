package dev.frisket.tess.patch;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Curve;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.PolygonClipper;
import dev.frisket.geom.outline.SegmentSink;
import dev.frisket.tess.Polygons;
import org.jspecify.annotations.Nullable;

/**
 * Encodes a fill as the polygon through the ends of its segments, and a bulge for each curve. Two
 * paths that share an edge get the same floats for it, whichever way it runs, and so leave no seam.
 */
public final class FillEncoder extends SegmentSink {
  /** In pixels. In a window, nothing is longer than this or further from it. */
  private static final double GUARD = 1 << 16;

  private static final int MAX_DEPTH = 400;
  private static final int MAX_WINDING = 255;

  /** A path with more segments is seldom convex, and is not tested. */
  private static final int MAX_CONVEX_SEGMENTS = 40;

  private final PatchWriter out = new PatchWriter();
  private final Polygon corners = new Polygon();
  private final Polygon controls = new Polygon();
  private final PolygonClipper clipper = new PolygonClipper();
  private final Box bounds = new Box();
  private final Box guard = new Box();

  private Viewing viewing = new Viewing();
  private double invisibleError;
  private boolean curved;
  private double twiceArea;

  /** Creates scratch space for any number of paths. */
  public FillEncoder() {}

  /** Adds a path's patches to the block of {@code result}, and describes them there. */
  public void encode(VectorPath path, Viewing view, EncodedPath result) {
    viewing = view;
    // The shader finds the scale in floats, so a bulge is left out only well under one step.
    invisibleError = 0.99 * Patch.TOLERANCE / view.scale;
    curved = false;
    twiceArea = 0;
    bounds.set(path.bounds());
    Box window = view.window;
    if (window != null) {
      bounds.intersect(guard.set(window).pad(Math.max(GUARD / view.scale, 2 * window.size())));
    }
    out.begin(result, EncodedPath.Kind.FILL, bounds, 0, view);
    corners.clear();
    controls.clear();
    walk(path);
    result.evenOdd = path.fillRule() == FillRule.EVEN_ODD;
    boolean whole = window == null || guard.contains(bounds.set(path.bounds()));
    if (!curved && whole && view.thinnest > 0 && Bars.test(corners, result.evenOdd)) {
      result.kind = EncodedPath.Kind.BARS;
      result.width = out.length(Bars.write(corners, out));
      out.end(Polygons.area(corners));
      return;
    }
    addQuads(
        whole ? corners : clipper.toBox(corners, guard.left, guard.top, guard.right, guard.bottom));
    out.end(twiceArea / 2);
    result.convex = path.segmentCount() <= MAX_CONVEX_SEGMENTS && Polygons.isConvex(controls);
    result.ruleWidth = out.length(Polygons.ruleWidth(controls));
    result.mayOverflow = !result.evenOdd && Polygons.mayWindOver(controls, MAX_WINDING);
  }

  /** Encodes a polygon that has been flattened and cut on the CPU. */
  public void encode(Polygon polygon, Viewing view, EncodedPath result) {
    twiceArea = 0;
    out.begin(result, EncodedPath.Kind.FILL, polygon.bounds(bounds), 0, view);
    addQuads(polygon);
    out.end(twiceArea / 2);
  }

  @Override
  protected void begin(double x, double y) {
    corners.add(x, y);
    controls.add(x, y);
  }

  @Override
  protected void line(double x0, double y0, double x1, double y1) {
    corners.addDistinct(x1, y1);
    controls.addDistinct(x1, y1);
  }

  @Override
  protected void curve(Curve c) {
    curved = true;
    controls.addDistinct(c.x1, c.y1);
    controls.addDistinct(c.x2, c.y2);
    controls.addDistinct(c.x3, c.y3);
    addCurve(c, viewing.window, 0);
  }

  @Override
  protected void end(boolean closed) {
    corners.closeContour();
    controls.closeContour();
  }

  /** A curve outside the window gives way to its chord, which changes no winding number inside. */
  private void addCurve(Curve c, @Nullable Box window, int depth) {
    if (window == null) {
      addBulge(c);
    } else if (!c.misses(window, 0)) {
      if (depth < MAX_DEPTH && isTooLong(c)) {
        var half = new Curve();
        half.setPart(c, 0, 0.5);
        addCurve(half, window, depth + 1);
        half.setPart(c, 0.5, 1);
        addCurve(half, window, depth + 1);
        return;
      }
      addBulge(c);
    }
    corners.addDistinct(c.x3, c.y3);
  }

  /**
   * The origin is where the scale is greatest. In perspective, what is far from it may be longer.
   */
  private boolean isTooLong(Curve c) {
    double distance = Math.max(Math.abs(c.x0 - viewing.originX), Math.abs(c.y0 - viewing.originY));
    return c.size() > Math.max(GUARD / viewing.scale, distance / 8);
  }

  private void addBulge(Curve c) {
    double error = c.bend(0);
    if (!(error > invisibleError)) {
      return;
    }
    boolean reversed = c.x3 < c.x0 || (c.x3 == c.x0 && c.y3 < c.y0);
    int patch =
        reversed
            ? out.add(Patch.BULGE | Patch.REVERSED, error, c.x3, c.y3)
            : out.add(Patch.BULGE, error, c.x0, c.y0);
    out.setPoint(patch, reversed ? 2 : 1, c.x1, c.y1);
    out.setPoint(patch, reversed ? 1 : 2, c.x2, c.y2);
    out.setPoint(patch, 3, reversed ? c.x0 : c.x3, reversed ? c.y0 : c.y3);
    out.set(patch, Patch.PARAMETER, c.weight);
  }

  /**
   * Goes from the middle out: each quad joins four neighbours, then every third point, then every
   * ninth. A fan has as many triangles, but its long slivers touch several times the pixels.
   */
  private void addQuads(Polygon p) {
    for (int contour = 0; contour < p.contours(); contour++) {
      int start = p.start(contour);
      int end = p.end(contour);
      for (int step = 1; start + 2 * step < end; step *= 3) {
        for (int i = start; i + step < end; i += 3 * step) {
          int third = i + 2 * step < end ? i + 2 * step : start;
          addQuad(p, i, i + step, third, i + 3 * step < end ? i + 3 * step : start);
        }
      }
    }
  }

  private void addQuad(Polygon p, int a, int b, int c, int d) {
    int patch = out.add(Patch.QUAD, 0, p.x(a), p.y(a));
    out.setPoint(patch, 1, p.x(b), p.y(b));
    out.setPoint(patch, 2, p.x(c), p.y(c));
    out.setPoint(patch, 3, p.x(d), p.y(d));
    twiceArea += Math.abs(Polygons.turn(p, a, b, c)) + Math.abs(Polygons.turn(p, a, c, d));
  }
}
