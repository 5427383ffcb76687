package dev.frisket.bench.contender;

import dev.frisket.bench.scene.FullScene;
import dev.frisket.bench.scene.FullScene.Label;
import dev.frisket.bench.scene.FullScene.LiveChart;
import dev.frisket.bench.scene.View;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Stroke;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jetbrains.skia.Canvas;
import org.jetbrains.skia.Font;
import org.jetbrains.skia.Paint;
import org.jetbrains.skia.Path;
import org.jetbrains.skia.PathBuilder;
import org.jetbrains.skia.Picture;
import org.jetbrains.skia.TextLine;

/** Skia, replaying a picture with all of a scene's effects, with its caches as they come. */
final class SkiaFullContender implements Contender {
  private final Set<String> notes = new TreeSet<>();
  private final FullScene scene;
  private final SkiaTarget target;
  private final Picture picture;
  private final PathBuilder changing = new PathBuilder();
  private final Paint chartPaint = SkiaPaints.outline(Stroke.of(LiveChart.LINE_WIDTH), 0);

  SkiaFullContender(FullScene scene, SkiaTarget target) {
    this.scene = scene;
    this.target = target;
    picture =
        SkiaCommands.record(
            canvas -> {
              new SkiaCommands(notes).draw((Recording) scene.picture(), canvas);
              drawLabels(canvas);
            });
  }

  /** Returns what could not be put in Skia's terms. */
  Set<String> notes() {
    return notes;
  }

  @Override
  public void activate() {
    target.activate();
  }

  @Override
  public void frame(View view) {
    Canvas canvas = target.begin(view).translate(0, -scene.scroll(view));
    Skiko.draw(canvas, picture, null);
    scene.charts().forEach(chart -> draw(chart, view, canvas));
    target.finish();
  }

  @Override
  public int[] pixels() {
    return target.pixels();
  }

  @Override
  public void close() {
    activate();
    picture.close();
    changing.close();
    chartPaint.close();
    target.close();
  }

  private void drawLabels(Canvas canvas) {
    Map<Float, Font> fonts = new HashMap<>();
    for (Label label : scene.labels()) {
      Font font = fonts.computeIfAbsent(label.size(), Skiko::font);
      canvas.drawTextLine(
          TextLine.Companion.make(label.text(), font),
          label.x(),
          label.y(),
          Skiko.color(label.color()));
    }
  }

  private void draw(LiveChart chart, View view, Canvas canvas) {
    canvas.save();
    canvas.clipRRect(SkiaCommands.roundRect(chart.card(), chart.radius()), true);
    changing.moveTo(chart.x(0), chart.y(0, view));
    for (int i = 1; i < LiveChart.SAMPLES; i++) {
      changing.lineTo(chart.x(i), chart.y(i, view));
    }
    draw(changing.snapshot(), true, chart.color(), canvas);
    float foot = (float) chart.card().bottom();
    changing.lineTo(chart.x(LiveChart.SAMPLES - 1), foot).lineTo(chart.x(0), foot).closePath();
    draw(changing.detach(), false, chart.tint(), canvas);
    canvas.restore();
  }

  private void draw(Path path, boolean stroke, int color, Canvas canvas) {
    try (path) {
      Skiko.markVolatile(path);
      chartPaint.setStroke(stroke).setColor(color);
      canvas.drawPath(path, chartPaint);
    }
  }
}
