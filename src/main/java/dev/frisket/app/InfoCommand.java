package dev.frisket.app;

import dev.frisket.app.input.Messages;
import dev.frisket.check.DriverCheck;
import dev.frisket.gl.DriverInfo;
import dev.frisket.gl.GlContext;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints the OpenGL driver, its limits, and the GPUs to choose from; or checks the driver. */
final class InfoCommand implements Command {
  private static final String PICTURES = "frisket-check";

  private final CommandSpec spec = CommandSpec.create().name("info");

  InfoCommand() {
    spec.usageMessage()
        .description("Prints the OpenGL driver, its limits, and the GPUs to choose from.");
    GpuFlag.declare(spec);
    Flags.toggle(spec, "Checks that the driver draws rightly, and prints a report.", "--check");
    Flags.option(
        spec, "DIR", "Where --check saves wrong pictures. Default: " + PICTURES + ".", "--out-dir");
  }

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public int run(ParseResult arguments, Streams streams) {
    var flags = new Flags(arguments);
    if (flags.has("--out-dir") && !flags.has("--check")) {
      throw new UsageException("--out-dir is for the pictures of --check; add that");
    }
    Path folder = Flags.toPath(flags.text("--out-dir", PICTURES));
    try (GlContext context = GpuFlag.read(flags).get()) {
      if (flags.has("--check")) {
        return check(folder, streams);
      }
      describe(context.driver(), streams.out());
      return DONE;
    }
  }

  private static int check(Path folder, Streams streams) {
    DriverCheck check = DriverCheck.run();
    check.report().lines().forEach(streams.out()::println);
    try {
      int files = check.savePictures(folder).size();
      if (files > 0) {
        streams.out().println("Pictures:     " + files + " files in " + folder);
      }
    } catch (IOException e) {
      streams.complain(
          Messages.failure(folder.toString(), e) + "; choose another folder with --out-dir");
    }
    return check.passed() ? DONE : CHECK_FAILED;
  }

  private static void describe(DriverInfo driver, PrintStream out) {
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
}
