package dev.frisket.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A real process, for what a test cannot do to its own: a small heap, a signal, a resource limit.
 */
public record ChildJvm(Process process) implements AutoCloseable {
  /** What a process printed on both streams, and its exit status. */
  public record Outcome(int status, List<String> lines) {}

  /**
   * Starts a main class in a folder, with 512 MB of heap, after a command such as {@code ulimit}.
   */
  public static ChildJvm start(Path folder, String setup, Class<?> main, String... arguments)
      throws IOException {
    return new ChildJvm(builder(folder, setup, main, arguments).start());
  }

  /** Starts a main class with some more variables in its environment. This needs no shell. */
  public static ChildJvm start(Path folder, Map<String, String> variables, Class<?> main)
      throws IOException {
    ProcessBuilder builder = builder(folder, "", main);
    builder.environment().putAll(variables);
    return new ChildJvm(builder.start());
  }

  private static ProcessBuilder builder(
      Path folder, String setup, Class<?> main, String... arguments) {
    var command = new ArrayList<String>();
    if (!setup.isEmpty()) {
      command.addAll(List.of("bash", "-c", setup + " && exec \"$@\"", "bash"));
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-XX:-UsePerfData", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(List.of("-cp", classPath(), main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
  }

  /** The child has another working folder. */
  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Waits for the end. */
  public Outcome await() throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    // The JVM announces options that it takes from the environment.
    Stream<String> lines =
        output.lines().filter(line -> !line.matches("(NOTE: )?Picked up \\w+: .*"));
    return new Outcome(process.waitFor(), lines.toList());
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
