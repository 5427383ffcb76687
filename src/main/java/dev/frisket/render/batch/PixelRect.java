package dev.frisket.render.batch;

import dev.frisket.geom.outline.Box;

/** Mutable bounds in whole pixels or whole tiles. The right and bottom edges are exclusive. */
final class PixelRect {
  int left;
  int top;
  int right;
  int bottom;

  void clear() {
    set(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0);
  }

  void set(int left, int top, int right, int bottom) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  void setAround(Box box) {
    set((int) box.left, (int) box.top, (int) Math.ceil(box.right), (int) Math.ceil(box.bottom));
  }

  void setScaled(PixelRect other, int factor) {
    set(other.left * factor, other.top * factor, other.right * factor, other.bottom * factor);
  }

  void include(int fromX, int fromY, int toX, int toY) {
    set(Math.min(left, fromX), Math.min(top, fromY), Math.max(right, toX), Math.max(bottom, toY));
  }

  void include(PixelRect other) {
    include(other.left, other.top, other.right, other.bottom);
  }

  boolean isEmpty() {
    return left >= right || top >= bottom;
  }

  boolean contains(int x, int y) {
    return x >= left && x < right && y >= top && y < bottom;
  }
}
