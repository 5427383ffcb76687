package dev.frisket;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. A package counts together with those below it. */
class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Frisket.class.getProtectionDomain().getCodeSource().getLocation());

  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("geom", Set.of()),
          Map.entry("cache", Set.of()),
          Map.entry("color", Set.of()),
          Map.entry("codec", Set.of("color", "natives")),
          Map.entry("natives", Set.of()),
          Map.entry("gl", Set.of("natives")),
          Map.entry("tess", Set.of("geom")),
          Map.entry("text", Set.of("cache", "geom", "natives")),
          Map.entry("stencil", Set.of("geom", "tess", "gl")),
          Map.entry("chromium", Set.of("geom", "text", "tess", "gl", "stencil")),
          Map.entry("canvas", Set.of("cache", "color", "codec", "geom", "text", "natives")),
          Map.entry("render", Set.of("cache", "color", "geom", "tess", "gl", "stencil", "canvas")),
          Map.entry("check", Set.of("color", "geom", "gl", "canvas", "render", "chromium")),
          Map.entry("svg", Set.of("cache", "color", "codec", "geom", "text", "canvas")),
          Map.entry("convert", Set.of("codec", "geom", "canvas", "gl", "render", "svg")),
          Map.entry(
              "awt",
              Set.of(
                  "cache", "color", "codec", "geom", "text", "canvas", "render", "svg", "convert")),
          Map.entry(
              "", Set.of("codec", "geom", "text", "canvas", "gl", "render", "svg", "convert")));

  @Test
  void dataFlowsOneWay() {
    assertThat(PRODUCT).isNotEmpty();
    for (JavaClass from : PRODUCT) {
      for (var dependency : from.getDirectDependenciesFromSelf()) {
        JavaClass to = dependency.getTargetClass().getBaseComponentType();
        if (to.getName().startsWith("dev.frisket.")
            && !part(from).equals("app")
            && !part(from).equals(part(to))) {
          assertThat(MAY_USE.get(part(from))).as(dependency.getDescription()).contains(part(to));
        }
      }
    }
  }

  /** A public sealed interface may name its implementation, so exported packages are left out. */
  @Test
  void internalPackagesFormNoCycle() throws IOException {
    Set<String> exported =
        Pattern.compile("exports ([\\w.]+);")
            .matcher(Files.readString(Path.of("src/main/java/module-info.java")))
            .results()
            .map(export -> export.group(1))
            .collect(Collectors.toSet());
    assertThat(exported).contains("dev.frisket.canvas");
    JavaClasses internal =
        PRODUCT.that(
            DescribedPredicate.describe(
                "are internal", type -> !exported.contains(type.getPackageName())));
    slices().matching("dev.frisket.(**)").should().beFreeOfCycles().check(internal);
  }

  @Test
  void theInsideOfChromiumDoesNotUseItsApi() {
    noClasses()
        .that()
        .resideInAPackage("dev.frisket.chromium.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.frisket.chromium")
        .check(PRODUCT);
  }

  @Test
  void describingAPictureNeedsNoOpenGl() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.frisket.geom..",
            "dev.frisket.tess..",
            "dev.frisket.codec..",
            "dev.frisket.text..",
            "dev.frisket.canvas..",
            "dev.frisket.svg..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.lwjgl.opengl..", "org.lwjgl.egl..", "org.lwjgl.glfw..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheAwtPackageUsesAwt() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.frisket.awt..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineUsesPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.frisket.app..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void whateverEndsASceneOfLlvmpipeGoesThroughOneClass() {
    Map.of("glBindFramebuffer", "Framebuffers", "glFenceSync", "Fence|LlvmpipeScenes")
        .forEach(
            (function, callers) ->
                noClasses()
                    .that()
                    .haveNameNotMatching(".*\\.(" + callers + ")")
                    .should()
                    .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.name(function)))
                    .check(PRODUCT));
  }

  private static String part(JavaClass type) {
    String[] names = type.getPackageName().split("\\.");
    return names.length > 2 ? names[2] : "";
  }
}
