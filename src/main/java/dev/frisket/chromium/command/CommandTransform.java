package dev.frisket.chromium.command;

import java.util.Arrays;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/**
 * Maps commands by an affine transform. Each keeps its kind if that can describe its image, and
 * else becomes the segments that it traces.
 */
final class CommandTransform {
  private final Matrix3x2dc m;
  private final boolean onlyMoves;
  private final Tracer tracer = new Tracer();
  private final CommandWriter out = new CommandWriter();
  private final Vector2d point = new Vector2d();

  /** Whether the last command became segments, whose control point a smooth curve must not see. */
  private boolean afterTraced;

  CommandTransform(Matrix3x2dc m) {
    this.m = m;
    onlyMoves = m.m00() == 1 && m.m11() == 1 && m.m01() == 0 && m.m10() == 0;
  }

  Commands apply(Commands source) {
    int at = 0;
    for (byte token : source.tokens) {
      int end = at + Command.of(token).coordinates();
      add(token, Arrays.copyOfRange(source.coordinates, at, end));
      at = end;
    }
    return out.build();
  }

  private void add(byte token, double[] c) {
    Command command = Command.of(token);
    boolean relative = Command.isRelative(token);
    boolean placesPen =
        command == Command.MOVE
            || command.isRectangle()
            || (command.isCircularArc() && command != Command.TANGENT_ARC);
    boolean fromOrigin = !tracer.placed && !command.roles.isEmpty();
    if (fromOrigin && !placesPen && (m.m20() != 0 || m.m21() != 0)) {
      out.moveTo(m.m20(), m.m21());
    }
    double penX = tracer.x;
    double penY = tracer.y;
    tracer.cut();
    tracer.follow(token, c, 0);
    boolean smooth = command == Command.SMOOTH_QUAD || command == Command.SMOOTH_CUBIC;
    boolean traced =
        (smooth && afterTraced)
            || (!onlyMoves && (command.isRectangle() || command.isCircularArc()));
    afterTraced = traced && !smooth;
    if (traced) {
      addTraced();
    } else if (command == Command.HORIZONTAL || command == Command.VERTICAL) {
      addLevelLine(
          command, relative, tracer.x - (relative ? penX : 0), tracer.y - (relative ? penY : 0));
    } else {
      // The origin that a first move is relative to has to move as well.
      mapPoints(command, relative && !(fromOrigin && placesPen), c);
      out.add(command.isArc() && !onlyMoves ? mapEllipse(command, c).token(relative) : token, c);
    }
  }

  /** Leaves out the move with which the cut began. */
  private void addTraced() {
    Commands traced = Commands.of(tracer.outline().transformed(m));
    traced.copy(1, traced.count(), out);
  }

  private void addLevelLine(Command command, boolean relative, double x, double y) {
    map(x, y, relative);
    boolean horizontal = command == Command.HORIZONTAL;
    if ((horizontal ? m.m01() : m.m11()) == 0) {
      out.add(Command.HORIZONTAL.token(relative), point.x);
    } else if ((horizontal ? m.m00() : m.m10()) == 0) {
      out.add(Command.VERTICAL.token(relative), point.y);
    } else {
      out.add(Command.LINE.token(relative), point.x, point.y);
    }
  }

  private void mapPoints(Command command, boolean relative, double[] c) {
    for (int i = 0; i < c.length; i++) {
      if (command.roles.charAt(i) == 'x') {
        map(c[i], c[i + 1], relative);
        c[i] = point.x;
        c[i + 1] = point.y;
      }
    }
  }

  private void map(double x, double y, boolean relative) {
    if (relative) {
      m.transformDirection(x, y, point);
    } else {
      m.transformPosition(x, y, point);
    }
  }

  /**
   * Gives an arc the radii and the angle of its ellipse's image, by the closed form of a 2 x 2
   * singular value decomposition. Returns its command, which turns the other way in a mirror.
   */
  private Command mapEllipse(Command command, double[] c) {
    var e = new Matrix3x2d(m).rotate(Math.toRadians(c[2])).scale(c[0], c[1]);
    double turning = Math.hypot(e.m00 + e.m11, e.m01 - e.m10) / 2;
    double mirroring = Math.hypot(e.m00 - e.m11, e.m01 + e.m10) / 2;
    boolean straight = c[0] == 0 || c[1] == 0;
    c[0] = turning + mirroring;
    c[1] = straight ? 0 : Math.abs(turning - mirroring);
    c[2] =
        Math.toDegrees(
                Math.atan2(e.m01 - e.m10, e.m00 + e.m11) + Math.atan2(e.m01 + e.m10, e.m00 - e.m11))
            / 2;
    if (m.m00() * m.m11() >= m.m01() * m.m10()) {
      return command;
    }
    if (command == Command.ARC) {
      c[4] = 1 - c[4];
    }
    return switch (command) {
      case SMALL_CCW_ARC -> Command.SMALL_CW_ARC;
      case SMALL_CW_ARC -> Command.SMALL_CCW_ARC;
      case LARGE_CCW_ARC -> Command.LARGE_CW_ARC;
      case LARGE_CW_ARC -> Command.LARGE_CCW_ARC;
      default -> command;
    };
  }
}
