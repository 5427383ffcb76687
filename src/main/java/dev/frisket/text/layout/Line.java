package dev.frisket.text.layout;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2d;

/**
 * One shaped line of a text. What shows of it lies from an x of 0 to its width.
 *
 * @param visibleEnd where the spaces start that hang past the width
 * @param end the index past those, which is before any line break
 * @param wrapped whether its paragraph goes on in another line
 * @param clusters in the order of their chars
 */
public record Line(
    int start,
    int visibleEnd,
    int end,
    boolean wrapped,
    boolean rightToLeft,
    List<PlacedCluster> clusters,
    double width) {
  /** Returns a line whose clusters are set side by side, in the order that their levels give. */
  static Line arrange(
      int start,
      int visibleEnd,
      int end,
      boolean wrapped,
      boolean rightToLeft,
      List<PlacedCluster> clusters) {
    double width = 0;
    double hanging = 0;
    for (PlacedCluster cluster : clusters) {
      if (cluster.cluster() == null && cluster.start() >= visibleEnd) {
        hanging += cluster.advance();
      } else {
        width += cluster.advance();
      }
    }
    var placed = new ArrayList<>(clusters);
    double x = rightToLeft ? -hanging : 0;
    for (int index : visualOrder(clusters)) {
      placed.set(index, clusters.get(index).at(x));
      x += clusters.get(index).advance();
    }
    return new Line(start, visibleEnd, end, wrapped, rightToLeft, placed, width);
  }

  /**
   * Returns where this starts in some room, with a share of what is spare to its left. A line that
   * is too wide overflows at its end.
   */
  public double left(double room, double share) {
    double spare = room - width;
    return spare * (spare >= 0 ? share : rightToLeft ? 1 : 0);
  }

  /** Returns this with its spaces widened to fill some room, unless it ends its paragraph. */
  public Line justified(String text, double room) {
    long gaps = clusters.stream().filter(cluster -> isGap(cluster, text)).count();
    if (!wrapped || gaps == 0 || room <= width) {
      return this;
    }
    double extra = (room - width) / gaps;
    List<PlacedCluster> widened =
        clusters.stream().map(each -> isGap(each, text) ? each.widened(extra) : each).toList();
    return arrange(start, visibleEnd, end, true, rightToLeft, widened);
  }

  /** Returns the clusters that start among some chars. */
  public List<PlacedCluster> clusters(int from, int to) {
    return clusters.subList(firstFrom(from), firstFrom(Math.max(from, to)));
  }

  /** Returns where those of some chars lie that show, from left to right. */
  public List<Interval> intervals(int from, int to) {
    return Interval.covering(clusters(from, Math.min(to, visibleEnd)));
  }

  /** Returns the glyphs of some chars, with the left end of the line's baseline at a point. */
  public List<PlacedGlyph> glyphs(int from, int to, double x, double y) {
    var glyphs = new ArrayList<PlacedGlyph>();
    var frame = new Matrix3x2d();
    for (PlacedCluster placed : clusters(from, to)) {
      Cluster cluster = placed.cluster();
      if (cluster != null) {
        cluster.place(frame.translation(x + placed.x(), y), glyphs);
      }
    }
    return glyphs;
  }

  private boolean isGap(PlacedCluster cluster, String text) {
    if (cluster.cluster() == null || cluster.end() >= visibleEnd) {
      return false;
    }
    int c = text.codePointAt(cluster.start());
    return Shaper.WORD_SEPARATORS.contains(c) || Character.isIdeographic(c);
  }

  private int firstFrom(int index) {
    return Bisection.count(clusters, cluster -> cluster.start() < index);
  }

  private static Integer[] visualOrder(List<PlacedCluster> clusters) {
    byte[] levels = new byte[clusters.size()];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = clusters.get(i).level();
    }
    return BidiLevels.visualOrder(levels);
  }
}
