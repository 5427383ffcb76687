package dev.frisket.bench.contender;

import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.bench.scene.FullScene;
import dev.frisket.bench.scene.FullScene.LiveChart;
import dev.frisket.bench.scene.MorphingPath;
import dev.frisket.bench.scene.Outlines;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.Sprites;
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
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.joml.Matrix3x2d;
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
  private final Antialias antialias;
  private final Surface surface;
  private final BiConsumer<View, Canvas> drawing;
  private @Nullable FrameStats stats;

  private FrisketContender(Scene scene, Antialias antialias, BiConsumer<View, Canvas> drawing) {
    this.scene = scene;
    this.drawing = drawing;
    this.antialias = antialias;
    surface = renderer.newSurface(scene.width(), scene.height(), antialias);
  }

  static FrisketContender flat(Scene scene, Antialias antialias) {
    List<Prepared> items = prepare(scene.items());
    Picture picture = record(items);
    Sprites sprites = scene.sprites();
    List<Picture> icons = sprites.icons().stream().map(icon -> record(prepare(icon))).toList();
    var placement = new Matrix3x2d();
    return new FrisketContender(
        scene,
        antialias,
        (view, canvas) -> {
          if (view.morphs()) {
            items.forEach(item -> draw(item, path(item.source(), view), canvas));
          } else {
            canvas.draw(picture);
          }
          for (int i = 0; i < sprites.count(); i++) {
            canvas.save();
            canvas.transform(sprites.place(i, view, placement));
            canvas.draw(icons.get(sprites.icon(i)));
            canvas.restore();
          }
          scene.widgets().forEach(widget -> widget.draw(view, canvas));
        });
  }

  static FrisketContender full(Scene scene, Antialias antialias) {
    FullScene full = scene.full();
    Picture picture = full.labelledPicture();
    return new FrisketContender(
        scene,
        antialias,
        (view, canvas) -> {
          canvas.translate(0, -full.scroll(view));
          canvas.draw(picture);
          full.charts().forEach(chart -> draw(chart, view, canvas));
        });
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
    stats = surface.draw(inView(view));
    // Asking for the texture resolves the samples.
    surface.texture();
    glFinish();
  }

  @Override
  public void check(View view) {
    activate();
    frame(view);
    PlainCheck.require(surface, antialias, inView(view));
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

  private static List<Prepared> prepare(List<Scene.Item> items) {
    return items.stream().map(Prepared::new).toList();
  }

  private static Picture record(List<Prepared> items) {
    return Picture.record(canvas -> items.forEach(i -> draw(i, i.item().path(), canvas)));
  }

  private Consumer<Canvas> inView(View view) {
    return canvas -> {
      canvas.translate(view.x(), view.y());
      canvas.scale(view.scale());
      drawing.accept(view, canvas);
    };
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

  private static void draw(LiveChart chart, View view, Canvas canvas) {
    canvas.save();
    canvas.clip(VectorPath.roundRect(chart.card(), chart.radius(), chart.radius()));
    PathBuilder path = VectorPath.builder().moveTo(chart.x(0), chart.y(0, view));
    for (int i = 1; i < LiveChart.SAMPLES; i++) {
      path.lineTo(chart.x(i), chart.y(i, view));
    }
    canvas.stroke(path.build(), Stroke.of(LiveChart.LINE_WIDTH), Paint.color(chart.color()));
    double foot = chart.card().bottom();
    path.lineTo(chart.x(LiveChart.SAMPLES - 1), foot).lineTo(chart.x(0), foot).close();
    canvas.fill(path.build(), Paint.color(chart.tint()));
    canvas.restore();
  }
}
