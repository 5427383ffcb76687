package dev.frisket.bench.contender;

import dev.frisket.bench.scene.MorphingPath;
import dev.frisket.bench.scene.Outlines;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.Sprites;
import dev.frisket.bench.scene.View;
import dev.frisket.geom.VectorPath;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.skia.Canvas;
import org.jetbrains.skia.Paint;
import org.jetbrains.skia.Path;
import org.jetbrains.skia.PathBuilder;
import org.jetbrains.skia.Picture;
import org.jetbrains.skia.PictureRecorder;
import org.jetbrains.skia.RRect;
import org.jetbrains.skia.Rect;
import org.joml.Matrix3x2d;

/**
 * Skia, replaying a picture of retained paths, with its caches as they come. Paths that change are
 * built with one reused builder, and marked volatile. Each icon is a picture of its own.
 */
final class SkiaContender implements Contender {
  private record Prepared(MorphingPath source, float[] matrix, Paint paint) {}

  private final List<Prepared> items = new ArrayList<>();
  private final PathBuilder builder = new PathBuilder();
  private final Scene scene;
  private final SkiaTarget target;
  private final Picture picture;
  private final List<Picture> icons = new ArrayList<>();
  private final Matrix3x2d placement = new Matrix3x2d();
  private final float[] rows = {1, 0, 0, 0, 1, 0, 0, 0, 1};
  private final Paint widgetPaint = new Paint();

  SkiaContender(Scene scene, SkiaTarget target) {
    this.scene = scene;
    this.target = target;
    picture = record(scene.items(), items);
    scene.sprites().icons().forEach(icon -> icons.add(record(icon, new ArrayList<>())));
  }

  private Picture record(List<Scene.Item> drawn, List<Prepared> prepared) {
    Map<VectorPath, Path> paths = new IdentityHashMap<>();
    try (var recorder = new PictureRecorder()) {
      Canvas canvas = recorder.beginRecording(Rect.makeLTRB(-1e4f, -1e4f, 1e4f, 1e4f), null);
      for (Scene.Item item : drawn) {
        var source = new MorphingPath(Outlines.shape(item.path()), item.matrix());
        var next =
            new Prepared(
                source,
                SkiaPaints.matrix(item.matrix()),
                SkiaPaints.outline(item.stroke(), item.color()));
        prepared.add(next);
        Path path =
            paths.computeIfAbsent(
                item.path(), unused -> build(source, View.Motion.STILL.at(0, scene), builder));
        Skiko.setMatrix(canvas, next.matrix()).drawPath(path, next.paint());
      }
      return recorder.finishRecordingAsPicture();
    } finally {
      paths.values().forEach(Path::close);
    }
  }

  @Override
  public void activate() {
    target.activate();
  }

  @Override
  public void frame(View view) {
    Canvas canvas = target.begin(view);
    if (view.morphs()) {
      for (Prepared item : items) {
        try (Path path = build(item.source(), view, builder)) {
          Skiko.markVolatile(path);
          canvas.save();
          Skiko.concat(canvas, item.matrix()).drawPath(path, item.paint()).restore();
        }
      }
    } else {
      Skiko.draw(canvas, picture, null);
    }
    drawSprites(view, canvas);
    for (Scene.Widget w : scene.widgets()) {
      widgetPaint.setColor(w.color());
      widgetPaint.setStroke(w.lineWidth() > 0).setStrokeWidth(w.lineWidth());
      canvas.drawRRect(
          RRect.Companion.makeXYWH(w.x(), w.y(), w.width(view), w.height(), w.radius()),
          widgetPaint);
    }
    target.finish();
  }

  @Override
  public int[] pixels() {
    return target.pixels();
  }

  @Override
  public void close() {
    picture.close();
    widgetPaint.close();
    builder.close();
    icons.forEach(Picture::close);
    items.forEach(item -> item.paint().close());
    target.close();
  }

  private void drawSprites(View view, Canvas canvas) {
    Sprites sprites = scene.sprites();
    for (int i = 0; i < sprites.count(); i++) {
      Matrix3x2d m = sprites.place(i, view, placement);
      rows[0] = (float) m.m00;
      rows[1] = (float) m.m10;
      rows[2] = (float) m.m20;
      rows[3] = (float) m.m01;
      rows[4] = (float) m.m11;
      rows[5] = (float) m.m21;
      Skiko.draw(canvas, icons.get(sprites.icon(i)), rows);
    }
  }

  static Path build(MorphingPath source, View view, PathBuilder path) {
    float[] v = source.coordinates(view);
    int at = 0;
    for (byte verb : source.verbs()) {
      switch (verb) {
        case PathIterator.SEG_MOVETO -> path.moveTo(v[at], v[at + 1]);
        case PathIterator.SEG_LINETO -> path.lineTo(v[at], v[at + 1]);
        case PathIterator.SEG_QUADTO -> path.quadTo(v[at], v[at + 1], v[at + 2], v[at + 3]);
        case PathIterator.SEG_CUBICTO ->
            path.cubicTo(v[at], v[at + 1], v[at + 2], v[at + 3], v[at + 4], v[at + 5]);
        default -> path.closePath();
      }
      at += MorphingPath.COORDINATES[verb];
    }
    return path.detach();
  }
}
