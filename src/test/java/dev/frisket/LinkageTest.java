package dev.frisket;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryUtil;

/**
 * The library is compiled against the newest LWJGL, and runs on the one that a game engine brings.
 * The build copies the oldest to a folder. HarfBuzz's binding is not among them, since it is tied
 * to its own version of LWJGL's core.
 */
class LinkageTest {
  private static final Path OLDEST =
      Path.of(System.getProperty("frisket.test.oldestLwjgl", "target/oldest-lwjgl"));

  /** The command line brings its own LWJGL, and one interface speaks to each version. */
  private static final Pattern EXEMPT =
      Pattern.compile("dev.frisket.(app[.].*|natives.ClosureHandler)");

  @Test
  void theLibraryLinksAgainstTheOldestLwjgl() throws IOException {
    var library =
        ArchitectureTest.PRODUCT.stream()
            .filter(type -> !EXEMPT.matcher(type.getName()).matches())
            .toList();
    assertThat(library).isNotEmpty();
    assertThat(unlinked(library)).isEmpty();
  }

  @Test
  void anOverloadThatOnlyTheNewestHasIsFound() throws IOException {
    class Newer {
      @SuppressWarnings("unused")
      void free(ByteBuffer buffer) {
        MemoryUtil.memFree(buffer);
      }
    }
    assertThat(unlinked(new ClassFileImporter().importClasses(Newer.class)))
        .singleElement()
        .asString()
        .contains("memFree(java.nio.ByteBuffer)");
  }

  private static Set<String> unlinked(Iterable<JavaClass> classes) throws IOException {
    var faults = new TreeSet<String>();
    try (URLClassLoader oldest = oldest()) {
      for (JavaClass type : classes) {
        for (var dependency : type.getDirectDependenciesFromSelf()) {
          JavaClass used = dependency.getTargetClass().getBaseComponentType();
          if (isLwjgl(used) && load(used, oldest) == null) {
            faults.add(type.getName() + " uses " + used.getName());
          }
        }
        for (var access : type.getAccessesFromSelf()) {
          Class<?> owner =
              isLwjgl(access.getTargetOwner()) ? load(access.getTargetOwner(), oldest) : null;
          if (owner != null && !has(owner, access.getTarget())) {
            faults.add(access.getDescription());
          }
        }
      }
    }
    return faults;
  }

  private static boolean has(Class<?> owner, AccessTarget target) {
    if (!(target instanceof CodeUnitAccessTarget call)) {
      return Stream.of(owner.getFields()).anyMatch(f -> f.getName().equals(target.getName()));
    }
    List<String> parameters = call.getRawParameterTypes().stream().map(JavaClass::getName).toList();
    if (call.getName().equals("<init>")) {
      return Stream.of(owner.getDeclaredConstructors()).anyMatch(c -> takes(c, parameters));
    }
    for (Method method : owner.getMethods()) {
      if (method.getName().equals(call.getName())
          && takes(method, parameters)
          && method.getReturnType().getName().equals(call.getRawReturnType().getName())) {
        return true;
      }
    }
    return false;
  }

  private static boolean takes(Executable code, List<String> parameters) {
    return Stream.of(code.getParameterTypes()).map(Class::getName).toList().equals(parameters);
  }

  private static boolean isLwjgl(JavaClass type) {
    return type.getName().startsWith("org.lwjgl.");
  }

  private static Class<?> load(JavaClass type, ClassLoader loader) {
    try {
      return Class.forName(type.getName(), false, loader);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  private static URLClassLoader oldest() throws IOException {
    var jars = new ArrayList<URL>();
    try (var files = Files.newDirectoryStream(OLDEST, "*.jar")) {
      for (Path jar : files) {
        jars.add(jar.toUri().toURL());
      }
    }
    return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
