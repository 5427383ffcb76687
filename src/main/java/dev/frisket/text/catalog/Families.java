package dev.frisket.text.catalog;

import dev.frisket.text.GenericFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What is known of families by their names alone. */
public final class Families {
  private static final Pattern NAME = Pattern.compile("\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^,]++))");

  /** Each group shares its letter widths, so that one stands in for another without moving text. */
  private static final List<List<String>> SAME_WIDTHS =
      List.of(
          parse("Arial, Helvetica, ArialMT, Liberation Sans, Arimo, Nimbus Sans, FreeSans"),
          parse(
              "Times New Roman, Times, Times-Roman, Liberation Serif, Tinos, Nimbus Roman, FreeSerif"),
          parse("Courier New, Courier, Liberation Mono, Cousine, FreeMono"),
          parse("Calibri, Carlito"),
          parse("Cambria, Caladea"),
          parse("Georgia, Gelasio"));

  /** These look much alike, but text that is measured for one does not fit another. */
  private static final List<String> LIKE_VERDANA =
      parse("Verdana, DejaVu Sans, Bitstream Vera Sans");

  private static final List<String> SERIF =
      parse("Times New Roman, Times, Liberation Serif, Noto Serif, DejaVu Serif, Nimbus Roman");
  private static final List<String> SANS_SERIF =
      parse("Arial, Helvetica, Liberation Sans, Noto Sans, DejaVu Sans, Nimbus Sans, Roboto");
  private static final List<String> MONOSPACE =
      parse("Consolas, Menlo, DejaVu Sans Mono, Liberation Mono, Noto Sans Mono, Courier New");
  private static final List<String> CURSIVE =
      parse("Comic Sans MS, Apple Chancery, Comic Neue, Z003");
  private static final List<String> FANTASY = parse("Impact, Papyrus");

  private static final Pattern MONOSPACE_NAME =
      Pattern.compile("mono\\b|courier|consol|menlo|monaco|\\bcode\\b|typewriter|cousine");
  private static final Pattern SANS_SERIF_NAME =
      Pattern.compile(
          "sans|arial|helvetica|verdana|tahoma|segoe|roboto|calibri|geneva|trebuchet|lucida|myriad"
              + "|ubuntu|futura|gothic|grotes|avenir|arimo|aptos|^inter\\b|^lato|montserrat|system");
  private static final Pattern SERIF_NAME =
      Pattern.compile(
          "serif|times|roman|georgia|cambria|garamond|palatino|baskerville|bookman|century|minion"
              + "|libertine|tinos|mincho");

  private Families() {}

  /** Splits a CSS list of families, whose names may be quoted. */
  public static List<String> parse(String list) {
    var names = new ArrayList<String>();
    for (Matcher name = NAME.matcher(list); name.find(); ) {
      int group = name.start(1) >= 0 ? 1 : name.start(2) >= 0 ? 2 : 3;
      names.add(name.group(group).strip().replaceAll("\\s+", " "));
    }
    names.removeIf(String::isEmpty);
    return List.copyOf(names);
  }

  /** Returns the form in which names are compared. */
  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Returns the class that a name is the keyword for, if any. */
  static Optional<GenericFamily> generic(String name) {
    return switch (key(name)) {
      case "serif", "ui-serif" -> Optional.of(GenericFamily.SERIF);
      case "sans-serif", "sans", "sansserif", "system-ui", "ui-sans-serif" ->
          Optional.of(GenericFamily.SANS_SERIF);
      case "monospace", "monospaced", "ui-monospace" -> Optional.of(GenericFamily.MONOSPACE);
      case "cursive" -> Optional.of(GenericFamily.CURSIVE);
      case "fantasy" -> Optional.of(GenericFamily.FANTASY);
      default -> Optional.empty();
    };
  }

  /** Returns the families that usually stand for a class, the most wanted first. */
  static List<String> usual(GenericFamily generic) {
    return switch (generic) {
      case SERIF -> SERIF;
      case SANS_SERIF -> SANS_SERIF;
      case MONOSPACE -> MONOSPACE;
      case CURSIVE -> CURSIVE;
      case FANTASY -> FANTASY;
    };
  }

  /** Returns the families with the same letter widths as one. */
  static List<String> equivalents(String name) {
    return SAME_WIDTHS.stream()
        .filter(group -> group.stream().anyMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElse(List.of());
  }

  /** Returns the families that resemble one without having its letter widths. */
  static List<String> lookalikes(String name) {
    return LIKE_VERDANA.stream().anyMatch(name::equalsIgnoreCase) ? LIKE_VERDANA : List.of();
  }

  /** Returns the class of a family that is not installed, if its name tells. */
  static Optional<GenericFamily> guess(String name) {
    String key = key(name);
    if (MONOSPACE_NAME.matcher(key).find()) {
      return Optional.of(GenericFamily.MONOSPACE);
    }
    if (SANS_SERIF_NAME.matcher(key).find()) {
      return Optional.of(GenericFamily.SANS_SERIF);
    }
    return SERIF_NAME.matcher(key).find() ? Optional.of(GenericFamily.SERIF) : Optional.empty();
  }
}
