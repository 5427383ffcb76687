package dev.frisket.bench.scene;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.Random;
import org.joml.Vector2d;

/** A thousand contour lines of a made-up terrain: long, thin, and made of many short cubics. */
final class ContourMap {
  private static final int LINES = 1000;
  private static final int WAVES = 24;

  /** The length of a cubic, in pixels. */
  private static final double STEP = 4;

  /** Each wave of the terrain: its wave vector, its phase and its height. */
  private final double[][] waves = new double[WAVES][];

  private final Random random = new Random(6);

  private ContourMap() {
    for (int i = 0; i < WAVES; i++) {
      double length = 700 * Math.pow(0.84, i);
      double angle = random.nextDouble(2 * Math.PI);
      double number = 2 * Math.PI / length;
      waves[i] =
          new double[] {
            number * Math.cos(angle),
            number * Math.sin(angle),
            random.nextDouble(2 * Math.PI),
            Math.pow(length, 1.25)
          };
    }
  }

  static void draw(Canvas canvas) {
    var map = new ContourMap();
    for (int i = 0; i < LINES; i++) {
      canvas.stroke(map.line(), Stroke.of(i % 5 == 0 ? 0.6 : 0.3), Paint.color(0xFF8A5A2B));
    }
  }

  /** Follows the level of a random point, until it has gone round or far enough. */
  private VectorPath line() {
    var start = new Vector2d(random.nextDouble(Scenes.SIZE), random.nextDouble(Scenes.SIZE));
    var at = new Vector2d(start);
    PathBuilder path = VectorPath.builder().moveTo(at.x, at.y);
    for (int i = 0, steps = 30 + random.nextInt(90); i < steps; i++) {
      Vector2d leaving = heading(at);
      Vector2d to = heading(new Vector2d(at).fma(STEP / 2, leaving)).mul(STEP).add(at);
      Vector2d first = new Vector2d(at).fma(STEP / 3, leaving);
      Vector2d second = new Vector2d(to).fma(-STEP / 3, heading(to));
      path.cubicTo(first.x, first.y, second.x, second.y, to.x, to.y);
      at = to;
      if (i > 2 && at.distance(start) < STEP) {
        return path.close().build();
      }
    }
    return path.build();
  }

  /** Returns the direction in which the terrain neither rises nor falls. */
  private Vector2d heading(Vector2d at) {
    var level = new Vector2d();
    for (double[] wave : waves) {
      double slope = wave[3] * Math.cos(wave[0] * at.x + wave[1] * at.y + wave[2]);
      level.add(-slope * wave[1], slope * wave[0]);
    }
    return level.normalize();
  }
}
