package dev.frisket.geom.outline;

import dev.frisket.geom.VectorPath;

/** Tells a path with curves from one of straight lines. */
public final class CurveFinder extends SegmentSink {
  private boolean found;

  private CurveFinder() {}

  /** Returns whether a path has any curve. */
  public static boolean hasCurves(VectorPath path) {
    var finder = new CurveFinder();
    finder.walk(path);
    return finder.found;
  }

  @Override
  protected void begin(double x, double y) {}

  @Override
  protected void line(double x0, double y0, double x1, double y1) {}

  @Override
  protected void curve(Curve c) {
    found = true;
  }

  @Override
  protected void end(boolean closed) {}
}
