package dev.frisket.svg.css.color;

import dev.frisket.svg.css.color.Color.Absolute;
import dev.frisket.svg.css.value.Calc;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Numbers.Quantity;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one colour in the syntax of CSS Color 5, from text in lower case. */
final class ColorParser {
  /** Bounds the depth, and the work for each element that has the colour. */
  private static final int MAX_FUNCTIONS = 32;

  private int functions;

  @Nullable Color parse(String text) {
    if (text.equals("currentcolor")) {
      return new Color.Current();
    }
    Syntax.Call call = Syntax.call(text);
    if (call == null) {
      return text.startsWith("#") ? hex(text.substring(1)) : ColorNames.color(text);
    }
    if (++functions > MAX_FUNCTIONS) {
      return null;
    }
    List<String> parts = Syntax.split(call.arguments(), ',');
    return switch (call.name()) {
      case "light-dark" -> parts.size() == 2 ? lightDark(parts) : null;
      case "color-mix" -> mix(parts);
      default -> parts.size() > 1 ? legacy(call.name(), parts) : modern(call);
    };
  }

  /**
   * Reads three channels and an alpha, or returns null.
   *
   * @param origin the colour in the same space whose channels they may name, if any
   */
  static @Nullable Absolute channels(
      ColorSpace space, List<String> texts, @Nullable Absolute origin) {
    Map<String, Double> names = origin == null ? Map.of() : names(origin);
    double[] v = new double[4];
    for (int i = 0; i < v.length; i++) {
      Double value = channel(texts.get(i), i == space.hue(), i < 3 ? space.whole(i) : 1, names);
      if (value == null) {
        return null;
      }
      v[i] = value;
    }
    switch (space) {
      case LAB, OKLAB, LCH, OKLCH -> v[0] = clamp(v[0], space.whole(0));
      case RGB, HSL, HWB -> {
        for (int i = space.hue() + 1; i < 3 && origin == null; i++) {
          v[i] = clamp(v[i], space.whole(i));
        }
      }
      default -> {}
    }
    // Chroma and saturation stop at zero.
    double second = space.hue() < 0 ? v[1] : Math.max(0, v[1]);
    return new Absolute(space, v[0], second, v[2], clamp(v[3], 1));
  }

  private static Map<String, Double> names(Absolute origin) {
    var names = new HashMap<>(Map.of("alpha", Absolute.orZero(origin.alpha())));
    for (int i = 0; i < 3; i++) {
      names.put(origin.space().channels().get(i), Absolute.orZero(origin.channels().get(i)));
    }
    return names;
  }

  private static @Nullable Double channel(
      String text, boolean isHue, double whole, Map<String, Double> names) {
    if (text.equals("none") || names.containsKey(text)) {
      return names.getOrDefault(text, Double.NaN);
    }
    Quantity quantity = text.endsWith(")") ? Calc.quantity(text, names) : Numbers.literal(text);
    if (quantity == null) {
      return null;
    }
    return isHue ? quantity.degrees() : quantity.numberOrPercent(whole);
  }

  private static @Nullable Color hex(String digits) {
    int count = digits.length();
    if (count != 3 && count != 4 && count != 6 && count != 8) {
      return null;
    }
    int value = 0;
    for (int i = 0; i < count; i++) {
      int digit = Character.digit(digits.charAt(i), 16);
      if (digit < 0) {
        return null;
      }
      value = count <= 4 ? value << 8 | digit * 17 : value << 4 | digit;
    }
    return new Color.Fixed(count % 3 == 0 ? 0xFF000000 | value : Integer.rotateRight(value, 8));
  }

  private @Nullable Color lightDark(List<String> parts) {
    Color light = parse(parts.get(0));
    Color dark = parse(parts.get(1));
    return light == null || dark == null ? null : new Color.LightDark(light, dark);
  }

