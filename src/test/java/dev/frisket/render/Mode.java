package dev.frisket.render;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Pixels;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.util.function.Consumer;

/** The anti-aliasing modes under test, each with the errors that its method allows. */
enum Mode {
  /** Chords stray by 1/12 pixel, and a pixel can hold several. */
  ANALYTIC(Antialias.ANALYTIC, false, 0.2, 0.006),
  /** Sixteen samples, which on most test drivers also takes supersampling; chords stray by 1/5. */
  MSAA(Antialias.msaa(16), false, 0.55, 0.02),
  /** The plain route, which is the reference for all others, is held to the same geometry. */
  PLAIN_ANALYTIC(Antialias.ANALYTIC, true, 0.2, 0.006),
  PLAIN_MSAA(Antialias.msaa(16), true, 0.55, 0.02);

  final Antialias antialias;
  private final boolean plain;
  private final double worst;
  private final double mean;

  Mode(Antialias antialias, boolean plain, double worst, double mean) {
    this.plain = plain;
    this.antialias = antialias;
    this.worst = worst;
    this.mean = mean;
  }

  Pixels render(int size, Consumer<Canvas> drawing) {
    return plain
        ? Gpu.renderPlainly(size, size, antialias, drawing)
        : Gpu.render(size, size, antialias, drawing);
  }

  void assertCovers(int size, double[] expected, Consumer<Canvas> drawing) {
    PixelChecks.assertCoverage(render(size, drawing), expected, worst, mean);
  }
}
