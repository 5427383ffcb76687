package dev.frisket.app;

import dev.frisket.app.input.Messages;
import dev.frisket.canvas.codec.AtomicFile;
import dev.frisket.convert.Documents;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.load.FolderResolver;
import dev.frisket.svg.load.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One input and its output. A null path is a standard stream.
 *
 * @param fault why the input is known to fail before it is opened
 */
record Job(
    @Nullable Path input,
    @Nullable Path output,
    boolean makesFolders,
    Streams streams,
    @Nullable String fault) {
  String name() {
    return input == null ? Messages.STDIN : input.toString();
  }

  Svg load(SvgOptions options) {
    if (fault != null) {
      throw new SvgException(name(), 0, fault);
    }
    Svg svg =
        input == null
            ? Svg.load(streams.in(), options)
            : Svg.load(input, sparingOutput(input, options));
    return Documents.requireSize(svg, name());
  }

  void write(AtomicFile.Content png) {
    try {
      if (output == null) {
        writeStandardOutput(png);
        return;
      }
      Path folder = output.getParent();
      if (makesFolders && folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      AtomicFile.write(output, png);
    } catch (IOException e) {
      String target = output == null ? "standard output" : output.toString();
      throw new SvgException(name(), 0, "cannot write " + target + ": " + Printable.reason(e));
    }
  }

  /** A drawing often links an image of its own name, which is where its picture would go. */
  private SvgOptions sparingOutput(Path file, SvgOptions options) {
    Path folder = file.toAbsolutePath().getParent();
    if (output == null || folder == null || !Files.isRegularFile(output)) {
      return options;
    }
    var files = FolderResolver.of(folder, options);
    return options.withResolver(
        link -> {
          if (Files.isSameFile(files.find(link), output)) {
            throw new SvgException(
                name(), 0, "links " + output + ", which is not overwritten; choose another output");
          }
          return files.read(link);
        });
  }

  private void writeStandardOutput(AtomicFile.Content png) throws IOException {
    png.writeTo(streams.out());
    if (streams.out().checkError()) {
      throw new IOException("it is closed or full");
    }
  }
}
