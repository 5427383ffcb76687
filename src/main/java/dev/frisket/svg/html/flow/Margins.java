package dev.frisket.svg.html.flow;

/**
 * The vertical margins of a block, together with those of its children that collapse into them.
 *
 * @param through whether nothing parts the top from the bottom, so that they collapse too
 */
record Margins(Margin top, Margin bottom, boolean through) {
  static final Margins NONE = new Margins(Margin.ZERO, Margin.ZERO, false);

  /** Margins that touch. They count as the largest, less the most negative. */
  record Margin(double positive, double negative) {
    static final Margin ZERO = new Margin(0, 0);

    Margin and(double size) {
      return and(new Margin(size, size));
    }

    Margin and(Margin other) {
      return new Margin(Math.max(positive, other.positive), Math.min(negative, other.negative));
    }

    double size() {
      return positive + negative;
    }
  }
}
