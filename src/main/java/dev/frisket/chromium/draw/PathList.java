package dev.frisket.chromium.draw;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NumberType;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.chromium.path.PathTable;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The arguments that all instanced calls share, not yet checked. */
public record PathList(
    int count,
    int nameType,
    @Nullable Buffer names,
    int base,
    int transformType,
    @Nullable FloatBuffer transforms) {

  /** Makes the checks that come before those of the modes. */
  void checkTypes() {
    Arguments.notNegative("numPaths", count);
    int bytesEach =
        NumberType.ofNames(nameType).bytes() + Float.BYTES * TransformType.of(transformType).floats;
    Arguments.fitsIn32Bits((long) count * bytesEach);
  }

  Instances resolve(PathTable table, Function<PathObject, PathRegion> part) {
    TransformType type = TransformType.of(transformType);
    double[] offsets = NumberType.ofNames(nameType).read("paths", names, count);
    float[] values = Arguments.floats("transformValues", transforms, count * type.floats);
    @Nullable PathRegion[] regions = new PathRegion[count];
    for (int i = 0; i < count; i++) {
      PathObject path = table.find(base + (int) offsets[i]);
      regions[i] = path == null ? null : part.apply(path);
    }
    return new Instances(regions, type, values);
  }
}
