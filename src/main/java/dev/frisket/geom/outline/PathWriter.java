package dev.frisket.geom.outline;

import dev.frisket.geom.VectorPath;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes path data. */
public final class PathWriter extends CubicSink {
  /** Radii are worked out, and their last digits are only rounding. */
  private static final MathContext WORKED_OUT = new MathContext(13);

  /** An ellipse that is flatter, or a conic nearer to a parabola, makes an unsteady arc. */
  private static final double DEGENERATE = 1e-4;

  private final StringBuilder text = new StringBuilder();
  private final boolean conics;
  private double penX;
  private double penY;

  private PathWriter(boolean conics) {
    this.conics = conics;
  }

  /**
   * Returns a path's data.
   *
   * @param conics whether to write conics as they are, with {@code K}, which SVG does not have
   */
  public static String write(VectorPath path, boolean conics) {
    var writer = new PathWriter(conics);
    path.replay(writer);
    return writer.text.toString();
  }

  @Override
  public void moveTo(double x, double y) {
    command('M').end(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    command('L').end(x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    command('Q').numbers(x1, y1).end(x, y);
  }

  @Override
  public void conicTo(double x1, double y1, double x, double y, double weight) {
    if (conics) {
      command('K').numbers(x1, y1).end(x, y).numbers(weight);
    } else if (weight == 1) {
      quadTo(x1, y1, x, y);
    } else if (weight > 1 - DEGENERATE || !tryArc(x1, y1, x, y, weight)) {
      conicAsCubics(penX, penY, x1, y1, x, y, weight);
    }
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    command('C').numbers(x1, y1, x2, y2).end(x, y);
  }

  @Override
  public void close() {
    command('Z');
  }

  /** Writes a conic as the ellipse that it is part of, unless that is next to flat. */
  private boolean tryArc(double x1, double y1, double x, double y, double weight) {
    // Conjugate semi-diameters: u to the arc's middle, and v along its chord.
    double sineSquared = 1 - weight * weight;
    double ux = (x1 - (penX + x) / 2) * weight / sineSquared;
    double uy = (y1 - (penY + y) / 2) * weight / sineSquared;
    double vx = (x - penX) / (2 * Math.sqrt(sineSquared));
    double vy = (y - penY) / (2 * Math.sqrt(sineSquared));
    double area = ux * vy - uy * vx;
    double major = Matrices.stretch(ux, uy, vx, vy);
    double minor = Math.abs(area) / major;
    if (!(minor > DEGENERATE * major)) {
      return false;
    }
    double doubled = Math.atan2(2 * (ux * uy + vx * vy), ux * ux + vx * vx - uy * uy - vy * vy);
    double degrees =
        tidy(major) == tidy(minor) ? 0 : Math.rint(Math.toDegrees(doubled / 2) * 1e10) / 1e10 + 0.0;
    command('A').numbers(tidy(major), tidy(minor), degrees, 0, area > 0 ? 1 : 0).end(x, y);
    return true;
  }

  private static double tidy(double value) {
    return BigDecimal.valueOf(value).round(WORKED_OUT).doubleValue();
  }

  private PathWriter command(char letter) {
    text.append(text.isEmpty() ? "" : " ").append(letter);
    return this;
  }

  private PathWriter end(double x, double y) {
    penX = x;
    penY = y;
    return numbers(x, y);
  }

  private PathWriter numbers(double... values) {
    for (double value : values) {
      String number = Double.toString(value);
      text.append(Character.isLetter(text.charAt(text.length() - 1)) ? "" : " ")
          .append(number, 0, number.length() - (number.endsWith(".0") ? 2 : 0));
    }
    return this;
  }
}
