package dev.frisket.chromium.path;

import dev.frisket.chromium.core.Refusal;

/** The rules for a mask of stencil bits. */
public final class StencilMasks {
  private StencilMasks() {}

  /** Returns the bits that a mask stands for: 0 means all. */
  public static int effective(int mask) {
    return mask == 0 ? -1 : mask;
  }

  /** Refuses a mask whose bits cannot hold a count. */
  public static void requireCounting(int mask) {
    if ((mask & (mask + 1)) != 0) {
      throw Refusal.badValue(
          "mask 0x%X cannot count; use one less than a power of two, such as 0x7F".formatted(mask));
    }
  }
}
