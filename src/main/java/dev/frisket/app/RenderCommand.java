package dev.frisket.app;

import dev.frisket.render.Antialias;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.resolve.Framing;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Turns SVG files into pictures and films. */
final class RenderCommand implements Command {
  private static final int DEFAULT_SAMPLES = 4;

  private final CommandSpec spec = CommandSpec.create().name("render");

  RenderCommand() {
    spec.usageMessage()
        .description("Turns SVG files into PNG, JPEG or animated PNG files.")
        .customSynopsis("frisket render INPUT... [-o FILE | --out-dir DIR] [OPTION...]")
        .sortOptions(false)
        .footer("%nExit status: 0 done, 1 an input failed, 2 usage, 3 no usable OpenGL.");
    Flags.declareInputs(spec);
    Flags.option(spec, "FILE", "The picture to write, or - for standard output.", "-o", "--output");
    Flags.option(spec, "DIR", "The folder to write into (default: this one).", "--out-dir");
    Encoding.declare(spec);
    Flags.option(spec, "N", "The width in pixels. Keeps the aspect ratio.", "--width");
    Flags.option(spec, "N", "The height in pixels. With --width, fits inside both.", "--height");
    Flags.option(spec, "F", "Scales the document, unless a width or height is given.", "--zoom");
    Flags.option(
        spec, "COLOR", "A CSS colour (default: transparent, or white in a JPEG).", "--background");
    Flags.option(
        spec, "analytic|msaa|none", "How edges are smoothed (default analytic).", "--antialias");
    Flags.option(spec, "N", "Samples to a pixel for msaa (default 4).", "--samples");
    Times.declare(spec);
    LoadFlags.declare(spec);
    GpuFlag.declare(spec);
    Flags.option(spec, "SECONDS", "Gives up on a file that takes longer.", "--timeout");
    Flags.toggle(spec, "Fails a file that gives a warning other than a note.", "--strict");
    Flags.toggle(spec, "Prints times and counts for each file.", "--stats");
    Flags.toggle(spec, "Prints no warnings and no progress.", "-q", "--quiet");
  }

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public int run(ParseResult arguments, Streams streams) {
    var flags = new Flags(arguments);
    var framing =
        new Framing(
            flags.count("--width", 0), flags.count("--height", 0), flags.positive("--zoom", 1));
    var look =
        new Painter.Look(
            framing, background(flags), antialias(flags), Times.read(flags), Encoding.read(flags));
    SvgOptions options = LoadFlags.read(flags).withAnimation(!Times.ignoreAnimation(flags));
    double timeout = flags.positive("--timeout", Double.POSITIVE_INFINITY);
    List<Job> jobs = LinkedSources.spare(Jobs.plan(flags, look.encoding(), streams), options);
    try (var log = new Log(streams, jobs.size(), flags.has("--quiet"), flags.has("--stats"));
        var batch = new RenderPipeline(jobs, options, look, timeout, flags.has("--strict"), log)) {
      batch.run(GpuFlag.read(flags));
      return log.hasFailures() ? INPUT_FAILED : DONE;
    }
  }

  private static int background(Flags flags) {
    Color color = Color.parse(flags.text("--background", "transparent"));
    if (color == null) {
      throw flags.invalid("--background", "a CSS colour such as white or '#336699'");
    }
    return color.resolve(0xFF000000);
  }

  private static Antialias antialias(Flags flags) {
    String mode = flags.text("--antialias", flags.has("--samples") ? "msaa" : "analytic");
    if (flags.has("--samples") && !mode.equals("msaa")) {
      throw new UsageException("--samples goes with --antialias msaa");
    }
    return switch (mode) {
      case "analytic" -> Antialias.ANALYTIC;
      case "none" -> Antialias.NONE;
      case "msaa" -> msaa(flags.count("--samples", DEFAULT_SAMPLES));
      default -> throw flags.invalid("--antialias", "analytic, msaa or none");
    };
  }

  private static Antialias msaa(int samples) {
    try {
      return Antialias.msaa(samples);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--samples: " + e.getMessage());
    }
  }
}
