package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.draw.MatrixStack;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The path matrices, by the calls of NV_path_rendering, of EXT_direct_state_access and of OpenGL
 * 1.1. They are Frisket's own, or after {@link NVPathRendering#createSharingState} the driver's.
 *
 * <p>A mode is {@code GL_PATH_MODELVIEW_NV} or {@code GL_PATH_PROJECTION_NV}, which equal {@code
 * GL_MODELVIEW} and {@code GL_PROJECTION}; any other is ENUM. Too few values are VALUE.
 */
public sealed interface NVMatrices permits NVPathRendering {
  /** Loads 16 floats by columns. */
  default void glMatrixLoadfEXT(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).load(MatrixStack.of4x4(m)));
  }

  /** The same with an array. */
  default void glMatrixLoadfEXT(int matrixMode, float @Nullable [] m) {
    glMatrixLoadfEXT(matrixMode, Arguments.wrap(m));
  }

  /** Loads 16 doubles by columns. */
  default void glMatrixLoaddEXT(int matrixMode, @Nullable DoubleBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).load(MatrixStack.of4x4(m)));
  }

  /** The same with an array. */
  default void glMatrixLoaddEXT(int matrixMode, double @Nullable [] m) {
    glMatrixLoaddEXT(matrixMode, Arguments.wrap(m));
  }

  /** Loads 16 floats by rows. */
  default void glMatrixLoadTransposefEXT(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).load(MatrixStack.of4x4(m).transpose()));
  }

  /** The same with an array. */
  default void glMatrixLoadTransposefEXT(int matrixMode, float @Nullable [] m) {
    glMatrixLoadTransposefEXT(matrixMode, Arguments.wrap(m));
  }

  /** Loads 16 doubles by rows. */
  default void glMatrixLoadTransposedEXT(int matrixMode, @Nullable DoubleBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).load(MatrixStack.of4x4(m).transpose()));
  }

  /** The same with an array. */
  default void glMatrixLoadTransposedEXT(int matrixMode, double @Nullable [] m) {
    glMatrixLoadTransposedEXT(matrixMode, Arguments.wrap(m));
  }

  /** Loads an affine transform of x and y: 6 floats by columns. */
  default void glMatrixLoad3x2fNV(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).load(MatrixStack.of3x2(m)));
  }

  /** The same with an array. */
  default void glMatrixLoad3x2fNV(int matrixMode, float @Nullable [] m) {
    glMatrixLoad3x2fNV(matrixMode, Arguments.wrap(m));
  }

  /** Loads a projective transform of x and y: 9 floats by columns. */
  default void glMatrixLoad3x3fNV(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).load(MatrixStack.of3x3(m)));
  }

  /** The same with an array. */
  default void glMatrixLoad3x3fNV(int matrixMode, float @Nullable [] m) {
    glMatrixLoad3x3fNV(matrixMode, Arguments.wrap(m));
  }

  /** Loads a projective transform of x and y: 9 floats by rows. */
  default void glMatrixLoadTranspose3x3fNV(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).load(MatrixStack.of3x3(m).transpose()));
  }

  /** The same with an array. */
  default void glMatrixLoadTranspose3x3fNV(int matrixMode, float @Nullable [] m) {
    glMatrixLoadTranspose3x3fNV(matrixMode, Arguments.wrap(m));
  }

  /** Multiplies by 16 floats by columns. */
  default void glMatrixMultfEXT(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).multiply(MatrixStack.of4x4(m)));
  }

  /** The same with an array. */
  default void glMatrixMultfEXT(int matrixMode, float @Nullable [] m) {
    glMatrixMultfEXT(matrixMode, Arguments.wrap(m));
  }

  /** Multiplies by 16 doubles by columns. */
  default void glMatrixMultdEXT(int matrixMode, @Nullable DoubleBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).multiply(MatrixStack.of4x4(m)));
  }

  /** The same with an array. */
  default void glMatrixMultdEXT(int matrixMode, double @Nullable [] m) {
    glMatrixMultdEXT(matrixMode, Arguments.wrap(m));
  }

  /** Multiplies by 16 floats by rows. */
  default void glMatrixMultTransposefEXT(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(
        this, b -> b.matrices.stack(matrixMode).multiply(MatrixStack.of4x4(m).transpose()));
  }

  /** The same with an array. */
  default void glMatrixMultTransposefEXT(int matrixMode, float @Nullable [] m) {
    glMatrixMultTransposefEXT(matrixMode, Arguments.wrap(m));
  }

  /** Multiplies by 16 doubles by rows. */
  default void glMatrixMultTransposedEXT(int matrixMode, @Nullable DoubleBuffer m) {
    Backend.queue(
        this, b -> b.matrices.stack(matrixMode).multiply(MatrixStack.of4x4(m).transpose()));
  }

  /** The same with an array. */
  default void glMatrixMultTransposedEXT(int matrixMode, double @Nullable [] m) {
    glMatrixMultTransposedEXT(matrixMode, Arguments.wrap(m));
  }

  /** Multiplies by an affine transform of x and y: 6 floats by columns. */
  default void glMatrixMult3x2fNV(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).multiply(MatrixStack.of3x2(m)));
  }

  /** The same with an array. */
  default void glMatrixMult3x2fNV(int matrixMode, float @Nullable [] m) {
    glMatrixMult3x2fNV(matrixMode, Arguments.wrap(m));
  }

  /** Multiplies by a projective transform of x and y: 9 floats by columns. */
  default void glMatrixMult3x3fNV(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).multiply(MatrixStack.of3x3(m)));
  }

  /** The same with an array. */
  default void glMatrixMult3x3fNV(int matrixMode, float @Nullable [] m) {
    glMatrixMult3x3fNV(matrixMode, Arguments.wrap(m));
  }

  /** Multiplies by a projective transform of x and y: 9 floats by rows. */
  default void glMatrixMultTranspose3x3fNV(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(
        this, b -> b.matrices.stack(matrixMode).multiply(MatrixStack.of3x3(m).transpose()));
  }

  /** The same with an array. */
  default void glMatrixMultTranspose3x3fNV(int matrixMode, float @Nullable [] m) {
    glMatrixMultTranspose3x3fNV(matrixMode, Arguments.wrap(m));
  }

  /** Loads the identity, which both matrices start as. */
  default void glMatrixLoadIdentityEXT(int matrixMode) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).loadIdentity());
  }

  /** Keeps a copy of the matrix. {@code GL_STACK_OVERFLOW} if the stack holds 32. */
  default void glMatrixPushEXT(int matrixMode) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).push());
  }

  /** Goes back to the last copy. {@code GL_STACK_UNDERFLOW} if there is none. */
  default void glMatrixPopEXT(int matrixMode) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).pop());
  }

  /** Multiplies by a parallel projection. VALUE if opposite planes are equal. */
  default void glMatrixOrthoEXT(
      int matrixMode,
      double left,
      double right,
      double bottom,
      double top,
      double zNear,
      double zFar) {
    Backend.queue(
        this, b -> b.matrices.stack(matrixMode).ortho(left, right, bottom, top, zNear, zFar));
  }

  /** Multiplies by a perspective projection. VALUE also if a distance is not positive. */
  default void glMatrixFrustumEXT(
      int matrixMode,
      double left,
      double right,
      double bottom,
      double top,
      double zNear,
      double zFar) {
    Backend.queue(
        this, b -> b.matrices.stack(matrixMode).frustum(left, right, bottom, top, zNear, zFar));
  }

  /** Multiplies by a translation. */
  default void glMatrixTranslatedEXT(int matrixMode, double x, double y, double z) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).translate(x, y, z));
  }

  /** The same with floats. */
  default void glMatrixTranslatefEXT(int matrixMode, float x, float y, float z) {
    glMatrixTranslatedEXT(matrixMode, x, y, z);
  }

  /** Multiplies by a scaling. */
  default void glMatrixScaledEXT(int matrixMode, double x, double y, double z) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).scale(x, y, z));
  }

  /** The same with floats. */
  default void glMatrixScalefEXT(int matrixMode, float x, float y, float z) {
    glMatrixScaledEXT(matrixMode, x, y, z);
  }

  /** Multiplies by a turn of so many degrees about an axis. */
  default void glMatrixRotatedEXT(int matrixMode, double angle, double x, double y, double z) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).rotate(angle, x, y, z));
  }

  /** The same with floats. */
  default void glMatrixRotatefEXT(int matrixMode, float angle, float x, float y, float z) {
    glMatrixRotatedEXT(matrixMode, angle, x, y, z);
  }

  /** Chooses the matrix of the calls that name none, at first the modelview. */
  default void glMatrixMode(int mode) {
    Backend.queue(this, b -> b.matrices.select(mode));
  }

  /** Like {@link #glMatrixLoadIdentityEXT}, on the chosen matrix. */
  default void glLoadIdentity() {
    Backend.queue(this, b -> b.matrices.selected().loadIdentity());
  }

  /** Like {@link #glMatrixPushEXT}, on the chosen matrix. */
  default void glPushMatrix() {
    Backend.queue(this, b -> b.matrices.selected().push());
  }

  /** Like {@link #glMatrixPopEXT}, on the chosen matrix. */
  default void glPopMatrix() {
    Backend.queue(this, b -> b.matrices.selected().pop());
  }

  /** Like {@link #glMatrixOrthoEXT}, on the chosen matrix. */
  default void glOrtho(
      double left, double right, double bottom, double top, double zNear, double zFar) {
    Backend.queue(this, b -> b.matrices.selected().ortho(left, right, bottom, top, zNear, zFar));
  }

  /** Like {@link #glMatrixFrustumEXT}, on the chosen matrix. */
  default void glFrustum(
      double left, double right, double bottom, double top, double zNear, double zFar) {
    Backend.queue(this, b -> b.matrices.selected().frustum(left, right, bottom, top, zNear, zFar));
  }

  /** Like {@link #glMatrixTranslatefEXT}, on the chosen matrix. */
  default void glTranslatef(float x, float y, float z) {
    glTranslated(x, y, z);
  }

  /** The same with doubles. */
  default void glTranslated(double x, double y, double z) {
    Backend.queue(this, b -> b.matrices.selected().translate(x, y, z));
  }

  /** Like {@link #glMatrixScalefEXT}, on the chosen matrix. */
  default void glScalef(float x, float y, float z) {
    glScaled(x, y, z);
  }

  /** The same with doubles. */
  default void glScaled(double x, double y, double z) {
    Backend.queue(this, b -> b.matrices.selected().scale(x, y, z));
  }

  /** Like {@link #glMatrixRotatefEXT}, on the chosen matrix. */
  default void glRotatef(float angle, float x, float y, float z) {
    glRotated(angle, x, y, z);
  }

  /** The same with doubles. */
  default void glRotated(double angle, double x, double y, double z) {
    Backend.queue(this, b -> b.matrices.selected().rotate(angle, x, y, z));
  }

  /** Loads the chosen matrix from 16 floats by columns. */
  default void glLoadMatrixf(@Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.selected().load(MatrixStack.of4x4(m)));
  }

  /** The same with an array. */
  default void glLoadMatrixf(float @Nullable [] m) {
    glLoadMatrixf(Arguments.wrap(m));
  }

  /** Multiplies the chosen matrix by 16 floats by columns. */
  default void glMultMatrixf(@Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.selected().multiply(MatrixStack.of4x4(m)));
  }

  /** The same with an array. */
  default void glMultMatrixf(float @Nullable [] m) {
    glMultMatrixf(Arguments.wrap(m));
  }

  /** Loads the chosen matrix from 16 doubles by columns. */
  default void glLoadMatrixd(@Nullable DoubleBuffer m) {
    Backend.queue(this, b -> b.matrices.selected().load(MatrixStack.of4x4(m)));
  }

  /** The same with an array. */
  default void glLoadMatrixd(double @Nullable [] m) {
    glLoadMatrixd(Arguments.wrap(m));
  }

  /** Multiplies the chosen matrix by 16 doubles by columns. */
  default void glMultMatrixd(@Nullable DoubleBuffer m) {
    Backend.queue(this, b -> b.matrices.selected().multiply(MatrixStack.of4x4(m)));
  }

  /** The same with an array. */
  default void glMultMatrixd(double @Nullable [] m) {
    glMultMatrixd(Arguments.wrap(m));
  }

  /** Loads the chosen matrix from 16 floats by rows. */
  default void glLoadTransposeMatrixf(@Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.selected().load(MatrixStack.of4x4(m).transpose()));
  }

  /** The same with an array. */
  default void glLoadTransposeMatrixf(float @Nullable [] m) {
    glLoadTransposeMatrixf(Arguments.wrap(m));
  }

  /** Multiplies the chosen matrix by 16 floats by rows. */
  default void glMultTransposeMatrixf(@Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.selected().multiply(MatrixStack.of4x4(m).transpose()));
  }

  /** The same with an array. */
  default void glMultTransposeMatrixf(float @Nullable [] m) {
    glMultTransposeMatrixf(Arguments.wrap(m));
  }

  /** Loads the chosen matrix from 16 doubles by rows. */
  default void glLoadTransposeMatrixd(@Nullable DoubleBuffer m) {
    Backend.queue(this, b -> b.matrices.selected().load(MatrixStack.of4x4(m).transpose()));
  }

  /** The same with an array. */
  default void glLoadTransposeMatrixd(double @Nullable [] m) {
    glLoadTransposeMatrixd(Arguments.wrap(m));
  }

  /** Multiplies the chosen matrix by 16 doubles by rows. */
  default void glMultTransposeMatrixd(@Nullable DoubleBuffer m) {
    Backend.queue(this, b -> b.matrices.selected().multiply(MatrixStack.of4x4(m).transpose()));
  }

  /** The same with an array. */
  default void glMultTransposeMatrixd(double @Nullable [] m) {
    glMultTransposeMatrixd(Arguments.wrap(m));
  }
}
