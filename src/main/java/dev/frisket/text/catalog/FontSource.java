package dev.frisket.text.catalog;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The faces from one source, which is scanned once, when they are first asked for. */
public final class FontSource {
  private record Contents(List<Face> faces, Map<String, List<Face>> byName) {}

  private interface Source {
    List<Face> read() throws IOException;
  }

  private static final String DATA = "the font data";
  private static final Pattern ANY_FONT = Pattern.compile("(?i)[^.].*\\.([ot]t[fc]|woff2?)");

  /** A web font must be unpacked to be named, and a system that has one has its original too. */
  private static final Pattern INSTALLED_FONT = Pattern.compile("(?i)[^.].*\\.[ot]t[fc]");

  static final FontSource SYSTEM = ofSystem(SystemFolders::existing);

  private final Function<Consumer<String>, List<Face>> scanner;
  private @Nullable Contents contents;

  private FontSource(Function<Consumer<String>, List<Face>> scanner) {
    this.scanner = scanner;
  }

  /** Returns the faces of a file, or throws an exception that names it. */
  public static List<Face> read(Path file) throws IOException {
    return require(file.toString(), () -> FaceReader.read(file));
  }

  /** Returns the faces of a file's bytes. */
  public static List<Face> read(byte[] data) throws IOException {
    return require(DATA, () -> FaceReader.read(data, DATA));
  }

  static FontSource of(List<Face> faces) {
    return new FontSource(warn -> faces);
  }

  static FontSource ofFile(Path file) {
    return new FontSource(warn -> attempt(file.toString(), () -> FaceReader.read(file), warn));
  }

  static FontSource ofData(byte[] data) {
    return new FontSource(warn -> attempt(DATA, () -> FaceReader.read(data, DATA), warn));
  }

  static FontSource ofFolder(Path folder) {
    return new FontSource(warn -> scan(List.of(folder), ANY_FONT, warn));
  }

  /**
   * The scan gives no warnings. A system ships fonts that cannot be drawn, such as the bitmap-only
   * ones of macOS, and the user has neither asked for those nor can mend them.
   */
  static FontSource ofSystem(Supplier<List<Path>> folders) {
    return new FontSource(warn -> scan(folders.get(), INSTALLED_FONT, unwanted -> {}));
  }

  static String skipped(String origin, String cause) {
    return origin + " is skipped as a font because " + cause;
  }

  List<Face> faces(Consumer<String> warn) {
    return contents(warn).faces();
  }

  List<Face> named(String name, Consumer<String> warn) {
    return contents(warn).byName().getOrDefault(Families.key(name), List.of());
  }

  /** Returns whether a face came from here, without starting a scan. */
  synchronized boolean hasSupplied(Face face) {
    return contents != null && contents.faces().contains(face);
  }

  private synchronized Contents contents(Consumer<String> warn) {
    if (contents == null) {
      List<Face> faces = scanner.apply(warn);
      var byName = new HashMap<String, List<Face>>();
      for (Face face : faces) {
        face.names().stream()
            .map(Families::key)
            .distinct()
            .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>()).add(face));
      }
      contents = new Contents(faces, byName);
    }
    return contents;
  }

  private static List<Face> scan(List<Path> folders, Pattern fileName, Consumer<String> warn) {
    var faces = new ArrayList<Face>();
    for (Path folder : folders) {
      for (Path file : files(folder, fileName, warn)) {
        faces.addAll(attempt(file.toString(), () -> FaceReader.scan(file), warn));
      }
    }
    return faces;
  }

  /** Sorted, so that a tie between faces falls the same way on every machine. */
  private static Set<Path> files(Path folder, Pattern fileName, Consumer<String> warn) {
    var files = new TreeSet<Path>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()
                && fileName.matcher(file.getFileName().toString()).matches()) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            if (!(e instanceof FileSystemLoopException)) {
              warn.accept(file + " is not searched for fonts because " + cause(e));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      visitor.visitFileFailed(folder, e);
    }
    return files;
  }

  private static List<Face> attempt(String origin, Source source, Consumer<String> warn) {
    try {
      return source.read();
    } catch (IOException e) {
      warn.accept(skipped(origin, cause(e)));
      return List.of();
    }
  }

  private static List<Face> require(String origin, Source source) throws IOException {
    try {
      List<Face> faces = source.read();
      if (!faces.get(0).data().isUsable()) {
        throw new IOException(FontCollection.NO_CHARACTERS);
      }
      return faces;
    } catch (IOException e) {
      throw new IOException(origin + " cannot be used as a font because " + cause(e), e);
    }
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "it does not exist";
    }
    return e instanceof AccessDeniedException
        ? "it may not be read"
        : String.valueOf(e.getMessage());
  }
}
