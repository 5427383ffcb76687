package dev.frisket.chromium.path;

import dev.frisket.chromium.core.Refusal;

/** The rules for a mask of stencil bits. */
public final class StencilMasks {
  private StencilMasks() {}

  /** Returns whether a mask's bits can hold a count. */
  public static boolean canCount(int mask) {
    return (mask & (mask + 1)) == 0;
  }

  /** Refuses a mask whose bits cannot hold a count. */
  public static void requireCounting(int mask) {
    if (!canCount(mask)) {
      throw Refusal.badValue(
          "mask 0x%X cannot count; use one less than a power of two, such as 0x7F".formatted(mask));
    }
  }
}
