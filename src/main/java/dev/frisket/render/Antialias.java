package dev.frisket.render;

import org.jspecify.annotations.Nullable;

/** How a surface anti-aliases edges. */
public final class Antialias {
  /**
   * The default: each edge pixel gets the exact share of it that a shape covers. Where two shapes
   * abut, a faint line of the background can show between them, as in a browser.
   */
  public static final Antialias ANALYTIC = new Antialias(1, true);

  /** No anti-aliasing: a pixel is painted if its centre is inside. */
  public static final Antialias NONE = new Antialias(1, false);

  private static final int MAX_SAMPLES = 64;

  private final int samples;
  private final boolean analytic;

  private Antialias(int samples, boolean analytic) {
    this.samples = samples;
    this.analytic = analytic;
  }

  /**
   * Returns multisampling. Paths stay on the GPU as curves, so any view of a picture costs the CPU
   * little, and abutting shapes leave no seam. More samples than the driver offers are made up by
   * supersampling.
   *
   * @param samples 2, 4, 8, 16, 32 or 64
   */
  public static Antialias msaa(int samples) {
    if (samples < 2 || samples > MAX_SAMPLES || Integer.bitCount(samples) != 1) {
      throw new IllegalArgumentException(
          "the number of samples must be 2, 4, 8, 16, 32 or 64, not " + samples);
    }
    return new Antialias(samples, false);
  }

  /** Returns the number of samples in a pixel. */
  public int samples() {
    return samples;
  }

  boolean isAnalytic() {
    return analytic;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Antialias mode && samples == mode.samples && analytic == mode.analytic;
  }

  @Override
  public int hashCode() {
    return analytic ? 0 : samples;
  }

  @Override
  public String toString() {
    return analytic ? "analytic" : samples == 1 ? "none" : samples + "x MSAA";
  }
}
