package dev.frisket.svg.css.property;

import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Parses declarations. Files repeat the same few, so each distinct text is parsed once. */
public final class Declarations {

  private final Report report;
  private final Map<String, List<Declaration>> blocks = new HashMap<>();
  private final Map<String, Map<String, List<Declaration>>> values = new HashMap<>();

  public Declarations(Report report) {
    this.report = report;
  }

  /** Passes on each name and value of a block that has no comments. */
  public static void forEach(String block, BiConsumer<String, String> action) {
    for (String item : Syntax.split(block, ';')) {
      int colon = item.indexOf(':');
      if (colon > 0) {
        String name = item.substring(0, colon).strip();
        action.accept(
            name.startsWith("--") ? name : Aliases.standardName(name),
            item.substring(colon + 1).strip());
      }
    }
  }

  /** Returns whether one declaration is valid and is drawn, as {@code @supports} asks. */
  public static boolean isSupported(String declaration) {
    int colon = Math.max(0, declaration.indexOf(':'));
    String name = Aliases.standardName(declaration.substring(0, colon).strip());
    return name.startsWith("--")
        || InertProperties.isNeverSeen(name)
        || (colon > 0 && isDrawn(longhands(name, declaration.substring(colon + 1).strip(), false)));
  }

  private static boolean isDrawn(List<Declaration> longhands) {
    return !longhands.isEmpty() && longhands.stream().noneMatch(Declaration::isUndrawn);
  }

  /** Parses a style attribute or the body of a rule. */
  public List<Declaration> block(String text, int line) {
    List<Declaration> known = blocks.get(text);
    if (known != null) {
      return known;
    }
    var parsed = new ArrayList<Declaration>();
    forEach(Syntax.withoutComments(text), (name, value) -> parsed.addAll(one(name, value, line)));
    blocks.put(text, parsed);
    return parsed;
  }

  /** Parses a presentation attribute, which cannot be important. */
  public List<Declaration> attribute(String name, String value, int line) {
    List<Declaration> parsed = one(name, value, line);
    if (!parsed.isEmpty() && parsed.get(0).important()) {
      warnInvalid(name, value, line);
      return List.of();
    }
    return parsed;
  }

  /** Parses one value. A shorthand yields several declarations, and an invalid value none. */
  public List<Declaration> one(String name, String text, int line) {
    Map<String, List<Declaration>> known = values.computeIfAbsent(name, key -> new HashMap<>());
    List<Declaration> parsed = known.get(text);
    if (parsed == null) {
      parsed = parse(name, Syntax.withoutComments(text).strip(), line);
      known.put(text, parsed);
    }
    return parsed;
  }

  /** Like {@link #one}, for a text without comments that is not likely to come again. */
  public List<Declaration> parse(String name, String text, int line) {
    int bang = text.lastIndexOf('!');
    boolean important = bang >= 0 && text.substring(bang + 1).strip().equalsIgnoreCase("important");
    String value = important ? text.substring(0, bang).strip() : text;
    if (name.startsWith("--")) {
      return List.of(new Declaration(name, null, value, value, important));
    }
    List<Declaration> parsed = longhands(name, value, important);
    if (parsed.isEmpty() && !Shorthands.targets(name).isEmpty()) {
      warnInvalid(name, value, line);
    }
    return parsed;
  }

  /** Returns nothing if the name is unknown or the value is invalid in a browser too. */
  private static List<Declaration> longhands(String name, String value, boolean important) {
    List<Declaration> drawn = byGrammar(name, value, important);
    if (!drawn.isEmpty() || Shorthands.targets(name).isEmpty()) {
      return drawn;
    }
    drawn = byGrammar(name, Aliases.standardValue(value), important);
    if (!drawn.isEmpty() || !UndrawnValues.isKnownToBrowsers(name, value)) {
      return drawn;
    }
    var undrawn = new Declaration.Undrawn(name + ": " + value, Declaration.Wide.UNSET);
    return Shorthands.targets(name).stream()
        .map(target -> new Declaration(name, target, undrawn, value, important))
        .toList();
  }

  private static List<Declaration> byGrammar(String name, String value, boolean important) {
    List<Property<?>> targets = Shorthands.targets(name);
    Object shared = sharedValue(value);
    if (name.equals("all")) {
      // It takes nothing but the keywords that every property takes, and resets them all.
      shared =
          shared instanceof Declaration.Wide
              ? new Declaration.Undrawn("all: " + value, shared)
              : shared;
    }
    List<String> texts = shared == null ? Shorthands.expand(name, value) : List.of();
    var parsed = new ArrayList<Declaration>(targets.size());
    for (Property<?> target : targets) {
      String source = texts.isEmpty() ? value : texts.get(parsed.size());
      Object own = texts.isEmpty() ? shared : target.grammar.parse(source);
      if (own == null) {
        return List.of();
      }
      parsed.add(new Declaration(name, target, own, source, important));
    }
    return List.copyOf(parsed);
  }

  private static @Nullable Object sharedValue(String value) {
    String lower = Syntax.lower(value);
    return switch (lower) {
      case "inherit" -> Declaration.Wide.INHERIT;
      case "initial" -> Declaration.Wide.INITIAL;
      case "unset", "revert", "revert-layer" -> Declaration.Wide.UNSET;
      default -> lower.contains("var(") ? new Declaration.Pending(value) : null;
    };
  }

  private void warnInvalid(String name, String value, int line) {
    if (!value.isEmpty()) {
      report.warnInvalid(line, name, value);
    }
  }
}
