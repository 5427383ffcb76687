package dev.frisket.bench.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Gives a peer what the {@code frisket} launcher gives Frisket: a class archive and its flags. */
final class ClassArchive {
  private static final List<String> FLAGS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-XX:TieredStopAtLevel=1",
          "-XX:Tier3InvocationThreshold=500",
          "-XX:Tier3MinInvocationThreshold=200",
          "-XX:Tier3BackEdgeThreshold=8000");

  private ClassArchive() {}

  /**
   * Archives the classes that one run of {@link PeerConverter} loads, and returns the command that
   * starts it with them.
   *
   * @param java the command up to its class path
   * @param libraries the peer's jars
   */
  static List<String> train(
      List<String> java, String libraries, List<String> arguments, Path folder)
      throws IOException, InterruptedException {
    String classPath = converterJar(folder) + File.pathSeparator + libraries;
    String main = PeerConverter.class.getName();
    Path list = folder.resolve("classes.txt");
    String archive = "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa");
    ProcessRun.of(
        join(java, List.of("-XX:DumpLoadedClassList=" + list, "-cp", classPath, main), arguments));
    ProcessRun.of(
        join(
            java,
            List.of("-Xshare:dump", "-XX:SharedClassListFile=" + list, archive),
            List.of("-cp", classPath)));
    // Without a usable archive this JVM stops, where it would otherwise run slowly in silence.
    return join(java, FLAGS, List.of("-Xshare:on", archive, "-cp", classPath, main));
  }

  /** The JVM archives no class that comes from a folder. */
  private static Path converterJar(Path folder) throws IOException {
    Path jar = folder.resolve("converter.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Class<?> member : PeerConverter.class.getNestMembers()) {
        String name = member.getName().replace('.', '/') + ".class";
        out.putNextEntry(new ZipEntry(name));
        try (InputStream in = ClassLoader.getSystemResourceAsStream(name)) {
          Objects.requireNonNull(in, name).transferTo(out);
        }
      }
    }
    return jar;
  }

  private static List<String> join(List<String> first, List<String> second, List<String> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }
}
