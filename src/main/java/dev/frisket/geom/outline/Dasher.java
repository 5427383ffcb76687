package dev.frisket.geom.outline;

import dev.frisket.geom.Dash;
import dev.frisket.geom.VectorPath;

/**
 * Cuts a path into dashes for a {@link DashSink}. It measures the true curves, so dashes keep their
 * places at every zoom.
 */
public final class Dasher extends SegmentSink {
  private static final int MAX_DASHES = 1_000_000;

  /** A line with more periods than this is halved, so that its hidden parts can be skipped. */
  private static final int LONG_LINE = 64;

  /** Likewise for a curve, whose dashes cost more to find. */
  private static final int LONG_CURVE = 4;

  private final DashSink out;
  private final ArcLength ruler = new ArcLength();
  private final Curve part = new Curve();
  private Dash dash = Dash.SOLID;
  private Box window = Box.unbounded();
  private double margin;
  private boolean continues;
  private double period;
  private int index;
  private double remaining;
  private int intervals;

  /** Creates a dasher for any number of paths. */
  public Dasher(DashSink out) {
    this.out = out;
  }

  /**
   * Sends the dashes that come within a margin of a window.
   *
   * @param continues whether a subpath takes up the pattern where the last one left it
   */
  public void dash(VectorPath path, Dash dash, boolean continues, Box window, double margin) {
    this.dash = dash;
    this.continues = continues;
    this.window = window;
    this.margin = margin;
    intervals = 0;
    period = 0;
    for (int i = 0; i < dash.count(); i++) {
      period += dash.length(i);
    }
    restart();
    walk(path);
  }

  @Override
  protected void begin(double x, double y) {
    if (!continues) {
      restart();
    } else if (remaining <= 0 && dash.length(index) > 0) {
      nextInterval();
    }
    out.begin(x, y);
    if (!inDash()) {
      out.resume(x, y);
    }
  }

  @Override
  protected void line(double x0, double y0, double x1, double y1) {
    double length = Stroker.length(x1 - x0, y1 - y0);
    if (window.missesLine(x0, y0, x1, y1, margin)) {
      passUnseen(length, x1, y1);
    } else if (length > LONG_LINE * period && canHalve(x0, y0, x1, y1)) {
      line(x0, y0, x0 / 2 + x1 / 2, y0 / 2 + y1 / 2);
      line(x0 / 2 + x1 / 2, y0 / 2 + y1 / 2, x1, y1);
    } else if (length > 0) {
      dashLine(x0, y0, (x1 - x0) / length, (y1 - y0) / length, length);
    }
  }

  @Override
  protected void curve(Curve c) {
    dashStretch(c, 0, 1, 0, ruler.measure(c));
  }

  @Override
  protected void end(boolean closed) {
    out.end(closed);
  }

  private void restart() {
    index = 0;
    remaining = dash.length(0);
    skip(dash.offset() < 0 ? dash.offset() % period + period : dash.offset());
  }

  /** Dashes a curve between two parameters, which lie at two distances along it. */
  private void dashStretch(Curve c, double from, double to, double start, double end) {
    part.setPart(c, from, to);
    if (part.misses(window, margin)) {
      passUnseen(end - start, part.x3, part.y3);
      return;
    }
    double middle = (start + end) / 2;
    boolean partlySeen = end - start > LONG_CURVE * period && !part.liesWithin(window);
    double half = partlySeen ? ruler.parameterAt(middle) : from;
    if (half > from && half < to) {
      dashStretch(c, from, half, start, middle);
      dashStretch(c, half, to, middle, end);
    } else {
      dashCurve(c, from, to, start, end);
    }
  }

  private void dashCurve(Curve c, double first, double last, double start, double end) {
    double done = start;
    double from = first;
    for (; end - done > remaining; nextInterval()) {
      done += remaining;
      double to = ruler.parameterAt(done);
      drawPart(c, from, to);
      c.evaluateHeading(to);
      double speed = Stroker.length(c.dx, c.dy);
      toggle(c.x, c.y, speed > 0 ? c.dx / speed : 1, speed > 0 ? c.dy / speed : 0);
      from = to;
    }
    drawPart(c, from, last);
    remaining -= end - done;
  }

  private void dashLine(double x, double y, double hx, double hy, double length) {
    double done = 0;
    for (; length - done > remaining; nextInterval()) {
      done += remaining;
      if (inDash() && remaining > 0) {
        out.lineAlong(x + hx * done, y + hy * done, hx, hy, remaining);
      }
      toggle(x + hx * done, y + hy * done, hx, hy);
    }
    if (inDash() && length > done) {
      out.lineAlong(x + hx * length, y + hy * length, hx, hy, length - done);
    }
    remaining -= length - done;
  }

  private void drawPart(Curve c, double from, double to) {
    // The heading of a shorter part is rounding noise.
    if (inDash() && to - from > 1e-9) {
      part.setPart(c, from, to);
      out.curve(part, from > 0);
    }
  }

  private void toggle(double x, double y, double hx, double hy) {
    if (inDash()) {
      out.lift(hx, hy);
    } else {
      out.resume(x, y);
    }
  }

  private void passUnseen(double length, double endX, double endY) {
    skip(length);
    out.skipTo(endX, endY);
  }

  private void skip(double distance) {
    double left = distance % period;
    while (left > 0 && left >= remaining) {
      left -= remaining;
      nextInterval();
    }
    remaining -= left;
  }

  private void nextInterval() {
    if (++intervals > 2 * MAX_DASHES) {
      throw new IllegalArgumentException(
          "a stroke has more than " + MAX_DASHES + " dashes; use a longer dash pattern");
    }
    index = (index + 1) % dash.count();
    remaining = dash.length(index);
  }

  private boolean inDash() {
    return index % 2 == 0;
  }

  private static boolean canHalve(double x0, double y0, double x1, double y1) {
    return Math.abs(x1 - x0) > 4 * Math.ulp(x0) || Math.abs(y1 - y0) > 4 * Math.ulp(y0);
  }
}
