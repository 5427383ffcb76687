package dev.frisket.canvas;

import dev.frisket.canvas.recording.Convolution;
import dev.frisket.canvas.recording.Operation;

/** A grid of weights, one pixel apart at any scale, for {@link Filter#convolved}. */
public sealed interface Kernel permits Convolution {
  /**
   * Returns weights, row by row, that are laid on the image as they are written, with their middle
   * on the pixel being worked out.
   *
   * @throws IllegalArgumentException unless the weights fill the grid and are at most 1,024
   */
  static Kernel of(int columns, int rows, double... weights) {
    return new Convolution(
        columns, rows, Operation.listOf(weights), columns / 2, rows / 2, 0, false);
  }

  /** Returns this kernel with another of its cells on the pixel being worked out. */
  Kernel withTarget(int column, int row);

  /** Returns this kernel with a constant added to each channel of the sum. */
  Kernel withBias(double bias);

  /** Returns this kernel working on straight colour alone, and leaving alpha as it is. */
  Kernel preservingAlpha();
}
