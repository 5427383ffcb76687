package dev.frisket.canvas;

import dev.frisket.canvas.recording.Operation;

/**
 * A linear change of colour, for {@link Filter#recolored}. It works on channels from 0 to 1 with
 * straight alpha, and its results are held to that range. The named ones are those of CSS.
 */
public sealed interface ColorMatrix permits Operation.Recolor {
  /**
   * Returns a matrix from four rows, which give red, green, blue and alpha. A row is the weights of
   * those four and then a constant.
   *
   * @throws IllegalArgumentException unless there are twenty finite values
   */
  static ColorMatrix of(double... values) {
    return new Operation.Recolor(Operation.listOf(values));
  }

  /** Returns a change of saturation: 0 is grey, 1 changes nothing, and more is more vivid. */
  static ColorMatrix saturation(double factor) {
    return hueAndSaturation(factor, 0);
  }

  /** Returns a turn round the colour circle by an angle in radians. */
  static ColorMatrix hueRotation(double angle) {
    return hueAndSaturation(Math.cos(angle), Math.sin(angle));
  }

  /** Returns a change to sepia, by an amount from 0 to 1. */
  static ColorMatrix sepia(double amount) {
    double[] sepia = {0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131};
    for (int i = 0; i < sepia.length; i++) {
      sepia[i] = amount * sepia[i] + (i % 4 == 0 ? 1 - amount : 0);
    }
    return ofColors(sepia, 0);
  }

  /** Returns a multiplication of red, green and blue. */
  static ColorMatrix brightness(double factor) {
    return scaling(factor, 0);
  }

  /** Returns a multiplication of each colour's distance from middle grey. */
  static ColorMatrix contrast(double factor) {
    return scaling(factor, (1 - factor) / 2);
  }

  /** Returns a change to the negative, by an amount from 0 to 1. */
  static ColorMatrix inversion(double amount) {
    return contrast(1 - 2 * amount);
  }

  /** Returns a change to black that is as opaque as the colour was bright. */
  static ColorMatrix luminanceToAlpha() {
    return of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2125, 0.7154, 0.0721, 0, 0);
  }

  /** Keeps a colour's grey, and turns and scales the rest of it. */
  private static ColorMatrix hueAndSaturation(double cos, double sin) {
    double[] grey = {0.213, 0.715, 0.072};
    double[] m = {-0.213, -0.715, 0.928, 0.143, 0.140, -0.283, -0.787, 0.715, 0.072};
    for (int i = 0; i < m.length; i++) {
      m[i] = grey[i % 3] * (1 - cos) + (i % 4 == 0 ? cos : 0) + sin * m[i];
    }
    return ofColors(m, 0);
  }

  private static ColorMatrix scaling(double factor, double constant) {
    return ofColors(new double[] {factor, 0, 0, 0, factor, 0, 0, 0, factor}, constant);
  }

  /** Widens a 3 x 3 matrix to one that keeps alpha. */
  private static ColorMatrix ofColors(double[] colors, double constant) {
    double[] values = new double[20];
    for (int row = 0; row < 3; row++) {
      System.arraycopy(colors, 3 * row, values, 5 * row, 3);
      values[5 * row + 4] = constant;
    }
    values[18] = 1;
    return of(values);
  }
}
