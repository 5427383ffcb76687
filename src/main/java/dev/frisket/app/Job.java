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
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One input and its output. A null path is a standard stream.
 *
 * @param fault why the input is known to fail before it is opened
 */
record Job(
    @Nullable Path input,
    @Nullable Path output,
    Kind kind,
    Streams streams,
    @Nullable String fault) {
  /** How the output came by its name. */
  enum Kind {
    /** The user has named it. */
    NAMED,
    /** It is named after the input, in a folder that is made if need be. */
    IN_FOLDER,
    /**
     * Likewise, but it stands for frames, each with a number before the ending. On standard output
     * they follow each other.
     */
    NUMBERED
  }

  private static final int MIN_DIGITS = 4;

  boolean isNumbered() {
    return kind == Kind.NUMBERED;
  }

  /** Returns the job of one of so many numbered frames. Their names sort in their order. */
  Job frame(int number, int count) {
    if (output == null) {
      return this;
    }
    String digits = Integer.toString(number);
    int length = Math.max(MIN_DIGITS, Integer.toString(count).length());
    Path file = numbered("0".repeat(length - digits.length()) + digits);
    return new Job(input, file, Kind.IN_FOLDER, streams, fault);
  }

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

  void write(AtomicFile.Content content) {
    try {
      if (output == null) {
        writeStandardOutput(content);
        return;
      }
      Path folder = output.getParent();
      if (kind != Kind.NAMED && folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      AtomicFile.write(output, content);
    } catch (IOException e) {
      String target = output == null ? "standard output" : output.toString();
      throw new SvgException(name(), 0, "cannot write " + target + ": " + Printable.reason(e));
    }
  }

  /** Standard output keeps quiet when its reader has gone, and has to be asked. */
  void requireOpenOutput() throws IOException {
    if (output == null && streams.out().checkError()) {
      throw new IOException("it is closed or full");
    }
  }

  /** A drawing often links an image of its own name, which is where its picture would go. */
  private SvgOptions sparingOutput(Path file, SvgOptions options) {
    Path folder = file.toAbsolutePath().getParent();
    if (output == null || folder == null || !(isNumbered() || Files.isRegularFile(output))) {
      return options;
    }
    var files = FolderResolver.of(folder, options);
    return options.withResolver(
        link -> {
          Path linked = files.find(link);
          Path rival = isNumbered() ? numbered(numberOf(linked)) : output;
          if (Files.exists(rival) && Files.isSameFile(linked, rival)) {
            throw new SvgException(
                name(), 0, "links " + rival + ", which is not overwritten; choose another output");
          }
          return files.read(link);
        });
  }

  private void writeStandardOutput(AtomicFile.Content content) throws IOException {
    content.writeTo(streams.out());
    requireOpenOutput();
  }

  private Path numbered(String digits) {
    Path plain = Objects.requireNonNull(output);
    String name = String.valueOf(plain.getFileName());
    int dot = name.lastIndexOf('.');
    return plain.resolveSibling(name.substring(0, dot) + "-" + digits + name.substring(dot));
  }

  /** Returns the number that a file has if it is named as a frame is. */
  private static String numberOf(Path file) {
    Matcher number = Pattern.compile("-(\\d{4,})\\.\\w+$").matcher(file.toString());
    return number.find() ? number.group(1) : "";
  }
}
