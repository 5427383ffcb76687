package dev.frisket.bench;

import dev.frisket.gl.GlContext;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Mesa's driver that draws nothing. What is left of a frame is the time that a very fast GPU would
 * give.
 */
public final class NullDriver {
  private static final String SWITCH = "GALLIUM_NOOP";

  private NullDriver() {}

  /** Returns whether this process draws with it. */
  public static boolean isOn() {
    return System.getenv(SWITCH) != null;
  }

  /** Refuses to go on if a driver that is not Mesa's has ignored the switch. */
  static void requireLoaded() {
    try (var context = GlContext.headless()) {
      String renderer = context.driver().renderer();
      if (!renderer.contains("NOOP")) {
        throw new IllegalArgumentException("--null-driver needs Mesa, and this is " + renderer);
      }
    }
  }

  /** Runs the command in a new process, since Mesa reads the environment. Returns its status. */
  static int run(List<String> args) throws IOException, InterruptedException {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Bench.class.getName()));
    command.addAll(args);
    var builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put(SWITCH, "1");
    // Skia crashes on this driver's stand-in for the extension.
    builder.environment().put("MESA_EXTENSION_OVERRIDE", "-GL_ARB_invalidate_subdata");
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process.waitFor();
  }
}
