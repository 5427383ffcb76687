package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.assertColor;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks each mode against the formulas of CSS Compositing and Blending, worked out on the CPU. */
class BlendTest {
  private static final int SOURCE = 0xCC20C070;
  private static final int DESTINATION = 0x99E06030;
  private static final VectorPath ALL = VectorPath.rect(0, 0, 32, 32);

  @ParameterizedTest
  @EnumSource
  void aLayerCombinesWithItsBackdropByItsMode(BlendMode blend) {
    for (Mode mode : Mode.values()) {
      Pixels pixels =
          mode.render(
              32,
              canvas -> {
                canvas.fill(ALL, Paint.color(DESTINATION));
                blended(canvas, blend, VectorPath.rect(0, 0, 16, 32), SOURCE);
              });
      assertColor(pixels, 8, 8, expected(blend, SOURCE), 3);
      assertColor(pixels, 24, 8, expected(blend, 0), 2);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aClipConfinesABlendWithoutIsolatingIt(Mode mode) {
    for (String clip : new String[] {"M8.5 0 H32 V32 H8.5 Z", "M8.5 0 H32 L20 32 H8.5 Z"}) {
      Pixels pixels =
          mode.render(
              32,
              canvas -> {
                canvas.fill(ALL, Paint.color(0xFFFFFF00));
                canvas.clip(VectorPath.parse(clip));
                blended(canvas, BlendMode.SOURCE_IN, ALL, 0xFF00FFFF);
                blended(canvas, BlendMode.DIFFERENCE, ALL, 0xFF00FF00);
              });
      assertColor(pixels, 4, 8, 0xFFFFFF00, 0);
      assertColor(pixels, 8, 8, 0xFF808080, 2);
      assertColor(pixels, 12, 8, 0xFF0000FF, 0);
    }
  }

  @Test
  void anIsolatedLayerHidesTheBackdropFromBlendsInside() {
    Pixels pixels =
        Gpu.render(
            32,
            32,
            canvas -> {
              canvas.fill(ALL, Paint.color(0xFFFFFF00));
              canvas.saveLayer(Layer.isolated());
              blended(canvas, BlendMode.MULTIPLY, ALL, 0xFF00FFFF);
            });
    assertColor(pixels, 8, 8, 0xFF00FFFF, 0);
  }

  private static void blended(Canvas canvas, BlendMode blend, VectorPath path, int color) {
    canvas.saveLayer(Layer.isolated().withBlendMode(blend));
    canvas.fill(path, Paint.color(color));
    canvas.restore();
  }

  private static int expected(BlendMode blend, int source) {
    double sa = (source >>> 24) / 255.0;
    double da = (DESTINATION >>> 24) / 255.0;
    double[] s = rgb(source);
    double[] d = rgb(DESTINATION);
    double[] mixed = mix(blend, s, d);
    double[] keep = factors(blend, sa, da);
    double alpha = Math.min(1, sa * keep[0] + da * keep[1]);
    int color = (int) Math.round(255 * alpha);
    for (int i = 0; i < 3; i++) {
      double sum = sa * keep[0] * ((1 - da) * s[i] + da * mixed[i]) + da * keep[1] * d[i];
      color = color << 8 | (int) Math.round(255 * Math.min(1, sum / alpha));
    }
    return color;
  }

  private static double[] factors(BlendMode blend, double sa, double da) {
    return switch (blend) {
      case CLEAR -> new double[] {0, 0};
      case SOURCE -> new double[] {1, 0};
      case DESTINATION -> new double[] {0, 1};
      case DESTINATION_OVER -> new double[] {1 - da, 1};
      case SOURCE_IN -> new double[] {da, 0};
      case DESTINATION_IN -> new double[] {0, sa};
      case SOURCE_OUT -> new double[] {1 - da, 0};
      case DESTINATION_OUT -> new double[] {0, 1 - sa};
      case SOURCE_ATOP -> new double[] {da, 1 - sa};
      case DESTINATION_ATOP -> new double[] {1 - da, sa};
      case XOR -> new double[] {1 - da, 1 - sa};
      case PLUS -> new double[] {1, 1};
      default -> new double[] {1, 1 - sa};
    };
  }

  private static double[] mix(BlendMode blend, double[] source, double[] backdrop) {
    return switch (blend) {
      case HUE -> setLuminosity(setSaturation(source, backdrop), luminosity(backdrop));
      case SATURATION -> setLuminosity(setSaturation(backdrop, source), luminosity(backdrop));
      case COLOR -> setLuminosity(source, luminosity(backdrop));
      case LUMINOSITY -> setLuminosity(backdrop, luminosity(source));
      default -> {
        double[] mixed = new double[3];
        Arrays.setAll(mixed, i -> channel(blend).applyAsDouble(source[i], backdrop[i]));
        yield mixed;
      }
    };
  }

  private static DoubleBinaryOperator channel(BlendMode blend) {
    return switch (blend) {
      case MULTIPLY -> (s, d) -> s * d;
      case SCREEN -> (s, d) -> s + d - s * d;
      case OVERLAY -> (s, d) -> channel(BlendMode.HARD_LIGHT).applyAsDouble(d, s);
      case DARKEN -> Math::min;
      case LIGHTEN -> Math::max;
      case COLOR_DODGE -> (s, d) -> Math.min(1, d / (1 - s));
      case COLOR_BURN -> (s, d) -> 1 - Math.min(1, (1 - d) / s);
      case HARD_LIGHT -> (s, d) -> s <= 0.5 ? 2 * s * d : d + (2 * s - 1) * (1 - d);
      case SOFT_LIGHT ->
          (s, d) -> s <= 0.5 ? d - (1 - 2 * s) * d * (1 - d) : d + (2 * s - 1) * (Math.sqrt(d) - d);
      case DIFFERENCE -> (s, d) -> Math.abs(s - d);
      case EXCLUSION -> (s, d) -> s + d - 2 * s * d;
      default -> (s, d) -> s;
    };
  }

  private static double luminosity(double[] c) {
    return 0.3 * c[0] + 0.59 * c[1] + 0.11 * c[2];
  }

  private static double[] setLuminosity(double[] c, double grey) {
    double[] moved = Arrays.stream(c).map(v -> v + grey - luminosity(c)).toArray();
    double low = Arrays.stream(moved).min().orElseThrow();
    double high = Arrays.stream(moved).max().orElseThrow();
    double factor = low < 0 ? grey / (grey - low) : high > 1 ? (1 - grey) / (high - grey) : 1;
    return Arrays.stream(moved).map(v -> grey + (v - grey) * factor).toArray();
  }

  private static double[] setSaturation(double[] c, double[] model) {
    var own = Arrays.stream(c).summaryStatistics();
    var wanted = Arrays.stream(model).summaryStatistics();
    double factor =
        (wanted.getMax() - wanted.getMin()) / Math.max(own.getMax() - own.getMin(), 1e-9);
    return Arrays.stream(c).map(v -> (v - own.getMin()) * factor).toArray();
  }

  private static double[] rgb(int color) {
    return new double[] {
      (color >> 16 & 255) / 255.0, (color >> 8 & 255) / 255.0, (color & 255) / 255.0
    };
  }
}
