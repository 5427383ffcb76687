package dev.frisket.geom.outline;

/**
 * Halves a long curve until each piece needs few steps or lies outside the window, which is the
 * part of path space where detail matters. A piece outside it can be replaced by its chord, which
 * changes no winding number inside, so the cost of a deep zoom follows what is visible.
 */
final class CurveSplitter {
  /** Takes the pieces of a curve, in order. */
  interface Pieces {
    /** A piece that the given number of equal parameter steps follows within the tolerance. */
    void visible(Curve piece, int steps);

    /** A piece that cannot be seen. */
    void hidden(Curve piece);
  }

  /** Past this, halving saves more steps on an unevenly bent curve than it costs. */
  private static final int MAX_STEPS = 24;

  private static final int MAX_DEPTH = 48;

  private final Curve[] halves = new Curve[MAX_DEPTH];
  private final Pieces out;
  private double tolerance;
  private Box window = Box.unbounded();
  private double margin;

  CurveSplitter(Pieces out) {
    this.out = out;
  }

  void configure(double tolerance, Box window, double margin) {
    this.tolerance = tolerance;
    this.window = window;
    this.margin = margin;
  }

  void split(Curve curve) {
    split(curve, 0);
  }

  private void split(Curve curve, int depth) {
    if (curve.misses(window, margin)) {
      out.hidden(curve);
      return;
    }
    double steps = curve.steps(Math.max(tolerance, curve.grain()));
    if (!(steps > MAX_STEPS) || depth == MAX_DEPTH) {
      out.visible(curve, Math.max(1, (int) Math.ceil(Math.min(steps, MAX_STEPS))));
      return;
    }
    if (halves[depth] == null) {
      halves[depth] = new Curve();
    }
    Curve half = halves[depth];
    half.setPart(curve, 0, 0.5);
    split(half, depth + 1);
    half.setPart(curve, 0.5, 1);
    split(half, depth + 1);
  }
}
