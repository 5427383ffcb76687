package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Queries;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/**
 * NV_path_rendering: how covers are shaded.
 *
 * <p>With no program, a cover paints the primary colour, which is the current one unless it is
 * generated. A program's fragment shader runs as {@link PathShading} describes, and can read {@code
 * in vec4 pathColor}, {@code pathSecondaryColor} and {@code pathTexCoord[8]}, or the compatibility
 * profile's {@code gl_} names for them.
 */
public sealed interface NVPathShading permits NVPathRendering {
  /**
   * Sets the current colour, at first white. It is Frisket's own, or after {@link
   * NVPathRendering#createSharingState} the driver's.
   */
  default void glColor4f(float red, float green, float blue, float alpha) {
    Backend.queue(this, b -> b.fixedInputs.setColor(red, green, blue, alpha));
  }

  /** Sets an opaque colour. */
  default void glColor3f(float red, float green, float blue) {
    glColor4f(red, green, blue, 1);
  }

  /** Sets a colour from doubles. */
  default void glColor4d(double red, double green, double blue, double alpha) {
    glColor4f((float) red, (float) green, (float) blue, (float) alpha);
  }

  /** Sets an opaque colour from doubles. */
  default void glColor3d(double red, double green, double blue) {
    glColor4d(red, green, blue, 1);
  }

  /** Sets a colour from unsigned bytes. */
  default void glColor4ub(byte red, byte green, byte blue, byte alpha) {
    glColor4f((red & 255) / 255f, (green & 255) / 255f, (blue & 255) / 255f, (alpha & 255) / 255f);
  }

  /** Sets an opaque colour from unsigned bytes. */
  default void glColor3ub(byte red, byte green, byte blue) {
    glColor4ub(red, green, blue, (byte) 255);
  }

  /** Sets a colour from four floats. */
  default void glColor4fv(@Nullable FloatBuffer v) {
    Backend.queue(this, b -> b.fixedInputs.setColor(v, 4));
  }

  /** The same with an array. */
  default void glColor4fv(float @Nullable [] v) {
    glColor4fv(Arguments.wrap(v));
  }

  /** Sets an opaque colour from three floats. */
  default void glColor3fv(@Nullable FloatBuffer v) {
    Backend.queue(this, b -> b.fixedInputs.setColor(v, 3));
  }

  /** The same with an array. */
  default void glColor3fv(float @Nullable [] v) {
    glColor3fv(Arguments.wrap(v));
  }

  /**
   * Takes {@code GL_TEXTURE_1D} or {@code GL_TEXTURE_2D}, after which a cover with no program is
   * multiplied by unit 0's texture at coordinate set 0. Any other capability goes to the driver,
   * and so do these where the state is shared.
   */
  default void glEnable(int cap) {
    Backend.run(this, b -> b.setEnabled(cap, true));
  }

  /** Undoes {@link #glEnable}. */
  default void glDisable(int cap) {
    Backend.run(this, b -> b.setEnabled(cap, false));
  }

  /**
   * Saves the driver's state in some attribute groups, and with it this extension's. OPERATION in a
   * core profile, which has no attribute stack.
   */
  default void glPushAttrib(int mask) {
    Backend.run(this, b -> b.attributes.push(mask));
  }

  /** Restores what {@link #glPushAttrib} saved. */
  default void glPopAttrib() {
    Backend.run(this, Backend::popAttributes);
  }

  /**
   * Gives covers a fog coordinate: with {@code GL_FRAGMENT_DEPTH}, as at first, the distance in
   * front of the eye, and with {@code GL_FOG_COORD} the current one. ENUM for another mode.
   */
  default void glPathFogGenNV(int genMode) {
    Backend.run(this, b -> b.fixedInputs.generateFog(genMode));
  }

  /**
   * Sets how covers generate the channels of a colour that a format names. ENUM for a bad colour,
   * mode or format, or if only one of the last two is {@code GL_NONE}.
   */
  default void glPathColorGenNV(
      int color, int genMode, int colorFormat, @Nullable FloatBuffer coeffs) {
    Backend.run(
        this,
        b ->
            b.fixedInputs.generateColor(
                color, genMode, colorFormat, coeffs, b.matrices.modelview()));
  }

  /** The same with an array. */
  default void glPathColorGenNV(
      int color, int genMode, int colorFormat, float @Nullable [] coeffs) {
    glPathColorGenNV(color, genMode, colorFormat, Arguments.wrap(coeffs));
  }

