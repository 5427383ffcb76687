package dev.frisket.text.layout;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Fills each line with as many words as fit. */
final class LineBreaker {
  private static final char SOFT_HYPHEN = 0xAD;
  private static final Pattern LINE_END = Pattern.compile("\\R");

  /** Lets a line fit in its own measured width, whatever the order in which that was summed. */
  private static final double SLACK = 1 + 1e-9;

  private final String text;
  private final FontSpec font;
  private final boolean rightToLeft;
  private final double width;
  private final BitSet clusterStarts = new BitSet();
  private final BitSet wordStarts = new BitSet();

  /** How far the text advances up to each index. */
  private final double[] distances;

  private LineBreaker(Line whole, FontSpec font, boolean rightToLeft, double width) {
    this.text = whole.string();
    this.font = font;
    this.rightToLeft = rightToLeft;
    this.width = width;
    distances = new double[text.length() + 1];
    for (Cluster cluster : whole.clusters()) {
      clusterStarts.set(cluster.start());
      distances[cluster.start() + 1] += cluster.advance();
    }
    clusterStarts.set(text.length());
    for (int i = 0; i < text.length(); i++) {
      distances[i + 1] += distances[i];
    }
    BreakIterator words =
        BreakIterator.getLineInstance(Locale.forLanguageTag(font.typography().language()));
    words.setText(text);
    for (int at = words.next(); at != BreakIterator.DONE; at = words.next()) {
      // A break at a soft hyphen would need a hyphen to show.
      wordStarts.set(at, at == text.length() || text.charAt(at - 1) != SOFT_HYPHEN);
    }
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == Shaper.ZERO_WIDTH_SPACE) {
        wordStarts.set(i + 1);
      }
    }
  }

  /** Returns at least one line for each paragraph of a string. */
  static List<Line> lines(String string, FontSpec font, double width) {
    var lines = new ArrayList<Line>();
    for (String paragraph : LINE_END.split(string, -1)) {
      boolean rightToLeft = BidiLevels.startsRightToLeft(paragraph);
      Line whole = Line.shape(paragraph, font, rightToLeft);
      if (whole.width() <= width * SLACK) {
        lines.add(whole);
      } else {
        new LineBreaker(whole, font, rightToLeft, width * SLACK).addLines(lines);
      }
    }
    return lines;
  }

  private void addLines(List<Line> lines) {
    int start = 0;
    while (start < text.length()) {
      int end = lineEnd(start, text.length());
      Line line = shape(start, end);
      // On a line of its own, the last letter loses its kerning or joining, and may be wider.
      while (line.width() > width && lineEnd(start, visibleEnd(start, end) - 1) < end) {
        end = lineEnd(start, visibleEnd(start, end) - 1);
        line = shape(start, end);
      }
      lines.add(line);
      start = end;
    }
  }

  /** Returns the last break up to a limit that fits, or else the end of the first cluster. */
  private int lineEnd(int start, int limit) {
    int lastCluster = afterSpaces(clusterStarts.nextSetBit(start + 1));
    int lastWord = -1;
    for (int end = lastCluster; end <= limit && fits(start, end); ) {
      lastCluster = end;
      lastWord = wordStarts.get(end) ? end : lastWord;
      end =
          end == text.length() ? Integer.MAX_VALUE : afterSpaces(clusterStarts.nextSetBit(end + 1));
    }
    return lastWord >= 0 ? lastWord : lastCluster;
  }

  private boolean fits(int start, int end) {
    double trailing = Math.max(0, font.typography().letterSpacing());
    return distances[visibleEnd(start, end)] - distances[start] - trailing <= width;
  }

  private Line shape(int start, int end) {
    return Line.shape(text.substring(start, visibleEnd(start, end)), font, rightToLeft);
  }

  private int afterSpaces(int index) {
    int at = index;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int visibleEnd(int start, int end) {
    int at = end;
    while (at > start && Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }
}
