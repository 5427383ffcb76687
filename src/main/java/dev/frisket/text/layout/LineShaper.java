package dev.frisket.text.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Shapes parts of a styled text, given the level of each char. Its results are not yet placed. */
final class LineShaper {
  private final StyledText text;
  private final byte[] levels;

  LineShaper(StyledText text) {
    this.text = text;
    levels = new byte[text.string().length()];
  }

  /** Sets the levels of a paragraph, before any part of it is shaped. */
  void setLevels(int start, byte[] own) {
    System.arraycopy(own, 0, levels, start, own.length);
  }

  /** Returns the clusters and placeholders of some chars, in the order of those. */
  List<PlacedCluster> shape(int start, int end) {
    var clusters = new ArrayList<PlacedCluster>();
    int from = start;
    for (Map.Entry<Integer, Double> room : text.placeholders().subMap(start, end).entrySet()) {
      int at = room.getKey();
      addGlyphs(from, at, clusters);
      clusters.add(new PlacedCluster(at, at + 1, levels[at], 0, room.getValue(), null));
      from = at + 1;
    }
    addGlyphs(from, end, clusters);
    return clusters;
  }

  /** Returns the clusters of a mark that has no chars of its own, and takes the style of one. */
  List<PlacedCluster> shapeMark(String mark, int at, byte level) {
    var spans = List.of(new FontSpan(mark.length(), text.fontAt(at)));
    byte[] own = new byte[mark.length()];
    Arrays.fill(own, level);
    return inOrder(Shaper.shape(mark, spans, own)).stream()
        .map(cluster -> new PlacedCluster(at, at, level, 0, cluster.advance(), cluster))
        .toList();
  }

  private void addGlyphs(int start, int end, List<PlacedCluster> clusters) {
    if (start == end) {
      return;
    }
    List<Cluster> shaped =
        inOrder(
            Shaper.shape(
                text.string().substring(start, end),
                text.spans(start, end),
                Arrays.copyOfRange(levels, start, end)));
    for (int i = 0; i < shaped.size(); i++) {
      Cluster cluster = shaped.get(i);
      int from = start + cluster.start();
      int to = i + 1 < shaped.size() ? start + shaped.get(i + 1).start() : end;
      clusters.add(
          new PlacedCluster(
              from, to, levels[from], 0, cluster.advance(), SharedClusters.of(cluster)));
    }
  }

  private static List<Cluster> inOrder(List<Cluster> clusters) {
    clusters.sort(Comparator.comparingInt(Cluster::start));
    return clusters;
  }
}
