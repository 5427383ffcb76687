package dev.frisket.app;

import dev.frisket.gl.GlContext;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;

/** The option that chooses a GPU. */
final class GpuFlag {
  private GpuFlag() {}

  static void declare(CommandSpec spec) {
    Flags.option(spec, "GPU", "A number from 'frisket info', or a part of a GPU's name.", "--gpu");
  }

  /** Returns what opens a context on the chosen GPU. */
  static Supplier<GlContext> read(Flags flags) {
    return () ->
        flags.has("--gpu") ? GlContext.headless(flags.text("--gpu", "")) : EarlyContext.take();
  }
}
