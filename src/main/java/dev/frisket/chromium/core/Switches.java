package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glIsEnabled;

/** Capabilities that must be off for a while. Only those that were on are touched. */
public final class Switches {
  private final int[] capabilities;
  private final boolean[] wasOn;

  /** Lists the capabilities. */
  public Switches(int... capabilities) {
    this.capabilities = capabilities.clone();
    wasOn = new boolean[capabilities.length];
  }

  /** Turns them all off. */
  public void turnOff() {
    for (int i = 0; i < capabilities.length; i++) {
      wasOn[i] = glIsEnabled(capabilities[i]);
      if (wasOn[i]) {
        glDisable(capabilities[i]);
      }
    }
  }

  /** Turns on again what {@link #turnOff} found on. */
  public void restore() {
    for (int i = 0; i < capabilities.length; i++) {
      if (wasOn[i]) {
        glEnable(capabilities[i]);
      }
    }
  }
}
