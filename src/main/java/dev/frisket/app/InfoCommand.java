package dev.frisket.app;

import dev.frisket.gl.DriverInfo;
import dev.frisket.gl.GlContext;
import java.io.PrintStream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints the OpenGL driver and its limits. */
final class InfoCommand implements Command {
  private final CommandSpec spec = CommandSpec.create().name("info");

  InfoCommand() {
    spec.usageMessage().description("Prints the OpenGL driver and its limits.");
  }

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public int run(ParseResult arguments, Streams streams) {
    try (GlContext context = GlContext.headless()) {
      DriverInfo driver = context.driver();
      PrintStream out = streams.out();
      out.println("Renderer:     " + driver.renderer());
      out.println("Vendor:       " + driver.vendor());
      out.println("OpenGL:       " + driver.version());
      out.println("Context:      " + driver.platform());
      out.println("Max samples:  " + driver.maxSamples());
      out.println("Max size:     " + driver.maxSize() + " px");
      out.println("Java:         " + Runtime.version());
    }
    return DONE;
  }
}
