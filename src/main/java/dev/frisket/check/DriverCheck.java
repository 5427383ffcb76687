package dev.frisket.check;

import dev.frisket.gl.GlContext;
import dev.frisket.gl.device.CurrentContext;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.HostState;
import dev.frisket.gl.device.Limits;
import dev.frisket.render.Antialias;
import dev.frisket.render.settings.RendererSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Checks that an OpenGL driver draws what it should. Small scenes go through every route and
 * shader, and are compared with values that are worked out without the driver.
 *
 * <pre>{@code
 * DriverCheck check = DriverCheck.run();
 * System.out.print(check.report());
 * check.savePictures(Path.of("frisket-check"));
 * }</pre>
 */
public final class DriverCheck {
  private static final List<Antialias> TIMED_MODES =
      List.of(Antialias.ANALYTIC, Scene.MSAA, Antialias.NONE);

  private final List<Failure> failures;
  private final String report;

  private DriverCheck(List<Failure> failures, String report) {
    this.failures = failures;
    this.report = report;
  }

  /**
   * Checks the driver of the calling thread's context, and leaves OpenGL's state as a renderer
   * does. A thread without a context gets one from {@link GlContext#headless()} meanwhile. It takes
   * a few seconds, and longer if something fails, since other settings are then tried. What the
   * driver refuses to draw is a failure in the report, and no exception.
   *
   * @throws dev.frisket.gl.GlUnavailableException if there is no driver that Frisket can use
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static DriverCheck run() {
    if (CurrentContext.exists()) {
      return run(DriverCheck::scenes, TIMED_MODES);
    }
    GlContext context = GlContext.headless();
    try {
      return run(DriverCheck::scenes, TIMED_MODES);
    } finally {
      context.close();
    }
  }

  static DriverCheck run(Supplier<List<Scene>> scenes, List<Antialias> timed) {
    var context = new CurrentContext();
    context.enter();
    try {
      var host = new HostState();
      host.save();
      try {
        host.reset();
        return draw(scenes.get(), timed);
      } finally {
        host.restore();
      }
    } finally {
      context.leave();
    }
  }

  /** Returns the scenes that suit the current context. The extensions refuse OpenGL ES. */
  static List<Scene> scenes() {
    List<Scene> extensions = Dialect.isEs() ? List.of() : ExtensionScenes.all();
    return Stream.of(
            ShapeScenes.all(), PaintScenes.all(), FilterScenes.all(), HostScenes.all(), extensions)
        .flatMap(List::stream)
        .toList();
  }

  private static DriverCheck draw(List<Scene> scenes, List<Antialias> timed) {
    RendererSettings settings = RendererSettings.current();
    Limits limits = Limits.query();
    var report = new Report();
    report.addDriver(settings, limits);
    try (var trial = new Trial(settings)) {
      List<Failure> failures = trial.failures(scenes);
      var diagnosis = new Diagnosis(scenes, failures, settings, limits);
      report.addScenes(scenes, failures, diagnosis);
      report.add("Frame time:", trial.frameTimes(timed));
      report.addResult(
          scenes.stream().mapToInt(scene -> scene.modes().size()).sum(),
          failures.size(),
          diagnosis);
      return new DriverCheck(failures, report.toString());
    }
  }

  /** Returns whether every picture was right. */
  public boolean passed() {
    return failures.isEmpty();
  }

  /**
   * Returns lines of text for a bug report: the driver, what passed, what failed and the settings
   * that avoid it, and a frame time for each mode. The wording may change between versions.
   */
  public String report() {
    return report;
  }

  /**
   * Writes each wrong picture as a PNG file, beside what it should have been, and returns the
   * files. The folder is created if there is any to write.
   */
  public List<Path> savePictures(Path folder) throws IOException {
    Objects.requireNonNull(folder, "folder");
    var files = new ArrayList<Path>();
    for (Failure failure : failures) {
      files.addAll(failure.save(folder));
    }
    return List.copyOf(files);
  }
}
