package dev.frisket.svg.css;

import java.util.LinkedHashMap;
import java.util.Map;

/** A layer of {@code @layer}. Its own rules win over those of the layers inside it. */
final class CascadeLayer {
  /** Bounds the depth that one dotted name adds. */
  private static final int MAX_NAMES = 8;

  private final Map<Object, CascadeLayer> inner = new LinkedHashMap<>();
  private int rank;

  /** Returns a layer that belongs to no other, and ranks below all. */
  static CascadeLayer weakest() {
    var layer = new CascadeLayer();
    layer.rank = -1;
    return layer;
  }

  /** Returns the layer with a dotted name inside this one, or a new one if the name is empty. */
  CascadeLayer inner(String path) {
    CascadeLayer layer = this;
    for (String name : path.split("\\.", MAX_NAMES)) {
      layer =
          layer.inner.computeIfAbsent(
              name.isEmpty() ? new Object() : name, k -> new CascadeLayer());
    }
    return layer;
  }

  /** Numbers this and all inside it from the weakest, and returns the next free number. */
  int number(int first) {
    rank = first;
    for (CascadeLayer layer : inner.values()) {
      rank = layer.number(rank);
    }
    return rank + 1;
  }

  int rank() {
    return rank;
  }
}
