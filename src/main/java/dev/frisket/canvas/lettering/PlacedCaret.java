package dev.frisket.canvas.lettering;

import dev.frisket.canvas.Caret;
import dev.frisket.geom.Rect;
import dev.frisket.text.layout.Carets;
import dev.frisket.text.layout.Interval;
import dev.frisket.text.layout.Words;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@link Carets} of one line of a paragraph.
 *
 * @param goalX where a series of moves up and down began, or NaN
 */
public record PlacedCaret(StyledParagraph paragraph, int line, int index, double goalX)
    implements Caret {
  private static final int LEFT = -1;
  private static final int RIGHT = 1;

  PlacedCaret(StyledParagraph paragraph, int line, int index) {
    this(paragraph, line, index, Double.NaN);
  }

  @Override
  public int offset() {
    return carets().offset(index);
  }

  @Override
  public Rect box() {
    double x = carets().x(index);
    return paragraph.placed().get(line).box(new Interval(x, x));
  }

  @Override
  public Caret left() {
    return byGrapheme(LEFT);
  }

  @Override
  public Caret right() {
    return byGrapheme(RIGHT);
  }

  @Override
  public Caret wordLeft() {
    return byWord(LEFT);
  }

  @Override
  public Caret wordRight() {
    return byWord(RIGHT);
  }

  @Override
  public Caret up() {
    return onLine(line - 1);
  }

  @Override
  public Caret down() {
    return onLine(line + 1);
  }

  @Override
  public Caret lineStart() {
    return new PlacedCaret(paragraph, line, 0);
  }

  @Override
  public Caret lineEnd() {
    return new PlacedCaret(paragraph, line, carets().last());
  }

  /** A wrap has a caret on each of its lines. One key passes both, and stops at the second. */
  private Caret byGrapheme(int side) {
    boolean forward = isForward(side);
    PlacedCaret next = step(forward);
    while (next != null && (next.carets().isAtWrap(next.index) || next.offset() == offset())) {
      PlacedCaret further = next.step(forward);
      if (further == null) {
        break;
      }
      next = further;
    }
    return next == null ? new PlacedCaret(paragraph, line, index) : next;
  }

  /** Goes on to a word, and then through it. */
  private Caret byWord(int side) {
    boolean forward = isForward(side);
    Words words = paragraph.words();
    var at = new PlacedCaret(paragraph, line, index);
    int word = Words.NONE;
    for (PlacedCaret next = step(forward); next != null; next = at.step(forward)) {
      int grapheme = at.carets().graphemeBeside(at.index, at.side(forward));
      int crossed = grapheme < 0 ? Words.NONE : words.startAround(grapheme);
      boolean wordWraps =
          grapheme < 0 && at.offset() == next.offset() && words.isInside(at.offset());
      if (word != Words.NONE && crossed != word && !wordWraps) {
        break;
      }
      word = word == Words.NONE ? crossed : word;
      at = next;
    }
    return at;
  }

  /** Returns the next caret as seen, the way that its line reads or the other, or null if none. */
  private @Nullable PlacedCaret step(boolean forward) {
    int neighbor = carets().beside(index, side(forward));
    if (neighbor >= 0) {
      return new PlacedCaret(paragraph, line, neighbor);
    }
    int other = forward ? line + 1 : line - 1;
    if (!hasLine(other)) {
      return null;
    }
    int last = paragraph.placed().get(other).carets().get().count() - 1;
    return new PlacedCaret(paragraph, other, forward ? 0 : last);
  }

  private Caret onLine(int other) {
    if (!hasLine(other)) {
      return this;
    }
    double x = Double.isNaN(goalX) ? box().x() : goalX;
    return new PlacedCaret(paragraph, other, paragraph.placed().get(other).nearestCaret(x), x);
  }

  private boolean isForward(int side) {
    return side == side(true);
  }

  private int side(boolean forward) {
    return forward == paragraph.placed().get(line).line().rightToLeft() ? LEFT : RIGHT;
  }

  private boolean hasLine(int other) {
    return other >= 0 && other < paragraph.placed().size();
  }

  private Carets carets() {
    return paragraph.placed().get(line).carets().get();
  }
}
