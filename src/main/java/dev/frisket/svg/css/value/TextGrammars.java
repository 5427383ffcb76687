package dev.frisket.svg.css.value;

import dev.frisket.text.glyph.Tags;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the values of the text properties that the cascade keeps as text. */
public final class TextGrammars {
  private static final String CAPS_WORDS =
      "small-caps all-small-caps petite-caps all-petite-caps unicase titling-caps";
  private static final String LIGATURE_WORDS =
      "common-ligatures no-common-ligatures, discretionary-ligatures no-discretionary-ligatures,"
          + " historical-ligatures no-historical-ligatures, contextual no-contextual";
  private static final String NUMERIC_WORDS =
      "lining-nums oldstyle-nums, proportional-nums tabular-nums,"
          + " diagonal-fractions stacked-fractions, ordinal, slashed-zero";

  public static final Grammar<String> CAPS = Grammars.combination("normal", CAPS_WORDS);
  public static final Grammar<String> LIGATURES =
      Grammars.combination("normal none", LIGATURE_WORDS);
  public static final Grammar<String> NUMERIC = Grammars.combination("normal", NUMERIC_WORDS);
  public static final Grammar<String> VARIANT =
      Grammars.combination(
          "normal none", String.join(",", CAPS_WORDS, LIGATURE_WORDS, NUMERIC_WORDS));

  public static final Grammar<String> LINES =
      Grammars.combination("none", "underline, overline, line-through, blink");

  private static final Pattern ESCAPE = Pattern.compile("\\\\.");
  private static final Pattern STRING = Pattern.compile("'[^']*+'|\"[^\"]*+\"");
  private static final Pattern IDENTIFIER =
      Pattern.compile("(?:--|-?[a-zA-Z_\\P{ASCII}])[-\\w\\P{ASCII}]*+");

  private TextGrammars() {}

  /** Reads quoted tags, each with a number, {@code on}, {@code off} or nothing, or returns null. */
  public static @Nullable Map<String, Double> settings(String list) {
    var settings = new HashMap<String, Double>();
    if (list.equalsIgnoreCase("normal")) {
      return settings;
    }
    for (String setting : Syntax.split(list, ',')) {
      int tagEnd = Math.min(setting.length(), "'abcd'".length());
      String tag = Syntax.unquote(setting.substring(0, tagEnd));
      String word = Syntax.lower(setting.substring(tagEnd).strip());
      Double value =
          Numbers.number(
              word.isEmpty() || word.equals("on") ? "1" : word.equals("off") ? "0" : word);
      if (tagEnd == tag.length() || !Tags.isTag(tag) || value == null) {
        return null;
      }
      settings.put(tag, value);
    }
    return settings;
  }

  /** Each family is one string, or words that could each be a CSS name. */
  public static @Nullable String families(String text) {
    for (String family : Syntax.split(ESCAPE.matcher(text).replaceAll("x"), ',')) {
      boolean named =
          !family.isEmpty() && Syntax.words(family).stream().allMatch(TextGrammars::isIdentifier);
      if (!named && !STRING.matcher(family).matches()) {
        return null;
      }
    }
    return text;
  }

  static boolean isIdentifier(String word) {
    return IDENTIFIER.matcher(word).matches();
  }
}
