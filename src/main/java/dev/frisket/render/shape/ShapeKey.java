package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a tessellation depends on. It is mutable so that a look-up allocates nothing. */
final class ShapeKey {
  private static final VectorPath NO_PATH = VectorPath.builder().build();

  /** Compared by identity, as comparing contents would cost a good part of tessellating them. */
  VectorPath path = NO_PATH;

  @Nullable Stroke stroke;

  /** The stroke's width, or more where it would be too thin for the samples to see. */
  double width;

  int band;
  boolean tiled;

  ShapeKey copy() {
    var copy = new ShapeKey();
    copy.path = path;
    copy.stroke = stroke;
    copy.width = width;
    copy.band = band;
    copy.tiled = tiled;
    return copy;
  }

  @Nullable Stroke effectiveStroke() {
    return stroke == null || stroke.width() == width ? stroke : stroke.withWidth(width);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof ShapeKey key
        && path == key.path
        && band == key.band
        && tiled == key.tiled
        && width == key.width
        && Objects.equals(stroke, key.stroke);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * System.identityHashCode(path) + band) + Double.hashCode(width);
  }
}
