package dev.frisket.svg.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the colour syntax of CSS Color 4, with {@code color-mix()} and {@code light-dark()}. */
final class ColorParser {
  private static final int MAX_DEPTH = 8;
  private static final Set<String> MIXING_SPACES = Set.of("srgb", "srgb-linear", "oklab");

  /** Marks a channel that is a hue. Any other has the value that 100% stands for. */
  private static final double HUE = 0;

  private ColorParser() {}

  static @Nullable Color parse(String text, int depth) {
    if (text.equals("currentcolor")) {
      return new Color.Current();
    }
    Syntax.Call call = Syntax.call(text);
    if (call == null) {
      return fixed(text.startsWith("#") ? hex(text.substring(1)) : ColorNames.color(text));
    }
    List<String> parts = Syntax.split(call.arguments(), ',');
    if (depth > MAX_DEPTH) {
      return null;
    }
    return switch (call.name()) {
      case "light-dark" -> parts.size() == 2 ? parse(parts.get(0), depth + 1) : null;
      case "color-mix" -> parts.size() == 3 ? mix(parts, depth + 1) : null;
      default -> fixed(function(call, parts));
    };
  }

  private static @Nullable Color fixed(@Nullable Integer color) {
    return color == null ? null : new Color.Fixed(color);
  }

  private static @Nullable Integer hex(String digits) {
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
    return count % 3 == 0 ? 0xFF000000 | value : Integer.rotateRight(value, 8);
  }

  private static @Nullable Integer function(Syntax.Call call, List<String> commaParts) {
    List<String> parts = commaParts.size() > 1 ? commaParts : spaced(call.arguments());
    String name = call.name();
    if (name.equals("color") && !parts.isEmpty()) {
      return channels(parts.get(0), parts.subList(1, parts.size()), 1, 1, 1);
    }
    return switch (name) {
      case "rgb", "rgba" ->
          isMixedLegacy(commaParts) ? null : channels("rgb", parts, 255, 255, 255);
      case "hsl", "hsla" -> channels("hsl", parts, HUE, 100, 100);
      case "hwb" -> channels(name, parts, HUE, 100, 100);
      case "lab" -> channels(name, parts, 100, 125, 125);
      case "lch" -> channels(name, parts, 100, 150, HUE);
      case "oklab" -> channels(name, parts, 1, 0.4, 0.4);
      case "oklch" -> channels(name, parts, 1, 0.4, HUE);
      default -> null;
    };
  }

  /** Returns the channels and then the alpha, which is 1 unless it follows a slash. */
  private static List<String> spaced(String arguments) {
    List<String> halves = Syntax.split(arguments, '/');
    var parts = new ArrayList<>(Syntax.words(halves.get(0)));
    parts.addAll(halves.size() == 1 ? List.of("1") : halves.subList(1, halves.size()));
    return parts;
  }

  private static boolean isMixedLegacy(List<String> parts) {
    return parts.size() >= 3
        && (parts.get(0).endsWith("%") != parts.get(1).endsWith("%")
            || parts.get(0).endsWith("%") != parts.get(2).endsWith("%"));
  }

  private static @Nullable Integer channels(String space, List<String> parts, double... wholes) {
    if (parts.size() != 3 && parts.size() != 4) {
      return null;
    }
    double[] values = {0, 0, 0, 1};
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i).equals("none") ? "0" : parts.get(i);
      double whole = i < 3 ? wholes[i] : 1;
      Double value = whole == HUE ? Numbers.angle(part) : Numbers.numberOrPercent(part, whole);
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    double[] srgb = ColorSpaces.toSrgb(space, values[0], values[1], values[2]);
    return srgb == null ? null : ColorSpaces.pack(srgb, values[3]);
  }

  private static @Nullable Color mix(List<String> parts, int depth) {
    List<String> method = Syntax.words(parts.get(0));
    var colors = new ArrayList<Color>();
    double[] shares = {Double.NaN, Double.NaN};
    for (int i = 0; i < 2; i++) {
      for (String word : Syntax.words(parts.get(i + 1))) {
        Double share = word.endsWith("%") ? Numbers.fraction(word) : null;
        Color color = parse(word, depth);
        if (share != null) {
          shares[i] = share;
        } else if (color != null && colors.size() == i) {
          colors.add(color);
        } else {
          return null;
        }
      }
    }
    double first =
        Double.isNaN(shares[0]) ? (Double.isNaN(shares[1]) ? 0.5 : 1 - shares[1]) : shares[0];
    double sum = Double.isNaN(shares[1]) ? 1 : first + shares[1];
    if (method.size() != 2 || !MIXING_SPACES.contains(method.get(1)) || colors.size() != 2) {
      return null;
    }
    return sum == 0
        ? null
        : new Color.Mix(
            method.get(1), colors.get(0), colors.get(1), 1 - first / sum, Math.min(sum, 1));
  }
}
