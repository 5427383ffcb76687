package dev.frisket.app;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.load.FolderResolver;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.xml.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that a command's inputs link, which no output may replace. A drawing often links an
 * image of its own name, such as the picture that it was traced from, on a hidden layer. Drawing
 * would never read that link, so the links are taken from the text.
 */
final class LinkedSources {
  /** A link, and the folders that it may start from. */
  private record Link(String text, Set<Path> folders) {}

  /** Enough of a file to tell text from an image or a font. */
  private static final int SNIFFED_BYTES = 64;

  /** No file system has a longer path. */
  private static final int LONGEST_LINK = 1 << 15;

  private final SvgOptions options;
  private final ExistingFrames frames = new ExistingFrames();

  /** By its {@link #key}, each linked file and an input that leads to it. */
  private final Map<Object, String> linkedBy = new HashMap<>();

  LinkedSources(SvgOptions options) {
    this.options = options;
  }

  /** Returns the jobs, with a fault on each whose output would replace a linked file. */
  static List<Job> spare(List<Job> jobs, SvgOptions options) {
    var sources = new LinkedSources(options);
    if (jobs.stream().noneMatch(sources::replacesFile)) {
      return jobs;
    }
    for (Job job : jobs) {
      Path input = job.input();
      if (input != null && Files.isRegularFile(input)) {
        // The input may be a symbolic link, whose own links were written for another folder.
        List<Path> folders = List.of(folderOf(input), folderOf(Jobs.identity(input)));
        sources.addLinksOf(sources.read(input), folders, job.name());
      }
    }
    return jobs.stream().map(job -> job.withFault(sources.objectionTo(job))).toList();
  }

  /** Returns the folder that a file is named in. */
  static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling("");
  }

  /** Returns whether a job would write where a file is already. */
  boolean replacesFile(Job job) {
    return !replacedBy(job).isEmpty();
  }

  /** Adds what a document links, directly or through other documents and stylesheets. */
  void addLinksOf(byte[] document, List<Path> folders, String input) {
    var home = new HashSet<Path>();
    for (Path folder : folders) {
      home.add(folder.toAbsolutePath().normalize());
      home.add(Jobs.identity(folder));
    }
    Deque<Link> unfollowed = new ArrayDeque<>();
    addLinksIn(document, home, unfollowed);
    Set<List<Path>> read = new HashSet<>();
    while (!unfollowed.isEmpty()) {
      Link link = unfollowed.remove();
      if (Links.isData(link.text())) {
        addLinksIn(embeddedStylesheet(link.text()), link.folders(), unfollowed);
        continue;
      }
      for (Path file : filesAt(link)) {
        linkedBy.putIfAbsent(key(file), input);
        Path folder = Jobs.identity(folderOf(file));
        if (read.size() < options.limit(SvgLimit.LINKS)
            && read.add(List.of(folder, Jobs.identity(file)))
            && isText(file)) {
          // A url() in a custom property starts from the document that uses it.
          var bases = new HashSet<>(home);
          bases.addAll(List.of(folder, folderOf(file)));
          addLinksIn(read(file), bases, unfollowed);
        }
      }
    }
  }

  /** Returns why a job must not write its output, or null if it may. */
  @Nullable String objectionTo(Job job) {
    for (Path output : replacedBy(job)) {
      String linker = linkedBy.get(key(output));
      if (linker != null) {
        return (job.name().equals(linker) ? "" : linker + " ")
            + "links "
            + output
            + ", which is not overwritten; choose another output";
      }
    }
    return null;
  }

  private List<Path> replacedBy(Job job) {
    Path output = job.output();
    if (output == null) {
      return List.of();
    }
    if (job.isNumbered()) {
      return frames.of(output);
    }
    return Files.isRegularFile(Jobs.identity(output)) ? List.of(output) : List.of();
  }

  /** A link need not end in {@code .svg} or {@code .css}, so the content decides how it is read. */
  private void addLinksIn(byte[] file, Set<Path> folders, Deque<Link> unfollowed) {
    var links = new HashSet<String>();
    try {
      links.addAll(
          Document.mayBeIn(file)
              ? WrittenLinks.inSvg(file, options)
              : WrittenLinks.inCss(new String(file, StandardCharsets.UTF_8)));
    } catch (OutOfMemoryError reportedByLoading) {
      return;
    }
    links.forEach(link -> unfollowed.add(new Link(link.strip(), folders)));
  }

  private static List<Path> filesAt(Link link) {
    var files = new ArrayList<Path>();
    if (link.text().length() <= LONGEST_LINK && !link.text().startsWith("#")) {
      for (Path folder : link.folders()) {
        Path file = FolderResolver.locate(folder, link.text());
        if (file != null && Files.isRegularFile(file)) {
          files.add(file);
        }
      }
    }
    return files;
  }

  /** An embedded image or font links no file, and is not decoded. */
  private static byte[] embeddedStylesheet(String link) {
    try {
      return link.regionMatches(true, 0, "data:text/", 0, "data:text/".length())
          ? Links.decodeData(link)
          : new byte[0];
    } catch (IOException reportedByLoading) {
      return new byte[0];
    }
  }

  /** Images and fonts have a zero byte near their start. So has SVG that is gzipped or UTF-16. */
  private static boolean isText(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(SNIFFED_BYTES);
      return Document.mayBeIn(head) || new String(head, StandardCharsets.ISO_8859_1).indexOf(0) < 0;
    } catch (IOException reportedByLoading) {
      return false;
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

  /** Returns what all names of a file share, even those that differ only in letter case. */
  private static Object key(Path file) {
    Path real = Jobs.identity(file);
    try {
      Object key = Files.readAttributes(real, BasicFileAttributes.class).fileKey();
      return key == null ? real : key;
    } catch (IOException gone) {
      return real;
    }
  }
}
