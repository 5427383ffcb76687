package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.core.Queries;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** Queries that know the extensions' state as well as the driver's. */
public sealed interface StateQueries permits Chromium {
  /** Writes the values of a query. ENUM for an unknown one; VALUE if they do not fit. */
  default void glGetFloatv(int pname, @Nullable FloatBuffer params) {
    Session.run(
        this, Extension.REQUEST_EXTENSION, s -> Queries.put(s.queries.floats(pname), params));
  }

  /** The same into an array. */
  default void glGetFloatv(int pname, float @Nullable [] params) {
    glGetFloatv(pname, Arguments.wrap(params));
  }

  /**
   * Writes the values of a query. A path matrix rounds to the nearest, and halves away from zero.
   * ENUM for an unknown query; VALUE if the values do not fit.
   */
  default void glGetIntegerv(int pname, @Nullable IntBuffer params) {
    Session.run(
        this, Extension.REQUEST_EXTENSION, s -> Queries.put(s.queries.integers(pname), params));
  }

  /** The same into an array. */
  default void glGetIntegerv(int pname, int @Nullable [] params) {
    glGetIntegerv(pname, Arguments.wrap(params));
  }

  /** Returns the value of a query that has one. */
  default int glGetInteger(int pname) {
    int[] value = new int[1];
    glGetIntegerv(pname, value);
    return value[0];
  }
}
