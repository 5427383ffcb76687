package dev.frisket.chromium.draw;

import dev.frisket.chromium.path.Boxes;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.geom.Rect;
import dev.frisket.tess.Mesh;
import org.jspecify.annotations.Nullable;

/** One tessellation of a region, and its place in the {@link MeshStore}. */
final class MeshSlice {
  final PathRegion region;
  final int band;

  /** The part of the region that is here, or null for all of it. */
  final @Nullable Rect window;

  final double originX;
  final double originY;
  final int vertices;
  final int indices;

  /** The byte at which the vertices start. The indices follow them. */
  long offset;

  /** The number of the last pass that drew this. */
  long lastUse;

  /** How many instances of the present pass draw this, and where their records end. */
  int instances;

  int endRecord;

  MeshSlice(PathRegion region, int band, @Nullable Rect window, Mesh mesh) {
    this.region = region;
    this.band = band;
    this.window = window;
    originX = mesh.originX();
    originY = mesh.originY();
    vertices = mesh.vertexCount();
    indices = mesh.indexCount();
  }

  boolean serves(int wantedBand, @Nullable Rect wantedPart) {
    return band == wantedBand
        && (wantedPart == null
            ? window == null
            : window != null && Boxes.contains(window, wantedPart));
  }

  long indexOffset() {
    return offset + (long) vertices * MeshStore.VERTEX_BYTES;
  }

  /** Returns the room taken: whole vertices, and some even if empty, so that all can be evicted. */
  long bytes() {
    return (long) MeshStore.VERTEX_BYTES * (vertices + indices / 2 + 16);
  }
}
