package dev.frisket.geom.outline;

import dev.frisket.geom.PathSink;
import dev.frisket.geom.VectorPath;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Walks a path as subpaths of lines and curves that know both of their ends. */
public abstract class SegmentSink implements PathSink {
  private final Curve curve = new Curve();
  private PathSink input = this;
  private @Nullable MappingSink mapping;
  private boolean moved;
  private boolean begun;
  private double startX;
  private double startY;
  private double penX;
  private double penY;

  /** Creates a sink. */
  protected SegmentSink() {}

  /** Starts a subpath. A move with no segment or close after it starts none. */
  protected abstract void begin(double x, double y);

  /** Takes a line. */
  protected abstract void line(double x0, double y0, double x1, double y1);

  /** Takes a curve, which is valid only during the call. */
  protected abstract void curve(Curve c);

  /** Ends the subpath. If it is closed, its closing line has been sent. */
  protected abstract void end(boolean closed);

  /** Sets an affine transform for the paths that are walked from now on, or none. */
  void setTransform(@Nullable Matrix3dc transform) {
    input = this;
    if (transform != null) {
      mapping = mapping == null ? new MappingSink(this) : mapping;
      mapping.matrix.set(transform);
      input = mapping;
    }
  }

  /** Sends a path to the four methods above. */
  protected final void walk(VectorPath path) {
    moved = false;
    begun = false;
    path.replay(input);
    finish(false);
  }

  @Override
  public final void moveTo(double x, double y) {
    finish(false);
    moved = true;
    startX = x;
    startY = y;
    penX = x;
    penY = y;
  }

  @Override
  public final void lineTo(double x, double y) {
    start();
    line(penX, penY, x, y);
    penX = x;
    penY = y;
  }

  @Override
  public final void quadTo(double x1, double y1, double x, double y) {
    conicTo(x1, y1, x, y, 1);
  }

  @Override
  public final void conicTo(double x1, double y1, double x, double y, double weight) {
    curve.setConic(penX, penY, x1, y1, x, y, weight);
    sendCurve(x, y);
  }

  @Override
  public final void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    curve.setCubic(penX, penY, x1, y1, x2, y2, x, y);
    sendCurve(x, y);
  }

  @Override
  public final void close() {
    start();
    if (penX != startX || penY != startY) {
      lineTo(startX, startY);
    }
    finish(true);
  }

  private void sendCurve(double x, double y) {
    start();
    curve(curve);
    penX = x;
    penY = y;
  }

  private void start() {
    if (moved) {
      moved = false;
      begun = true;
      begin(penX, penY);
    }
  }

  private void finish(boolean closed) {
    if (begun) {
      begun = false;
      end(closed);
    }
  }
}
