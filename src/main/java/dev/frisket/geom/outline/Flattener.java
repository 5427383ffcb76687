package dev.frisket.geom.outline;

import dev.frisket.geom.VectorPath;

/** Turns a path into the polygon that its fill covers. */
public final class Flattener extends SegmentSink implements CurveSplitter.Pieces {
  private final CurveSplitter splitter = new CurveSplitter(this);
  private Polygon out = new Polygon();

  /** Creates scratch space for any number of paths. */
  public Flattener() {}

  /** Adds the path's subpaths to a polygon, within a tolerance inside the window. */
  public void flatten(VectorPath path, double tolerance, Box window, Polygon polygon) {
    out = polygon;
    splitter.configure(tolerance, window, 0);
    walk(path);
  }

  @Override
  protected void begin(double x, double y) {
    out.add(x, y);
  }

  @Override
  protected void line(double x0, double y0, double x1, double y1) {
    out.add(x1, y1);
  }

  @Override
  protected void curve(Curve c) {
    splitter.split(c);
  }

  @Override
  protected void end(boolean closed) {
    out.closeContour();
  }

  @Override
  public void visible(Curve piece, int steps) {
    double step = 1.0 / steps;
    for (int i = 1; i < steps; i++) {
      piece.locate(i * step);
      out.add(piece.x, piece.y);
    }
    out.add(piece.x3, piece.y3);
  }

  @Override
  public void hidden(Curve piece) {
    out.add(piece.x3, piece.y3);
  }
}
