package dev.frisket.geom.outline;

/**
 * Takes a stroke as strips. A strip has a left and a right side; each call moves one side on, and
 * the triangle between the two old points and the new one is part of the stroke. No such triangle
 * is turned over, so the strips serve both as a mesh and as an outline under the non-zero rule.
 */
public interface StrokeSink {
  /** Starts a strip. */
  void begin(double leftX, double leftY, double rightX, double rightY);

  /** Moves the left side on. */
  void left(double x, double y);

  /** Moves the right side on. */
  void right(double x, double y);

  /**
   * Moves both sides on across each other, about a pivot, where the path bends tighter than the
   * pen's radius. The inner side goes backwards, and what it sweeps is a triangle of its own.
   *
   * @param fromX where the inner side was
   */
  default void cross(
      boolean outsideLeft,
      double fromX,
      double fromY,
      double pivotX,
      double pivotY,
      double leftX,
      double leftY,
      double rightX,
      double rightY) {
    if (outsideLeft) {
      triangle(fromX, fromY, pivotX, pivotY, rightX, rightY);
      right(pivotX, pivotY);
      left(leftX, leftY);
      right(rightX, rightY);
    } else {
      triangle(fromX, fromY, pivotX, pivotY, leftX, leftY);
      left(pivotX, pivotY);
      right(rightX, rightY);
      left(leftX, leftY);
    }
  }

  /**
   * Moves the two points where the strip began to the two where it now is, which spares a closed
   * stroke an overlap there. Returns whether it did.
   */
  default boolean tryMoveStartToEnd() {
    return false;
  }

  /** Ends the strip; a closed one ends on the two points where it began. */
  void end(boolean closed);

  /** Adds a triangle of either orientation, apart from the strip. */
  void triangle(double ax, double ay, double bx, double by, double cx, double cy);
}
