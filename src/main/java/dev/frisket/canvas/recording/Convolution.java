package dev.frisket.canvas.recording;

import dev.frisket.canvas.Kernel;
import dev.frisket.geom.outline.Box;
import java.util.List;

/** A weighted sum of the pixels around each pixel. */
public record Convolution(
    int columns,
    int rows,
    List<Double> weights,
    int targetX,
    int targetY,
    double bias,
    boolean preservesAlpha)
    implements Kernel, Operation {
  /** Every weight is a read for every pixel. */
  private static final int MAX_WEIGHTS = 1024;

  /** Checks that the weights fill the grid and that the target lies in it. */
  public Convolution {
    if (columns < 1 || rows < 1 || (long) columns * rows != weights.size()) {
      throw new IllegalArgumentException(
          "%s weights do not fill a kernel of %s x %s".formatted(weights.size(), columns, rows));
    }
    if (weights.size() > MAX_WEIGHTS) {
      throw new IllegalArgumentException(
          "a kernel takes at most " + MAX_WEIGHTS + " weights, not " + weights.size());
    }
    if (targetX < 0 || targetX >= columns || targetY < 0 || targetY >= rows) {
      throw new IllegalArgumentException(
          "the target %s, %s is outside a kernel of %s x %s"
              .formatted(targetX, targetY, columns, rows));
    }
    Operation.requireFinite("a bias", bias);
  }

  @Override
  public Convolution withTarget(int column, int row) {
    return new Convolution(columns, rows, weights, column, row, bias, preservesAlpha);
  }

  @Override
  public Convolution withBias(double bias) {
    return new Convolution(columns, rows, weights, targetX, targetY, bias, preservesAlpha);
  }

  @Override
  public Convolution preservingAlpha() {
    return new Convolution(columns, rows, weights, targetX, targetY, bias, true);
  }

  @Override
  public Box bound(Box first, Box second) {
    return bias > 0 && !preservesAlpha ? first.everything() : first;
  }

  @Override
  public double pixelReach() {
    return Math.max(columns, rows) - 1;
  }
}
