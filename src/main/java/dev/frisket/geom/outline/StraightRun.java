package dev.frisket.geom.outline;

/**
 * Consecutive lines so nearly straight that one line strokes the same. Maps and plots have many
 * more of them than pixels. The run keeps the range of directions in which a line from its start
 * passes near all of its points (the sleeve of Zhao and Saalfeld).
 */
final class StraightRun {
  /** The run's end. */
  double x;

  double y;

  private boolean open;
  private double startX;
  private double startY;
  private double headingX;
  private double headingY;

  /** How far the end is along the first line's heading, and aside from it. */
  private double ahead;

  private double aside;
  private double leastSlope;
  private double greatestSlope;

  /** Starts a run with one line, unless that has no length. */
  void start(double x0, double y0, double x1, double y1) {
    ahead = Stroker.length(x1 - x0, y1 - y0);
    open = ahead > 0;
    aside = 0;
    startX = x0;
    startY = y0;
    x = x1;
    y = y1;
    headingX = (x1 - x0) / ahead;
    headingY = (y1 - y0) / ahead;
    leastSlope = Double.NEGATIVE_INFINITY;
    greatestSlope = Double.POSITIVE_INFINITY;
  }

  /** Takes in one more line if neither the path nor the pen's ends then stray past a tolerance. */
  boolean extend(double toX, double toY, double tolerance, double radius) {
    if (!open) {
      return false;
    }
    double nextAhead = (toX - startX) * headingX + (toY - startY) * headingY;
    double nextAside = (toY - startY) * headingX - (toX - startX) * headingY;
    double step = nextAhead - ahead;
    if (!(step > 0 && Math.abs(nextAside - aside) <= step * Math.min(0.5, tolerance / radius))) {
      return false;
    }
    double least = Math.max(leastSlope, (aside - tolerance) / ahead);
    double greatest = Math.min(greatestSlope, (aside + tolerance) / ahead);
    if (nextAside < least * nextAhead || nextAside > greatest * nextAhead) {
      return false;
    }
    leastSlope = least;
    greatestSlope = greatest;
    ahead = nextAhead;
    aside = nextAside;
    x = toX;
    y = toY;
    return true;
  }

  /** Ends the run, and returns whether there was one. */
  boolean finish() {
    boolean wasOpen = open;
    open = false;
    return wasOpen;
  }
}
