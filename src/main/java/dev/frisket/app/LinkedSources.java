package dev.frisket.app;

import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.load.FileNames;
import dev.frisket.svg.load.FolderResolver;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.WrittenLinks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that a command's inputs link, which no output may replace. A drawing often links an
 * image of its own name, such as the picture that it was traced from, on a hidden layer. Drawing
 * would never read that link, so the links are taken from the text.
 */
final class LinkedSources {
  private final SvgOptions options;

  /** By its real path, each linked file and an input that leads to it. */
  private final Map<Path, String> linkedBy = new HashMap<>();

  LinkedSources(SvgOptions options) {
    this.options = options;
  }

  /** Returns the jobs, with a fault on each whose output would replace a linked file. */
  static List<Job> spare(List<Job> jobs, SvgOptions options) {
    if (jobs.stream().noneMatch(Job::mayReplaceFile)) {
      return jobs;
    }
    var sources = new LinkedSources(options);
    for (Job job : jobs) {
      if (job.input() != null && Files.isRegularFile(job.input())) {
        sources.addLinksOf(job.input(), job.name());
      }
    }
    return jobs.stream().map(job -> job.withFault(sources.objectionTo(job))).toList();
  }

  /** Adds what a document links, directly or through other documents and stylesheets. */
  void addLinksOf(byte[] document, Path folder, String input) {
    Deque<Path> unread = new ArrayDeque<>();
    Set<Path> seen = new HashSet<>();
    add(linksIn(document), folder, input, unread);
    while (!unread.isEmpty() && seen.size() < options.limit(SvgLimit.LINKS)) {
      Path file = unread.remove();
      Path itsFolder = file.getParent();
      if (itsFolder != null && seen.add(file)) {
        byte[] bytes = read(file);
        List<String> links =
            isStylesheet(file)
                ? WrittenLinks.inCss(new String(bytes, StandardCharsets.UTF_8))
                : linksIn(bytes);
        add(links, itsFolder, input, unread);
      }
    }
  }

  /** Returns why a job must not write its output, or null if it may. */
  @Nullable String objectionTo(Job job) {
    Path output = job.outputAmong(linkedBy.keySet());
    if (output == null) {
      return null;
    }
    String linker = linkedBy.get(Jobs.identity(output));
    return (job.name().equals(linker) ? "" : linker + " ")
        + "links "
        + output
        + ", which is not overwritten; choose another output";
  }

  private void addLinksOf(Path file, String input) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null) {
      addLinksOf(read(file), folder, input);
    }
  }

  private void add(List<String> links, Path folder, String input, Deque<Path> unread) {
    for (String link : new HashSet<>(links)) {
      Path file = Links.isData(link) ? null : FolderResolver.locate(folder, link.strip());
      if (file != null && Files.isRegularFile(file)) {
        Path real = Jobs.identity(file);
        linkedBy.putIfAbsent(real, input);
        if (isStylesheet(real) || FileNames.isSvgFile(real)) {
          unread.add(real);
        }
      }
    }
  }

  /** A file that cannot be read or parsed links nothing. Loading it reports the reason. */
  private List<String> linksIn(byte[] document) {
    try {
      return WrittenLinks.of(Document.read(document, new Report("", options)));
    } catch (SvgException | OutOfMemoryError | StackOverflowError reportedByLoading) {
      return List.of();
    }
  }

  private byte[] read(Path file) {
    try {
      return Files.size(file) > options.limit(SvgLimit.BYTES)
          ? new byte[0]
          : Files.readAllBytes(file);
    } catch (IOException | OutOfMemoryError reportedByLoading) {
      return new byte[0];
    }
  }

  private static boolean isStylesheet(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".css");
  }
}
