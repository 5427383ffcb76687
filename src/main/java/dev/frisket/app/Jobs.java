package dev.frisket.app;

import dev.frisket.app.input.Folders;
import dev.frisket.svg.load.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pairs inputs with outputs, and refuses a plan that would lose a file. */
final class Jobs {
  private final Streams streams;
  private final String ending;
  private final boolean numbered;
  private final List<Job> jobs = new ArrayList<>();

  private Jobs(Streams streams, String ending, boolean numbered) {
    this.ending = ending;
    this.numbered = numbered;
    this.streams = streams;
  }

  static List<Job> plan(Flags flags, Encoding encoding, Streams streams) {
    List<String> inputs = flags.inputs();
    boolean numbered = flags.has("--fps") && flags.has("--out-dir");
    if (flags.has("--fps") && !numbered && encoding.isJpeg()) {
      throw new UsageException("a JPEG cannot move; write a PNG, or its frames into --out-dir");
    }
    var plan = new Jobs(streams, encoding.ending(), numbered);
    if (flags.has("--output")) {
      if (flags.has("--out-dir")) {
        throw new UsageException("give -o or --out-dir, not both");
      }
      plan.addSingle(inputs, flags.text("--output", ""));
    } else if (numbered && flags.text("--out-dir", "").equals(Flags.STANDARD)) {
      plan.addSingle(inputs, Flags.STANDARD);
    } else {
      Path folder = Flags.toPath(flags.text("--out-dir", ""));
      inputs.forEach(input -> plan.addInput(input, folder));
    }
    plan.requireSafe();
    encoding.requireFitting(flags.text("--output", ""));
    return plan.jobs;
  }

  private void addSingle(List<String> inputs, String name) {
    Path input = inputs.get(0).equals(Flags.STANDARD) ? null : Flags.toPath(inputs.get(0));
    Path output = name.equals(Flags.STANDARD) ? null : Flags.toPath(name);
    if (inputs.size() > 1 || (input != null && Files.isDirectory(input))) {
      throw new UsageException(
          (numbered ? "--out-dir - takes the frames" : "-o takes the picture")
              + " of one file; use --out-dir for more");
    }
    if (output != null && Files.isDirectory(output)) {
      throw new UsageException(output + " is a folder; use --out-dir to write into it");
    }
    if (output == null && streams.terminal()) {
      throw new UsageException(
          (numbered ? "--out-dir" : "-o")
              + " - would put a picture on the terminal; pipe or redirect it");
    }
    jobs.add(new Job(input, output, numbered ? Job.Kind.NUMBERED : Job.Kind.NAMED, streams, null));
  }

  private void addInput(String name, Path outFolder) {
    if (name.equals(Flags.STANDARD)) {
      throw new UsageException("standard input has no name to give its picture; add -o FILE");
    }
    Path input = Flags.toPath(name);
    if (Files.isDirectory(input)) {
      addFolder(input, outFolder);
    } else {
      addFile(input, outFolder);
    }
  }

  private void addFolder(Path folder, Path outFolder) {
    for (Folders.Found found : Folders.search(folder)) {
      Path input = folder.resolve(found.path());
      if (found.fault() == null) {
        addFile(input, outFolder.resolve(found.path()).resolveSibling(""));
      } else {
        addFault(input, found.fault());
      }
    }
  }

  private void addFile(Path input, Path outFolder) {
    String stem = FileNames.stem(String.valueOf(input.getFileName()));
    try {
      Job.Kind kind = numbered ? Job.Kind.NUMBERED : Job.Kind.IN_FOLDER;
      jobs.add(new Job(input, outFolder.resolve(stem + ending), kind, streams, null));
    } catch (InvalidPathException e) {
      addFault(input, "this locale cannot hold the file's name; set LC_ALL=C.UTF-8");
    }
  }

  private void addFault(Path input, String fault) {
    jobs.add(new Job(input, null, Job.Kind.NAMED, streams, fault));
  }

  private void requireSafe() {
    var inputs = new HashSet<@Nullable Path>();
    jobs.forEach(job -> inputs.add(job.input() == null ? null : identity(job.input())));
    var writers = new HashMap<Path, Job>();
    for (Job job : jobs) {
      if (job.output() == null) {
        continue;
      }
      Path output = identity(job.output());
      if (inputs.contains(output)) {
        throw new UsageException(job.output() + " is an input, and is not overwritten");
      }
      Job other = writers.put(output, job);
      if (other != null) {
        throw new UsageException(
            "%s and %s would both be written to %s; render them apart"
                .formatted(other.name(), job.name(), job.output()));
      }
    }
  }

  /** Returns the one name of a file that may not exist yet, with symbolic links followed. */
  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      Path folder = file.toAbsolutePath().getParent();
      return folder == null ? file : identity(folder).resolve(file.getFileName()).normalize();
    }
  }
}
