package dev.frisket.svg.css.color;

import dev.frisket.svg.css.value.Syntax;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A colour as CSS gives it, which may depend on {@code color} and {@code color-scheme}. */
public sealed interface Color {

  /** Returns the colour at full precision, given {@code currentColor} and the colour scheme. */
  Absolute absolute(int current, boolean dark);

  /** Returns the colour as {@code 0xAARRGGBB}. One outside the gamut of sRGB is clipped. */
  default int resolve(int current, boolean dark) {
    return absolute(current, dark).packed();
  }

  /** Returns the colour as {@code 0xAARRGGBB} in a light scheme. */
  default int resolve(int current) {
    return resolve(current, false);
  }

  /** Reads a colour, or returns null. */
  static @Nullable Color parse(String text) {
    List<String> words = Syntax.words(Syntax.lower(text));
    // SVG 1.1 lets a profile's colour follow the sRGB one, which then stands in for it.
    boolean one = words.size() == 1 || (words.size() == 2 && words.get(1).startsWith("icc-color("));
    return one ? new ColorParser().parse(words.get(0)) : null;
  }

  /** A colour of eight bits to a channel. */
  record Fixed(int color) implements Color {
    public static final Color BLACK = new Fixed(0xFF000000);

    @Override
    public Absolute absolute(int current, boolean dark) {
      return Absolute.of(color);
    }

    @Override
    public int resolve(int current, boolean dark) {
      return color;
    }
  }

  /** The keyword {@code currentColor}. */
  record Current() implements Color {
    @Override
    public Absolute absolute(int current, boolean dark) {
      return Absolute.of(current);
    }

    @Override
    public int resolve(int current, boolean dark) {
      return current;
    }
  }

  /** The function {@code light-dark()}, or a system colour. */
  record LightDark(Color inLight, Color inDark) implements Color {
    @Override
    public Absolute absolute(int current, boolean dark) {
      return (dark ? inDark : inLight).absolute(current, dark);
    }
  }

  /** The function {@code color-mix()}: a share of the second colour, and an opacity over both. */
  record Mix(ColorInterpolation method, Color first, Color second, double share, double opacity)
      implements Color {
    @Override
    public Absolute absolute(int current, boolean dark) {
      Absolute mixed =
          method.between(first.absolute(current, dark), second.absolute(current, dark), share);
      return new Absolute(mixed.space, mixed.channels(), mixed.alpha * opacity);
    }
  }

  /** A colour whose channels and alpha are calculated from those of another. */
  record Relative(Color origin, ColorSpace space, List<String> channels) implements Color {
    @Override
    public Absolute absolute(int current, boolean dark) {
      Absolute from = origin.absolute(current, dark).in(space);
      Absolute derived = ColorParser.channels(space, channels, from);
      return derived == null ? from : derived;
    }
  }

  /** A colour in any space. A channel that is missing, as {@code none} leaves it, is NaN. */
  record Absolute(ColorSpace space, double first, double second, double third, double alpha)
      implements Color {
    Absolute(ColorSpace space, Vector3d channels, double alpha) {
      this(space, channels.x, channels.y, channels.z, alpha);
    }

    /** Returns the colour of {@code 0xAARRGGBB}. */
    public static Absolute of(int color) {
      return new Absolute(
          ColorSpace.RGB,
          (color >> 16) & 255,
          (color >> 8) & 255,
          color & 255,
          (color >>> 24) / 255.0);
    }

    @Override
    public Absolute absolute(int current, boolean dark) {
      return this;
    }

    /** Returns the colour as {@code 0xAARRGGBB}. */
    public int packed() {
      Absolute rgb = in(ColorSpace.RGB);
      return level(255 * alpha) << 24
          | level(rgb.first) << 16
          | level(rgb.second) << 8
          | level(rgb.third);
    }

    Vector3d channels() {
      return new Vector3d(first, second, third);
    }

    Absolute in(ColorSpace other) {
      if (other == space) {
        return this;
      }
      var present = new Vector3d(orZero(first), orZero(second), orZero(third));
      return new Absolute(other, other.fromLinear(space.toLinear(present)), alpha);
    }

    static double orZero(double channel) {
      return Double.isNaN(channel) ? 0 : channel;
    }

    /** The margin rounds halves up, although a conversion may leave them a trace short. */
    private static int level(double value) {
      return (int) Math.round(Math.max(0, Math.min(value + 1e-9, 255)));
    }
  }
}
