package dev.frisket.text.layout;

import dev.frisket.text.glyph.Lazy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Breaks a styled text into lines at any width, filling each with as many words as fit. It shapes
 * and measures the text once, and may be shared between threads.
 */
public final class LineBreaker {
  /** Which way paragraphs run. */
  public enum Direction {
    FIRST_LETTER,
    LEFT_TO_RIGHT,
    RIGHT_TO_LEFT
  }

  /**
   * What only a text that is too wide needs.
   *
   * @param distances how far the text advances up to each index
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Measures(BitSet clusterStarts, double[] distances) {}

  private static final Pattern LINE_END = Pattern.compile("\\R");

  /** Lets a line fit in its own measured width, whatever the order in which that was summed. */
  private static final double SLACK = 1 + 1e-9;

  private final StyledText text;
  private final LineShaper shaper;
  private final List<Line> paragraphs = new ArrayList<>();
  private final Lazy<Breaks> breaks;
  private final Lazy<Measures> measures = new Lazy<>(this::measure);

  /** Shapes each paragraph of a text as one line. */
  public LineBreaker(StyledText text, Direction direction, Supplier<Breaks> breaks) {
    this.text = text;
    this.breaks = new Lazy<>(breaks);
    shaper = new LineShaper(text);
    int start = 0;
    for (Matcher end = LINE_END.matcher(text.string()); end.find(); start = end.end()) {
      addParagraph(start, end.start(), direction);
    }
    addParagraph(start, text.string().length(), direction);
  }

  /** Checks a width that a user wants to wrap at. */
  public static void requireWidth(double width) {
    if (!(width >= 0)) {
      throw new IllegalArgumentException("a width to wrap at must be zero or more, not " + width);
    }
  }

  /** Returns at least one line for each paragraph. The very first has less room, by an indent. */
  public List<Line> lines(double width, double indent) {
    var lines = new ArrayList<Line>();
    for (Line paragraph : paragraphs) {
      int start = paragraph.start();
      do {
        double room = (lines.isEmpty() ? width - indent : width) * SLACK;
        boolean whole = start == paragraph.start() && paragraph.width() <= room;
        Line line = whole || start == paragraph.end() ? paragraph : fill(paragraph, start, room);
        lines.add(line);
        start = line.end();
      } while (start < paragraph.end());
    }
    return lines;
  }

  /** Returns the width of the widest paragraph, on one line. */
  public double maxWidth() {
    return paragraphs.stream().mapToDouble(Line::width).max().orElse(0);
  }

  /** Returns the width of the widest word, or of the widest part that emergency breaks leave. */
  public double minWidth(boolean inEmergency) {
    double widest = 0;
    for (Line paragraph : paragraphs) {
      int start = paragraph.start();
      for (int end = start; end < paragraph.end(); ) {
        end = nextEnd(end, paragraph);
        if (isWordEnd(end, paragraph) || (inEmergency && breaks.get().emergency().get(end))) {
          widest = Math.max(widest, width(start, end));
          start = end;
        }
      }
    }
    return widest;
  }

  /** Returns a line with an ellipsis, and as many of its letters as leave room for that. */
  public Line ellipsized(Line line, String ellipsis, double room) {
    int end = line.visibleEnd();
    while (true) {
      end = visibleEnd(line.start(), end);
      List<PlacedCluster> clusters = shaper.shape(line.start(), end);
      clusters.addAll(shaper.shapeMark(ellipsis, Math.max(line.start(), end - 1), level(line)));
      Line cut = Line.arrange(line.start(), end, end, false, line.rightToLeft(), clusters);
      if (cut.width() <= room * SLACK || end == line.start()) {
        return cut;
      }
      end = endWithin(line.start(), end, width(line.start(), end) - (cut.width() - room));
    }
  }

