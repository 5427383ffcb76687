package dev.frisket.text.layout;

import org.jspecify.annotations.Nullable;

/**
 * Some chars of a line, and where they lie on it.
 *
 * @param level the embedding level, which is odd if they run right to left
 * @param x their left end
 * @param cluster their glyphs, or null for a placeholder or a hanging space. Its own start means
 *     nothing, as equal letters share it.
 */
public record PlacedCluster(
    int start, int end, byte level, double x, double advance, @Nullable Cluster cluster) {
  double right() {
    return x + advance;
  }

  PlacedCluster at(double x) {
    return new PlacedCluster(start, end, level, x, advance, cluster);
  }

  PlacedCluster widened(double extra) {
    return new PlacedCluster(start, end, level, x, advance + extra, cluster);
  }
}
