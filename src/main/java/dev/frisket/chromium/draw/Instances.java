package dev.frisket.chromium.draw;

import dev.frisket.chromium.path.Boxes;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.geom.Rect;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** The regions of one call, each with its transform. A name without a path has no region. */
final class Instances {
  private static final float[] NO_VALUES = {};

  private final @Nullable PathRegion[] regions;
  private final TransformType type;
  private final float[] values;

  Instances(@Nullable PathRegion[] regions, TransformType type, float[] values) {
    this.regions = regions;
    this.type = type;
    this.values = values;
  }

  static Instances of(PathRegion region) {
    return new Instances(new PathRegion[] {region}, TransformType.NONE, NO_VALUES);
  }

  int count() {
    return regions.length;
  }

  @Nullable PathRegion region(int instance) {
    return regions[instance];
  }

  void readTransform(int instance, double[] transform) {
    type.read(values, instance, transform);
  }

  /** Returns the box round all the transformed boxes, with z left out. */
  Rect box() {
    Rect union = null;
    double[] t = new double[TransformType.SIZE];
    var flat = new Matrix3x2d();
    for (int i = 0; i < regions.length; i++) {
      PathRegion region = regions[i];
      readTransform(i, t);
      if (region != null
          && !region.box().isEmpty()
          && Double.isFinite(t[0] + t[1] + t[3] + t[4] + t[6] + t[7])) {
        Rect box = region.box().transformed(flat.set(t[0], t[1], t[3], t[4], t[6], t[7]));
        union = union == null ? box : union.union(box);
      }
    }
    return union == null ? Boxes.NONE : union;
  }
}
