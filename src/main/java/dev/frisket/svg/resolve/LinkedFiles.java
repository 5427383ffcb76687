package dev.frisket.svg.resolve;

import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.LinkedDocument;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The other SVG files whose elements a document links to. Each is read once. */
final class LinkedFiles {
  private final Links links;
  private final Cascade cascade;
  private final Report report;
  private final Map<String, Optional<Document>> files = new HashMap<>();
  private int nextIndex;

  LinkedFiles(Document document, Links links, Cascade cascade, Report report) {
    this.links = links;
    this.cascade = cascade;
    this.report = report;
    nextIndex = document.elements().size();
  }

  /** Returns the file of a link, or null after a warning. */
  @Nullable Document load(String link, int line) {
    return files
        .computeIfAbsent(canonical(link), file -> Optional.ofNullable(read(file, line)))
        .orElse(null);
  }

  /** Returns the file of a link if it has been read. */
  @Nullable Document loaded(String link) {
    return files.isEmpty()
        ? null
        : files.getOrDefault(canonical(link), Optional.empty()).orElse(null);
  }

  private @Nullable Document read(String file, int line) {
    byte[] bytes = links.read("file", file, line);
    Document read =
        bytes == null
            ? null
            : Document.readInner(bytes, report.within(line, Links.describe("file", file)));
    if (read == null) {
      return null;
    }
    Document linked = LinkedDocument.of(read, file, line, nextIndex, report);
    nextIndex += linked.elements().size();
    cascade.include(linked);
    return linked;
  }

  /**
   * Spells a file one way, so that files that link to each other are read once, and escapes what
   * would end a {@code url()}.
   */
  private static String canonical(String link) {
    return Links.normalize(link)
        .replace("(", "%28")
        .replace(")", "%29")
        .replace("'", "%27")
        .replace("\"", "%22");
  }
}
