package dev.frisket.render;

import static dev.frisket.render.RandomScene.HEIGHT;
import static dev.frisket.render.RandomScene.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.Route;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;

/**
 * Every shortcut draws what the plain route draws. {@code scripts/compare-routes.sh} runs this for
 * longer, through the system properties below. A failure leaves its pictures in target/plain-route.
 */
class PlainRouteTest {
  private static final long FIRST_SEED = Long.getLong("frisket.test.seed", 0);
  private static final long SCENES = Long.getLong("frisket.test.scenes", 40);
  private static final long MINUTES = Long.getLong("frisket.test.minutes", 0);

  /** In levels. Each draw rounds to 8 bits, and a layer that is left out rounds otherwise. */
  private static final int ROUNDING = 4;

  /**
   * A layer on a shared page, or a mesh that a clip cuts, has its vertices rounded otherwise than
   * the plain route's. A sample on an edge can then fall the other way, in so many pixels.
   */
  private static final int MAX_STRAY_PIXELS = 32;

  /** In fewer of those may the difference be more than one sample of four can make. */
  private static final int MAX_FAR_STRAYS = 4;

  private static final int ONE_SAMPLE = 64;

  private static final int STILL_FRAMES = 5;
  private static final int MAX_FAILURES = 20;

  /** One mode by one profile. Its renderer serves all scenes, so its caches hold earlier ones. */
  private record Lane(Antialias mode, CostModel costs, Renderer renderer, RoutePairs pairs) {
    Lane(Antialias mode, CostModel costs) {
      this(mode, costs, Gpu.newRenderer(costs), new RoutePairs());
      renderer.runner.listener = pairs;
    }

    /**
     * Returns all routes but those that the mode never takes, so that a new one has to be tried.
     */
    Set<Route> routes() {
      return EnumSet.complementOf(
          mode.isAnalytic()
              ? EnumSet.of(
                  Route.CONVEX_FILL,
                  Route.STENCILLED_FILL,
                  Route.DIRECT_STROKE,
                  Route.STENCILLED_STROKE,
                  Route.SECTION)
              : EnumSet.of(Route.ROUND_RECT, Route.SPRITES));
    }
  }

  /** A scene in one view, as the plain route draws it, with the differences that are allowed. */
  private record Reference(Consumer<Canvas> view, Pixels picture, Pixels allowance) {}

  @Test
  void everyRouteOverEveryOtherDrawsWhatThePlainRouteDoes() throws IOException {
    var lanes = new ArrayList<Lane>();
    for (Antialias mode : List.of(Antialias.ANALYTIC, Antialias.msaa(4))) {
      for (CostModel costs : CostModel.values()) {
        lanes.add(new Lane(mode, costs));
      }
    }
    try {
      long end = System.nanoTime() + Duration.ofMinutes(MINUTES).toNanos();
      long seed = FIRST_SEED;
      var failures = new ArrayList<String>();
      for (;
          (seed < FIRST_SEED + SCENES || System.nanoTime() - end < 0)
              && failures.size() < MAX_FAILURES;
          seed++) {
        firstDifference(seed, lanes.subList(0, 2)).ifPresent(failures::add);
        firstDifference(seed, lanes.subList(2, 4)).ifPresent(failures::add);
      }
      assertThat(failures).isEmpty();
      if (MINUTES > 0) {
        System.out.println("Seeds " + FIRST_SEED + " to " + (seed - 1) + " agree.");
      }
      for (Lane lane : lanes) {
        assertThat(lane.pairs.missing(lane.routes()))
            .as("never drawn in %s, %s", lane.mode, lane.costs)
            .isEmpty();
      }
    } finally {
      lanes.forEach(lane -> lane.renderer.close());
    }
  }

