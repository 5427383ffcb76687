package dev.frisket.bench.contender;

import dev.frisket.bench.scene.MorphingPath;
import dev.frisket.bench.scene.Outlines;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.geom.VectorPath;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.PictureRecorder;
import io.github.humbleui.types.RRect;
import io.github.humbleui.types.Rect;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Skia, replaying a picture of retained paths, with its caches as they come. Paths that change are
 * built in one reused path, which is marked volatile.
 */
final class SkiaContender implements Contender {
  private record Prepared(MorphingPath source, Matrix33 matrix, Paint paint) {}

  private final List<Prepared> items = new ArrayList<>();
  private final Path changing = new Path().setVolatile(true);
  private final Scene scene;
  private final SkiaTarget target;
  private final Picture picture;
  private final Paint widgetPaint = new Paint().setAntiAlias(true);

  SkiaContender(Scene scene, SkiaTarget target) {
    this.scene = scene;
    this.target = target;
    Map<VectorPath, Path> paths = new IdentityHashMap<>();
    try (var recorder = new PictureRecorder()) {
      Canvas canvas = recorder.beginRecording(Rect.makeLTRB(-1e4f, -1e4f, 1e4f, 1e4f));
      for (Scene.Item item : scene.items()) {
        var source = new MorphingPath(Outlines.shape(item.path()), item.matrix());
        var prepared =
            new Prepared(
                source,
                SkiaPaints.matrix(item.matrix()),
                SkiaPaints.outline(item.stroke()).setColor(item.color()));
        items.add(prepared);
        Path path =
            paths.computeIfAbsent(
                item.path(), unused -> build(source, View.Motion.STILL.at(0, scene), new Path()));
        canvas.setMatrix(prepared.matrix()).drawPath(path, prepared.paint());
      }
      picture = recorder.finishRecordingAsPicture();
    }
    paths.values().forEach(Path::close);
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
        canvas.save();
        canvas
            .concat(item.matrix())
            .drawPath(build(item.source(), view, changing.rewind()), item.paint())
            .restore();
      }
    } else {
      canvas.drawPicture(picture);
    }
    for (Scene.Widget w : scene.widgets()) {
      widgetPaint.setColor(w.color()).setStroke(w.lineWidth() > 0).setStrokeWidth(w.lineWidth());
      canvas.drawRRect(
          RRect.makeXYWH(w.x(), w.y(), w.width(view), w.height(), w.radius()), widgetPaint);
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
    changing.close();
    items.forEach(item -> item.paint().close());
    target.close();
  }

  static Path build(MorphingPath source, View view, Path path) {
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
    return path;
  }
}
