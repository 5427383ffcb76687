package dev.frisket.app;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes completion scripts from the commands' own options. A value's label says what completes it:
 * FILE or INPUT, DIR, or choices such as {@code a|b}. picocli's generator goes by types instead,
 * which are all text here, and has no fish.
 */
final class Completions {
  private static final String BASH =
      """
      _frisket() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} place=value
        [[ $word == -* ]] && place=option
        [[ $COMP_CWORD == 1 ]] && before=start
        COMPREPLY=()
        case "${COMP_WORDS[1]} $before $place" in
      %s  esac
      }
      _frisket_offer() {
        local line
        while IFS= read -r line; do
          [[ $line == "$word"* ]] && COMPREPLY+=("$line")
        done < <(compgen "$@" -- "$word")
      }
      complete -o filenames -F _frisket frisket ./frisket
      """;

  private static final String ZSH =
      """
      _frisket() {
        if (( CURRENT == 2 )); then
          local -a commands=(%s)
          _describe command commands
          return
        fi
        shift words
        (( CURRENT-- ))
        case $words[1] in
      %s  esac
      }
      (( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
      compdef _frisket frisket
      """;

  /** How one shell spells each kind of value. The choices go where {@code %s} is. */
  private record Spelling(String file, String folder, String choices, String anything) {
    String of(ArgSpec value) {
      String label = value.paramLabel();
      return switch (label) {
        case "FILE", "INPUT" -> file;
        case "DIR" -> folder;
        default -> label.contains("|") ? choices.formatted(label.replace('|', ' ')) : anything;
      };
    }
  }

  private Completions() {}

  static String bash(CommandSpec top) {
    String words = "_frisket_offer -W '%s'";
    var values = new Spelling("_frisket_offer -f", "_frisket_offer -d", words, ":");
    var cases = new StringBuilder();
    String commands = String.join(" ", top.subcommands().keySet());
    bashCase(cases, "*' start option'", words.formatted(optionNames(top)));
    bashCase(cases, "*' start value'", words.formatted(commands));
    for (CommandLine line : top.subcommands().values()) {
      CommandSpec command = line.getCommandSpec();
      String start = "'" + command.name() + " ";
      for (OptionSpec option : command.options()) {
        if (takesValue(option)) {
          Arrays.stream(option.names())
              .forEach(name -> bashCase(cases, start + name + " '*", values.of(option)));
        }
      }
      bashCase(cases, start + "'*' option'", words.formatted(optionNames(command)));
      command.positionalParameters().forEach(p -> bashCase(cases, start + "'*", values.of(p)));
    }
    return BASH.formatted(cases);
  }

  static String zsh(CommandSpec top) {
    var values = new Spelling("_files", "_files -/", "(%s)", " ");
    var commands = new StringBuilder("--help --version");
    var cases = new StringBuilder();
    for (CommandLine line : top.subcommands().values()) {
      CommandSpec command = line.getCommandSpec();
      commands.append(' ').append(quote(command.name() + ":" + summary(command)));
      cases.append("    ").append(command.name()).append(") _arguments");
      for (OptionSpec option : command.options()) {
        String help = "[" + summary(option).replace("]", "\\]") + "]";
        String value = takesValue(option) ? ":value:" + values.of(option) : "";
        for (String name : option.names()) {
          cases.append(" \\\n      ").append(quote("*" + name + help + value));
        }
      }
      command.positionalParameters().forEach(p -> cases.append(" '*:value:" + values.of(p) + "'"));
      cases.append(" ;;\n");
    }
    return ZSH.formatted(commands, cases);
  }

  static String fish(CommandSpec top) {
    var values = new Spelling("-rF", "-xa '(__fish_complete_directories)'", "-xa '%s'", "-x");
    var script = new StringBuilder("complete -c frisket -f\n");
    String first = "complete -c frisket -n __fish_use_subcommand";
    top.options().forEach(option -> script.append(first + fishOption(option, values)));
    for (CommandLine line : top.subcommands().values()) {
      CommandSpec command = line.getCommandSpec();
      String later = "complete -c frisket -n '__fish_seen_subcommand_from " + command.name() + "'";
      script.append(first + " -a " + command.name() + " -d " + quote(summary(command)) + "\n");
      command.options().forEach(option -> script.append(later + fishOption(option, values)));
      command.positionalParameters().forEach(p -> script.append(later + " " + values.of(p) + "\n"));
    }
    return script.toString();
  }

  private static void bashCase(StringBuilder cases, String pattern, String action) {
    cases.append("    ").append(pattern).append(") ").append(action).append(" ;;\n");
  }

  private static String fishOption(OptionSpec option, Spelling values) {
    String names =
        Arrays.stream(option.names())
            .map(name -> name.replaceFirst("^--", " -l ").replaceFirst("^-", " -s "))
            .collect(joining());
    String value = takesValue(option) ? " " + values.of(option) : "";
    return names + value + " -d " + quote(summary(option)) + "\n";
  }

  private static boolean takesValue(OptionSpec option) {
    return option.arity().min() > 0;
  }

  private static String optionNames(CommandSpec command) {
    return String.join(" ", command.optionsMap().keySet());
  }

  private static String summary(CommandSpec command) {
    return command.usageMessage().description()[0];
  }

  private static String summary(OptionSpec option) {
    return String.join(" ", option.description());
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
