package dev.frisket.geom.outline;

import dev.frisket.geom.Cap;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * Leads a {@link Pen} along a path. As in Kilgard's "Polar Stroking" (2020), the pen stays normal
 * to the true curve and turns by a bounded angle at each step, which keeps wide strokes round and
 * makes a cusp a disc.
 */
public final class Stroker extends DashSink implements CurveSplitter.Pieces {
  /** A turn that is still too sharp after this many halvings of a step is a cusp. */
  private static final int MAX_DEPTH = 20;

  private final Pen pen = new Pen();
  private final CurveSplitter splitter = new CurveSplitter(this);
  private final StraightRun run = new StraightRun();
  private final Dasher dasher = new Dasher(this);

  private StrokeDetails details = StrokeDetails.of(Cap.BUTT);
  private Box window = Box.unbounded();

  private double capScale = 1;
  private double margin;
  private double radius;
  private double tolerance;
  private double minCosine;

  private boolean penDown;
  private boolean unbroken;
  private double x;
  private double y;
  private double headingX;
  private double headingY;

  /** Whether the subpath's start waits for a join, should the subpath close, or else for a cap. */
  private boolean startPending;

  private double startX;
  private double startY;
  private double startHeadingX;
  private double startHeadingY;

  /** How far the path has just run straight, if the pen has not reached its end yet; else 0. */
  private double straight;

  /** Likewise how far the subpath runs straight from its start. */
  private double startStraight;

  /** Whether what comes next is more of the same curve, so that a turn on the spot is a cusp. */
  private boolean withinCurve;

  /** Creates scratch space for any number of strokes. */
  public Stroker() {}

  /** Returns how far a stroke can lie from its path. */
  public static double reach(Stroke stroke) {
    double corner =
        switch (stroke.join()) {
          case MITER -> stroke.miterLimit();
          case MITER_CLIP -> Math.hypot(stroke.miterLimit(), 1);
          case ROUND, BEVEL -> 1;
        };
    return stroke.width() / 2 * Math.max(corner, stroke.cap() == Cap.SQUARE ? Math.sqrt(2) : 1);
  }

  /** Sets a transform for the paths that follow, which does not apply to the pen; or none. */
  @Override
  public void setTransform(@Nullable Matrix3dc transform) {
    super.setTransform(transform);
    dasher.setTransform(transform);
  }

  /**
   * Shortens the caps of the strokes that follow by a factor. A thin stroke that is drawn wider and
   * fainter than it is must not also grow longer, or its dashes would gain ink.
   */
  public void setCapScale(double scale) {
    capScale = scale;
  }

  /** Sends a path's stroke to a sink, within a tolerance inside the window. */
  public void stroke(
      VectorPath path, Stroke stroke, double tolerance, Box window, StrokeSink sink) {
    stroke(path, stroke, StrokeDetails.of(stroke.cap()), tolerance, window, sink);
  }

  /** The same, with details in place of the stroke's own cap. */
  public void stroke(
      VectorPath path,
      Stroke stroke,
      StrokeDetails details,
      double tolerance,
      Box window,
      StrokeSink sink) {
    if (stroke.width() == 0) {
      return;
    }
    run.finish();
    this.details = details;
    this.radius = stroke.width() / 2;
    this.tolerance = tolerance;
    pen.configure(stroke, capScale, tolerance, sink);
    minCosine = Math.cos(pen.step());
    this.window = window;
    margin = Math.max(reach(stroke), radius * Math.sqrt(2));
    splitter.configure(tolerance, window, margin);
    if (stroke.dash().isSolid()) {
      walk(path);
    } else {
      dasher.dash(path, stroke.dash(), details.dashesContinue(), window, margin);
    }
  }

  @Override
  protected void begin(double x, double y) {
    resume(x, y);
    unbroken = true;
    startPending = false;
  }

  @Override
  protected void line(double x0, double y0, double x1, double y1) {
    if (window.missesLine(x0, y0, x1, y1, margin)) {
      skipTo(x1, y1);
    } else if (!run.extend(x1, y1, tolerance / 6, radius)) {
      finishRun();
      run.start(x0, y0, x1, y1);
    }
  }

  @Override
  protected void curve(Curve c, boolean continued) {
    withinCurve = continued;
    c.dropHooks(4 * tolerance);
    if (c.isStraight(tolerance / 2, tolerance / 2 / radius)) {
      line(c.x0, c.y0, c.x3, c.y3);
    } else {
      finishRun();
      splitter.split(c);
    }
  }

  @Override
  protected void end(boolean closed) {
    finishRun();
    if (closed && penDown && startPending) {
      joinEnds();
      return;
    }
    // A closed subpath has no ends but those of its dashes, unless it is a mere point.
    if (penDown || unbroken) {
      lift(closed && penDown ? details.dashEnd() : details.end(), 1, 0);
    }
    CapShape startCap = closed ? details.dashStart() : details.start();
    if (startPending && startCap != CapShape.BUTT) {
      pen.downWithCap(startCap, startX, startY, startHeadingX, startHeadingY);
      pen.up(false);
    }
  }

  private void joinEnds() {
    boolean loop = unbroken && details.joined();
    double room = loop ? startStraight : 0;
    boolean past = turn(startHeadingX, startHeadingY, room);
    if (!(past && room > 0 && pen.tryStartHere())) {
      pen.sweep(startX, startY, startHeadingX, startHeadingY);
    }
    pen.up(loop);
  }

  @Override
  protected void resume(double x, double y) {
    this.x = x;
    this.y = y;
    penDown = false;
    unbroken = false;
    straight = 0;
  }

