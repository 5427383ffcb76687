package dev.frisket.canvas;

import dev.frisket.canvas.recording.Turbulence;
import dev.frisket.geom.Rect;

/**
 * Perlin noise in all four channels, as SVG defines it, for {@link Filter#noise}. Frequencies are
 * in cycles per unit, and each octave after the first is twice as fine and half as strong.
 */
public sealed interface Noise permits Turbulence {
  /** Returns soft noise around middle grey, like clouds. */
  static Noise fractal(double frequencyX, double frequencyY, int octaves) {
    return new Turbulence(true, frequencyX, frequencyY, octaves, 0, null, false);
  }

  /** Returns noise with creases where it falls to nothing, like ripples. */
  static Noise turbulence(double frequencyX, double frequencyY, int octaves) {
    return new Turbulence(false, frequencyX, frequencyY, octaves, 0, null, false);
  }

  /** Returns another pattern of the same kind. The seed is 0 at first. */
  Noise withSeed(int seed);

  /** Returns this noise adjusted so that the opposite edges of a tile match. */
  Noise stitched(Rect tile);

  /** Returns this noise with its values taken as linear light, not as sRGB. */
  Noise inLinearLight();
}
