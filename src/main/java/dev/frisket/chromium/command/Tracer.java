package dev.frisket.chromium.command;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Arcs;
import java.util.Arrays;
import org.joml.Vector2d;

/** Follows commands with a pen, and builds their outline from lines, conics and cubics. */
final class Tracer {
  private static final double QUARTER_ELLIPSE = Math.sqrt(0.5);
  private static final double FULL_TURN = 360;

  /** Bounds the outline of a path whose arcs go round and round. */
  private static final int MAX_EXTRA_TURNS = 10_000;

  /** The current point. */
  double x;

  double y;

  /** Whether any command has placed the pen, which else rests at the origin. */
  boolean placed;

  /** The present command's coordinates, made absolute. */
  private final double[] c = new double[Command.MOST_COORDINATES];

  private PathBuilder path = VectorPath.builder();
  private double startX;
  private double startY;
  private double extraTurnsLeft = MAX_EXTRA_TURNS;

  /** The last control point, which a smooth curve mirrors; after anything else, the pen. */
  private double controlX;

  private double controlY;

  /** Whether the subpath's start lies before a cut, where the builder cannot close to. */
  private boolean startIsCut;

  VectorPath outline() {
    return path.build();
  }

  /** Drops the outline so far, and goes on from the current point. */
  void cut() {
    path = VectorPath.builder().moveTo(x, y);
    startIsCut = true;
  }

  /** Follows one command, whose coordinates start at an index. */
  void follow(byte token, double[] coordinates, int at) {
    Command command = Command.of(token);
    for (int i = 0; i < command.coordinates(); i++) {
      char role = Command.isRelative(token) ? command.roles.charAt(i) : '.';
      c[i] = coordinates[at + i] + (role == 'x' ? x : role == 'y' ? y : 0);
    }
    switch (command) {
      case CLOSE -> close();
      case RESTART -> move(0, 0);
      case MOVE -> move(c[0], c[1]);
      case LINE -> line(c[0], c[1]);
      case HORIZONTAL -> line(c[0], y);
      case VERTICAL -> line(x, c[0]);
      case QUAD -> quad(c[0], c[1], c[2], c[3]);
      case SMOOTH_QUAD -> quad(2 * x - controlX, 2 * y - controlY, c[0], c[1]);
      case CONIC -> conic(c[0], c[1], c[2], c[3], c[4]);
      case CUBIC -> cubic(c[0], c[1], c[2], c[3], c[4], c[5]);
      case SMOOTH_CUBIC -> cubic(2 * x - controlX, 2 * y - controlY, c[0], c[1], c[2], c[3]);
      case DUP_FIRST -> cubic(x, y, c[0], c[1], c[2], c[3]);
      case DUP_LAST -> cubic(c[0], c[1], c[2], c[3], c[2], c[3]);
      case RECT -> rectangle(0, 0, 0, 0, 0, 0, 0, 0);
      case ROUNDED_RECT -> rectangle(c[4], c[4], c[4], c[4], c[4], c[4], c[4], c[4]);
      case ROUNDED_RECT2 -> rectangle(c[4], c[5], c[4], c[5], c[4], c[5], c[4], c[5]);
      case ROUNDED_RECT4 -> rectangle(c[4], c[4], c[5], c[5], c[6], c[6], c[7], c[7]);
      case ROUNDED_RECT8 -> rectangle(Arrays.copyOfRange(c, 4, 12));
      case ARC -> ellipticalArc(c[3] != 0, c[4] != 0, c[5], c[6]);
      case SMALL_CCW_ARC -> ellipticalArc(false, true, c[3], c[4]);
      case SMALL_CW_ARC -> ellipticalArc(false, false, c[3], c[4]);
      case LARGE_CCW_ARC -> ellipticalArc(true, true, c[3], c[4]);
      case LARGE_CW_ARC -> ellipticalArc(true, false, c[3], c[4]);
      case CIRCULAR_CCW_ARC -> circularArc(sweep(c[4] - c[3]));
      case CIRCULAR_CW_ARC -> circularArc(-sweep(c[3] - c[4]));
      case TANGENT_ARC -> tangentArc();
    }
    placed = command != Command.RESTART && (placed || command != Command.CLOSE);
  }

  private void move(double toX, double toY) {
    path.moveTo(toX, toY);
    startX = toX;
    startY = toY;
    startIsCut = false;
    reach(toX, toY, toX, toY);
  }

  private void close() {
    if (startIsCut) {
      path.lineTo(startX, startY);
    } else {
      path.close();
    }
    reach(startX, startY, startX, startY);
  }

