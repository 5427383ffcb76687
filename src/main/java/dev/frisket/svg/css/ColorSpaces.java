package dev.frisket.svg.css;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Converts CSS colour spaces to sRGB. A colour outside its gamut is clipped. */
final class ColorSpaces {
  private static final double[][] XYZ_TO_LINEAR = {
    {3.2409699, -1.5373832, -0.4986108},
    {-0.9692436, 1.8759675, 0.0415551},
    {0.0556301, -0.2039770, 1.0569715}
  };
  private static final double[][] D50_TO_LINEAR = {
    {3.1341360, -1.6173860, -0.4906622},
    {-0.9787955, 1.9161404, 0.0334173},
    {0.0719554, -0.2289768, 1.4053861}
  };
  private static final double[][] P3_TO_LINEAR = {
    {1.2249402, -0.2249402, 0},
    {-0.0420570, 1.0420570, 0},
    {-0.0196376, -0.0786360, 1.0982736}
  };
  private static final double[][] OKLAB_TO_CONES = {
    {1, 0.3963377774, 0.2158037573},
    {1, -0.1055613458, -0.0638541728},
    {1, -0.0894841775, -1.291485548}
  };
  private static final double[][] CONES_TO_LINEAR = {
    {4.0767417, -3.3077116, 0.2309699},
    {-1.2684380, 2.6097574, -0.3413194},
    {-0.0041961, -0.7034186, 1.7076147}
  };
  private static final double[][] LINEAR_TO_CONES = {
    {0.4122215, 0.5363325, 0.0514460},
    {0.2119035, 0.6806995, 0.1073970},
    {0.0883025, 0.2817188, 0.6299787}
  };

  private ColorSpaces() {}

  /** Returns red, green and blue from 0 to 1, or null for an unknown space. Hues are radians. */
  static double @Nullable [] toSrgb(String space, double a, double b, double c) {
    double[] v = {a, b, c};
    return switch (space) {
      case "srgb" -> v;
      case "rgb" -> each(v, x -> x / 255);
      case "hsl" -> hsl(a, clamp(b / 100), clamp(c / 100));
      case "hwb" -> hwb(a, clamp(b / 100), clamp(c / 100));
      case "lab" -> lab(a, b, c);
      case "lch" -> lab(a, Math.max(b, 0) * Math.cos(c), Math.max(b, 0) * Math.sin(c));
      case "oklab" -> oklab(a, b, c);
      case "oklch" -> oklab(a, Math.max(b, 0) * Math.cos(c), Math.max(b, 0) * Math.sin(c));
      case "srgb-linear" -> encode(v);
      case "display-p3" -> encode(times(P3_TO_LINEAR, decode(v)));
      case "xyz", "xyz-d65" -> encode(times(XYZ_TO_LINEAR, v));
      case "xyz-d50" -> encode(times(D50_TO_LINEAR, v));
      default -> null;
    };
  }

  static int pack(double[] srgb, double alpha) {
    return level(alpha) << 24 | level(srgb[0]) << 16 | level(srgb[1]) << 8 | level(srgb[2]);
  }

  /** Interpolates with premultiplied alpha. Oklab is a linear map of the cones' cube roots. */
  static int mix(String space, int first, int second, double share, double opacity) {
    double weight = (second >>> 24) / 255.0 * share;
    double alpha = (first >>> 24) / 255.0 * (1 - share) + weight;
    double[] from = toMixing(space, first);
    double[] to = toMixing(space, second);
    double[] v = new double[3];
    Arrays.setAll(v, i -> alpha == 0 ? 0 : from[i] + (to[i] - from[i]) * weight / alpha);
    double[] srgb = space.equals("oklab") ? fromCones(v) : toSrgb(space, v[0], v[1], v[2]);
    return pack(Objects.requireNonNull(srgb), alpha * opacity);
  }

  private static double[] toMixing(String space, int color) {
    double[] srgb =
        each(new double[] {(color >> 16) & 255, (color >> 8) & 255, color & 255}, x -> x / 255);
    return switch (space) {
      case "srgb" -> srgb;
      case "oklab" -> each(times(LINEAR_TO_CONES, decode(srgb)), Math::cbrt);
      default -> decode(srgb);
    };
  }

  private static double[] hsl(double hue, double saturation, double lightness) {
    double reach = saturation * Math.min(lightness, 1 - lightness);
    return each(
        new double[] {0, 8, 4},
        start -> {
          double k = ((start + hue * 6 / Math.PI) % 12 + 12) % 12;
          return lightness - reach * Math.max(-1, Math.min(Math.min(k - 3, 9 - k), 1));
        });
  }

  private static double[] hwb(double hue, double white, double black) {
    double sum = white + black;
    return each(hsl(hue, 1, 0.5), x -> sum >= 1 ? white / sum : x * (1 - sum) + white);
  }

  private static double[] lab(double lightness, double a, double b) {
    double y = (100 * clamp(lightness / 100) + 16) / 116;
    double[] xyz =
        each(
            new double[] {y + a / 500, y, y - b / 200},
            f -> f > 6.0 / 29 ? f * f * f : (116 * f - 16) * 27 / 24389);
    return encode(times(D50_TO_LINEAR, xyz[0] * 0.9642957, xyz[1], xyz[2] * 0.8251046));
  }

  private static double[] oklab(double lightness, double a, double b) {
    return fromCones(times(OKLAB_TO_CONES, clamp(lightness), a, b));
  }

  private static double[] fromCones(double[] roots) {
    return encode(times(CONES_TO_LINEAR, each(roots, x -> x * x * x)));
  }

  private static double[] encode(double[] linear) {
    return each(linear, x -> x <= 0.0031308 ? 12.92 * x : 1.055 * Math.pow(x, 1 / 2.4) - 0.055);
  }

  private static double[] decode(double[] srgb) {
    return each(srgb, x -> x <= 0.04045 ? x / 12.92 : Math.pow((x + 0.055) / 1.055, 2.4));
  }

  private static double[] times(double[][] rows, double... v) {
    double[] product = new double[3];
    Arrays.setAll(product, i -> rows[i][0] * v[0] + rows[i][1] * v[1] + rows[i][2] * v[2]);
    return product;
  }

  private static double[] each(double[] v, DoubleUnaryOperator f) {
    return new double[] {f.applyAsDouble(v[0]), f.applyAsDouble(v[1]), f.applyAsDouble(v[2])};
  }

  private static int level(double value) {
    return (int) Math.round(255 * clamp(value));
  }

  private static double clamp(double value) {
    return Math.max(0, Math.min(value, 1));
  }
}
