package dev.frisket.render.batch;

import org.jspecify.annotations.Nullable;

/** Draws of one material that share each of a few draw calls, and the vertices of each call. */
final class Batch {
  /** A range of vertices, indices or mesh runs. */
  static final class Range {
    int start;
    int end;

    int size() {
      return end - start;
    }
  }

  Material material = new Material();
  @Nullable Draw first;
  private @Nullable Draw last;

  boolean clipped;
  final PixelRect touched = new PixelRect();

  // In the order in which they run.
  final Range directTiles = new Range();
  final Range directMeshes = new Range();
  final Range outlines = new Range();
  final Range fillMeshes = new Range();
  final Range strokeMeshes = new Range();
  final Range edgeTiles = new Range();
  final Range covers = new Range();

  void start(Material shared) {
    material = shared;
    first = null;
    last = null;
    clipped = false;
    touched.clear();
  }

  void add(Draw draw) {
    if (last == null) {
      first = draw;
    } else {
      last.next = draw;
    }
    last = draw;
    clipped |= draw.material.clipped;
    touched.include(draw.touched);
  }
}
