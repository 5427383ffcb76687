package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.core.ExtensionSet;
import dev.frisket.chromium.core.ProgramInfo;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Queries that know the extensions' state as well as the driver's, with CHROMIUM_get_multiple and
 * CHROMIUM_request_extension.
 */
public sealed interface StateQueries permits Chromium {
  /** Writes the values of a query. ENUM for an unknown one; VALUE if they do not fit. */
  default void glGetFloatv(int pname, @Nullable FloatBuffer params) {
    Backend.run(
        this, Extension.REQUEST_EXTENSION, b -> Arguments.put(b.queries.floats(pname), params));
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
    Backend.run(
        this, Extension.REQUEST_EXTENSION, b -> Arguments.put(b.queries.integers(pname), params));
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

  /**
   * Writes the values of many queries one after another. ENUM for an unknown query; VALUE unless
   * {@code size} is just their bytes and {@code results} is zeroed.
   */
  default void glGetMultipleIntegervCHROMIUM(
      @Nullable IntBuffer pnames, int count, @Nullable IntBuffer results, long size) {
    Backend.run(
        this, Extension.GET_MULTIPLE, b -> b.queries.multiple(pnames, count, results, size));
  }

  /** The same with an array. */
  default void glGetMultipleIntegervCHROMIUM(
      int @Nullable [] pnames, int count, int @Nullable [] results, long size) {
    glGetMultipleIntegervCHROMIUM(Arguments.wrap(pnames), count, Arguments.wrap(results), size);
  }

  /**
   * Describes a program's active attributes and uniforms, in 32-bit words of native order. The
   * header is the link status and the two counts. Each input then has its type, its size, the
   * offset of its locations, and the offset and length of its name.
   *
   * <p>VALUE for a negative {@code bufsize}, a null {@code size} or a bad program; OPERATION if
   * {@code bufsize} is too small.
   *
   * @param info null to ask for the size only
   */
  default void glGetProgramInfoCHROMIUM(
      int program, int bufsize, @Nullable IntBuffer size, @Nullable ByteBuffer info) {
    Backend.run(this, Extension.GET_MULTIPLE, b -> ProgramInfo.get(program, bufsize, size, info));
  }

  /** The same with arrays. */
  default void glGetProgramInfoCHROMIUM(
      int program, int bufsize, int @Nullable [] size, byte @Nullable [] info) {
    glGetProgramInfoCHROMIUM(program, bufsize, Arguments.wrap(size), Arguments.wrap(info));
  }

  /**
   * Turns on an extension, named with or without {@code GL_}; an unknown name does nothing. It
   * matters only after {@link Chromium#createStrict}.
   */
  default void glRequestExtensionCHROMIUM(@Nullable CharSequence extension) {
    Backend.run(this, Extension.REQUEST_EXTENSION, b -> b.extensions.request(extension));
  }

  /** Returns the names of all Frisket's extensions, with spaces between. */
  default String glGetRequestableExtensionsCHROMIUM() {
    return Backend.call(this, Extension.REQUEST_EXTENSION, "", b -> ExtensionSet.requestable());
  }

  /**
   * Returns one of the driver's strings. {@code GL_EXTENSIONS} also lists those of Frisket's that
   * are on.
   */
  default @Nullable String glGetString(int name) {
    return Backend.fetch(
        this, Extension.REQUEST_EXTENSION, b -> b.queries.string(name, b.extensions));
  }
}
