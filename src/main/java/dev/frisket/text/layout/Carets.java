package dev.frisket.text.layout;

import dev.frisket.text.catalog.Graphemes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The places on a line where a caret may stand: between graphemes, of which a ligature's share its
 * width equally.
 *
 * <p>Where two directions meet, an offset lies beside two letters that are apart. Its caret keeps
 * to the one of the lower level. That gives each gap on the line exactly one offset, since
 * reordering a run moves only the gaps inside it.
 */
public final class Carets {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private final Line line;
  private final List<PlacedCluster> graphemes = new ArrayList<>();
  private final int[] offsets;
  private final Interval room;

  /** The carets from left to right. */
  private final int[] visualOrder;

  private double left = Double.POSITIVE_INFINITY;
  private double right = Double.NEGATIVE_INFINITY;

  /**
   * Finds the carets of a line of a text.
   *
   * @param room where on the line they must stay, however far its spaces hang
   */
  public Carets(Line line, String text, Interval room) {
    this.line = line;
    this.room = room;
    var starts = new BitSet();
    Matcher grapheme = GRAPHEME.matcher(text.substring(line.start(), line.end()));
    while (grapheme.find()) {
      // What has no width shares the caret of the grapheme before it.
      int first = text.codePointAt(line.start() + grapheme.start());
      starts.set(grapheme.start(), !Graphemes.isInvisible(Shaper.printable(first)));
    }
    for (PlacedCluster cluster : line.clusters()) {
      divide(cluster, starts.get(cluster.start() - line.start(), cluster.end() - line.start()));
    }
    offsets = new int[graphemes.size() + 1];
    Arrays.setAll(offsets, i -> i < graphemes.size() ? graphemes.get(i).start() : line.end());
    offsets[0] = line.start();
    visualOrder =
        IntStream.range(0, offsets.length)
            .boxed()
            .sorted(Comparator.comparingDouble(this::hangingX))
            .mapToInt(caret -> caret)
            .toArray();
  }

  /** Returns how many there are, which is at least one. */
  public int count() {
    return offsets.length;
  }

  /**
   * Returns whether one is at the end of a wrapped line, and so shares the next line's first
   * offset.
   */
  public boolean isAtWrap(int caret) {
    return line.wrapped() && caret > 0 && caret == offsets.length - 1;
  }

  /**
   * Returns the last that a pointer can reach. A line that is wrapped at a space ends before it.
   */
  public int last() {
    int last = offsets.length - 1;
    return isAtWrap(last) && line.visibleEnd() < line.end() ? last - 1 : last;
  }

  /** Returns the one that is seen next to another, to the right for a step of 1, or else -1. */
  public int beside(int caret, int step) {
    int place = 0;
    while (visualOrder[place] != caret) {
      place++;
    }
    place += step;
    return place >= 0 && place < visualOrder.length ? visualOrder[place] : -1;
  }

  /** Returns the offset of the grapheme that is seen on one side of a caret, or else -1. */
  public int graphemeBeside(int caret, int step) {
    int neighbor = beside(caret, step);
    if (neighbor < 0) {
      return -1;
    }
    double middle = (hangingX(caret) + hangingX(neighbor)) / 2;
    return graphemes.stream()
        .min(Comparator.comparingDouble(each -> Math.abs(each.x() + each.advance() / 2 - middle)))
        .orElseThrow()
        .start();
  }

  /** Returns the offset in the text of one of them, counted in the order of the chars. */
  public int offset(int caret) {
    return offsets[caret];
  }

  /** Returns the last that is at or before an offset on the line. */
  public int atOrBefore(int offset) {
    int found = Arrays.binarySearch(offsets, offset);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Returns the one that lies nearest to an x. */
  public int nearest(double x) {
    double within = Math.max(-Float.MAX_VALUE, Math.min(x, Float.MAX_VALUE));
    int best = 0;
    for (int caret = 1; caret <= last(); caret++) {
      // Comparing with the midpoint stays exact however far away the point is.
      double step = x(caret) - x(best);
      best = step * (within - x(best) - step / 2) > 0 ? caret : best;
    }
    return best;
  }

  /** Returns where one lies on the line. */
  public double x(int caret) {
    return Math.max(room.left(), Math.min(hangingX(caret), room.right()));
  }

  private double hangingX(int caret) {
    if (caret == 0 || caret == graphemes.size()) {
      boolean leftEnd = (caret == 0) != line.rightToLeft();
      return graphemes.isEmpty() ? (leftEnd ? 0 : line.width()) : leftEnd ? left : right;
    }
    PlacedCluster before = graphemes.get(caret - 1);
    PlacedCluster after = graphemes.get(caret);
    if (before.level() <= after.level()) {
      return before.level() % 2 == 0 ? before.right() : before.x();
    }
    return after.level() % 2 == 0 ? after.x() : after.right();
  }

  /** Returns what the graphemes between two offsets cover, from left to right. */
  public List<Interval> between(int start, int end) {
    return Interval.covering(
        graphemes.stream().filter(each -> each.start() >= start && each.start() < end).toList());
  }

  /** Adds a cluster's graphemes, given where they start in it. An ellipsis has no chars. */
  private void divide(PlacedCluster cluster, BitSet starts) {
    if (cluster.start() == cluster.end() || cluster.advance() == 0) {
      return;
    }
    left = Math.min(left, cluster.x());
    right = Math.max(right, cluster.right());
    if (starts.isEmpty() && !graphemes.isEmpty()) {
      PlacedCluster first = graphemes.remove(graphemes.size() - 1);
      graphemes.add(first.at(Math.min(first.x(), cluster.x())).widened(cluster.advance()));
      return;
    }
    int[] parts = starts.isEmpty() ? new int[1] : starts.stream().toArray();
    double share = cluster.advance() / parts.length;
    for (int i = 0; i < parts.length; i++) {
      double x = cluster.x() + share * (cluster.level() % 2 == 0 ? i : parts.length - 1 - i);
      int start = cluster.start() + parts[i];
      graphemes.add(new PlacedCluster(start, cluster.end(), cluster.level(), x, share, null));
    }
  }
}
