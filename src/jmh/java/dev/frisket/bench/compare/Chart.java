package dev.frisket.bench.compare;

import dev.frisket.bench.scene.TextPage;
import dev.frisket.bench.scene.View.Motion;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Renderer;
import dev.frisket.text.Align;
import dev.frisket.text.Font;
import dev.frisket.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Draws the mean frame times as bars, with Frisket. */
final class Chart {
  private static final int WIDTH = 820;
  private static final int LEFT = 130;
  private static final int LONGEST = 560;
  private static final int TOP = 72;
  private static final int ROW = 62;
  private static final Paint INK = Paint.color(0xFF22262B);

  private final Font font = TextPage.font().withSize(13);
  private final List<Result> results;
  private final List<String> renderers;
  private final List<Motion> motions;

  Chart(List<Result> results, List<String> renderers) {
    this.results = results;
    this.renderers = renderers;
    motions = results.stream().map(Result::motion).distinct().toList();
  }

  void write(Path file) throws IOException {
    try (var context = GlContext.headless();
        var renderer = Renderer.create();
        var surface = renderer.newSurface(WIDTH, TOP + ROW * renderers.size() + 8)) {
      surface.clear(0xFFFFFFFF);
      surface.draw(canvas -> draw(canvas, context.driver().renderer()));
      surface.readPixels().writePng(file);
    }
  }

  private void draw(Canvas canvas, String driver) {
    long scenes = results.stream().map(Result::scene).distinct().count();
    canvas.fillText("Milliseconds a frame (shorter is faster)", 16, 28, font.withSize(18), INK);
    canvas.fillText(
        "Geometric mean of " + scenes + " scenes on " + driver, 16, 50, font, INK.faded(0.7));
    double slowest = 0;
    for (Motion motion : motions) {
      for (String renderer : renderers) {
        slowest = Math.max(slowest, Result.meanMs(results, motion, renderer));
      }
    }
    canvas.translate(LEFT, TOP);
    for (String renderer : renderers) {
      canvas.fillText(
          Text.of(renderer, font).withAlign(Align.RIGHT), -10, 9 * motions.size() + 4, INK);
      for (int i = 0; i < motions.size(); i++) {
        bar(canvas, renderer, i, slowest);
      }
      canvas.translate(0, ROW);
    }
  }

  private void bar(Canvas canvas, String renderer, int place, double slowest) {
    Motion motion = motions.get(place);
    double y = 18 * place;
    double ms = Result.meanMs(results, motion, renderer);
    double length = LONGEST * ms / slowest;
    Paint paint = Paint.color(renderer.startsWith("frisket") ? 0xFFD9480F : 0xFF6C7A89);
    canvas.fill(VectorPath.roundRect(0, y, length, 16, 2), paint.faded(1 - 0.28 * place));
    canvas.fillText(
        String.format(Locale.ROOT, "%.1f %s", ms, motion), length + 6, y + 13, font, INK);
  }
}
