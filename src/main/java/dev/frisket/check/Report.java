package dev.frisket.check;

import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_VENDOR;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glGetString;

import dev.frisket.gl.GlContext;
import dev.frisket.gl.device.Limits;
import dev.frisket.render.settings.RendererSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.Version;

/** The text of a check's report, as a column of labels and one of values. */
final class Report {
  private static final int LABEL_WIDTH = 14;

  private final StringBuilder text = new StringBuilder();

  /** Describes the current context, the system and the settings. */
  void addDriver(RendererSettings settings, Limits limits) {
    add("Renderer:", glGetString(GL_RENDERER));
    add("Vendor:", glGetString(GL_VENDOR));
    add("OpenGL:", glGetString(GL_VERSION));
    add(
        "Context:",
        GlContext.current()
            .map(context -> context.driver().platform())
            .orElse("the program's own"));
    add("Max samples:", limits.maxSamples());
    add("Max size:", limits.maxSize() + " px");
    add(
        "System:",
        Stream.of("os.name", "os.version", "os.arch")
            .map(System::getProperty)
            .collect(Collectors.joining(" ")));
    add("Java:", Runtime.version());
    add("LWJGL:", Version.getVersion());
    add(
        "Frisket:",
        Objects.requireNonNullElse(
            Report.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    add(
        "Settings:",
        "costModel=%s plainRoute=%s plainGl=%s"
            .formatted(
                settings.costsFor(limits).name().toLowerCase(Locale.ROOT),
                settings.plainRoute(),
                settings.plainGl()));
  }

  /** Lists the scenes that passed in all their modes, and then each failure. */
  void addScenes(List<Scene> scenes, List<Failure> failures, Diagnosis diagnosis) {
    var passed = new ArrayList<>(scenes);
    failures.forEach(failure -> passed.remove(failure.scene()));
    add(
        "Passed:",
        passed.isEmpty() ? "nothing" : wrapped(passed.stream().map(Scene::name).toList()));
    for (Failure failure : failures) {
      add("FAILED:", failure.scene().name() + " (" + failure.mode() + "): " + failure.fault());
      if (!failure.routes().isEmpty()) {
        add("", "routes: " + String.join(", ", failure.routes()));
      }
      if (!diagnosis.passesWith(failure).isEmpty()) {
        add("", "passes with " + String.join(" or ", diagnosis.passesWith(failure)));
      }
    }
  }

  void addResult(int pictures, int failures, Diagnosis diagnosis) {
    if (failures == 0) {
      add("Result:", "all " + pictures + " pictures are right");
      return;
    }
    add("Result:", failures + " of " + pictures + " pictures are wrong");
    add(
        "Way out:",
        diagnosis
            .cure()
            .map(cure -> "use " + cure + ", with which every scene passes")
            .orElse("no one setting avoids them all; try another driver or GPU"));
  }

  /** Adds a value, which may have several lines. */
  void add(String label, @Nullable Object value) {
    String margin = label;
    for (String line : String.valueOf(value).lines().toList()) {
      text.append(margin)
          .append(" ".repeat(LABEL_WIDTH - margin.length()))
          .append(line)
          .append('\n');
      margin = "";
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private static String wrapped(List<String> names) {
    var lines = new StringJoiner(",\n");
    for (int i = 0; i < names.size(); i += 4) {
      lines.add(String.join(", ", names.subList(i, Math.min(i + 4, names.size()))));
    }
    return lines.toString();
  }
}
