package dev.frisket.check;

import static dev.frisket.check.Scene.SIZE;

import dev.frisket.canvas.Pixels;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/** An endless image that is worked out on the CPU. The first pixel's centre is at (0.5, 0.5). */
interface Field {
  Rgba at(double x, double y);

  /** Returns an image with one unit to a pixel, repeated both ways. */
  static Field repeating(Pixels image) {
    return (x, y) ->
        Rgba.of(
            image.color(
                Math.floorMod((int) Math.floor(x), image.width()),
                Math.floorMod((int) Math.floor(y), image.height())));
  }

  default Field map(UnaryOperator<Rgba> change) {
    return (x, y) -> change.apply(at(x, y));
  }

  default Field with(Field other, BinaryOperator<Rgba> operator) {
    return (x, y) -> operator.apply(at(x, y), other.at(x, y));
  }

  default Field transformed(Matrix3dc matrix) {
    Matrix3d inverse = matrix.invert(new Matrix3d());
    return (x, y) -> {
      Vector3d p = inverse.transform(new Vector3d(x, y, 1));
      return at(p.x / p.z, p.y / p.z);
    };
  }

  /** Returns the values at a scene's pixels, each worked out once, with nothing around them. */
  default Field stored() {
    var pixels = new Rgba[SIZE * SIZE];
    Arrays.setAll(pixels, i -> at(i % SIZE + 0.5, Math.floorDiv(i, SIZE) + 0.5));
    return (x, y) ->
        x < 0 || y < 0 || x >= SIZE || y >= SIZE ? Rgba.CLEAR : pixels[((int) y) * SIZE + (int) x];
  }

  /** Returns the part within a scene under a Gaussian blur. */
  default Field blurred(double deviation) {
    int reach = (int) Math.ceil(3 * deviation);
    double[] weights = new double[2 * reach + 1];
    Arrays.setAll(weights, i -> Math.exp(-Math.pow((i - reach) / deviation, 2) / 2));
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / total);
    return stored().convolved(weights, 1, 0).stored().convolved(weights, 0, 1).stored();
  }

  /** Returns the weighted sum of an odd number of values, a step apart and centred on the point. */
  default Field convolved(double[] weights, int stepX, int stepY) {
    return (x, y) -> {
      Rgba sum = Rgba.CLEAR;
      for (int i = 0; i < weights.length; i++) {
        int steps = i - weights.length / 2;
        Rgba value = at(x + steps * stepX, y + steps * stepY);
        sum = value.alpha() == 0 ? sum : sum.plus(value, weights[i]);
      }
      return sum;
    };
  }

  /**
   * Interpolates between the centres of pixels.
   *
   * @param kernel the weight of a pixel at a distance along one axis, which is 0 from the reach on
   */
  default Field interpolated(int reach, DoubleUnaryOperator kernel) {
    return (x, y) -> {
      Rgba sum = Rgba.CLEAR;
      for (int row = 1 - reach; row <= reach; row++) {
        double centerY = Math.floor(y - 0.5) + row + 0.5;
        double down = kernel.applyAsDouble(Math.abs(centerY - y));
        for (int column = 1 - reach; column <= reach; column++) {
          double centerX = Math.floor(x - 0.5) + column + 0.5;
          sum = sum.plus(at(centerX, centerY), down * kernel.applyAsDouble(Math.abs(centerX - x)));
        }
      }
      return sum.clamped();
    };
  }
}
