package dev.frisket.text.layout;

import java.util.HashMap;
import java.util.Map;

/**
 * How a font sets its text, once its faces are chosen.
 *
 * @param axes values for the axes of variable faces, or NaN to keep one at its default
 * @param language a BCP 47 tag
 * @param trailingSpacing whether letter spacing follows the last letter of a line too, as it does
 *     in a browser
 */
public record Typography(
    Map<String, Integer> features,
    Map<String, Double> axes,
    String language,
    boolean smallCaps,
    double letterSpacing,
    double wordSpacing,
    boolean trailingSpacing) {
  /** What a face does by itself. */
  public static final Typography PLAIN =
      new Typography(Map.of(), Map.of(), "und", false, 0, 0, false);

  /** Turns off the ligatures that a script can do without. */
  public static final Map<String, Integer> NO_LIGATURES = Map.of("liga", 0, "clig", 0);

  /** Returns this with some features set, unless they are set already. */
  public Typography withDefaults(Map<String, Integer> defaults) {
    return withFeatures(merged(defaults, features));
  }

  Typography withFeatures(Map<String, Integer> features) {
    return new Typography(
        features, axes, language, smallCaps, letterSpacing, wordSpacing, trailingSpacing);
  }

  Typography withAxes(Map<String, Double> axes) {
    return new Typography(
        features, axes, language, smallCaps, letterSpacing, wordSpacing, trailingSpacing);
  }

  Typography withLanguage(String language) {
    return new Typography(
        features, axes, language, smallCaps, letterSpacing, wordSpacing, trailingSpacing);
  }

  Typography withSmallCaps(boolean smallCaps) {
    return new Typography(
        features, axes, language, smallCaps, letterSpacing, wordSpacing, trailingSpacing);
  }

  Typography withLetterSpacing(double letterSpacing) {
    return new Typography(
        features, axes, language, smallCaps, letterSpacing, wordSpacing, trailingSpacing);
  }

  static <T> Map<String, T> merged(Map<String, T> under, Map<String, T> over) {
    var all = new HashMap<>(under);
    all.putAll(over);
    return Map.copyOf(all);
  }
}
