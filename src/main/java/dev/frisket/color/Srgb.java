package dev.frisket.color;

/** The curve between sRGB values and linear light, both from 0 to 1. */
public final class Srgb {
  private Srgb() {}

  /** Returns the light that a value stands for. */
  public static double toLinear(double value) {
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }

  /** Returns the value that stands for some light. */
  public static double fromLinear(double light) {
    return light <= 0.0031308 ? light * 12.92 : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
  }
}
