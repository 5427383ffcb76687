package dev.frisket.app;

import dev.frisket.svg.css.value.Numbers;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares options, and reads their values with messages that say what would do. */
record Flags(ParseResult arguments) {
  /** Stands for standard input or output. */
  static final String STANDARD = "-";

  static void declareInputs(CommandSpec spec) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("INPUT")
            .arity("1..*")
            .required(true)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description("An SVG file, a folder of them, or - for standard input.")
            .build());
  }

  static void option(CommandSpec spec, String label, String description, String... names) {
    spec.addOption(
        OptionSpec.builder(names)
            .paramLabel(label)
            .type(String.class)
            .description(description)
            .build());
  }

  static void repeatable(CommandSpec spec, String name, String label, String description) {
    spec.addOption(
        OptionSpec.builder(name)
            .paramLabel(label)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(description)
            .build());
  }

  static void toggle(CommandSpec spec, String description, String... names) {
    spec.addOption(OptionSpec.builder(names).type(boolean.class).description(description).build());
  }

  static Path toPath(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(name + " is not a file name: " + whyInvalid(name, e));
    }
  }

  /** Java reads its arguments in the system's encoding, which drops the letters that it lacks. */
  private static String whyInvalid(String name, InvalidPathException fault) {
    if (File.separatorChar == '\\' && name.contains("?")) {
      return "Windows passes ? for a letter that its code page lacks; name a folder above the file"
          + " instead, or turn on UTF-8 in the system's region settings";
    }
    return name.chars().anyMatch(c -> c > 127) && File.separatorChar == '/'
        ? "this locale cannot hold it; set LC_ALL=C.UTF-8"
        : fault.getReason();
  }

  List<String> inputs() {
    List<String> inputs = arguments.matchedPositionalValue(0, List.of());
    // It would stand for the current folder, and is more likely a shell variable that is not set.
    if (inputs.contains("")) {
      throw new UsageException("an INPUT is empty; name a file, a folder or -");
    }
    return inputs;
  }

  boolean has(String name) {
    return arguments.hasMatchedOption(name);
  }

  String text(String name, String fallback) {
    return arguments.matchedOptionValue(name, fallback);
  }

  List<String> all(String name) {
    return arguments.matchedOptionValue(name, List.of());
  }

  @Nullable Path path(String name) {
    return has(name) ? toPath(text(name, "")) : null;
  }

  double positive(String name, double fallback) {
    if (!has(name)) {
      return fallback;
    }
    Double value = Numbers.number(text(name, ""));
    if (value == null || value <= 0) {
      throw invalid(name, "a positive number");
    }
    return value;
  }

  int count(String name, int fallback) {
    double value = positive(name, fallback);
    if (value != (int) value) {
      throw invalid(name, "a whole number up to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  UsageException invalid(String name, String wanted) {
    return UsageException.needs(name, wanted, text(name, ""));
  }
}
