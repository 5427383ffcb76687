package dev.frisket.svg.css.color;

import dev.frisket.color.Srgb;
import dev.frisket.svg.css.value.Syntax;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The colour spaces of CSS Color 4, with their channels as CSS writes them. Conversions go through
 * linear sRGB, whose channels may lie outside 0 to 1.
 */
public enum ColorSpace {
  /** sRGB from 0 to 255, as in {@code rgb()}. */
  RGB("r g b", 255, 255, 255),
  SRGB("r g b", 1, 1, 1),
  SRGB_LINEAR("r g b", 1, 1, 1),
  DISPLAY_P3("r g b", 1, 1, 1),
  DISPLAY_P3_LINEAR("r g b", 1, 1, 1),
  A98_RGB("r g b", 1, 1, 1),
  PROPHOTO_RGB("r g b", 1, 1, 1),
  REC2020("r g b", 1, 1, 1),
  XYZ("x y z", 1, 1, 1),
  XYZ_D50("x y z", 1, 1, 1),
  HSL("h s l", 0, 100, 100),
  HWB("h w b", 0, 100, 100),
  LAB("l a b", 100, 125, 125),
  LCH("l c h", 100, 150, 0),
  OKLAB("l a b", 1, 0.4, 0.4),
  OKLCH("l c h", 1, 0.4, 0);

  private static final Matrix3dc FROM_XYZ =
      rows(
          3.2409699,
          -1.5373832,
          -0.4986108,
          -0.9692436,
          1.8759675,
          0.0415551,
          0.0556301,
          -0.2039770,
          1.0569715);
  private static final Matrix3dc FROM_D50 =
      rows(
          3.1341360,
          -1.6173860,
          -0.4906622,
          -0.9787955,
          1.9161404,
          0.0334173,
          0.0719554,
          -0.2289768,
          1.4053861);
  private static final Matrix3dc FROM_P3 =
      rows(1.2249402, -0.2249402, 0, -0.0420570, 1.0420570, 0, -0.0196376, -0.0786360, 1.0982736);
  private static final Matrix3dc FROM_A98 =
      rows(1.3983557, -0.3983557, 0, 0, 1, 0, 0, -0.0429290, 1.0429290);
  private static final Matrix3dc FROM_2020 =
      rows(
          1.6604910,
          -0.5876411,
          -0.0728499,
          -0.1245505,
          1.1328999,
          -0.0083494,
          -0.0181508,
          -0.1005789,
          1.1187297);
  private static final Matrix3dc FROM_PROPHOTO =
      rows(0.7977666, 0.1351813, 0.0313477, 0.2880748, 0.7118352, 0.0000899, 0, 0, 0.8251046)
          .mulLocal(FROM_D50);
  private static final Matrix3dc FROM_CONES =
      rows(
          4.0767417,
          -3.3077116,
          0.2309699,
          -1.2684380,
          2.6097574,
          -0.3413194,
          -0.0041961,
          -0.7034186,
          1.7076147);
  private static final Matrix3dc OKLAB_TO_CONES =
      rows(1, 0.3963378, 0.2158038, 1, -0.1055613, -0.0638542, 1, -0.0894842, -1.2914855);
  private static final Vector3dc D50_WHITE = new Vector3d(0.9642957, 1, 0.8251046);

  private final String channels;
  private final double first;
  private final double second;
  private final double third;

  ColorSpace(String channels, double first, double second, double third) {
    this.channels = channels;
    this.first = first;
    this.second = second;
    this.third = third;
  }

  /** Finds a space by the name that it has in {@code color-mix()}. */
  static @Nullable ColorSpace named(String name) {
    for (ColorSpace space : values()) {
      if (space != RGB && Syntax.lower(space.name()).replace('_', '-').equals(name)) {
        return space;
      }
    }
    return name.equals("xyz-d65") ? XYZ : null;
  }

  /** Returns the keywords by which a relative colour names the channels. */
  List<String> channels() {
    return Syntax.words(channels);
  }

  /** Returns what 100% stands for in a channel that is no hue. */
  double whole(int channel) {
    return channel == 0 ? first : channel == 1 ? second : third;
  }

  /** Returns which channel is an angle in degrees, or -1. */
  int hue() {
    return first == 0 ? 0 : third == 0 ? 2 : -1;
  }

  /** Returns whether {@code color()} takes this space, which then has no function of its own. */
  boolean isPredefined() {
    return first == 1 && second == 1;
  }

  /** Converts channels, and may overwrite them. */
  Vector3d toLinear(Vector3d v) {
    return switch (this) {
      case RGB -> SRGB.toLinear(v.div(255));
      case SRGB, DISPLAY_P3 -> mirrored(v, Srgb::toLinear).mul(primaries());
      case SRGB_LINEAR, DISPLAY_P3_LINEAR, XYZ, XYZ_D50 -> v.mul(primaries());
      case REC2020 ->
          mirrored(v, x -> x < 0.08124 ? x / 4.5 : Math.pow((x + 0.0993) / 1.0993, 1 / 0.45))
              .mul(FROM_2020);
      case A98_RGB, PROPHOTO_RGB -> mirrored(v, x -> Math.pow(x, gamma())).mul(primaries());
      case HSL -> SRGB.toLinear(fromHsl(v.x, v.y / 100, v.z / 100));
      case HWB -> SRGB.toLinear(fromHwb(v.x, v.y / 100, v.z / 100));
      case LAB -> fromLab(v).mul(D50_WHITE).mul(FROM_D50);
      case OKLAB -> mirrored(v.mul(OKLAB_TO_CONES), x -> x * x * x).mul(FROM_CONES);
      case LCH -> LAB.toLinear(rectangular(v));
      case OKLCH -> OKLAB.toLinear(rectangular(v));
    };
  }

