package dev.frisket.svg.css.property;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Report;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The custom properties that one element declares, over those that it inherits. */
public final class Variables {
  static final Variables NONE = new Variables(null, Map.of());

  private static final String CALL = "var(";

  /** A value that is kept takes memory however short it is, and counts as so many characters. */
  private static final int KEPT_VALUE_COST = 8;

  private final @Nullable Variables parent;
  private final Map<String, String> declared;
  private final Map<String, Optional<String>> computed = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  public Variables(@Nullable Variables parent, Map<String, String> declared) {
    this.parent = parent;
    this.declared = declared;
  }

  /** Replaces each {@code var()}, or returns null if one has neither a value nor a fallback. */
  public @Nullable String substitute(String text, Report report, int line) {
    report.spend(SvgLimit.DEPTH, 1, line);
    var out = new StringBuilder();
    boolean valid = true;
    for (int at = 0; at < text.length() && valid; at++) {
      if (text.regionMatches(true, at, CALL, 0, CALL.length())) {
        int end = Syntax.find(text, at + CALL.length(), ")");
        String value = call(text.substring(at + CALL.length(), end), report, line);
        valid = value != null;
        report.spend(SvgLimit.VARIABLE_TEXT, value == null ? 0 : value.length(), line);
        out.append(value);
        at = end;
      } else {
        out.append(text.charAt(at));
      }
    }
    report.refund(SvgLimit.DEPTH);
    return valid ? out.toString() : null;
  }

  private @Nullable String call(String arguments, Report report, int line) {
    int comma = Syntax.find(arguments, 0, ",");
    String name = arguments.substring(0, comma).strip();
    Variables owner = this;
    while (owner != null && owner.declared.getOrDefault(name, "inherit").equals("inherit")) {
      owner = owner.parent;
    }
    String value = owner == null ? null : owner.value(name, report, line);
    return value != null || comma == arguments.length()
        ? value
        : substitute(arguments.substring(comma + 1).strip(), report, line);
  }

  private @Nullable String value(String name, Report report, int line) {
    String text = declared.getOrDefault(name, "initial");
    if (text.indexOf('(') < 0) {
      return text.equals("initial") ? null : text;
    }
    if (!computed.containsKey(name) && open.add(name)) {
      report.spend(SvgLimit.VARIABLE_TEXT, KEPT_VALUE_COST, line);
      computed.put(name, Optional.ofNullable(substitute(text, report, line)));
      open.remove(name);
    }
    return computed.getOrDefault(name, Optional.empty()).orElse(null);
  }
}
