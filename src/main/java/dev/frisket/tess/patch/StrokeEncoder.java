package dev.frisket.tess.patch;

import dev.frisket.geom.Cap;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.CapShape;
import dev.frisket.geom.outline.Curve;
import dev.frisket.geom.outline.DashSink;
import dev.frisket.geom.outline.Dasher;
import dev.frisket.geom.outline.StrokeDetails;
import dev.frisket.geom.outline.Stroker;
import java.util.Objects;

/**
 * Encodes a stroke as segments, joins and caps. It cuts dashes, and halves each curve until equal
 * steps along it also turn the pen evenly enough. None of that depends on the scale.
 */
public final class StrokeEncoder extends DashSink {
  /** The sine of a corner so slight that any join looks like a miter. */
  private static final double SLIGHT_TURN = 0.02;

  /** The sine of a turn that opens no wider a gap than the segments' overlap closes. */
  private static final double NO_TURN = 1.0 / 16384;

  /** A piece of a curve that is this share of the pen's radius is a point, where the pen spins. */
  private static final double SPECK = 1.0 / 32768;

  private static final int MAX_DEPTH = 24;

  /**
   * In pixels. With a window, a longer curve is halved, so that its hidden parts can be left out.
   */
  private static final double MAX_PIECE = 1 << 13;

  /** One end of a segment. */
  private static final class End {
    double hx;
    double hy;
    int patch;

    /** Whether a second patch follows, for the other side of the pen's pivot. */
    boolean pivots;

    boolean straight;

    /** How far a shear may move its corners. */
    double room;

    void set(End other) {
      hx = other.hx;
      hy = other.hy;
      patch = other.patch;
      pivots = other.pivots;
      straight = other.straight;
      room = other.room;
    }

    void aim(double dx, double dy) {
      double inverse = 1 / Math.sqrt(dx * dx + dy * dy);
      hx = dx * inverse;
      hy = dy * inverse;
    }
  }

  private final PatchWriter writer = new PatchWriter();
  private final StrokePatches out = new StrokePatches(writer);
  private final Dasher dasher = new Dasher(this);
  private final Turning turning = new Turning();
  private final Curve[] halves = new Curve[MAX_DEPTH];
  private final Box bounds = new Box();
  private final Box everywhere = Box.unbounded();

  private StrokeDetails details = StrokeDetails.of(Cap.BUTT);
  private Box window = everywhere;
  private double margin;
  private double maxPiece;
  private boolean penInPixels;
  private boolean joinsShow;

  private double x;
  private double y;
  private boolean penDown;

  /** Whether the pen has been down since the subpath began. */
  private boolean unbroken;

  /** Whether what comes next is more of the same curve, so that a turn on the spot is a cusp. */
  private boolean withinCurve;

  private final End last = new End();
  private final End next = new End();

  /** The subpath's start, which waits for a join, should the subpath close, or else for a cap. */
  private final End start = new End();

  private boolean startPending;
  private double startX;
  private double startY;

  /** Creates scratch space for any number of strokes. */
  public StrokeEncoder() {}

  /**
   * Adds a stroke's patches to the block of {@code result}, and describes them there. A pen that
   * does not scale must be solid.
   */
  public void encode(
      VectorPath path, Stroke stroke, StrokeDetails details, Viewing view, EncodedPath result) {
    this.details = details;
    penInPixels = !stroke.isScaling();
    joinsShow =
        penInPixels || stroke.width() * view.scale >= Patch.leastWidthWithJoins(view.thinnest);
    window = Objects.requireNonNullElse(view.window, everywhere);
    maxPiece = view.window == null ? Double.POSITIVE_INFINITY : MAX_PIECE / view.scale;
    margin = penInPixels ? 0 : Math.max(Stroker.reach(stroke), stroke.width());

    writer.begin(result, EncodedPath.Kind.STROKE, bounds.set(path.bounds()), margin, view);
    out.begin(stroke, result);
    if (stroke.width() > 0 && stroke.dash().isSolid()) {
      walk(path);
    } else if (stroke.width() > 0) {
      dasher.dash(path, stroke.dash(), details.dashesContinue(), window, margin);
    }
    out.end(result);
  }

  @Override
  protected void begin(double x, double y) {
    resume(x, y);
    unbroken = true;
    startPending = false;
  }

  @Override
  protected void line(double x0, double y0, double x1, double y1) {
    double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    if (window.missesLine(x0, y0, x1, y1, margin)) {
      skipTo(x1, y1);
    } else if (length > 0) {
      withinCurve = false;
      addLine(x1, y1, (x1 - x0) / length, (y1 - y0) / length, length);
    }
  }

  @Override
  protected void lineAlong(double toX, double toY, double hx, double hy, double length) {
    withinCurve = false;
    addLine(toX, toY, hx, hy, length);
  }

  @Override
  protected void curve(Curve c, boolean continued) {
    withinCurve = continued;
    addCurve(c, 0);
  }

  @Override
  protected void end(boolean closed) {
    if (closed && penDown && startPending) {
      withinCurve = false;
      join(last, start);
      return;
    }
    // A closed subpath has no ends but those of its dashes, unless it is a mere point.
    if (penDown || unbroken) {
      lift(closed && penDown ? details.dashEnd() : details.end(), penInPixels ? 0 : 1, 0);
    }
    if (startPending) {
      cap(closed ? details.dashStart() : details.start(), start, true, startX, startY);
    }
  }

