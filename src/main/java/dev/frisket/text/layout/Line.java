package dev.frisket.text.layout;

import java.util.List;

/** One shaped line, with its clusters from left to right. */
record Line(String string, List<Cluster> clusters, double width) {
  static Line shape(String string, FontSpec font, boolean rightToLeft) {
    List<Cluster> clusters = Shaper.shape(string, font, rightToLeft);
    return new Line(string, clusters, Cluster.advance(clusters));
  }
}
