package dev.frisket.app;

import dev.frisket.app.input.Messages;
import dev.frisket.codec.AtomicFile;
import dev.frisket.convert.Documents;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.load.FolderResolver;
import dev.frisket.svg.load.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
        input != null && Files.isRegularFile(input)
            ? Svg.load(input, options)
            : loadStream(options);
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
      AtomicFile.writeUnlessStopping(output, content);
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

  /** Standard input or a pipe can be read only once, so its links are checked here. */
  private Svg loadStream(SvgOptions options) {
    var sources = new LinkedSources(options);
    if (!sources.replacesFile(this)) {
      return input == null ? Svg.load(streams.in(), options) : Svg.load(input, options);
    }
    byte[] document = readStream(options.limit(SvgLimit.BYTES));
    // Nothing says where the document was written. It is most often here or beside its picture.
    var folders =
        new ArrayList<>(
            List.of(Path.of(""), LinkedSources.folderOf(Objects.requireNonNull(output))));
    options.resourcesRoot().ifPresent(folders::add);
    SvgOptions inFolder = options;
    if (input != null) {
      folders.add(LinkedSources.folderOf(input));
      inFolder = options.withResolver(FolderResolver.of(LinkedSources.folderOf(input), options));
    }
    sources.addLinksOf(document, folders, name());
    String objection = sources.objectionTo(this);
    if (objection != null) {
      throw new SvgException(name(), 0, objection);
    }
    return Svg.load(document, inFolder);
  }

  /** Reads up to one byte over the limit, so that loading refuses a longer document. */
  private byte[] readStream(long limit) {
    int most = (int) Math.min(limit, Integer.MAX_VALUE - 1) + 1;
    try (InputStream pipe = input == null ? null : Files.newInputStream(input)) {
      return (pipe == null ? streams.in() : pipe).readNBytes(most);
    } catch (IOException e) {
      throw new SvgException(name(), 0, "cannot be read: " + Printable.reason(e));
    }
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
}