  private void line(double toX, double toY) {
    path.lineTo(toX, toY);
    reach(toX, toY, toX, toY);
  }

  private void quad(double x1, double y1, double toX, double toY) {
    path.quadTo(x1, y1, toX, toY);
    reach(x1, y1, toX, toY);
  }

  private void conic(double x1, double y1, double toX, double toY, double weight) {
    path.conicTo(x1, y1, toX, toY, weight);
    reach(x1, y1, toX, toY);
  }

  private void cubic(double x1, double y1, double x2, double y2, double toX, double toY) {
    path.cubicTo(x1, y1, x2, y2, toX, toY);
    reach(x2, y2, toX, toY);
  }

  /** Takes the x and y radii of each corner, from the one at the origin on along the width. */
  private void rectangle(double... r) {
    double left = c[0];
    double bottom = c[1];
    double right = left + c[2];
    double top = bottom + c[3];
    double across = c[2] < 0 ? -1 : 1;
    double up = c[3] < 0 ? -1 : 1;
    move(left + across * r[0], bottom);
    corner(right - across * r[2], bottom, right, bottom, right, bottom + up * r[3]);
    corner(right, top - up * r[5], right, top, right - across * r[4], top);
    corner(left + across * r[6], top, left, top, left, top - up * r[7]);
    corner(left, bottom + up * r[1], left, bottom, startX, startY);
    close();
  }

  private void corner(
      double fromX, double fromY, double tipX, double tipY, double toX, double toY) {
    line(fromX, fromY);
    if (toX != fromX || toY != fromY) {
      conic(tipX, tipY, toX, toY, QUARTER_ELLIPSE);
    }
  }

  private void ellipticalArc(boolean large, boolean rising, double toX, double toY) {
    path.arcTo(c[0], c[1], Math.toRadians(c[2]), large, rising, toX, toY);
    reach(toX, toY, toX, toY);
  }

  /** As in PostScript, a line leads to the arc unless it is the first thing in the path. */
  private void circularArc(double sweep) {
    double start = Math.toRadians(c[3]);
    double fromX = c[0] + c[2] * Math.cos(start);
    double fromY = c[1] + c[2] * Math.sin(start);
    if (!placed) {
      move(fromX, fromY);
    } else if (!isNear(fromX, fromY)) {
      line(fromX, fromY);
    }
    if (sweep != 0) {
      Arcs.around(path, c[0], c[1], c[2], start, sweep);
    }
    double toX = c[0] + c[2] * Math.cos(start + sweep);
    double toY = c[1] + c[2] * Math.sin(start + sweep);
    reach(toX, toY, toX, toY);
  }

  /** A line as short as rounding has no true heading, and a join would swing round to it. */
  private boolean isNear(double otherX, double otherY) {
    return Math.hypot(otherX - x, otherY - y) <= 1e-6 * Math.abs(c[2]);
  }

  /** Returns a sweep in radians. As in PostScript, one backwards goes the long way round. */
  private double sweep(double degrees) {
    double part = degrees % FULL_TURN;
    if (degrees < FULL_TURN) {
      return Math.toRadians(part < 0 ? part + FULL_TURN : part);
    }
    double extraTurns = Math.min(Math.rint((degrees - part) / FULL_TURN) - 1, extraTurnsLeft);
    extraTurnsLeft -= extraTurns;
    return Math.toRadians(FULL_TURN * (1 + extraTurns) + part);
  }

  /**
   * Rounds the corner between the pen, a first point and a second, and stops where the arc ends.
   */
  private void tangentArc() {
    Vector2d back = new Vector2d(x - c[0], y - c[1]).normalize();
    Vector2d on = new Vector2d(c[2] - c[0], c[3] - c[1]).normalize();
    double sin = Math.abs(back.x * on.y - back.y * on.x);
    double cos = back.dot(on);
    if (!(sin > 1e-12) || c[4] == 0) {
      line(c[0], c[1]);
      return;
    }
    double reach = c[4] * (1 + cos) / sin;
    double fromX = c[0] + reach * back.x;
    double fromY = c[1] + reach * back.y;
    if (Math.hypot(fromX - x, fromY - y) > 1e-6 * Math.abs(reach)) {
      line(fromX, fromY);
    }
    conic(
        c[0], c[1], c[0] + reach * on.x, c[1] + reach * on.y, Math.sqrt(Math.max(0, 1 - cos) / 2));
    reach(x, y, x, y);
  }

  private void reach(double lastControlX, double lastControlY, double toX, double toY) {
    controlX = lastControlX;
    controlY = lastControlY;
    x = toX;
    y = toY;
  }
}
