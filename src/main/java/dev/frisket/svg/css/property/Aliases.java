package dev.frisket.svg.css.property;

import dev.frisket.svg.css.value.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The other names that browsers take for properties and keywords. Logical sides are those of
 * left-to-right text.
 */
public final class Aliases {
  private static final String PREFIX = "-webkit-";

  /** Each name is followed by the one that it stands for. */
  private static final List<String> PAIRS =
      Syntax.words(
          """
    word-wrap overflow-wrap  grid-gap gap  grid-row-gap row-gap  grid-column-gap column-gap
    min-inline-size min-width  max-inline-size max-width
    min-block-size min-height  max-block-size max-height
    overflow-inline overflow-x  overflow-block overflow-y
    border-start-start-radius border-top-left-radius
    border-start-end-radius border-top-right-radius
    border-end-start-radius border-bottom-left-radius
    border-end-end-radius border-bottom-right-radius
    border-block-start border-top  border-block-end border-bottom
    border-inline-start border-left  border-inline-end border-right
    """);

  private static final Pattern OLD_SIDE =
      Pattern.compile("(margin|padding|border)-(before|after|start|end)(.*)");
  private static final Map<String, String> OLD_SIDES =
      Map.of("before", "-top", "after", "-bottom", "start", "-left", "end", "-right");
  private static final Map<String, String> OLD_KEYWORDS =
      Map.ofEntries(
          Map.entry("-webkit-fit-content", "fit-content"),
          Map.entry("-webkit-min-content", "min-content"),
          Map.entry("-webkit-max-content", "max-content"),
          Map.entry("-webkit-isolate", "isolate"),
          Map.entry("-webkit-isolate-override", "isolate-override"),
          Map.entry("-webkit-plaintext", "plaintext"),
          Map.entry("-webkit-optimize-contrast", "crisp-edges"),
          Map.entry("-webkit-xxx-large", "xxx-large"),
          Map.entry("-webkit-auto", "start"),
          Map.entry("sideways-right", "sideways"),
          Map.entry("overlay", "auto"));
  private static final Map<String, String> STANDARD = new HashMap<>();

  static {
    for (int i = 0; i < PAIRS.size(); i += 2) {
      STANDARD.put(PAIRS.get(i), PAIRS.get(i + 1));
    }
  }

  private Aliases() {}

  /** Returns the name under which the cascade knows a property, in lower case. */
  public static String standardName(String written) {
    String name = Syntax.lower(written);
    if (name.startsWith(PREFIX) && Shorthands.targets(name).isEmpty()) {
      name = unprefixed(name.substring(PREFIX.length()));
    }
    return STANDARD.getOrDefault(name, name);
  }

  /**
   * Most prefixed names only lose the prefix. Those of logical sides and sizes have changed too.
   */
  private static String unprefixed(String name) {
    var side = OLD_SIDE.matcher(name);
    return side.matches()
        ? side.group(1) + OLD_SIDES.get(side.group(2)) + side.group(3)
        : name.replace("logical-width", "inline-size").replace("logical-height", "block-size");
  }

  /** Returns the keyword that has replaced an old one, or else the value as it is. */
  static String standardValue(String value) {
    return OLD_KEYWORDS.getOrDefault(Syntax.lower(value), value);
  }
}