  /**
   * Writes the mode, the format or the 16 coefficients of that generator. ENUM for another query.
   */
  default void glGetPathColorGenfvNV(int color, int pname, @Nullable FloatBuffer value) {
    Backend.run(
        this, b -> Arguments.put(Queries.toFloats(b.fixedInputs.queryColor(color, pname)), value));
  }

  /** The same with an array. */
  default void glGetPathColorGenfvNV(int color, int pname, float @Nullable [] value) {
    glGetPathColorGenfvNV(color, pname, Arguments.wrap(value));
  }

  /** The same rounded to integers. */
  default void glGetPathColorGenivNV(int color, int pname, @Nullable IntBuffer value) {
    Backend.run(
        this,
        b -> Arguments.put(Queries.toIntegers(b.fixedInputs.queryColor(color, pname)), value));
  }

  /** The same with an array. */
  default void glGetPathColorGenivNV(int color, int pname, int @Nullable [] value) {
    glGetPathColorGenivNV(color, pname, Arguments.wrap(value));
  }

  /** Returns the first value of such a query. */
  default float glGetPathColorGenfNV(int color, int pname) {
    return Backend.call(this, 0f, b -> (float) b.fixedInputs.queryColor(color, pname)[0]);
  }

  /** The same rounded to an integer. */
  default int glGetPathColorGeniNV(int color, int pname) {
    return Backend.call(
        this, 0, b -> Queries.toIntegers(b.fixedInputs.queryColor(color, pname))[0]);
  }

  /**
   * Sets how covers generate a set of texture coordinates; the other components are 0, or where the
   * state is shared the current ones. ENUM for a bad set or mode; VALUE for a bad number of
   * components.
   */
  default void glPathTexGenNV(
      int texCoordSet, int genMode, int components, @Nullable FloatBuffer coeffs) {
    Backend.run(
        this,
        b ->
            b.fixedInputs.generateTexture(
                Dialect.NV, texCoordSet, genMode, components, coeffs, b.matrices.modelview()));
  }

  /** The same with an array. */
  default void glPathTexGenNV(
      int texCoordSet, int genMode, int components, float @Nullable [] coeffs) {
    glPathTexGenNV(texCoordSet, genMode, components, Arguments.wrap(coeffs));
  }

  /**
   * Writes the mode, the number of components or the 16 coefficients of that generator. ENUM for
   * another query.
   */
  default void glGetPathTexGenfvNV(int texCoordSet, int pname, @Nullable FloatBuffer value) {
    Backend.run(
        this,
        b ->
            Arguments.put(Queries.toFloats(b.fixedInputs.queryTexture(texCoordSet, pname)), value));
  }

  /** The same with an array. */
  default void glGetPathTexGenfvNV(int texCoordSet, int pname, float @Nullable [] value) {
    glGetPathTexGenfvNV(texCoordSet, pname, Arguments.wrap(value));
  }

  /** The same rounded to integers. */
  default void glGetPathTexGenivNV(int texCoordSet, int pname, @Nullable IntBuffer value) {
    Backend.run(
        this,
        b ->
            Arguments.put(
                Queries.toIntegers(b.fixedInputs.queryTexture(texCoordSet, pname)), value));
  }

  /** The same with an array. */
  default void glGetPathTexGenivNV(int texCoordSet, int pname, int @Nullable [] value) {
    glGetPathTexGenivNV(texCoordSet, pname, Arguments.wrap(value));
  }

  /** Returns the first value of such a query. */
  default float glGetPathTexGenfNV(int texCoordSet, int pname) {
    return Backend.call(this, 0f, b -> (float) b.fixedInputs.queryTexture(texCoordSet, pname)[0]);
  }

  /** The same rounded to an integer. */
  default int glGetPathTexGeniNV(int texCoordSet, int pname) {
    return Backend.call(
        this, 0, b -> Queries.toIntegers(b.fixedInputs.queryTexture(texCoordSet, pname))[0]);
  }

  /**
   * Sets how covers generate the input at a location; -1 is ignored. OPERATION if the program is
   * not linked, or has no float vector of that many components there; ENUM for a bad mode; VALUE
   * for a bad number of components.
   */
  default void glProgramPathFragmentInputGenNV(
      int program, int location, int genMode, int components, @Nullable FloatBuffer coeffs) {
    Backend.run(
        this,
        b ->
            b.fragmentInputs.generate(
                Dialect.NV,
                program,
                location,
                genMode,
                components,
                coeffs,
                b.matrices.modelview()));
  }

  /** The same with an array. */
  default void glProgramPathFragmentInputGenNV(
      int program, int location, int genMode, int components, float @Nullable [] coeffs) {
    glProgramPathFragmentInputGenNV(program, location, genMode, components, Arguments.wrap(coeffs));
  }

