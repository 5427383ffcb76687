package dev.frisket.bench.contender;

import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.bench.scene.MorphingPath;
import dev.frisket.bench.scene.Outlines;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Antialias;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.awt.geom.PathIterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Frisket, replaying a {@link Picture} unless its paths change. */
public final class FrisketContender implements Contender {
  private record Prepared(Scene.Item item, MorphingPath source, Paint paint) {
    Prepared(Scene.Item item) {
      this(
          item,
          new MorphingPath(Outlines.shape(item.path()), item.matrix()),
          Paint.color(item.color()));
    }
  }

  private final GlContext context = GlContext.headless();
  private final Renderer renderer = Renderer.create();
  private final Scene scene;
  private final Surface surface;
  private final List<Prepared> items;
  private final Picture picture;
  private @Nullable FrameStats stats;

  FrisketContender(Scene scene, Antialias antialias) {
    this.scene = scene;
    surface = renderer.newSurface(scene.width(), scene.height(), antialias);
    items = scene.items().stream().map(Prepared::new).toList();
    picture = Picture.record(canvas -> items.forEach(i -> draw(i, i.item().path(), canvas)));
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
              if (view.morphs()) {
                items.forEach(item -> draw(item, path(item.source(), view), canvas));
              } else {
                canvas.draw(picture);
              }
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

  private static void draw(Prepared prepared, VectorPath path, Canvas canvas) {
    Stroke stroke = prepared.item().stroke();
    canvas.save();
    canvas.transform(prepared.item().matrix());
    if (stroke == null) {
      canvas.fill(path, prepared.paint());
    } else {
      canvas.stroke(path, stroke, prepared.paint());
    }
    canvas.restore();
  }

  private static VectorPath path(MorphingPath source, View view) {
    PathBuilder path = VectorPath.builder();
    float[] v = source.coordinates(view);
    int at = 0;
    for (byte verb : source.verbs()) {
      switch (verb) {
        case PathIterator.SEG_MOVETO -> path.moveTo(v[at], v[at + 1]);
        case PathIterator.SEG_LINETO -> path.lineTo(v[at], v[at + 1]);
        case PathIterator.SEG_QUADTO -> path.quadTo(v[at], v[at + 1], v[at + 2], v[at + 3]);
        case PathIterator.SEG_CUBICTO ->
            path.cubicTo(v[at], v[at + 1], v[at + 2], v[at + 3], v[at + 4], v[at + 5]);
        default -> path.close();
      }
      at += MorphingPath.COORDINATES[verb];
    }
    return path.build();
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
