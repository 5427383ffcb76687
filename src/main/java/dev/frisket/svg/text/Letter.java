package dev.frisket.svg.text;

/** One character of a text element, with what the position lists say of it. */
final class Letter {
  final int codePoint;
  final Inline inline;

  /** Whether it is white space that goes if it ends up at the end of the text. */
  final boolean collapsible;

  /** NaN, like y, unless a list gives it. */
  double x = Double.NaN;

  double y = Double.NaN;
  double dx;
  double dy;

  /** In degrees. */
  double rotate;

  Letter(int codePoint, Inline inline, boolean collapsible) {
    this.codePoint = codePoint;
    this.inline = inline;
    this.collapsible = collapsible;
  }

  /** Returns whether it is moved or turned away from the letter before. */
  boolean isDisplaced() {
    return dx != 0 || dy != 0 || rotate != 0;
  }
}
