package dev.frisket.chromium.shading;

import org.jspecify.annotations.Nullable;

/** The current colour and the texturing that covers use: Frisket's own, or the driver's. */
abstract sealed class FixedFunctionState permits OwnFixedFunction, DriverFixedFunction {
  abstract void setColor(float red, float green, float blue, float alpha);

  /** Sets a capability if it is kept here, and returns false if it is the driver's. */
  abstract boolean setEnabled(int capability, boolean on);

  /**
   * Returns the value of an input where it is not generated, by its place in {@link FixedInputs}.
   */
  abstract float[] current(int input);

  /** Returns the shader of an NV cover that has no program, and may have to write exact depths. */
  abstract BuiltInShader shader(boolean planeDepth);

  /** Drops what has been read from the driver. */
  void forget() {}

  /** Returns the values of a query, or null if it is the driver's or not about this state. */
  double @Nullable [] query(int pname) {
    return null;
  }

  /** Returns what restores the state in some attribute groups, unless the driver does that. */
  Runnable save(int groups) {
    return () -> {};
  }
}
