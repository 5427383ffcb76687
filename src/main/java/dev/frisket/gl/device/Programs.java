package dev.frisket.gl.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiles each variant of a program the first time that it is needed. */
public final class Programs implements AutoCloseable {
  /** Two shader files and the macros that pick their variant. Keep one in a constant. */
  public record Variant(String vertexFile, String fragmentFile, List<String> defines) {
    /** Lists the macros. */
    public static Variant of(String vertexFile, String fragmentFile, String... defines) {
      return new Variant(vertexFile, fragmentFile, List.of(defines));
    }

    // Written out because a record's own are slow to link, and this is on the way to a first frame.
    @Override
    public boolean equals(Object other) {
      return other instanceof Variant v
          && vertexFile.equals(v.vertexFile)
          && fragmentFile.equals(v.fragmentFile)
          && defines.equals(v.defines);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * vertexFile.hashCode() + fragmentFile.hashCode()) + defines.hashCode();
    }
  }

  private final Map<Variant, Program> compiled = new HashMap<>();

  Programs() {}

  /** Makes a variant the current program. */
  public Program use(Variant variant) {
    Program program = compiled.get(variant);
    if (program == null) {
      program = new Program(variant.vertexFile(), variant.fragmentFile(), variant.defines());
      compiled.put(variant, program);
    }
    return program.use();
  }

  @Override
  public void close() {
    compiled.values().forEach(Program::close);
    compiled.clear();
  }
}
