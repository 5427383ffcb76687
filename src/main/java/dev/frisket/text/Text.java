package dev.frisket.text;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.layout.FontSpec;
import dev.frisket.text.layout.ShapedText;
import java.util.List;

/**
 * A string shaped in a font, ready to measure and draw. Its origin is the left end of the first
 * baseline, unless {@link #withAlign} or {@link #withBaseline} move it. A line break in the string
 * starts a paragraph, whose direction is that of its first letter.
 *
 * <p>A text is shaped once, on first use, so keep one that is drawn every frame.
 */
public sealed interface Text permits ShapedText {
  /** Returns a string in a font. Recent results are remembered, within a bounded memory. */
  static Text of(String string, Font font) {
    return ShapedText.of(string, (FontSpec) font);
  }

  /** Returns this text with another point of each line at the origin. */
  Text withAlign(Align align);

  /** Returns this text with another level at the origin. */
  Text withBaseline(Baseline baseline);

  /**
   * Returns this text with another distance from one baseline to the next.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  Text withLineHeight(double lineHeight);

  /**
   * Returns this text broken into lines no wider than a width: between words where it can be, and
   * otherwise between letters.
   *
   * @throws IllegalArgumentException if the width is negative or NaN
   */
  Text wrapped(double width);

  /**
   * Returns this text bent along a path, with its origin at a distance from the path's start. A
   * letter whose middle is off the path is left out. The result is in the path's coordinates, so
   * draw it at 0, 0.
   *
   * @throws IllegalArgumentException if the distance is not finite
   */
  Text along(VectorPath path, double distance);

  /** Returns the characters of each line, without the spaces at which it was wrapped. */
  List<String> lines();

  /** Returns how far the widest line advances. */
  double width();

  /** Returns the distance from the first line's ascent to the last line's descent. */
  double height();

  /** Returns the bounds of what is painted, relative to the origin. */
  Rect bounds();

  /** Returns the outlines as one path, with the origin at a point. Bitmap glyphs have none. */
  VectorPath toPath(double x, double y);
}
