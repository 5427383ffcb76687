package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glIsEnabled;

/** Capabilities that must be off for a while. Only those that the caller has on are touched. */
final class Capabilities {
  private final int[] all;
  private final int[] enabled;
  private int count;

  Capabilities(int... all) {
    this.all = all.clone();
    enabled = new int[all.length];
  }

  void save() {
    count = 0;
    for (int capability : all) {
      if (glIsEnabled(capability)) {
        enabled[count++] = capability;
      }
    }
  }

  void turnOff() {
    for (int i = 0; i < count; i++) {
      glDisable(enabled[i]);
    }
  }

  void restore() {
    for (int i = 0; i < count; i++) {
      glEnable(enabled[i]);
    }
  }
}
