package dev.frisket.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** macOS opens windows only on a process's first thread, which {@code java -jar} cannot ask for. */
final class FirstThread {
  private static final String RELAUNCHED = "frisket.relaunched";

  private FirstThread() {}

  static boolean isMissing() {
    return System.getProperty("os.name").startsWith("Mac")
        && !Boolean.getBoolean(RELAUNCHED)
        && System.getenv("JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid()) == null;
  }

  /** Runs the same command in a new JVM that has the first thread, and returns its status. */
  static int relaunch(String... args) {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XstartOnFirstThread", "--enable-native-access=ALL-UNNAMED"));
    command.add("--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED");
    command.addAll(List.of("-D" + RELAUNCHED + "=true", "-Xmx" + Runtime.getRuntime().maxMemory()));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    try {
      Process child = new ProcessBuilder(command).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
      return child.onExit().join().exitValue();
    } catch (IOException e) {
      throw new UncheckedIOException("start Java with -XstartOnFirstThread to open a window", e);
    }
  }
}