  /** Five frames take a scene through every stage of the caches, and a sixth changes the view. */
  private static Optional<String> firstDifference(long seed, List<Lane> lanes) throws IOException {
    Antialias mode = lanes.get(0).mode;
    Consumer<Canvas> scene = scene(seed);
    Reference still = reference(seed, mode, canvas -> {});
    Reference moved = reference(seed, mode, movedView(seed));
    for (Lane lane : lanes) {
      // A small budget has the caches evict in every frame.
      lane.renderer.setCacheBudget(seed % 7 == 6 ? 200_000 : 256 << 20);
      try (Surface surface = lane.renderer.newSurface(WIDTH, HEIGHT, mode)) {
        for (int frame = 1; frame <= STILL_FRAMES + 1; frame++) {
          Reference expected = frame <= STILL_FRAMES ? still : moved;
          surface.clear(0);
          surface.draw(expected.view.andThen(scene));
          Gpu.assertNoError();
          String name = "seed %d, %s, %s, frame %d".formatted(seed, mode, lane.costs, frame);
          Optional<String> difference = difference(surface.readPixels(), expected, mode, name);
          if (difference.isPresent()) {
            return difference;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the scene as a retained picture, or as commands that are built anew in each frame. */
  private static Consumer<Canvas> scene(long seed) {
    Consumer<Canvas> commands = canvas -> RandomScene.draw(seed, Sketch.ofPicture(canvas));
    if (seed % 2 == 0) {
      return commands;
    }
    Picture picture = Picture.record(commands);
    return canvas -> canvas.draw(picture);
  }

  private static Consumer<Canvas> movedView(long seed) {
    return switch ((int) (seed / 2 % 4)) {
      case 0 -> canvas -> canvas.translate(-13, 7);
      case 1 -> canvas -> canvas.translate(0.15, 0.1);
      case 2 -> canvas -> canvas.clip(VectorPath.rect(21, 18, 130, 111));
      default -> canvas -> canvas.transform(new Matrix3x2d().translate(9, 5).scale(0.83));
    };
  }

  private static Reference reference(long seed, Antialias mode, Consumer<Canvas> view) {
    Consumer<Canvas> allowance =
        canvas -> RandomScene.draw(seed, Sketch.ofAllowance(canvas, !mode.isAnalytic()));
    return new Reference(
        view,
        Gpu.renderPlainly(WIDTH, HEIGHT, mode, view.andThen(scene(seed))),
        Gpu.renderPlainly(WIDTH, HEIGHT, Antialias.ANALYTIC, view.andThen(allowance)));
  }

  private static Optional<String> difference(
      Pixels actual, Reference expected, Antialias mode, String what) throws IOException {
    int[] wrong = new int[WIDTH * HEIGHT];
    int count = 0;
    int far = 0;
    String worst = "";
    double most = 0;
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        int got = actual.color(x, y);
        int wanted = expected.picture.color(x, y);
        double excess =
            got == wanted
                ? 0
                : PixelChecks.distance(got, wanted)
                    - ROUNDING
                    - (expected.allowance.color(x, y) >>> 24);
        if (excess > 0) {
          wrong[y * WIDTH + x] = 0xFFFF0000;
          count++;
          far += excess > ONE_SAMPLE ? 1 : 0;
        }
        if (excess > most) {
          most = excess;
          worst =
              "%08X for %08X at %d, %d, %.0f levels too far".formatted(got, wanted, x, y, excess);
        }
      }
    }
    if (mode.isAnalytic() ? count > 0 : count > MAX_STRAY_PIXELS || far > MAX_FAR_STRAYS) {
      Path folder =
          Files.createDirectories(Path.of("target", "plain-route", what.replaceAll("\\W+", "-")));
      actual.writePng(folder.resolve("fast.png"));
      expected.picture.writePng(folder.resolve("plain.png"));
      Pixels.of(WIDTH, HEIGHT, wrong).writePng(folder.resolve("wrong.png"));
      return Optional.of(what + ": " + count + " pixels differ; the worst is " + worst);
    }
    return Optional.empty();
  }
}
