package dev.frisket.app;

import dev.frisket.app.input.Messages;
import dev.frisket.codec.AtomicFile;
import dev.frisket.convert.Documents;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.load.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    Svg svg = input == null ? loadStandardInput(options) : Svg.load(input, options);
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

  /** Returns this job with a fault, unless it has one already. */
  Job withFault(@Nullable String newFault) {
    return fault == null ? new Job(input, output, kind, streams, newFault) : this;
  }

  boolean mayReplaceFile() {
    return output != null && (isNumbered() || Files.isRegularFile(output));
  }

  /** Returns the output, or a frame of it, that is one of some real paths; or null if none is. */
  @Nullable Path outputAmong(Set<Path> files) {
    if (output == null) {
      return null;
    }
    Stream<Path> outputs =
        isNumbered()
            ? files.stream().map(Job::numberOf).distinct().map(this::numbered)
            : Stream.of(output);
    return outputs.filter(file -> files.contains(Jobs.identity(file))).findAny().orElse(null);
  }

  /** Standard input can be read only once, so its links are checked here and not beforehand. */
  private Svg loadStandardInput(SvgOptions options) {
    Path root = options.resourcesRoot().orElse(null);
    if (root == null || !mayReplaceFile()) {
      return Svg.load(streams.in(), options);
    }
    byte[] document;
    try {
      long most = Math.min(options.limit(SvgLimit.BYTES), Integer.MAX_VALUE - 1);
      document = streams.in().readNBytes((int) most + 1);
    } catch (IOException e) {
      throw new SvgException(name(), 0, "cannot be read: " + Printable.reason(e));
    }
    var sources = new LinkedSources(options);
    sources.addLinksOf(document, root, name());
    String objection = sources.objectionTo(this);
    if (objection != null) {
      throw new SvgException(name(), 0, objection);
    }
    return Svg.load(document, options);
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
