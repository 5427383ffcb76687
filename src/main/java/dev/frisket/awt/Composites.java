package dev.frisket.awt;

import dev.frisket.canvas.BlendMode;
import java.awt.AlphaComposite;
import java.awt.Composite;
import java.awt.CompositeContext;
import java.awt.RenderingHints;
import java.awt.image.ColorModel;
import java.awt.image.WritableRaster;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Finds the blend mode and the opacity that a composite stands for. */
final class Composites {
  /**
   * How drawings combine with what lies under them.
   *
   * @param xorColor the colour of XOR mode, which overrules the rest, or else null
   */
  record Blend(BlendMode mode, double opacity, @Nullable Integer xorColor) {
    static final Blend NORMAL = new Blend(BlendMode.NORMAL, 1, null);
  }

  /** A blend mode, as a function of the source's colour and the destination's. */
  private record Formula(BlendMode mode, BinaryOperator<Vector3d> blend) {}

  private static final List<Formula> FORMULAS =
      List.of(
          separable(BlendMode.NORMAL, (s, d) -> s),
          separable(BlendMode.MULTIPLY, (s, d) -> s * d),
          separable(BlendMode.SCREEN, (s, d) -> s + d - s * d),
          separable(BlendMode.OVERLAY, (s, d) -> hardLight(d, s)),
          separable(BlendMode.DARKEN, Math::min),
          separable(BlendMode.LIGHTEN, Math::max),
          separable(BlendMode.COLOR_DODGE, (s, d) -> Math.min(1, d / (1 - s))),
          separable(BlendMode.COLOR_BURN, (s, d) -> 1 - Math.min(1, (1 - d) / s)),
          separable(BlendMode.HARD_LIGHT, Composites::hardLight),
          separable(BlendMode.SOFT_LIGHT, Composites::softLight),
          separable(BlendMode.DIFFERENCE, (s, d) -> Math.abs(s - d)),
          separable(BlendMode.EXCLUSION, (s, d) -> s + d - 2 * s * d),
          separable(BlendMode.PLUS, (s, d) -> Math.min(1, s + d)),
          new Formula(BlendMode.HUE, (s, d) -> withLuminosity(withSaturation(s, d), d)),
          new Formula(BlendMode.SATURATION, (s, d) -> withLuminosity(withSaturation(d, s), d)),
          new Formula(BlendMode.COLOR, Composites::withLuminosity),
          new Formula(BlendMode.LUMINOSITY, (s, d) -> withLuminosity(d, s)));

  // Pairs of colours that tell the modes apart. The last, over nothing, gives the opacity.
  private static final int[] SOURCES = {0xFF38A860, 0xFFC85890, 0xFF709840, 0xFF808080};
  private static final int[] DESTINATIONS = {0xFFB88838, 0xFF4878C0, 0xFF7850A8, 0};

  /** How far rounding may take a composite from its formula, in levels of 255. */
  private static final int TOLERANCE = 3;

  private Composites() {}

  static Blend toBlend(Composite composite) {
    if (composite == null) {
      throw new IllegalArgumentException("a composite must not be null");
    }
    return composite instanceof AlphaComposite alpha
        ? new Blend(mode(alpha.getRule()), alpha.getAlpha(), null)
        : identify(composite);
  }

  private static BlendMode mode(int rule) {
    return switch (rule) {
      case AlphaComposite.CLEAR -> BlendMode.CLEAR;
      case AlphaComposite.SRC -> BlendMode.SOURCE;
      case AlphaComposite.DST -> BlendMode.DESTINATION;
      case AlphaComposite.DST_OVER -> BlendMode.DESTINATION_OVER;
      case AlphaComposite.SRC_IN -> BlendMode.SOURCE_IN;
      case AlphaComposite.DST_IN -> BlendMode.DESTINATION_IN;
      case AlphaComposite.SRC_OUT -> BlendMode.SOURCE_OUT;
      case AlphaComposite.DST_OUT -> BlendMode.DESTINATION_OUT;
      case AlphaComposite.SRC_ATOP -> BlendMode.SOURCE_ATOP;
      case AlphaComposite.DST_ATOP -> BlendMode.DESTINATION_ATOP;
      case AlphaComposite.XOR -> BlendMode.XOR;
      default -> BlendMode.NORMAL;
    };
  }

