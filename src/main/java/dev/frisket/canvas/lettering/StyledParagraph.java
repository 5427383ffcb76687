package dev.frisket.canvas.lettering;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Caret;
import dev.frisket.canvas.Paragraph;
import dev.frisket.geom.Rect;
import dev.frisket.text.glyph.Lazy;
import dev.frisket.text.layout.Bisection;
import dev.frisket.text.layout.Breaks;
import dev.frisket.text.layout.Carets;
import dev.frisket.text.layout.LineBreaker;
import dev.frisket.text.layout.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * A paragraph. Its runs are shaped once, and shared with those that only lay them out otherwise.
 */
public final class StyledParagraph implements Paragraph {
  private record Format(
      double width, Alignment alignment, double spacing, int maxLines, String ellipsis) {}

  private record Layout(List<PlacedLine> lines, boolean truncated) {}

  private static final Format PLAIN =
      new Format(Double.POSITIVE_INFINITY, Alignment.START, 1, Integer.MAX_VALUE, "");

  private final Runs runs;
  private final Lazy<LineBreaker> breaker;
  private final Format format;
  private final Lazy<Layout> layout = new Lazy<>(this::layOut);
  private final Lazy<ParagraphPainter> painter;
  private final Lazy<Words> words = new Lazy<>(() -> new Words(text()));

  StyledParagraph(Runs runs) {
    this(runs, breaker(runs, Direction.AUTO), PLAIN);
  }

  private StyledParagraph(Runs runs, Lazy<LineBreaker> breaker, Format format) {
    this.runs = runs;
    this.breaker = breaker;
    this.format = format;
    painter = new Lazy<>(() -> new ParagraphPainter(runs, placed()));
  }

  @Override
  public Paragraph wrapped(double width) {
    LineBreaker.requireWidth(width);
    return with(width, format.alignment, format.spacing, format.maxLines, format.ellipsis);
  }

  @Override
  public Paragraph withAlignment(Alignment alignment) {
    Objects.requireNonNull(alignment, "alignment");
    return with(format.width, alignment, format.spacing, format.maxLines, format.ellipsis);
  }

  @Override
  public Paragraph withDirection(Direction direction) {
    return new StyledParagraph(runs, breaker(runs, direction), format);
  }

