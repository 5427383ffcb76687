package dev.frisket.bench.contender;

import dev.frisket.bench.scene.Outlines;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.PaintMode;
import io.github.humbleui.skija.PaintStrokeCap;
import io.github.humbleui.skija.PaintStrokeJoin;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.PathEffect;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.PictureRecorder;
import io.github.humbleui.types.RRect;
import io.github.humbleui.types.Rect;
import java.awt.BasicStroke;
import java.awt.geom.PathIterator;
import java.util.IdentityHashMap;
import java.util.Map;

/** Skia, replaying a picture of retained paths, with its caches as they come. */
final class SkiaContender implements Contender {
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
        var m = item.matrix();
        canvas.setMatrix(
            new Matrix33(
                (float) m.m00(),
                (float) m.m10(),
                (float) m.m20(),
                (float) m.m01(),
                (float) m.m11(),
                (float) m.m21(),
                0,
                0,
                1));
        try (Paint paint = paint(item)) {
          canvas.drawPath(paths.computeIfAbsent(item.path(), SkiaContender::path), paint);
        }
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
    Canvas canvas = target.canvas();
    canvas.clear(Scene.BACKGROUND).save();
    canvas
        .translate((float) view.x(), (float) view.y())
        .scale((float) view.scale(), (float) view.scale());
    canvas.drawPicture(picture);
    for (Scene.Widget w : scene.widgets()) {
      widgetPaint.setColor(w.color()).setStroke(w.lineWidth() > 0).setStrokeWidth(w.lineWidth());
      canvas.drawRRect(
          RRect.makeXYWH(w.x(), w.y(), w.width(view), w.height(), w.radius()), widgetPaint);
    }
    canvas.restore();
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
    target.close();
  }

  private static Paint paint(Scene.Item item) {
    Paint paint = new Paint().setAntiAlias(true).setColor(item.color());
    Stroke stroke = item.stroke();
    if (stroke != null) {
      BasicStroke pen = Outlines.stroke(stroke);
      paint
          .setMode(PaintMode.STROKE)
          .setStrokeWidth(pen.getLineWidth())
          .setStrokeMiter(pen.getMiterLimit())
          .setStrokeCap(PaintStrokeCap.valueOf(stroke.cap().name()))
          .setStrokeJoin(PaintStrokeJoin.valueOf(stroke.join().name()));
      if (pen.getDashArray() != null) {
        paint.setPathEffect(PathEffect.makeDash(pen.getDashArray(), pen.getDashPhase()));
      }
    }
    return paint;
  }

  private static Path path(VectorPath source) {
    var path = new Path();
    float[] p = new float[6];
    for (PathIterator it = Outlines.shape(source).getPathIterator(null); !it.isDone(); it.next()) {
      switch (it.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> path.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> path.lineTo(p[0], p[1]);
        case PathIterator.SEG_QUADTO -> path.quadTo(p[0], p[1], p[2], p[3]);
        case PathIterator.SEG_CUBICTO -> path.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        default -> path.closePath();
      }
    }
    return path;
  }
}
