package dev.frisket.app;

import dev.frisket.app.view.ViewedFile;
import dev.frisket.app.view.Viewer;
import dev.frisket.svg.SvgOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Shows SVG files in a window. */
final class ViewCommand implements Command {
  private final CommandSpec spec = CommandSpec.create().name("view");

  ViewCommand() {
    spec.usageMessage()
        .description("Shows SVG files in a window, and reloads them when they change.")
        .customSynopsis("frisket view INPUT... [OPTION...]")
        .sortOptions(false)
        .footer("%nDrag to pan, turn the wheel to zoom, and press H for the keys.");
    Flags.declareInputs(spec);
    LoadFlags.declare(spec);
  }

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public int run(ParseResult arguments, Streams streams) {
    var flags = new Flags(arguments);
    SvgOptions options = LoadFlags.read(flags);
    try {
      var inputs = new ArrayList<ViewedFile>();
      for (String name : flags.inputs()) {
        inputs.add(
            name.equals(Flags.STANDARD) ? new ViewedFile.Stream(streams.in()) : existing(name));
      }
      Viewer.show(inputs, options, streams.err());
      return DONE;
    } catch (IOException e) {
      streams.complain(String.valueOf(e.getMessage()));
      return INPUT_FAILED;
    }
  }

  /** A mistyped name is best told where it was typed. */
  private static ViewedFile existing(String name) throws IOException {
    Path path = Flags.toPath(name);
    if (!Files.exists(path)) {
      throw new IOException(name + ": no such file or folder");
    }
    return new ViewedFile.File(path);
  }
}
