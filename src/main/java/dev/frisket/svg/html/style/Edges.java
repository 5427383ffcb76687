package dev.frisket.svg.html.style;

import dev.frisket.geom.Rect;
import java.util.function.IntToDoubleFunction;

/** A thickness on each side of a box. */
public record Edges(double top, double right, double bottom, double left) {
  public static final Edges NONE = new Edges(0, 0, 0, 0);

  /** Returns the edges that a function gives for each side, counted clockwise from the top. */
  public static Edges of(IntToDoubleFunction side) {
    return new Edges(
        side.applyAsDouble(0), side.applyAsDouble(1), side.applyAsDouble(2), side.applyAsDouble(3));
  }

  /** Returns what is left of a rectangle inside these. */
  public Rect inside(Rect outer) {
    return new Rect(
        outer.x() + left,
        outer.y() + top,
        Math.max(0, outer.width() - horizontal()),
        Math.max(0, outer.height() - vertical()));
  }

  /** Returns the left and the right together. */
  public double horizontal() {
    return left + right;
  }

  /** Returns the top and the bottom together. */
  public double vertical() {
    return top + bottom;
  }

  public double side(int side) {
    return switch (side) {
      case 0 -> top;
      case 1 -> right;
      case 2 -> bottom;
      default -> left;
    };
  }

  public Edges plus(Edges other) {
    return of(side -> side(side) + other.side(side));
  }

  public Edges times(double factor) {
    return of(side -> side(side) * factor);
  }
}
