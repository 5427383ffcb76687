package dev.frisket.natives;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lwjgl.Version;

/** Explains a mix of LWJGL's modules that cannot work, in place of a bare linkage error. */
public final class LwjglVersions {
  private static final String OLDEST = "3.3.3";
  private static final String NEWEST = "3.4.3";

  private record Part(String artifact, String someClass) {}

  private static final Part OPENGL = new Part("lwjgl-opengl", "org.lwjgl.opengl.GL11C");
  private static final List<Part> PARTS =
      List.of(
          OPENGL,
          new Part("lwjgl-stb", "org.lwjgl.stb.STBImage"),
          new Part("lwjgl-harfbuzz", "org.lwjgl.util.harfbuzz.OpenType"),
          new Part("lwjgl-glfw", "org.lwjgl.glfw.GLFW"));

  private LwjglVersions() {}

  /** Refuses a core from before LWJGL's callbacks moved to libffi. */
  public static void requireCore() {
    if (series(core()).compareTo(series(OLDEST)) < 0) {
      throw new IllegalStateException(message("this LWJGL is too old"));
    }
  }

  /** Also refuses an OpenGL module of another series: it shares native tables with the core. */
  public static void requireOpenGl() {
    requireCore();
    String opengl = version(OPENGL);
    if (opengl != null && !series(opengl).equals(series(core()))) {
      throw new IllegalStateException(message("LWJGL's core and its OpenGL module do not match"));
    }
  }

  /** Returns the exception for a library that did not load. */
  public static IllegalStateException explain(String library, LinkageError error) {
    String fault = library + " did not load (" + error + ")";
    return new IllegalStateException(
        error instanceof UnsatisfiedLinkError
            ? message(fault) + " Each module also needs its natives for this system."
            : message(fault),
        error);
  }

  private static String message(String fault) {
    var found = new StringJoiner(", ").add("lwjgl " + core());
    for (Part part : PARTS) {
      String version = version(part);
      if (version != null) {
        found.add(part.artifact + " " + version);
      }
    }
    return ("%s: found %s. Frisket needs %s or later. Give all modules one version: in Maven, add"
            + " <dependency><groupId>org.lwjgl</groupId><artifactId>lwjgl-bom</artifactId>"
            + "<version>%4$s</version><type>pom</type><scope>import</scope></dependency> to"
            + " <dependencyManagement>; in Gradle, add"
            + " implementation platform('org.lwjgl:lwjgl-bom:%4$s').")
        .formatted(fault, found, OLDEST, NEWEST);
  }

  /** Its constants would be those that this was compiled against. */
  private static String core() {
    return Version.getVersion().split(" ", -1)[0].split("\\+", -1)[0];
  }

  private static String series(String version) {
    int dot = version.indexOf('.', version.indexOf('.') + 1);
    return dot < 0 ? version : version.substring(0, dot);
  }

  /** Returns null for a module that is absent, or merged into a jar that does not say. */
  private static @Nullable String version(Part part) {
    try {
      Class<?> type = Class.forName(part.someClass, false, Version.class.getClassLoader());
      ModuleDescriptor module = type.getModule().getDescriptor();
      if (module != null) {
        return module.rawVersion().orElse(null);
      }
      Package about = type.getPackage();
      return part.artifact.equals(about.getImplementationTitle())
          ? about.getSpecificationVersion()
          : null;
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }
}
