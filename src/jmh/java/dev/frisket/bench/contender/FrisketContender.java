package dev.frisket.bench.contender;

import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Antialias;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Frisket, replaying a {@link Picture}. */
public final class FrisketContender implements Contender {
  private final GlContext context = GlContext.headless();
  private final Renderer renderer = Renderer.create();
  private final Scene scene;
  private final Surface surface;
  private final Picture picture;
  private @Nullable FrameStats stats;

  FrisketContender(Scene scene, Antialias antialias) {
    this.scene = scene;
    surface = renderer.newSurface(scene.width(), scene.height(), antialias);
    picture = Picture.record(canvas -> scene.items().forEach(item -> draw(item, canvas)));
  }

  /** Returns what the last frame cost. */
  public FrameStats stats() {
    return Objects.requireNonNull(stats);
  }

  @Override
  public void activate() {
    context.makeCurrent();
  }

  @Override
  public void frame(View view) {
    surface.clear(Scene.BACKGROUND);
    stats =
        surface.draw(
            canvas -> {
              canvas.translate(view.x(), view.y());
              canvas.scale(view.scale());
              canvas.draw(picture);
              scene.widgets().forEach(widget -> draw(widget, view, canvas));
            });
    // Asking for the texture resolves the samples.
    surface.texture();
    glFinish();
  }

  @Override
  public int[] pixels() {
    int[] colors = new int[scene.width() * scene.height()];
    surface.readPixels().colors().get(colors);
    return colors;
  }

  @Override
  public void close() {
    activate();
    renderer.close();
    context.close();
  }

  private static void draw(Scene.Item item, Canvas canvas) {
    canvas.save();
    canvas.transform(item.matrix());
    if (item.stroke() == null) {
      canvas.fill(item.path(), Paint.color(item.color()));
    } else {
      canvas.stroke(item.path(), item.stroke(), Paint.color(item.color()));
    }
    canvas.restore();
  }

  private static void draw(Scene.Widget w, View view, Canvas canvas) {
    VectorPath path = VectorPath.roundRect(w.x(), w.y(), w.width(view), w.height(), w.radius());
    if (w.lineWidth() == 0) {
      canvas.fill(path, Paint.color(w.color()));
    } else {
      canvas.stroke(path, Stroke.of(w.lineWidth()), Paint.color(w.color()));
    }
  }
}
