package dev.frisket.svg.css;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The files that one stylesheet imports. Each is read once, applies wherever it is imported, and is
 * left out where it would import itself.
 */
final class LinkedSheets {
  private final Links links;
  private final Report report;
  private final Map<String, Optional<String>> texts = new HashMap<>();

  /** The files whose rules are being read. */
  private final Set<String> open = new HashSet<>();

  LinkedSheets(Links links, Report report) {
    this.report = report;
    this.links = links;
  }

  /** Passes on the text of a file, and the folder that its own links start from. */
  void read(String link, int line, BiConsumer<String, String> reader) {
    String file = Links.normalize(link);
    boolean repeated = texts.containsKey(file);
    Optional<String> text = texts.computeIfAbsent(file, key -> load(link, line));
    if (text.isPresent() && open.add(file)) {
      report.spend(SvgLimit.LINKED_BYTES, repeated ? text.get().length() : 0, line);
      reader.accept(text.get(), Links.folder(link));
      open.remove(file);
    }
  }

  /** The text is on one line, so that warnings point to the link. */
  private Optional<String> load(String link, int line) {
    return Optional.ofNullable(links.read("stylesheet", link, line))
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", ""))
        .map(css -> Syntax.withoutComments(css).replace('\n', ' '));
  }
}
