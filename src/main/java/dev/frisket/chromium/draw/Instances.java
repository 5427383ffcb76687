package dev.frisket.chromium.draw;

import dev.frisket.chromium.command.TransformType;
import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.path.Boxes;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.chromium.path.PathTable;
import dev.frisket.geom.Rect;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.Function;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** The paths of one call, each with its transform. A name without a path has null. */
final class Instances {
  private static final float[] NO_VALUES = {};

  private final @Nullable PathObject[] paths;
  private final TransformType type;
  private final float[] values;

  private Instances(@Nullable PathObject[] paths, TransformType type, float[] values) {
    this.paths = paths;
    this.type = type;
    this.values = values;
  }

  static Instances of(PathObject path) {
    return new Instances(new PathObject[] {path}, TransformType.NONE, NO_VALUES);
  }

  static Instances of(
      PathTable table,
      int base,
      int[] names,
      TransformType type,
      @Nullable FloatBuffer transforms) {
    float[] values =
        Arguments.floats(
            "transformValues",
            transforms,
            Arguments.bufferSize((double) names.length * type.floats));
    @Nullable PathObject[] paths = new PathObject[names.length];
    Arrays.setAll(paths, i -> table.find(base + names[i]));
    return new Instances(paths, type, values);
  }

  int count() {
    return paths.length;
  }

  @Nullable PathObject path(int instance) {
    return paths[instance];
  }

  void readTransform(int instance, double[] transform) {
    type.read(values, instance, transform);
  }

  /** Returns the box round the transformed boxes of one region of each path, with z left out. */
  Rect box(Function<PathObject, PathRegion> region) {
    Rect union = null;
    double[] t = new double[TransformType.SIZE];
    for (int i = 0; i < paths.length; i++) {
      PathObject path = paths[i];
      Rect own = path == null ? Boxes.NONE : region.apply(path).box();
      readTransform(i, t);
      Matrix3x2d flat = TransformType.flatten(t);
      if (!own.isEmpty() && flat.isFinite()) {
        Rect box = own.transformed(flat);
        union = union == null ? box : union.union(box);
      }
    }
    return union == null ? Boxes.NONE : union;
  }
}