  /** The syntax with commas, in which red, green and blue are all numbers or all percentages. */
  private static @Nullable Color legacy(String name, List<String> parts) {
    ColorSpace space = ofFunction(name);
    if (space == null || parts.size() < 3 || parts.size() > 4) {
      return null;
    }
    long percentages = parts.stream().limit(3).filter(ColorParser::isPercentage).count();
    if (space == ColorSpace.RGB && percentages % 3 != 0) {
      return null;
    }
    var texts = new ArrayList<>(parts);
    texts.add("1");
    Absolute color = channels(space, texts, null);
    return color == null ? null : new Color.Fixed(color.packed());
  }

  private static boolean isPercentage(String text) {
    Quantity quantity = Numbers.quantity(text);
    return quantity != null && quantity.unit().equals("%");
  }

  /** The syntax with spaces: an origin after {@code from}, a space, channels, and an alpha. */
  private @Nullable Color modern(Syntax.Call call) {
    List<String> halves = Syntax.split(call.arguments(), '/');
    List<String> words = Syntax.words(halves.get(0));
    boolean relative = words.indexOf("from") == 0;
    boolean predefined = call.name().equals("color");
    int first = (relative ? 2 : 0) + (predefined ? 1 : 0);
    if (halves.size() > 2 || words.size() != first + 3) {
      return null;
    }
    ColorSpace space =
        predefined ? ColorSpace.named(words.get(first - 1)) : ofFunction(call.name());
    if (space == null || space.isPredefined() != predefined) {
      return null;
    }
    var texts = new ArrayList<>(words.subList(first, first + 3));
    texts.add(halves.size() == 2 ? halves.get(1) : relative ? "alpha" : "1");
    if (!relative) {
      return channels(space, texts, null);
    }
    Color origin = parse(words.get(1));
    return origin == null || channels(space, texts, new Absolute(space, 0, 0, 0, 0)) == null
        ? null
        : folded(new Color.Relative(origin, space, texts), List.of(origin));
  }

  private static @Nullable ColorSpace ofFunction(String name) {
    return switch (name) {
      case "rgb", "rgba" -> ColorSpace.RGB;
      case "hsl", "hsla" -> ColorSpace.HSL;
      case "hwb", "lab", "lch", "oklab", "oklch" -> ColorSpace.named(name);
      default -> null;
    };
  }

  private @Nullable Color mix(List<String> parts) {
    ColorInterpolation method =
        switch (parts.size()) {
          case 2 -> new ColorInterpolation(ColorSpace.OKLAB);
          case 3 -> ColorInterpolation.parse(Syntax.words(parts.get(0)));
          default -> null;
        };
    Ingredient one = method == null ? null : ingredient(parts.get(parts.size() - 2));
    Ingredient other = ingredient(parts.get(parts.size() - 1));
    if (method == null || one == null || other == null) {
      return null;
    }
    double first = one.shareBeside(other);
    double sum = first + other.shareBeside(one);
    return folded(
        new Color.Mix(
            method, one.color(), other.color(), sum == 0 ? 0.5 : 1 - first / sum, Math.min(sum, 1)),
        List.of(one.color(), other.color()));
  }

  /** A colour of a mix, whose share is NaN if it is left out. */
  private record Ingredient(Color color, double share) {
    double shareBeside(Ingredient other) {
      return Double.isNaN(share) ? (Double.isNaN(other.share) ? 0.5 : 1 - other.share) : share;
    }
  }

  private @Nullable Ingredient ingredient(String text) {
    List<String> words = Syntax.words(text);
    if (words.isEmpty() || words.size() > 2) {
      return null;
    }
    int colorAt = words.size() == 2 && isPercentage(words.get(0)) ? 1 : 0;
    Color color = parse(words.get(colorAt));
    if (color == null || words.size() == 1) {
      return color == null ? null : new Ingredient(color, Double.NaN);
    }
    String written = words.get(1 - colorAt);
    Double share = isPercentage(written) ? Numbers.fraction(written) : null;
    return share == null ? null : new Ingredient(color, share);
  }

  /** Works a colour out now if none of those that it is made of depends on an element. */
  private static Color folded(Color color, List<Color> sources) {
    return sources.stream()
            .allMatch(each -> each instanceof Color.Fixed || each instanceof Absolute)
        ? color.absolute(0, false)
        : color;
  }

  private static double clamp(double value, double most) {
    return Math.max(0, Math.min(value, most));
  }
}
