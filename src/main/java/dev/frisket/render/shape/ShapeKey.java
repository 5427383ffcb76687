package dev.frisket.render.shape;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a tessellation depends on. A figure and a shape each are one rather than have one: a frame's
 * time goes mostly to cache misses, so a draw should touch few objects.
 */
class ShapeKey {
  static final VectorPath NO_PATH = VectorPath.builder().build();

  VectorPath path = NO_PATH;
  @Nullable Stroke stroke;

  /** The stroke's width, or more where it would be too thin for the samples to see. */
  double width;

  int band;
  boolean tiled;

  final void copy(ShapeKey other) {
    path = other.path;
    stroke = other.stroke;
    width = other.width;
    band = other.band;
    tiled = other.tiled;
  }

  final boolean matches(ShapeKey other) {
    return band == other.band
        && tiled == other.tiled
        && width == other.width
        && Objects.equals(stroke, other.stroke)
        && Objects.equals(path, other.path);
  }

  final int hash() {
    return (31 * (31 * path.hashCode() + band) + Double.hashCode(width)) * 0x9E3779B9;
  }

  final @Nullable Stroke effectiveStroke() {
    return stroke == null || stroke.width() == width ? stroke : stroke.withWidth(width);
  }

  final FillRule rule() {
    return stroke == null ? path.fillRule() : FillRule.NON_ZERO;
  }
}
