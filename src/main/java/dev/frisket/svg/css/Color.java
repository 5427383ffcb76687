package dev.frisket.svg.css;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A colour as CSS gives it, which may depend on the {@code color} property. */
public sealed interface Color {
  /** Opaque black. */
  Color BLACK = new Fixed(0xFF000000);

  /** Returns the colour as {@code 0xAARRGGBB}, given what {@code currentColor} stands for. */
  int resolve(int current);

  /** Reads a colour, or returns null. */
  static @Nullable Color parse(String text) {
    List<String> words = Syntax.words(Syntax.lower(text));
    // SVG 1.1 lets a profile's colour follow the sRGB one, which then stands in for it.
    boolean one = words.size() == 1 || (words.size() == 2 && words.get(1).startsWith("icc-color("));
    return one ? ColorParser.parse(words.get(0), 0) : null;
  }

  /** A colour that depends on nothing. */
  record Fixed(int color) implements Color {
    @Override
    public int resolve(int current) {
      return color;
    }
  }

  /** The keyword {@code currentColor}. */
  record Current() implements Color {
    @Override
    public int resolve(int current) {
      return current;
    }
  }

  /** The function {@code color-mix()}: a share of the second colour, and an opacity over both. */
  record Mix(String space, Color first, Color second, double share, double opacity)
      implements Color {
    @Override
    public int resolve(int current) {
      return ColorSpaces.mix(
          space, first.resolve(current), second.resolve(current), share, opacity);
    }
  }
}
