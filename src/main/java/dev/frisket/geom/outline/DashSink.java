package dev.frisket.geom.outline;

/** Takes a path to be stroked, either whole or as the dashes that a {@link Dasher} cuts it into. */
public abstract class DashSink extends SegmentSink {
  /** Creates a sink. */
  protected DashSink() {}

  /** Goes on from another place, after a gap. */
  protected abstract void resume(double x, double y);

  /** Leaves out a part that cannot be seen. The caps that this makes cannot be seen either. */
  protected abstract void skipTo(double x, double y);

  /** Ends a dash. If it has no length, its caps face along the given heading. */
  protected abstract void lift(double hx, double hy);

  /** Strokes a line whose unit heading and length are known. */
  protected abstract void lineAlong(double toX, double toY, double hx, double hy, double length);

  /** Strokes a curve, or one more part of the same. */
  protected abstract void curve(Curve c, boolean continued);

  @Override
  protected final void curve(Curve c) {
    curve(c, false);
  }
}
