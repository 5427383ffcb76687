package dev.frisket.render.filter;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Filter.Channel;
import dev.frisket.canvas.Kernel;
import dev.frisket.canvas.Light;
import dev.frisket.canvas.Noise;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Filters and content for tests. */
final class RandomFilters {
  private RandomFilters() {}

  /** Returns a graph of four steps, for content about 60 units wide. */
  static Filter next(Random random) {
    var made = new ArrayList<>(List.of(Filter.source(), Filter.noise(Noise.fractal(.04, .06, 2))));
    Filter last = Filter.source();
    for (int i = 0; i < 4; i++) {
      Filter in = random.nextBoolean() ? last.inLinearLight() : last.inSrgb();
      Filter other = made.get(random.nextInt(made.size()));
      double a = Math.pow(random.nextDouble(), 2);
      double b = Math.pow(random.nextDouble(), 2);
      var rect = new Rect(20 * a, 20 * b, 15 + 50 * b, 15 + 50 * a);
      last =
          switch (random.nextInt(11)) {
            case 0, 1 -> in.blurred(40 * a, 20 * b);
            case 2 -> in.offset(60 * a - 15, 30 * b - 15);
            case 3 -> in.dilated(9 * a, 9 * b);
            case 4 -> in.eroded(4 * a, 4 * b);
            case 5 -> in.tiled(rect);
            case 6 -> in.clamped(rect);
            case 7 -> in.cropped(rect).over(other.tinted(0x8000FF00));
            case 8 -> in.convolved(Kernel.of(2, 3, .1, .2, .3, .1, .2, .1));
            case 9 -> in.displaced(other, Channel.ALPHA, Channel.ALPHA, 20 * a, 20 * b);
            default ->
                in.litDiffusely(Light.point(30, 20, 25), 1, 1).blended(in, BlendMode.SOURCE_IN);
          };
      made.add(last);
    }
    return last;
  }

  /**
   * Returns the same fill in a form that is not known as a rounded rectangle, and so is filtered.
   */
  static VectorPath disguised(VectorPath path) {
    Rect box = path.bounds();
    return VectorPath.parse(path + " M" + box.x() + " " + box.y() + " Z");
  }
}
