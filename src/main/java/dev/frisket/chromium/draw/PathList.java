package dev.frisket.chromium.draw;

import dev.frisket.chromium.command.TransformType;
import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NumberType;
import dev.frisket.chromium.path.PathTable;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** The arguments that CHROMIUM's instanced calls share, not yet checked. */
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

  Instances resolve(PathTable table) {
    int[] offsets = NumberType.ofNames(nameType).readIntegers("paths", names, count);
    return Instances.of(table, base, offsets, TransformType.of(transformType), transforms);
  }
}
