package dev.frisket.canvas;

import dev.frisket.canvas.lettering.ParagraphBuilder;
import dev.frisket.canvas.lettering.StyledParagraph;
import dev.frisket.geom.Rect;
import java.util.List;

/**
 * Runs of text in several styles, wrapped as one, with what an editor needs to place a caret. Its
 * origin is its top left corner. An offset counts the chars of {@link #text}, from 0 to its length;
 * any other throws {@link IndexOutOfBoundsException}.
 *
 * <p>A paragraph is immutable and may be shared between threads. It is laid out on first use, so
 * keep one that is drawn every frame.
 */
public sealed interface Paragraph permits StyledParagraph {
  /** Where each line lies between the left edge and the width at which it is wrapped. */
  enum Alignment {
    /** At the side where its letters start. */
    START,
    /** At the side where its letters end. */
    END,
    /** At the left. */
    LEFT,
    /** In the middle. */
    CENTER,
    /** At the right. */
    RIGHT,
    /** At both sides, by wider spaces. A line that is not wrapped lies at the start. */
    JUSTIFY
  }

  /** Which way the text runs as a whole. Words of the other direction keep their own. */
  enum Direction {
    /** As the first letter does, anew after each line break. */
    AUTO,
    /** As English does. */
    LEFT_TO_RIGHT,
    /** As Arabic does. */
    RIGHT_TO_LEFT
  }

  /**
   * One line as it is laid out.
   *
   * @param start the offset of its first char
   * @param end the offset past its last that shows, without a break or the spaces it was wrapped at
   * @param box from its left end to its right, and from the line above to the line below
   * @param baseline the y on which its letters stand
   */
  record Line(int start, int end, Rect box, double baseline) {}

  /** Collects the runs of a paragraph. */
  sealed interface Builder permits ParagraphBuilder {
    /** Adds a run in the builder's own style. */
    Builder add(String text);

    /** Adds a run. A line break in it starts a line. */
    Builder add(String text, TextStyle style);

    /**
     * Leaves room for something that the caller draws, at a place that {@link #placeholders} gives.
     * It counts as one char, U+FFFC.
     *
     * @param ascent how much of its height lies above the baseline
     * @throws IllegalArgumentException if a number is not finite, or a side is negative
     */
    Builder addPlaceholder(double width, double height, double ascent);

    /** Returns the runs so far, not wrapped. The builder may go on. */
    Paragraph build();
  }

  /** Returns a text in one style. */
  static Paragraph of(String text, TextStyle style) {
    return builder(style).add(text).build();
  }

  /** Returns an empty builder, with the style of placeholders and of runs that name none. */
  static Builder builder(TextStyle style) {
    return new ParagraphBuilder(style);
  }

  /**
   * Returns this broken into lines no wider than a width: between words where it can be, and
   * otherwise between letters.
   *
   * @throws IllegalArgumentException if the width is negative or NaN
   */
  Paragraph wrapped(double width);

  /** Returns this aligned otherwise. Lines that are not wrapped are aligned with the widest. */
  Paragraph withAlignment(Alignment alignment);

  /** Returns this with another direction. */
  Paragraph withDirection(Direction direction);

  /**
   * Returns this with each font's own line height multiplied by a factor.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  Paragraph withLineSpacing(double factor);

  /**
   * Returns this with at most some lines. If more would follow, the last ends in an ellipsis, such
   * as {@code "…"}, for which letters make room.
   *
   * @throws IllegalArgumentException if that is less than one line
   */
  Paragraph withMaxLines(int lines, String ellipsis);

  /** Returns the chars of all runs. */
  String text();

  /** Returns the width of the widest line. */
  double width();

  /** Returns the height of all lines. Each is as high as its fonts and placeholders need. */
  double height();

  /** Returns the lines that show, of which there is at least one. */
  List<Line> lines();

  /** Returns whether {@link #withMaxLines} hides some of the text. */
  boolean isTruncated();

  /** Returns the boxes of the placeholders that show, in the order in which they were added. */
  List<Rect> placeholders();

  /**
   * Returns the caret at an offset, which an editor can move. An offset inside a grapheme counts as
   * its start, and one that is hidden as the last that shows. Where a line wraps, the caret is at
   * the start of the next.
   */
  Caret caretAt(int offset);

  /**
   * Returns the caret nearest to a point, on the line nearest to it.
   *
   * @throws IllegalArgumentException if a coordinate is NaN
   */
  Caret caretAt(double x, double y);

  /** Returns the box of {@link #caretAt(int)}. */
  Rect caret(int offset);

  /**
   * Returns the offset of {@link #caretAt(double, double)}.
   *
   * @throws IllegalArgumentException if a coordinate is NaN
   */
  int offsetAt(double x, double y);

  /** Returns the offset of the next caret in the text, or of the last if there is none. */
  int offsetAfter(int offset);

  /** Returns the offset of the last caret before an offset, or 0. */
  int offsetBefore(int offset);

  /**
   * Returns the boxes of the graphemes between two offsets, given in either order. A line may have
   * several where directions mix.
   */
  List<Rect> selection(int anchor, int focus);
}
