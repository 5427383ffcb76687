package dev.frisket.bench.micro;

import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.bench.contender.SkiaTarget;
import dev.frisket.bench.contender.Skiko;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.Scenes;
import dev.frisket.bench.scene.TextPage;
import dev.frisket.bench.scene.View;
import dev.frisket.bench.scene.View.Motion;
import dev.frisket.canvas.Paint;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.text.Text;
import java.util.List;
import java.util.function.Consumer;
import org.jetbrains.skia.Font;
import org.jetbrains.skia.TextLine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A page of 5,000 glyphs through each library's own text API, shaped once. */
public class TextBenchmark extends Quick {
  @Param({"frisket", "skia-gl"})
  public String renderer;

  @Param({"STILL", "ZOOM"})
  public Motion motion;

  private final Scene page = Scenes.named("text");
  private Consumer<View> drawing;
  private int frame;

  @Setup
  public void open() {
    drawing = renderer.equals("frisket") ? frisket() : skia();
  }

  @Benchmark
  public void page() {
    drawing.accept(motion.at(frame++, page));
  }

  private static Consumer<View> frisket() {
    GlContext.headless();
    Surface surface = Renderer.create().newSurface(Scenes.SIZE, Scenes.SIZE);
    var font = TextPage.font();
    List<Text> lines = TextPage.lines().stream().map(line -> Text.of(line, font)).toList();
    Paint ink = Paint.color(TextPage.INK);
    return view -> {
      surface.clear(Scene.BACKGROUND);
      surface.draw(
          canvas -> {
            canvas.translate(view.x(), view.y());
            canvas.scale(view.scale());
            for (int i = 0; i < lines.size(); i++) {
              canvas.fillText(lines.get(i), TextPage.LEFT, TextPage.baseline(i), ink);
            }
          });
      glFinish();
    };
  }

  /** Skia draws from an atlas of glyph images, at quarter-pixel positions. */
  private static Consumer<View> skia() {
    SkiaTarget target = SkiaTarget.onGpu(Scenes.SIZE, Scenes.SIZE, 0);
    Font font = Skiko.font(TextPage.FONT_SIZE);
    List<TextLine> lines =
        TextPage.lines().stream().map(line -> TextLine.Companion.make(line, font)).toList();
    var ink = Skiko.color(TextPage.INK);
    return view -> {
      var canvas = target.canvas().clear(Scene.BACKGROUND).resetMatrix();
      canvas
          .translate((float) view.x(), (float) view.y())
          .scale((float) view.scale(), (float) view.scale());
      for (int i = 0; i < lines.size(); i++) {
        canvas.drawTextLine(lines.get(i), TextPage.LEFT, TextPage.baseline(i), ink);
      }
      target.finish();
    };
  }
}
