package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.token.ChromiumTokens;
import dev.frisket.chromium.token.NVTokens;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/**
 * CHROMIUM_path_rendering: how covers are shaded.
 *
 * <p>A cover runs the current program's fragment shader, with its uniforms and textures, and none
 * of its other stages. Inputs read zero until they are generated: by location, or through the array
 * {@code in vec4 pathTexCoord[8]}. With no program, a cover changes only stencil and depth.
 *
 * <p>Link and delete such programs with {@link #glLinkProgram} and {@link #glDeleteProgram}. All
 * else, uniforms included, is plain OpenGL. A program that was linked directly covers too, if its
 * fragment shaders are still attached, but has no input locations.
 */
public sealed interface PathShading permits Chromium {
  /** Queries the number of texture coordinate sets. */
  int GL_MAX_TEXTURE_COORDS_CHROMIUM = ChromiumTokens.GL_MAX_TEXTURE_COORDS_CHROMIUM;

  /**
   * Four coefficients for each component, for the position in the path space of the time of the
   * call, wherever later paths are drawn.
   */
  int GL_EYE_LINEAR_CHROMIUM = NVTokens.GL_EYE_LINEAR_NV;

  /**
   * Three coefficients for each component: ax + by + c in the space of the path that is covered.
   */
  int GL_OBJECT_LINEAR_CHROMIUM = NVTokens.GL_OBJECT_LINEAR_NV;

  /** One value for each component. */
  int GL_CONSTANT_CHROMIUM = NVTokens.GL_CONSTANT_NV;

  /**
   * Binds a fragment input, or an element such as {@code a[2]}, to a location from the next {@link
   * #glLinkProgram} on. OPERATION for a {@code gl_} name or a bad program; VALUE for a location
   * that is negative or not below {@code GL_MAX_FRAGMENT_INPUT_COMPONENTS}.
   */
  default void glBindFragmentInputLocationCHROMIUM(
      int program, int location, @Nullable CharSequence name) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.programs.bind(program, location, name == null ? null : name.toString()));
  }

  /**
   * Sets how covers generate the input at a location. Location -1, or one whose input is absent or
   * unused, is ignored.
   *
   * <p>OPERATION if the program is not linked or is deleted, the location was never bound, or the
   * input is not a float vector of that many components. ENUM for a bad mode. VALUE unless there
   * are 0 components for {@code GL_NONE} and 1 to 4 otherwise.
   */
  default void glProgramPathFragmentInputGenCHROMIUM(
      int program, int location, int genMode, int components, @Nullable FloatBuffer coeffs) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b ->
            b.fragmentInputs.generate(
                Dialect.CHROMIUM,
                program,
                location,
                genMode,
                components,
                coeffs,
                b.matrices.modelview()));
  }

  /** The same from an array. */
  default void glProgramPathFragmentInputGenCHROMIUM(
      int program, int location, int genMode, int components, float @Nullable [] coeffs) {
    glProgramPathFragmentInputGenCHROMIUM(
        program, location, genMode, components, Arguments.wrap(coeffs));
  }

  /**
   * Sets how covers generate {@code pathTexCoord[i]} in any program, for the set {@code GL_TEXTURE0
   * + i}. The other components are 0. ENUM for a bad set or mode; VALUE for a bad number of
   * components.
   */
  default void glPathTexGenCHROMIUM(
      int texCoordSet, int genMode, int components, @Nullable FloatBuffer coeffs) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b ->
            b.fixedInputs.generateTexture(
                Dialect.CHROMIUM,
                texCoordSet,
                genMode,
                components,
                coeffs,
                b.matrices.modelview()));
  }

  /** The same from an array. */
  default void glPathTexGenCHROMIUM(
      int texCoordSet, int genMode, int components, float @Nullable [] coeffs) {
    glPathTexGenCHROMIUM(texCoordSet, genMode, components, Arguments.wrap(coeffs));
  }

  /**
   * Links a program, applies its input bindings, and keeps its fragment shaders' source. Two used
   * inputs at one location fail the link. OPERATION for a bad program.
   */
  default void glLinkProgram(int program) {
    Backend.run(this, Extension.PATH_RENDERING, b -> b.shading.linkProgram(program));
  }

  /** Returns a program's log, which also explains a link that its input bindings failed. */
  default String glGetProgramInfoLog(int program) {
    return Backend.call(this, Extension.PATH_RENDERING, "", b -> b.programs.log(program));
  }

  /**
   * Deletes a program and what covers keep for it. If it is current, it goes on working for as long
   * as it stays so. OPERATION for a bad program.
   */
  default void glDeleteProgram(int program) {
    Backend.run(this, Extension.PATH_RENDERING, b -> b.shading.deleteProgram(program));
  }
}