  private void addParagraph(int start, int end, Direction direction) {
    String string = text.string().substring(start, end);
    boolean rightToLeft =
        direction == Direction.FIRST_LETTER
            ? BidiLevels.startsRightToLeft(string)
            : direction == Direction.RIGHT_TO_LEFT;
    shaper.setLevels(start, BidiLevels.of(string, rightToLeft));
    paragraphs.add(Line.arrange(start, end, end, false, rightToLeft, shaper.shape(start, end)));
  }

  private Measures measure() {
    var starts = new BitSet();
    double[] distances = new double[text.string().length() + 1];
    for (Line paragraph : paragraphs) {
      for (PlacedCluster cluster : paragraph.clusters()) {
        starts.set(cluster.start());
        distances[cluster.start() + 1] += cluster.advance();
      }
      starts.set(paragraph.start());
      starts.set(paragraph.end());
    }
    for (int i = 1; i < distances.length; i++) {
      distances[i] += distances[i - 1];
    }
    return new Measures(starts, distances);
  }

  private Line fill(Line paragraph, int start, double room) {
    Line line = shape(paragraph, start, lineEnd(paragraph, start, paragraph.end(), room));
    // On a line of its own, the last letter loses its kerning or joining, and may be wider.
    while (line.width() > room) {
      int earlier = lineEnd(paragraph, start, line.visibleEnd() - 1, room);
      if (earlier >= line.end()) {
        break;
      }
      line = shape(paragraph, start, earlier);
    }
    return line;
  }

  /** Returns the best break that fits and lies within a limit, or else the first there is. */
  private int lineEnd(Line paragraph, int start, int limit, double room) {
    int word = -1;
    int emergency = -1;
    for (int end = start; end < paragraph.end(); ) {
      end = nextEnd(end, paragraph);
      if ((word >= 0 || emergency >= 0) && (end > limit || width(start, end) > room)) {
        break;
      }
      word = isWordEnd(end, paragraph) ? end : word;
      emergency = breaks.get().emergency().get(end) ? end : emergency;
    }
    return word >= 0 ? word : emergency;
  }

  /** Returns the last end of a cluster, before an index, that lies within a width. */
  private int endWithin(int start, int before, double width) {
    int end = before;
    do {
      end = measures.get().clusterStarts().previousSetBit(end - 1);
    } while (end > start && width(start, end) > width * SLACK);
    return end;
  }

  private Line shape(Line paragraph, int start, int end) {
    int visibleEnd = visibleEnd(start, end);
    if (start == paragraph.start() && visibleEnd == paragraph.end()) {
      return paragraph;
    }
    List<PlacedCluster> clusters = shaper.shape(start, visibleEnd);
    for (PlacedCluster space : paragraph.clusters(visibleEnd, end)) {
      clusters.add(
          new PlacedCluster(
              space.start(), space.end(), level(paragraph), 0, space.advance(), null));
    }
    boolean wrapped = end < paragraph.end();
    return Line.arrange(start, visibleEnd, end, wrapped, paragraph.rightToLeft(), clusters);
  }

  private boolean isWordEnd(int index, Line paragraph) {
    return index == paragraph.end() || breaks.get().words().get(index);
  }

  /** Returns the end of the cluster at an index, with the spaces that would hang after it. */
  private int nextEnd(int index, Line paragraph) {
    BitSet starts = measures.get().clusterStarts();
    int end = starts.nextSetBit(index + 1);
    while (end < paragraph.end() && breaks.get().hanging().get(end)) {
      end = starts.nextSetBit(end + 1);
    }
    return end;
  }

  private int visibleEnd(int start, int end) {
    int at = end;
    while (at > start && breaks.get().hanging().get(at - 1)) {
      at--;
    }
    return at;
  }

  private double width(int start, int end) {
    double[] distances = measures.get().distances();
    int last = visibleEnd(start, end);

    Typography style = last > start ? text.fontAt(last - 1).typography() : Typography.PLAIN;
    double trailing = style.trailingSpacing() ? 0 : style.letterSpacing();
    return distances[last] - distances[start] - Math.max(0, trailing);
  }

  private static byte level(Line line) {
    return (byte) (line.rightToLeft() ? 1 : 0);
  }
}