  /**
   * Returns the location of a fragment input that is used, or -1. ENUM for an interface other than
   * {@code GL_FRAGMENT_INPUT_NV}; OPERATION if the program is not linked.
   */
  default int glGetProgramResourceLocation(
      int program, int programInterface, @Nullable CharSequence name) {
    return Backend.call(this, -1, b -> b.fragmentInputs.location(program, programInterface, name));
  }

  /** The same for its index, which {@code glGetProgramResourcefvNV} takes. */
  default int glGetProgramResourceIndex(
      int program, int programInterface, @Nullable CharSequence name) {
    return Backend.call(this, -1, b -> b.fragmentInputs.index(program, programInterface, name));
  }

  /**
   * Writes an input's 16 coefficients as far as they fit, and their number unless {@code length} is
   * null. ENUM for a property other than {@code GL_PATH_GEN_COEFF_NV}; VALUE for a bad index.
   */
  default void glGetProgramResourcefvNV(
      int program,
      int programInterface,
      int index,
      @Nullable IntBuffer props,
      @Nullable IntBuffer length,
      @Nullable FloatBuffer params) {
    Backend.run(
        this,
        b ->
            b.fragmentInputs.getCoefficients(
                program, programInterface, index, props, length, params));
  }

  /** The same with arrays. */
  default void glGetProgramResourcefvNV(
      int program,
      int programInterface,
      int index,
      int @Nullable [] props,
      int @Nullable [] length,
      float @Nullable [] params) {
    glGetProgramResourcefvNV(
        program,
        programInterface,
        index,
        Arguments.wrap(props),
        Arguments.wrap(length),
        Arguments.wrap(params));
  }

  /**
   * Writes properties of an input as far as they fit, and their number unless {@code length} is
   * null: its generator's mode and components, its type, location and the like. ENUM for a property
   * that an input does not have; VALUE for a bad index.
   */
  default void glGetProgramResourceiv(
      int program,
      int programInterface,
      int index,
      @Nullable IntBuffer props,
      @Nullable IntBuffer length,
      @Nullable IntBuffer params) {
    Backend.run(
        this,
        b ->
            b.fragmentInputs.getProperties(
                program, programInterface, index, props, length, params));
  }

  /** The same with arrays. */
  default void glGetProgramResourceiv(
      int program,
      int programInterface,
      int index,
      int @Nullable [] props,
      int @Nullable [] length,
      int @Nullable [] params) {
    glGetProgramResourceiv(
        program,
        programInterface,
        index,
        Arguments.wrap(props),
        Arguments.wrap(length),
        Arguments.wrap(params));
  }

  /** Returns the name of the input at an index. VALUE for a bad index. */
  default String glGetProgramResourceName(int program, int programInterface, int index) {
    return Backend.call(this, "", b -> b.fragmentInputs.name(program, programInterface, index));
  }

  /** Returns the inputs' {@code GL_ACTIVE_RESOURCES} or {@code GL_MAX_NAME_LENGTH}. */
  default int glGetProgramInterfacei(int program, int programInterface, int pname) {
    return Backend.call(
        this, 0, b -> b.fragmentInputs.queryInterface(program, programInterface, pname));
  }

  /** The same into a buffer. */
  default void glGetProgramInterfaceiv(
      int program, int programInterface, int pname, @Nullable IntBuffer params) {
    Backend.run(
        this,
        b ->
            Arguments.put(
                new int[] {b.fragmentInputs.queryInterface(program, programInterface, pname)},
                params));
  }

  /** The same with an array. */
  default void glGetProgramInterfaceiv(
      int program, int programInterface, int pname, int @Nullable [] params) {
    glGetProgramInterfaceiv(program, programInterface, pname, Arguments.wrap(params));
  }

  /**
   * Makes a separable program as the driver's call does, and keeps a fragment shader's source, so
   * that it covers on any driver and with any inputs. Delete it with {@link #glDeleteProgram}.
   * OPERATION if the driver has no separable programs.
   */
  default int glCreateShaderProgramv(int type, CharSequence @Nullable ... strings) {
    return Backend.call(this, 0, b -> b.shading.createShaderProgram(type, strings));
  }

  /**
   * Like {@link PathShading#glLinkProgram}. A program whose fragment shaders stay attached may be
   * linked directly.
   */
  default void glLinkProgram(int program) {
    Backend.run(this, b -> b.shading.linkProgram(program));
  }

  /** Like {@link PathShading#glDeleteProgram}. */
  default void glDeleteProgram(int program) {
    Backend.run(this, b -> b.shading.deleteProgram(program));
  }
}
