package dev.frisket.render.filter;

import static dev.frisket.canvas.recording.Operation.Crop.ROUNDING;

import dev.frisket.geom.outline.Box;

/** A rectangle on a filter's {@link Grid}, by its edges. */
record Area(double left, double top, double right, double bottom) {
  static final Area NONE = new Area(0, 0, 0, 0);
  static final Area ALL = of(new Box().everything());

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
  Area roundedOut(TexelScale scale) {
    if (isEmpty()) {
      return NONE;
    }
    double x = Math.floor((left + ROUNDING) / scale.x());
    double y = Math.floor((top + ROUNDING) / scale.y());
    return new Area(
        x * scale.x(),
        y * scale.y(),
        Math.max(x + 1, Math.ceil((right - ROUNDING) / scale.x())) * scale.x(),
        Math.max(y + 1, Math.ceil((bottom - ROUNDING) / scale.y())) * scale.y());
  }

  /** Returns this measured in texels from the corner of another area. */
  Area within(Area frame, TexelScale scale) {
    return new Area(
        (left - frame.left) / scale.x(),
        (top - frame.top) / scale.y(),
        (right - frame.left) / scale.x(),
        (bottom - frame.top) / scale.y());
  }

  int columns(TexelScale scale) {
    return (int) Math.max(1, Math.rint(width() / scale.x()));
  }

  int rows(TexelScale scale) {
    return (int) Math.max(1, Math.rint(height() / scale.y()));
  }
}
