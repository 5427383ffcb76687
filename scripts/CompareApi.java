import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lists how a jar breaks the exported packages of a release, in source or in binary, and fails if
 * it does: {@code CompareApi RELEASED_JAR NEW_JAR LIBRARIES}.
 */
final class CompareApi {
  /** These break only those who implement the type, and japicmp does not know about sealing. */
  private static final Set<JApiCompatibilityChangeType> HARMLESS_IF_SEALED =
      Set.of(
          JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

  private static final List<String> BREAKS = new ArrayList<>();

  private CompareApi() {}

  public static void main(String[] args) {
    Set<String> exported = exports(args[0]);
    exported.stream()
        .filter(name -> !exports(args[1]).contains(name))
        .forEach(name -> BREAKS.add(name + " is not exported"));

    var options = new JarArchiveComparatorOptions();
    options.getClassPathEntries().addAll(List.of(args[2].split(File.pathSeparator)));
    int compared = 0;
    for (JApiClass type :
        new JarArchiveComparator(options).compare(archive(args[0]), archive(args[1]))) {
      if (type.getOldClass().filter(old -> exported.contains(old.getPackageName())).isPresent()) {
        check(type);
        compared++;
      }
    }
    BREAKS.forEach(System.out::println);
    System.out.println(BREAKS.size() + " breaks in " + compared + " types");
    System.exit(BREAKS.isEmpty() && compared > 0 ? 0 : 1);
  }

  private static void check(JApiClass type) {
    var old = type.getOldClass().orElseThrow();
    if ((old.getModifiers() & java.lang.reflect.Modifier.PUBLIC) == 0) {
      return;
    }
    boolean sealed = old.getClassFile2().getAttribute("PermittedSubclasses") != null;
    String name = type.getFullyQualifiedName();
    check(name, type, sealed);
    check(name + "'s superclass", type.getSuperclass(), sealed);
    type.getInterfaces().forEach(i -> check(name + " as " + i.getFullyQualifiedName(), i, sealed));
    type.getFields().forEach(field -> check(name + "." + field.getName(), field, sealed));
    type.getConstructors().forEach(constructor -> check("new " + name, constructor, sealed));
    type.getMethods().forEach(method -> check(name + "." + method.getName(), method, sealed));
  }

  private static void check(String name, JApiCompatibility element, boolean sealed) {
    for (var change : element.getCompatibilityChanges()) {
      boolean compatible = change.isBinaryCompatible() && change.isSourceCompatible();
      if (!compatible && !(sealed && HARMLESS_IF_SEALED.contains(change.getType()))) {
        BREAKS.add(name + ": " + change.getType());
      }
    }
  }

  private static Set<String> exports(String jar) {
    return ModuleFinder.of(Path.of(jar)).findAll().stream()
        .flatMap(module -> module.descriptor().exports().stream())
        .map(export -> export.source())
        .collect(Collectors.toSet());
  }

  private static JApiCmpArchive archive(String jar) {
    return new JApiCmpArchive(new File(jar), "");
  }
}
