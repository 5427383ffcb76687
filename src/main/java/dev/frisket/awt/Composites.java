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
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Finds the blend mode and the opacity that a composite stands for. */
final class Composites {
  record Blend(BlendMode mode, double opacity) {
    static final Blend NORMAL = new Blend(BlendMode.NORMAL, 1);
  }

  /** A blend mode, as a function of one channel of the source and of the destination. */
  private record Formula(BlendMode mode, DoubleBinaryOperator channel) {}

  private static final List<Formula> FORMULAS =
      List.of(
          new Formula(BlendMode.NORMAL, (s, d) -> s),
          new Formula(BlendMode.MULTIPLY, (s, d) -> s * d),
          new Formula(BlendMode.SCREEN, (s, d) -> s + d - s * d),
          new Formula(BlendMode.OVERLAY, (s, d) -> hardLight(d, s)),
          new Formula(BlendMode.DARKEN, Math::min),
          new Formula(BlendMode.LIGHTEN, Math::max),
          new Formula(BlendMode.COLOR_DODGE, (s, d) -> Math.min(1, d / (1 - s))),
          new Formula(BlendMode.COLOR_BURN, (s, d) -> 1 - Math.min(1, (1 - d) / s)),
          new Formula(BlendMode.HARD_LIGHT, Composites::hardLight),
          new Formula(BlendMode.SOFT_LIGHT, Composites::softLight),
          new Formula(BlendMode.DIFFERENCE, (s, d) -> Math.abs(s - d)),
          new Formula(BlendMode.EXCLUSION, (s, d) -> s + d - 2 * s * d),
          new Formula(BlendMode.PLUS, (s, d) -> Math.min(1, s + d)));

  // Pairs of colours that tell the modes apart. The last, over nothing, gives the opacity.
  private static final int[] SOURCES = {0xFF20C860, 0xFFE04890, 0xFF70A830, 0xFF808080};
  private static final int[] DESTINATIONS = {0xFFD8A030, 0xFF2868E0, 0xFF5010B8, 0};

  /** How far rounding may take a composite from its formula, in levels of 255. */
  private static final int TOLERANCE = 3;

  private Composites() {}

  static Blend toBlend(Composite composite) {
    if (composite == null) {
      throw new IllegalArgumentException("a composite must not be null");
    }
    return composite instanceof AlphaComposite alpha
        ? new Blend(mode(alpha.getRule()), alpha.getAlpha())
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
    double opacity = (results[results.length - 1] >>> 24) / 255.0;
    for (Formula formula : FORMULAS) {
      if (IntStream.range(0, results.length - 1)
          .allMatch(i -> predicts(formula, opacity, i, results[i]))) {
        return new Blend(formula.mode, opacity);
      }
    }
    throw new UnsupportedOperationException(
        "Frisket cannot draw with %s, which is neither an AlphaComposite nor a separable blend mode;"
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
    for (int shift = 0; shift < 24; shift += 8) {
      double s = (SOURCES[sample] >> shift & 255) / 255.0;
      double d = (DESTINATIONS[sample] >> shift & 255) / 255.0;
      double expected = d + opacity * (formula.channel.applyAsDouble(s, d) - d);
      if (Math.abs(255 * expected - (result >> shift & 255)) > TOLERANCE) {
        return false;
      }
    }
    return result >>> 24 >= 255 - TOLERANCE;
  }

  private static double hardLight(double s, double d) {
    return s <= 0.5 ? 2 * s * d : 1 - 2 * (1 - s) * (1 - d);
  }

  private static double softLight(double s, double d) {
    double lifted = d <= 0.25 ? ((16 * d - 12) * d + 4) * d : Math.sqrt(d);
    return d + (2 * s - 1) * (s <= 0.5 ? d * (1 - d) : lifted - d);
  }
}