  /** Converts channels, and may overwrite them. A grey has NaN as its hue. */
  Vector3d fromLinear(Vector3d v) {
    return switch (this) {
      case RGB -> SRGB.fromLinear(v).mul(255);
      case SRGB, DISPLAY_P3 -> mirrored(undo(primaries(), v), Srgb::fromLinear);
      case SRGB_LINEAR, DISPLAY_P3_LINEAR, XYZ, XYZ_D50 -> undo(primaries(), v);
      case REC2020 ->
          mirrored(
              undo(FROM_2020, v),
              x -> x < 0.018054 ? 4.5 * x : 1.0993 * Math.pow(x, 0.45) - 0.0993);
      case A98_RGB, PROPHOTO_RGB -> mirrored(undo(primaries(), v), x -> Math.pow(x, 1 / gamma()));
      case HSL -> toHsl(SRGB.fromLinear(v));
      case HWB -> toHwb(SRGB.fromLinear(v));
      case LAB -> toLab(undo(FROM_D50, v).mul(1 / D50_WHITE.x(), 1, 1 / D50_WHITE.z()));
      case OKLAB -> undo(OKLAB_TO_CONES, mirrored(undo(FROM_CONES, v), Math::cbrt));
      case LCH -> polar(LAB.fromLinear(v));
      case OKLCH -> polar(OKLAB.fromLinear(v));
    };
  }

  private Matrix3dc primaries() {
    return switch (this) {
      case DISPLAY_P3, DISPLAY_P3_LINEAR -> FROM_P3;
      case A98_RGB -> FROM_A98;
      case PROPHOTO_RGB -> FROM_PROPHOTO;

      case XYZ -> FROM_XYZ;
      case XYZ_D50 -> FROM_D50;
      default -> new Matrix3d();
    };
  }

  private double gamma() {
    return this == A98_RGB ? 563.0 / 256 : 1.8;
  }

  private static Vector3d fromHsl(double hue, double saturation, double lightness) {
    double reach = saturation * Math.min(lightness, 1 - lightness);
    return each(
        new Vector3d(0, 8, 4),
        start -> {
          double k = ((start + hue / 30) % 12 + 12) % 12;
          return lightness - reach * Math.max(-1, Math.min(Math.min(k - 3, 9 - k), 1));
        });
  }

  private static Vector3d fromHwb(double hue, double white, double black) {
    double sum = white + black;
    return each(fromHsl(hue, 1, 0.5), x -> sum >= 1 ? white / sum : x * (1 - sum) + white);
  }

  private static Vector3d toHsl(Vector3d rgb) {
    Vector3d hwb = toHwb(rgb);
    double lightness = (hwb.y + 100 - hwb.z) / 2;
    double room = Math.min(lightness, 100 - lightness);
    double saturation = Double.isNaN(hwb.x) || room == 0 ? 0 : 100 * (lightness - hwb.y) / room;
    return hwb.set(hwb.x, saturation, lightness);
  }

  private static Vector3d toHwb(Vector3d rgb) {
    double most = Math.max(rgb.x, Math.max(rgb.y, rgb.z));
    double least = Math.min(rgb.x, Math.min(rgb.y, rgb.z));
    double spread = most - least < 1e-5 ? Double.NaN : most - least;
    double sixths =
        most == rgb.x
            ? (rgb.y - rgb.z) / spread + 6
            : most == rgb.y ? (rgb.z - rgb.x) / spread + 2 : (rgb.x - rgb.y) / spread + 4;
    return new Vector3d(60 * sixths % 360, 100 * least, 100 * (1 - most));
  }

  private static Vector3d fromLab(Vector3d lab) {
    double y = (lab.x + 16) / 116;
    return each(
        lab.set(y + lab.y / 500, y, y - lab.z / 200),
        f -> f > 6.0 / 29 ? f * f * f : (116 * f - 16) * 27 / 24389);
  }

  private static Vector3d toLab(Vector3d xyz) {
    Vector3d f = each(xyz, t -> t > 216.0 / 24389 ? Math.cbrt(t) : (24389 * t / 27 + 16) / 116);
    return f.set(116 * f.y - 16, 500 * (f.x - f.y), 200 * (f.y - f.z));
  }

  private static Vector3d rectangular(Vector3d v) {
    double hue = Math.toRadians(v.z);
    return v.set(v.x, v.y * Math.cos(hue), v.y * Math.sin(hue));
  }

  private Vector3d polar(Vector3d v) {
    double chroma = Math.hypot(v.y, v.z);
    double hue = (Math.toDegrees(Math.atan2(v.z, v.y)) + 360) % 360;
    return v.set(v.x, chroma, chroma < 1e-3 * second ? Double.NaN : hue);
  }

  private static Vector3d undo(Matrix3dc matrix, Vector3d v) {
    return v.mul(matrix.invert(new Matrix3d()));
  }

  /** Applies a curve that is given for positive values to those of either sign. */
  private static Vector3d mirrored(Vector3d v, DoubleUnaryOperator curve) {
    return each(v, x -> Math.copySign(curve.applyAsDouble(Math.abs(x)), x));
  }

  private static Vector3d each(Vector3d v, DoubleUnaryOperator f) {
    return v.set(f.applyAsDouble(v.x), f.applyAsDouble(v.y), f.applyAsDouble(v.z));
  }

  private static Matrix3d rows(double... values) {
    return new Matrix3d().set(values).transpose();
  }
}
