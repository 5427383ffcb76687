package dev.frisket.bench.compare;

import dev.frisket.bench.scene.View.Motion;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One renderer's figures for one scene and motion.
 *
 * @param detail for Frisket, where the time went and what was sent; otherwise empty
 */
record Result(
    String scene,
    Motion motion,
    String renderer,
    double ms,
    double psnr,
    Shaded shaded,
    String detail) {
  /** Returns the geometric mean of a renderer's frame times over all scenes, or NaN without any. */
  static double meanMs(List<Result> results, Motion motion, String renderer) {
    return mean(results, motion, renderer, Result::ms);
  }

  /** Returns the same of any figure. */
  static double mean(
      List<Result> results, Motion motion, String renderer, ToDoubleFunction<Result> figure) {
    return Math.exp(
        results.stream()
            .filter(r -> r.motion() == motion && r.renderer().equals(renderer))
            .mapToDouble(r -> Math.log(figure.applyAsDouble(r)))
            .average()
            .orElse(Double.NaN));
  }
}
