package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glIsEnabled;

import java.util.Arrays;

/** Capabilities that must be off for a while. Only those that the caller has on are touched. */
final class Capabilities {
  private int[] all;
  private int[] enabled;
  private int count;

  Capabilities(int... all) {
    this.all = all.clone();
    enabled = new int[all.length];
  }

  void add(int capability) {
    all = Arrays.copyOf(all, all.length + 1);
    all[all.length - 1] = capability;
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
