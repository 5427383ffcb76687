package dev.frisket.app.view;

import dev.frisket.app.input.Messages;
import dev.frisket.convert.Daemons;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Where a document comes from. */
public sealed interface ViewedFile {
  /** Returns the name to show, without any folder. */
  String name();

  /** Returns the name for messages, as it was given. */
  String place();

  /** Reads the document as it is now. */
  Svg load(SvgOptions options);

  /** Returns a value that changes when the document does. */
  Object version();

  /** A file, which need not exist at all times. */
  record File(Path path) implements ViewedFile {
    @Override
    public String name() {
      return String.valueOf(path.getFileName());
    }

    @Override
    public String place() {
      return path.toString();
    }

    @Override
    public Svg load(SvgOptions options) {
      return Svg.load(path, options);
    }

    /** The key tells of an editor that saves by renaming another file over this one. */
    @Override
    public Object version() {
      try {
        var file = Files.readAttributes(path, BasicFileAttributes.class);
        return Arrays.<@Nullable Object>asList(
            file.lastModifiedTime(), file.size(), file.fileKey());
      } catch (IOException e) {
        return List.of();
      }
    }
  }

  /** Standard input, which can be read only once. */
  final class Stream implements ViewedFile {
    private final InputStream in;
    private @Nullable CompletableFuture<Svg> loading;

    /** Reads nothing yet. */
    public Stream(InputStream in) {
      this.in = in;
    }

    @Override
    public String name() {
      return "stdin";
    }

    @Override
    public String place() {
      return Messages.STDIN;
    }

    /** It loads on a thread of its own, as stepping to another file interrupts the caller's. */
    @Override
    public synchronized Svg load(SvgOptions options) {
      if (loading == null) {
        Executor apart = work -> Daemons.named("frisket-stdin").newThread(work).start();
        loading = CompletableFuture.supplyAsync(() -> Svg.load(in, options), apart);
      }
      return loading.join();
    }

    @Override
    public Object version() {
      return this;
    }
  }
}
