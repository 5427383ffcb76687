package dev.frisket.app;

import dev.frisket.gl.DriverInfo;
import dev.frisket.gl.GlContext;
import java.io.PrintStream;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints the OpenGL driver, its limits, and the GPUs to choose from. */
final class InfoCommand implements Command {
  private final CommandSpec spec = CommandSpec.create().name("info");

  InfoCommand() {
    spec.usageMessage()
        .description("Prints the OpenGL driver, its limits, and the GPUs to choose from.");
    GpuFlag.declare(spec);
  }

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public int run(ParseResult arguments, Streams streams) {
    try (GlContext context = GpuFlag.read(new Flags(arguments)).get()) {
      DriverInfo driver = context.driver();
      PrintStream out = streams.out();
      out.println("Renderer:     " + driver.renderer());
      out.println("Vendor:       " + driver.vendor());
      out.println("OpenGL:       " + driver.version());
      out.println("Context:      " + driver.platform());
      out.println("Max samples:  " + driver.maxSamples());
      out.println("Max size:     " + driver.maxSize() + " px");
      out.println("Java:         " + Runtime.version());
      List<DriverInfo> gpus = GlContext.gpus();
      for (int i = 0; i < gpus.size(); i++) {
        out.printf("%-14s%s%n", "GPU " + i + ":", gpus.get(i).renderer());
      }
    }
    return DONE;
  }
}
