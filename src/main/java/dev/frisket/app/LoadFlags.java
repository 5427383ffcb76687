package dev.frisket.app;

import dev.frisket.svg.SvgOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** The options that decide how a document is loaded. */
final class LoadFlags {
  private LoadFlags() {}

  static void declare(CommandSpec spec) {
    Flags.option(spec, "N", "Pixels to the inch, for units such as mm (default 96).", "--dpi");
    Flags.option(
        spec,
        "DIR",
        "Lets links reach files under DIR, besides the input's folder.",
        "--resources-root");
    Flags.option(spec, "N", "The size of text that gives none (default 16).", "--font-size");
    Flags.option(spec, "ID", "Shows a view, as a link that ends in #ID does.", "--view");
    FontFlags.declare(spec);
    LimitFlags.declare(spec);
  }

  static SvgOptions read(Flags flags) {
    SvgOptions options = SvgOptions.defaults().withFonts(FontFlags.read(flags));
    options = options.withDpi(flags.positive("--dpi", options.dpi()));
    options = options.withFontSize(flags.positive("--font-size", options.fontSize()));
    options = options.withView(flags.text("--view", ""));
    options = LimitFlags.apply(flags, options);
    Path root = flags.path("--resources-root");
    if (root != null && !Files.isDirectory(root)) {
      throw flags.invalid("--resources-root", "a folder");
    }
    return root == null ? options : options.withResourcesRoot(root);
  }
}
