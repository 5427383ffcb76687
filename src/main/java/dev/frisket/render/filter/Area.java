package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Box;

/** A rectangle on a filter's {@link Grid}, by its edges. */
record Area(double left, double top, double right, double bottom) {
  static final Area NONE = new Area(0, 0, 0, 0);
  static final Area ALL = of(new Box().everything());

  /** An edge that misses a texel's by less than this share of it is taken to be on it. */
  private static final double ROUNDING = 1e-3;

  static Area of(Box box) {
    return new Area(box.left, box.top, box.right, box.bottom);
  }

  Box toBox() {
    return new Box().set(left, top, right, bottom);
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  double size() {
    return isEmpty() ? 0 : width() * height();
  }

  boolean isEmpty() {
    return !(left < right && top < bottom);
  }

  boolean contains(Area other) {
    return toBox().contains(other.toBox());
  }

  Area intersection(Area other) {
    return of(toBox().intersect(other.toBox()));
  }

  Area union(Area other) {
    return of(toBox().include(other.toBox()));
  }

  Area padded(double x, double y) {
    return grown(x, y, x, y);
  }

  Area grown(double leftward, double upward, double rightward, double downward) {
    return new Area(left - leftward, top - upward, right + rightward, bottom + downward);
  }

  Area moved(double x, double y) {
    return grown(-x, -y, x, y);
  }

  /** Returns the texels that this touches. They lie on multiples of their size. */
  Area roundedOut(Pitch pitch) {
    if (isEmpty()) {
      return NONE;
    }
    double x = Math.floor((left + ROUNDING) / pitch.x());
    double y = Math.floor((top + ROUNDING) / pitch.y());
    return new Area(
        x * pitch.x(),
        y * pitch.y(),
        Math.max(x + 1, Math.ceil((right - ROUNDING) / pitch.x())) * pitch.x(),
        Math.max(y + 1, Math.ceil((bottom - ROUNDING) / pitch.y())) * pitch.y());
  }

  /** Returns this measured in texels from the corner of another area. */
  Area within(Area frame, Pitch pitch) {
    return new Area(
        (left - frame.left) / pitch.x(),
        (top - frame.top) / pitch.y(),
        (right - frame.left) / pitch.x(),
        (bottom - frame.top) / pitch.y());
  }

  int columns(Pitch pitch) {
    return (int) Math.max(1, Math.rint(width() / pitch.x()));
  }

  int rows(Pitch pitch) {
    return (int) Math.max(1, Math.rint(height() / pitch.y()));
  }
}