  /** A composite is code for the CPU and does not say what it does, so it is tried on samples. */
  private static Blend identify(Composite composite) {
    int[] results = compose(composite);
    int flipped = results[0] ^ SOURCES[0] ^ DESTINATIONS[0];
    if (IntStream.range(0, results.length - 1)
        .allMatch(i -> (results[i] ^ SOURCES[i] ^ DESTINATIONS[i]) == flipped)) {
      return new Blend(BlendMode.NORMAL, 1, flipped);
    }
    double opacity = (results[results.length - 1] >>> 24) / 255.0;
    for (Formula formula : FORMULAS) {
      if (IntStream.range(0, results.length - 1)
          .allMatch(i -> predicts(formula, opacity, i, results[i]))) {
        return new Blend(formula.mode, opacity, null);
      }
    }
    throw new UnsupportedOperationException(
        "Frisket cannot draw with %s, which is neither an AlphaComposite nor a blend mode;"
                .formatted(composite.getClass().getName())
            + " draw that part into a BufferedImage, and draw the image");
  }

  private static int[] compose(Composite composite) {
    ColorModel argb = ColorModel.getRGBdefault();
    WritableRaster destination = raster(DESTINATIONS);
    CompositeContext context = composite.createContext(argb, argb, new RenderingHints(Map.of()));
    try {
      context.compose(raster(SOURCES), destination, destination);
    } finally {
      context.dispose();
    }
    return (int[]) destination.getDataElements(0, 0, SOURCES.length, 1, null);
  }

  private static WritableRaster raster(int[] colors) {
    WritableRaster raster =
        ColorModel.getRGBdefault().createCompatibleWritableRaster(colors.length, 1);
    raster.setDataElements(0, 0, colors.length, 1, colors);
    return raster;
  }

  private static boolean predicts(Formula formula, double opacity, int sample, int result) {
    Vector3d destination = rgb(DESTINATIONS[sample]);
    Vector3d blended = formula.blend.apply(rgb(SOURCES[sample]), destination);
    return result >>> 24 >= 255 - TOLERANCE
        && destination.lerp(blended, opacity).equals(rgb(result), TOLERANCE / 255.0);
  }

  private static Vector3d rgb(int color) {
    return new Vector3d(color >> 16 & 255, color >> 8 & 255, color & 255).div(255.0);
  }

  private static Formula separable(BlendMode mode, DoubleBinaryOperator f) {
    return new Formula(
        mode,
        (s, d) ->
            new Vector3d(
                f.applyAsDouble(s.x, d.x), f.applyAsDouble(s.y, d.y), f.applyAsDouble(s.z, d.z)));
  }

  /** The samples stay in gamut, so nothing needs clipping. */
  private static Vector3d withLuminosity(Vector3d color, Vector3d model) {
    return new Vector3d(model.dot(0.3, 0.59, 0.11) - color.dot(0.3, 0.59, 0.11)).add(color);
  }

  private static Vector3d withSaturation(Vector3d color, Vector3d model) {
    return new Vector3d(color).mul(saturation(model) / saturation(color));
  }

  private static double saturation(Vector3d color) {
    return color.get(color.maxComponent()) - color.get(color.minComponent());
  }

  private static double hardLight(double s, double d) {
    return s <= 0.5 ? 2 * s * d : 1 - 2 * (1 - s) * (1 - d);
  }

  private static double softLight(double s, double d) {
    double lifted = d <= 0.25 ? ((16 * d - 12) * d + 4) * d : Math.sqrt(d);
    return d + (2 * s - 1) * (s <= 0.5 ? d * (1 - d) : lifted - d);
  }
}