  @Override
  public Paragraph withLineSpacing(double factor) {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new IllegalArgumentException("line spacing must be positive and finite, not " + factor);
    }
    return with(format.width, format.alignment, factor, format.maxLines, format.ellipsis);
  }

  @Override
  public Paragraph withMaxLines(int lines, String ellipsis) {
    if (lines < 1) {
      throw new IllegalArgumentException("a paragraph shows at least one line, not " + lines);
    }
    Objects.requireNonNull(ellipsis, "ellipsis");
    return with(format.width, format.alignment, format.spacing, lines, ellipsis);
  }

  @Override
  public String text() {
    return runs.text().string();
  }

  @Override
  public double width() {
    return placed().stream().mapToDouble(line -> line.box().width()).max().orElse(0);
  }

  @Override
  public double height() {
    return placed().get(placed().size() - 1).box().bottom();
  }

  @Override
  public List<Line> lines() {
    return placed().stream().map(PlacedLine::describe).toList();
  }

  @Override
  public boolean isTruncated() {
    return layout.get().truncated();
  }

  @Override
  public List<Rect> placeholders() {
    var boxes = new ArrayList<Rect>();
    for (PlacedLine placed : placed()) {
      var line = placed.line();
      for (Map.Entry<Integer, Rect> entry :
          runs.placeholders().subMap(line.start(), line.end()).entrySet()) {
        double x = placed.box().x() + line.clusters(entry.getKey(), line.end()).get(0).x();
        Rect box = entry.getValue();
        boxes.add(new Rect(x, placed.baseline() + box.y(), box.width(), box.height()));
      }
    }
    return List.copyOf(boxes);
  }

  @Override
  public Caret caretAt(int offset) {
    int line = lineOf(offset);
    return new PlacedCaret(this, line, placed().get(line).carets().get().atOrBefore(offset));
  }

  @Override
  public Caret caretAt(double x, double y) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      throw new IllegalArgumentException("a point must be two numbers, not " + x + ", " + y);
    }
    int line = lastLine(each -> each.box().y() <= y);
    return new PlacedCaret(this, line, placed().get(line).nearestCaret(x));
  }

  @Override
  public Rect caret(int offset) {
    return caretAt(offset).box();
  }

  @Override
  public int offsetAt(double x, double y) {
    return caretAt(x, y).offset();
  }

  @Override
  public int offsetAfter(int offset) {
    int line = lineOf(offset);
    Carets carets = placed().get(line).carets().get();
    int caret = carets.atOrBefore(offset);
    if (caret + 1 < carets.count()) {
      return carets.offset(caret + 1);
    }
    return line + 1 < placed().size()
        ? placed().get(line + 1).line().start()
        : carets.offset(caret);
  }

  @Override
  public int offsetBefore(int offset) {
    int before = Math.max(0, requireOffset(offset) - 1);
    Carets carets = placed().get(lineOf(before)).carets().get();
    return carets.offset(carets.atOrBefore(before));
  }

  @Override
  public List<Rect> selection(int anchor, int focus) {
    int start = Math.min(anchor, focus);
    int end = Math.max(anchor, focus);
    var boxes = new ArrayList<Rect>();
    for (PlacedLine line : placed().subList(lineOf(start), lineOf(end) + 1)) {
      line.carets().get().between(start, end).forEach(part -> boxes.add(line.box(part)));
    }
    return List.copyOf(boxes);
  }

  /** Paints this with its top left corner at a point. */
  public void draw(Canvas canvas, double x, double y) {
    ParagraphPainter steps = painter.get();
    canvas.save();
    canvas.translate(x, y);
    steps.paint(canvas);
    canvas.restore();
  }

  @Override
  public String toString() {
    return text();
  }

  private static Lazy<LineBreaker> breaker(Runs runs, Direction direction) {
    LineBreaker.Direction base =
        switch (Objects.requireNonNull(direction, "direction")) {
          case AUTO -> LineBreaker.Direction.FIRST_LETTER;
          case LEFT_TO_RIGHT -> LineBreaker.Direction.LEFT_TO_RIGHT;
          case RIGHT_TO_LEFT -> LineBreaker.Direction.RIGHT_TO_LEFT;
        };
    return new Lazy<>(() -> new LineBreaker(runs.text(), base, () -> Breaks.of(runs.text())));
  }

  private Paragraph with(
      double width, Alignment alignment, double spacing, int maxLines, String ellipsis) {
    return new StyledParagraph(
        runs, breaker, new Format(width, alignment, spacing, maxLines, ellipsis));
  }

  private Layout layOut() {
    var lines = breaker.get().lines(format.width, 0);
    boolean truncated = lines.size() > format.maxLines;
    if (truncated) {
      int last = format.maxLines - 1;
      lines = lines.subList(0, format.maxLines);
      lines.set(last, breaker.get().ellipsized(lines.get(last), format.ellipsis, format.width));
    }
    double widest = lines.stream().mapToDouble(line -> line.width()).max().orElse(0);
    double room = Double.isFinite(format.width) ? format.width : widest;
    var placed = new ArrayList<PlacedLine>();
    double y = 0;
    for (var plain : lines) {
      var line = format.alignment == Alignment.JUSTIFY ? plain.justified(text(), room) : plain;
      double x = line.left(room, spareShare(line.rightToLeft()));
      placed.add(PlacedLine.of(line, x, y, runs, format.spacing, format.width));
      y = placed.get(placed.size() - 1).box().bottom();
    }
    return new Layout(placed, truncated);
  }

  /** Returns how much of a line's spare room lies to its left. */
  private double spareShare(boolean rightToLeft) {
    return switch (format.alignment) {
      case START, JUSTIFY -> rightToLeft ? 1 : 0;
      case END -> rightToLeft ? 0 : 1;
      case LEFT -> 0;
      case CENTER -> 0.5;
      case RIGHT -> 1;
    };
  }

  Words words() {
    return words.get();
  }

  List<PlacedLine> placed() {
    return layout.get().lines();
  }

  private int lineOf(int offset) {
    requireOffset(offset);
    return lastLine(each -> each.line().start() <= offset);
  }

  /** Returns the last line that passes a test, as all before it do, or else the first. */
  private int lastLine(Predicate<PlacedLine> test) {
    return Math.max(0, Bisection.count(placed(), test) - 1);
  }

  private int requireOffset(int offset) {
    if (offset < 0 || offset > text().length()) {
      throw new IndexOutOfBoundsException(
          "an offset must be from 0 to the text's length, " + text().length() + ", not " + offset);
    }
    return offset;
  }
}