  @Override
  protected void resume(double x, double y) {
    this.x = x;
    this.y = y;
    penDown = false;
    unbroken = false;
  }

  @Override
  protected void skipTo(double toX, double toY) {
    resume(toX, toY);
  }

  @Override
  protected void lift(double hx, double hy) {
    lift(details.dashEnd(), hx, hy);
  }

  private void lift(CapShape endCap, double hx, double hy) {
    if (penDown) {
      cap(endCap, last, false, x, y);
    } else {
      out.cap(unbroken ? details.start() : details.dashStart(), true, x, y, hx, hy);
      out.cap(endCap, false, x, y, hx, hy);
    }
    resume(x, y);
  }

  private void addLine(double toX, double toY, double hx, double hy, double length) {
    next.patch = out.line(x, y, hx * length, hy * length, length);
    next.hx = hx;
    next.hy = hy;
    next.pivots = false;
    next.straight = true;
    next.room = length / 2;
    advance(toX, toY);
  }

  private void addCurve(Curve c, int depth) {
    if (c.misses(window, margin)) {
      skipTo(c.x3, c.y3);
      return;
    }
    double radius = out.radius();
    turning.measure(c, radius);
    double length = Math.sqrt((c.x3 - c.x0) * (c.x3 - c.x0) + (c.y3 - c.y0) * (c.y3 - c.y0));
    double rate = turning.rate;
    double error = c.bend(0);
    if (rate == 0 && (turning.hooks == 0 || error == 0)) {
      addChord(c, length);
      return;
    }
    double penError = radius * rate * rate / 8;
    boolean even = rate <= StrokePatches.MAX_RATE || (!penInPixels && penError <= error);
    if (even && (maxPiece == Double.POSITIVE_INFINITY || c.size() <= maxPiece)) {
      addPiece(c, error + penError, length, radius * rate > turning.leastSpeed);
    } else if (depth == MAX_DEPTH || c.size() <= SPECK * radius) {
      addChord(c, length);
    } else {
      if (halves[depth] == null) {
        halves[depth] = new Curve();
      }
      halves[depth].setPart(c, 0, 0.5);
      addCurve(halves[depth], depth + 1);
      halves[depth].setPart(c, 0.5, 1);
      addCurve(halves[depth], depth + 1);
    }
  }

  private void addChord(Curve c, double length) {
    if (length > 0) {
      addLine(c.x3, c.y3, (c.x3 - c.x0) / length, (c.y3 - c.y0) / length, length);
      withinCurve = true;
    }
  }

  private void addPiece(Curve c, double error, double length, boolean pivots) {
    next.patch = out.curve(c, turning.hooks | (pivots ? Patch.LEFT_OF_PIVOT : 0), error, length);
    if (pivots) {
      out.curve(c, turning.hooks | Patch.RIGHT_OF_PIVOT, error, 0);
    }
    next.aim(turning.startX, turning.startY);
    next.pivots = pivots;
    next.straight = false;
    next.room = pivots ? 0 : length / 2;
    advance(c.x3, c.y3);
    last.aim(turning.endX, turning.endY);
    withinCurve = true;
  }

  /** Joins or caps the start of the segment that has just been written, and moves to its end. */
  private void advance(double toX, double toY) {
    if (penDown) {
      join(last, next);
    } else if (unbroken) {
      start.set(next);
      startPending = true;
      startX = x;
      startY = y;
    } else {
      cap(details.dashStart(), next, true, x, y);
    }
    last.set(next);
    penDown = true;
    x = toX;
    y = toY;
  }

  private void join(End from, End to) {
    double sin = from.hx * to.hy - from.hy * to.hx;
    double cos = from.hx * to.hx + from.hy * to.hy;
    if (!joinsShow || (cos > 0 && Math.abs(sin) < NO_TURN)) {
      return;
    }
    if (withinCurve) {
      if (!tryShear(from, to, sin, cos, false)) {
        out.roundJoin(x, y, from.hx, from.hy, to.hx, to.hy);
        out.roundJoin(x, y, -from.hx, -from.hy, -to.hx, -to.hy);
      }
    } else if (details.joined() && !tryShear(from, to, sin, cos, out.miters(cos))) {
      out.join(x, y, from.hx, from.hy, to.hx, to.hy);
    }
  }

  /** Has two segments end on the line that halves their corner, which spares a miter its patch. */
  private boolean tryShear(End from, End to, double sin, double cos, boolean miters) {
    boolean looksRight =
        (cos > 0 && Math.abs(sin) < SLIGHT_TURN) || (miters && from.straight && to.straight);
    double shear = sin / (1 + cos);
    if (penInPixels
        || !looksRight
        || !(Math.abs(shear) < StrokePatches.MAX_SHEAR)
        || out.radius() * Math.max(Math.abs(shear), Math.abs(sin)) > Math.min(from.room, to.room)) {
      return false;
    }
    out.shear(from.patch, true, shear);
    out.shear(to.patch, false, -shear);
    return true;
  }

  private void cap(CapShape shape, End end, boolean atStart, double atX, double atY) {
    out.cap(shape, atStart, atX, atY, end.hx, end.hy);
    if (shape == CapShape.BUTT) {
      int butt = atStart ? Patch.BUTT_AT_START : Patch.BUTT_AT_END;
      writer.addBits(end.patch, Patch.HEADER, butt);
      writer.addBits(end.patch + (end.pivots ? Patch.WORDS : 0), Patch.HEADER, butt);
    }
  }
}
