package dev.frisket.bench.contender;

import dev.frisket.bench.scene.FullScene;
import dev.frisket.bench.scene.FullScene.Label;
import dev.frisket.bench.scene.FullScene.LiveChart;
import dev.frisket.bench.scene.TextPage;
import dev.frisket.bench.scene.View;
import dev.frisket.canvas.recording.Recording;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.Font;
import io.github.humbleui.skija.FontHinting;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.TextLine;
import io.github.humbleui.skija.Typeface;
import java.util.Set;
import java.util.TreeSet;

/** Skia, replaying a picture with all of a scene's effects, with its caches as they come. */
final class SkiaFullContender implements Contender {
  private final Set<String> notes = new TreeSet<>();
  private final FullScene scene;
  private final SkiaTarget target;
  private final Picture picture;
  private final Path changing = new Path().setVolatile(true);
  private final Paint chartPaint =
      new Paint().setStrokeWidth(LiveChart.LINE_WIDTH).setStrokeMiter(4);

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
    canvas.drawPicture(picture);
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
    Typeface face = Typeface.makeFromData(Data.makeFromBytes(TextPage.fontFile()));
    for (Label label : scene.labels()) {
      Font font = new Font(face, label.size()).setSubpixel(true).setHinting(FontHinting.NONE);
      canvas.drawTextLine(
          TextLine.make(label.text(), font),
          label.x(),
          label.y(),
          new Paint().setColor(label.color()));
    }
  }

  private void draw(LiveChart chart, View view, Canvas canvas) {
    canvas.save();
    canvas.clipRRect(SkiaCommands.roundRect(chart.card(), chart.radius()), true);
    changing.rewind().moveTo(chart.x(0), chart.y(0, view));
    for (int i = 1; i < LiveChart.SAMPLES; i++) {
      changing.lineTo(chart.x(i), chart.y(i, view));
    }
    canvas.drawPath(changing, chartPaint.setStroke(true).setColor(chart.color()));
    float foot = (float) chart.card().bottom();
    changing.lineTo(chart.x(LiveChart.SAMPLES - 1), foot).lineTo(chart.x(0), foot).closePath();
    canvas.drawPath(changing, chartPaint.setStroke(false).setColor(chart.tint())).restore();
  }
}
