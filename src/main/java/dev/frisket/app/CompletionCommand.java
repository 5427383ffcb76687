package dev.frisket.app;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Prints a script that teaches a shell the commands and their options. */
final class CompletionCommand implements Command {
  private final CommandSpec spec = CommandSpec.create().name("completion");

  CompletionCommand() {
    spec.usageMessage()
        .description("Prints a script that completes this command in a shell.")
        .footer(
            "%nAdd one line to the shell's start-up file:",
            "  bash   source <(frisket completion bash)",
            "  zsh    source <(frisket completion zsh)",
            "  fish   frisket completion fish | source");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("bash|zsh|fish")
            .arity("1")
            .required(true)
            .type(String.class)
            .description("The shell.")
            .build());
  }

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public int run(ParseResult arguments, Streams streams) {
    String shell = arguments.matchedPositionalValue(0, "");
    String script =
        switch (shell) {
          case "bash" -> Completions.bash(spec.root());
          case "zsh" -> Completions.zsh(spec.root());
          case "fish" -> Completions.fish(spec.root());
          default -> throw UsageException.needs("completion", "bash, zsh or fish", shell);
        };
    streams.out().print(script);
    streams.out().flush();
    return DONE;
  }
}