  @Override
  protected void skipTo(double toX, double toY) {
    finishRun();
    if (penDown) {
      lift(1, 0);
    }
    resume(toX, toY);
  }

  @Override
  protected void lift(double hx, double hy) {
    lift(details.dashEnd(), hx, hy);
  }

  private void lift(CapShape endCap, double hx, double hy) {
    finishRun();
    if (!penDown) {
      pen.downWithCap(unbroken ? details.start() : details.dashStart(), x, y, hx, hy);
      headingX = hx;
      headingY = hy;
    }
    pen.sweep(x, y, headingX, headingY);
    pen.cap(endCap, x, y, headingX, headingY);
    pen.up(false);
    resume(x, y);
  }

  @Override
  protected void lineAlong(double toX, double toY, double hx, double hy, double length) {
    finishRun();
    aim(hx, hy, length);
    x = toX;
    y = toY;
    straight = length;
  }

  @Override
  public void visible(Curve piece, int steps) {
    piece.evaluateHeading(0);
    double speed = length(piece.dx, piece.dy);
    if (speed > 0) {
      double hx = piece.dx / speed;
      double hy = piece.dy / speed;
      if (withinCurve && penDown) {
        passCusp(hx, hy);
      } else {
        piece.locate(1.0 / steps);
        aim(hx, hy, room(piece.x - x, piece.y - y, hx, hy));
      }
      for (int i = 0; i < steps; i++) {
        follow(piece, (double) i / steps, (i + 1.0) / steps, 0);
      }
      withinCurve = true;
    }
  }

  @Override
  public void hidden(Curve piece) {
    straightTo(piece.x3, piece.y3);
  }

  private void finishRun() {
    if (run.finish()) {
      straightTo(run.x, run.y);
    }
  }

  private void straightTo(double toX, double toY) {
    double length = length(toX - x, toY - y);
    if (length > 0) {
      lineAlong(toX, toY, (toX - x) / length, (toY - y) / length, length);
    }
  }

  /** Turns the pen, where it stands, towards a segment that runs straight for the given length. */
  private void aim(double hx, double hy, double length) {
    if (penDown) {
      turn(hx, hy, length);
    } else if (unbroken) {
      pen.down(x, y, hx, hy);
      startPending = true;
      startX = x;
      startY = y;
      startHeadingX = hx;
      startHeadingY = hy;
      startStraight = length;
    } else {
      pen.downWithCap(details.dashStart(), x, y, hx, hy);
    }
    penDown = true;
    headingX = hx;
    headingY = hy;
    straight = 0;
  }

  /** Takes the pen through a join, and returns whether that has carried it past the corner. */
  private boolean turn(double hx, double hy, double length) {
    double sin = headingX * hy - headingY * hx;
    if (headingX * hx + headingY * hy > 0.999 && radius * Math.abs(sin) < tolerance / 8) {
      pen.sweep(x, y, headingX, headingY);
    } else if (details.joined()) {
      return pen.corner(x, y, headingX, headingY, hx, hy, Math.min(straight, length) / 2);
    } else {
      pen.sweep(x, y, headingX, headingY);
      pen.up(false);
      pen.down(x, y, hx, hy);
    }
    return false;
  }

  /** Goes on from one piece of a curve to the next. A cusp may lie just where it was split. */
  private void passCusp(double hx, double hy) {
    pen.sweep(x, y, headingX, headingY);
    if (headingX * hx + headingY * hy < minCosine) {
      pen.spin(x, y, headingX, headingY, hx, hy);
    }
    advance(x, y, hx, hy, 0);
  }

  /**
   * Returns how much of a curve's first or last chord a join may take as straight: none if the
   * curve bends so tightly there that the pen's inner end hardly advances.
   */
  private double room(double chordX, double chordY, double hx, double hy) {
    double along = chordX * hx + chordY * hy;
    double aside = Math.abs(chordX * hy - chordY * hx);
    return along > 2 * aside && along * along > 8 * radius * aside ? along : 0;
  }

  /**
   * Sweeps the pen over a nearly flat stretch of a curve, in as many moves as its turning needs.
   * Before a join, the pen stays behind as it does on a line.
   */
  private void follow(Curve c, double from, double to, int depth) {
    c.evaluateHeading(to);
    double speed = length(c.dx, c.dy);
    double hx = speed > 0 ? c.dx / speed : headingX;
    double hy = speed > 0 ? c.dy / speed : headingY;
    double chordX = c.x - x;
    double chordY = c.y - y;
    double chord = length(chordX, chordY);
    // Equal headings at both ends can hide an S bend, which the chord's direction gives away.
    boolean gentle =
        hx * headingX + hy * headingY >= minCosine
            && chordX * hx + chordY * hy >= minCosine * chord
            && chordX * headingX + chordY * headingY >= minCosine * chord;
    double room = gentle && to == 1 ? room(chordX, chordY, hx, hy) : 0;
    if (gentle) {
      if (room == 0) {
        pen.sweep(c.x, c.y, hx, hy);
      }
    } else if (depth == MAX_DEPTH || !(chord > Math.max(tolerance / 8, c.grain()))) {
      pen.spin(c.x, c.y, headingX, headingY, hx, hy);
    } else {
      follow(c, from, (from + to) / 2, depth + 1);
      follow(c, (from + to) / 2, to, depth + 1);
      return;
    }
    advance(c.x, c.y, hx, hy, room);
  }

  private void advance(double toX, double toY, double hx, double hy, double room) {
    x = toX;
    y = toY;
    headingX = hx;
    headingY = hy;
    straight = room;
  }

  static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }
}
