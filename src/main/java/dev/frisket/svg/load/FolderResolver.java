package dev.frisket.svg.load;

import dev.frisket.svg.ResourceResolver;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the files under a document's folder and under one further root. */
public record FolderResolver(Path folder, Path root, long mostBytes) implements ResourceResolver {
  private static final Pattern LOCAL_FILE =
      Pattern.compile("(?i)^file:(//(localhost)?(?=/))?(/(?=[a-z]:))?");
  private static final Pattern REMOTE = Pattern.compile("(?i)^([a-z][a-z0-9+.-]+:|[/\\\\]{2})");
  private static final Pattern QUERY = Pattern.compile("[?#].*", Pattern.DOTALL);

  /** Returns the resolver of a document that lies in a folder. */
  public static FolderResolver of(Path folder, SvgOptions options) {
    return new FolderResolver(
        folder, options.resourcesRoot().orElse(folder), options.limit(SvgLimit.BYTES));
  }

  @Override
  public byte[] read(String link) throws IOException {
    try {
      return readFile(find(link));
    } catch (FileSystemException e) {
      throw unreadable(e);
    }
  }

  /**
   * Returns where a link leads, whether or not that exists or may be read; null if not to a file.
   * As in a URL, {@code ..} cancels the name before it, whatever that names.
   */
  public static @Nullable Path locate(Path folder, String link) {
    String name = fileName(link);
    try {
      return REMOTE.matcher(name).find()
          ? null
          : folder.resolve(name.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private Path find(String link) throws IOException {
    var allowed = new AllowedFolders(List.of(folder, root));
    Path file = locate(AllowedFolders.realPathOf(folder), link);
    if (file == null) {
      throw new IOException(
          REMOTE.matcher(fileName(link)).find()
              ? "is not a local file, and nothing is fetched; embed it or save a copy"
              : "is not a valid file name");
    }
    return allowed.find(file);
  }

  private static String fileName(String link) {
    String local = QUERY.matcher(LOCAL_FILE.matcher(link).replaceFirst("")).replaceFirst("");
    return new String(Links.percentDecode(local), StandardCharsets.UTF_8);
  }

  private static IOException unreadable(FileSystemException cause) {
    return new IOException("cannot be read: " + Printable.reason(cause), cause);
  }

  private byte[] readFile(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("is not a regular file");
    }
    if (Files.size(file) > mostBytes) {
      throw new IOException("is " + Report.refusal(SvgLimit.BYTES, mostBytes));
    }
    return Files.readAllBytes(file);
  }
}
