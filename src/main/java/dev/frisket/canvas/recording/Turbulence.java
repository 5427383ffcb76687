package dev.frisket.canvas.recording;

import dev.frisket.canvas.Noise;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import org.jspecify.annotations.Nullable;

/** The settings of Perlin noise. */
public record Turbulence(
    boolean fractal,
    double frequencyX,
    double frequencyY,
    int octaves,
    int seed,
    @Nullable Rect tile,
    boolean linear)
    implements Noise, Operation {
  /** Checks the numbers. */
  public Turbulence {
    Operation.requireSizes("the frequencies and octaves of noise", frequencyX, frequencyY, octaves);
  }

  @Override
  public Turbulence withSeed(int seed) {
    return new Turbulence(fractal, frequencyX, frequencyY, octaves, seed, tile, linear);
  }

  @Override
  public Turbulence stitched(Rect tile) {
    Rect kept = Operation.requireFinite(tile).isEmpty() ? null : tile;
    return new Turbulence(fractal, frequencyX, frequencyY, octaves, seed, kept, linear);
  }

  @Override
  public Turbulence inLinearLight() {
    return new Turbulence(fractal, frequencyX, frequencyY, octaves, seed, tile, true);
  }

  @Override
  public Box bound(Box first, Box second) {
    return first.everything();
  }
}
