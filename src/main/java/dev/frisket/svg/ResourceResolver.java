package dev.frisket.svg;

import dev.frisket.svg.load.FolderResolver;
import java.io.IOException;
import java.nio.file.Path;

/** Decides what the links in a document may read: images, stylesheets and fonts. */
@FunctionalInterface
public interface ResourceResolver {
  /**
   * Returns the bytes behind a link. A {@code data:} link never comes here.
   *
   * @param link as the document spells it, so percent-encoded and not to be trusted
   * @throws IOException to refuse; its message completes a warning that starts with the link, as in
   *     {@code "is not in the bundle"}
   */
  byte[] read(String link) throws IOException;

  /** Returns a resolver for the files under a folder. Symbolic links cannot lead out of it. */
  static ResourceResolver folder(Path folder) {
    return FolderResolver.of(folder, SvgOptions.defaults());
  }
}
