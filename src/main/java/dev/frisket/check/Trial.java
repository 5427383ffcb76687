package dev.frisket.check;

import static dev.frisket.check.Scene.SIZE;

import dev.frisket.canvas.Pixels;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.route.ClipRoute;
import dev.frisket.render.route.Route;
import dev.frisket.render.settings.RendererSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;

/** Draws scenes with one renderer, and compares them with their references. */
final class Trial implements AutoCloseable, PassRunner.RouteListener {
  /** A path is drawn from scratch space at first, then from a cache, and then from its tiles. */
  private static final int FRAMES = 4;

  private final RendererSettings settings;
  private final Renderer renderer;
  private final Set<String> routes = new TreeSet<>();

  Trial(RendererSettings settings) {
    this.settings = settings;
    renderer = settings.withListener(this).during(Renderer::create);
  }

  /** Draws each scene in each of its modes. */
  List<Failure> failures(List<Scene> scenes) {
    var failures = new ArrayList<Failure>();
    for (Scene scene : scenes) {
      for (Antialias mode : scene.modes()) {
        run(scene, mode).ifPresent(failures::add);
      }
    }
    return failures;
  }

  /** Draws a scene several times, and returns its first failure. */
  Optional<Failure> run(Scene scene, Antialias mode) {
    routes.clear();
    try (Surface surface = renderer.newSurface(SIZE, SIZE, mode)) {
      Pixels passed = null;
      for (int frame = 1; frame <= FRAMES; frame++) {
        Pixels drawn = settings.during(() -> draw(scene, surface));
        boolean same = passed != null && passed.colors().equals(drawn.colors());
        String fault = same ? null : scene.reference().faultOf(drawn, mode);
        if (fault != null) {
          String when = frame == 1 ? "" : "in frame " + frame + ", ";
          return Optional.of(new Failure(scene, mode, when + fault, List.copyOf(routes), drawn));
        }
        passed = drawn;
      }
      return Optional.empty();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      String fault = Objects.requireNonNullElse(e.getMessage(), e.toString()).strip();
      return Optional.of(new Failure(scene, mode, fault, List.copyOf(routes), null));
    }
  }

  /** Returns lines that give the time of a frame in each mode. */
  String frameTimes(List<Antialias> modes) {
    return FrameTimer.describe(renderer, modes);
  }

  @Override
  public void beginRun() {}

  @Override
  public void drawn(Route route, Box pixels) {
    routes.add(route.name());
    if (settings.listener() != null) {
      settings.listener().drawn(route, pixels);
    }
  }

  @Override
  public void clipped(ClipRoute route) {
    routes.add("clip by " + route.name());
    if (settings.listener() != null) {
      settings.listener().clipped(route);
    }
  }

  @Override
  public void close() {
    renderer.close();
  }

  private Pixels draw(Scene scene, Surface surface) {
    surface.clear(0);
    scene.drawing().accept(renderer, surface);
    return surface.readPixels();
  }
}
