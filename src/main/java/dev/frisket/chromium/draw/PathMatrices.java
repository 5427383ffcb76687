package dev.frisket.chromium.draw;

import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** The modelview and projection matrices of one context's paths. */
public sealed interface PathMatrices permits OwnMatrices, DriverMatrices {
  /** Returns the stack that a matrix mode names. */
  MatrixStack stack(int mode);

  /** Returns the stack that {@link #select} chose. */
  MatrixStack selected();

  /** Chooses the stack for calls that name none. */
  void select(int mode);

  /** Returns the modelview matrix, which lasts until the next call. */
  Matrix4dc modelview();

  /** Returns the projection matrix, which lasts until the next call. */
  Matrix4dc projection();

  /** Returns the values of a query, or null if it is the driver's or not about matrices. */
  double @Nullable [] query(int pname);

  /** Returns what restores the state in some attribute groups, unless the driver does that. */
  Runnable save(int groups);
}
