package dev.frisket.app;

import dev.frisket.gl.GlUnavailableException;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The {@code frisket} command. Its model is built by calls, as reading annotations starts slower.
 */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    configureLibraries();
    EarlyContext.startIfWanted(args);
    Signals.exitOnFatalOnes();
    boolean relaunch = args.length > 0 && args[0].equals("view") && FirstThread.isMissing();
    int status = relaunch ? FirstThread.relaunch(args) : run(Streams.standard(), args);
    EarlyContext.abandon();
    System.exit(status);
  }

  /** Runs a command and returns its exit status. */
  static int run(Streams streams, String... args) {
    List<Command> commands = commands(args);
    CommandLine parser = parser(commands);
    boolean hasCommand = args.length > 0 && parser.getSubcommands().containsKey(args[0]);
    try {
      if (!hasCommand && args.length > 0 && !args[0].startsWith("-")) {
        String names = String.join(", ", parser.getSubcommands().keySet());
        throw UsageException.needs("the command", "to be one of " + names, args[0]);
      }
      ParseResult parsed = parser.parseArgs(args);
      ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
      if (parsed.isVersionHelpRequested()) {
        streams.out().println("frisket " + version());
        return Command.DONE;
      }
      if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
        return help(chosen, streams.out(), Command.DONE);
      }
      for (Command command : commands) {
        if (command.spec().name().equals(chosen.commandSpec().name())) {
          return command.run(chosen, streams);
        }
      }
      return help(parsed, streams.err(), Command.USAGE);
    } catch (ParameterException | UsageException e) {
      String topic = hasCommand ? args[0] + " " : "";
      streams.complain(e.getMessage() + " (see frisket " + topic + "--help)");
      return Command.USAGE;
    } catch (GlUnavailableException e) {
      streams.err().println("frisket: " + e.getMessage());
      return Command.NO_OPENGL;
    }
  }

  /** A conversion is short enough to feel the time that declaring the other commands takes. */
  private static List<Command> commands(String... args) {
    return args.length > 0 && args[0].equals("render")
        ? List.of(new RenderCommand())
        : List.of(
            new RenderCommand(), new ViewCommand(), new InfoCommand(), new CompletionCommand());
  }

  private static void configureLibraries() {
    Properties properties = System.getProperties();
    // JOML reaches for sun.misc.Unsafe unless told not to, and from Java 24 on that is a warning.
    properties.putIfAbsent("joml.nounsafe", "true");
    // No option is a date, and picocli would load all of java.time and java.sql to convert one.
    properties.putIfAbsent("picocli.converters.excludes", "java.(sql|time).*");
    // The natives come from the same build, and hashing them would start the security providers.
    properties.putIfAbsent("org.lwjgl.util.NoHashChecks", "true");
    // Some images are decoded by ImageIO. With a display, AWT would vie with GLFW on macOS.
    properties.putIfAbsent("java.awt.headless", "true");
  }

  private static CommandLine parser(List<Command> commands) {
    CommandSpec top = CommandSpec.create().name("frisket");
    top.usageMessage()
        .description("Draws vector graphics with OpenGL.")
        .optionListHeading("%n")
        .commandListHeading("%nCommands:%n")
        .customSynopsis("frisket COMMAND [ARGUMENT...]")
        .footer(
            "%nExamples:",
            "  frisket render logo.svg --width 512     writes logo.png",
            "  frisket render icons/ --out-dir png/    converts a whole tree",
            "  frisket view map.svg                    opens a window",
            "%n'frisket COMMAND --help' lists a command's options.");
    top.addOption(helpOption());
    top.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Prints the version.")
            .build());
    for (Command command : commands) {
      top.addSubcommand(command.spec().name(), command.spec().addOption(helpOption()));
    }
    return new CommandLine(top).setExpandAtFiles(false).setUsageHelpLongOptionsMaxWidth(26);
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Prints this help.")
        .build();
  }

  private static int help(ParseResult topic, PrintStream out, int status) {
    topic.commandSpec().commandLine().usage(out, CommandLine.Help.Ansi.OFF);
    out.flush();
    return status;
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
