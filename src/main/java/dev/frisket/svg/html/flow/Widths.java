package dev.frisket.svg.html.flow;

/** The least width that some content needs, and the width that it takes when nothing wraps. */
record Widths(double min, double max) {
  static final Widths NONE = new Widths(0, 0);

  /** Returns the widths of this above or below other content. */
  Widths stackedWith(Widths other) {
    return new Widths(Math.max(min, other.min), Math.max(max, other.max));
  }

  /** Returns the widths of this side by side with other content. */
  Widths beside(Widths other) {
    return new Widths(min + other.min, max + other.max);
  }

  Widths plus(double width) {
    return new Widths(min + width, max + width);
  }

  /** Returns the width that shrinks to fit the content, in some room. */
  double fit(double room) {
    return Math.max(min, Math.min(room, max));
  }
}
