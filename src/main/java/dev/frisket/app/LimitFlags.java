package dev.frisket.app;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.load.Report;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** The option that changes what a document may cost. */
final class LimitFlags {
  private static final String LIMIT = "--limit";

  private LimitFlags() {}

  static void declare(CommandSpec spec) {
    Flags.repeatable(
        spec,
        LIMIT,
        "NAME=N",
        "Changes a limit, as in elements=5e6 or dashes=none. May be repeated.");
  }

  static SvgOptions apply(Flags flags, SvgOptions options) {
    SvgOptions limited = options;
    for (String setting : flags.all(LIMIT)) {
      String[] parts = setting.split("=", 2);
      limited = limited.withLimit(limit(parts[0]), amount(parts.length == 2 ? parts[1] : ""));
    }
    return limited;
  }

  private static SvgLimit limit(String name) {
    List<SvgLimit> limits = List.of(SvgLimit.values());
    List<String> names = limits.stream().map(Report::flagName).toList();
    if (!names.contains(name)) {
      throw UsageException.needs(LIMIT, "one of " + String.join(", ", names), name);
    }
    return limits.get(names.indexOf(name));
  }

  private static long amount(String text) {
    if (text.equals("none")) {
      return Long.MAX_VALUE;
    }
    Double amount = Numbers.number(text);
    if (amount == null || amount < 0 || amount % 1 != 0) {
      throw UsageException.needs(LIMIT, "a whole number or none after '='", text);
    }
    return amount.longValue();
  }
}
