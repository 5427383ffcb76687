package dev.frisket.bench.contender;

import dev.frisket.bench.scene.MorphingPath;
import dev.frisket.bench.scene.Outlines;
import dev.frisket.bench.scene.View;
import dev.frisket.canvas.recording.Compositing;
import dev.frisket.canvas.recording.Monochrome;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Shadow;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jetbrains.skia.BlendMode;
import org.jetbrains.skia.Canvas;
import org.jetbrains.skia.ColorFilter;
import org.jetbrains.skia.FilterBlurMode;
import org.jetbrains.skia.MaskFilter;
import org.jetbrains.skia.Paint;
import org.jetbrains.skia.Path;
import org.jetbrains.skia.PathBuilder;
import org.jetbrains.skia.PathFillMode;
import org.jetbrains.skia.Picture;
import org.jetbrains.skia.PictureRecorder;
import org.jetbrains.skia.RRect;
import org.jetbrains.skia.Rect;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;

/** Gives Skia the commands of a recording, each by the cheapest means that Skia has for it. */
final class SkiaCommands {
  private static final float FAR = 1e6f;
  private static final Rect EVERYWHERE = Rect.makeLTRB(-FAR, -FAR, FAR, FAR);

  private final Set<String> notes;
  private final SkiaPaints paints;
  private final Map<VectorPath, Path> paths = new IdentityHashMap<>();

  /** Adds to the notes whatever has to be left out or changed. */
  SkiaCommands(Set<String> notes) {
    this.notes = notes;
    paints = new SkiaPaints(this, notes);
  }

  static Picture record(Consumer<Canvas> drawing) {
    try (var recorder = new PictureRecorder()) {
      drawing.accept(recorder.beginRecording(EVERYWHERE, null));
      return recorder.finishRecordingAsPicture();
    }
  }

  static RRect roundRect(dev.frisket.geom.Rect box, double radius) {
    return RRect.Companion.makeXYWH(
        (float) box.x(),
        (float) box.y(),
        (float) box.width(),
        (float) box.height(),
        (float) radius);
  }

  static Rect rect(Box box) {
    Box held = new Box().set(-FAR, -FAR, FAR, FAR).intersect(box);
    return held.isEmpty()
        ? Rect.makeWH(0, 0)
        : Rect.makeLTRB(
            (float) held.left, (float) held.top, (float) held.right, (float) held.bottom);
  }

  void draw(Recording recording, Canvas canvas) {
    draw(recording, 0, recording.size(), new Matrix3d(), canvas);
  }

  private void draw(Recording recording, int from, int to, Matrix3dc outer, Canvas canvas) {
    for (int i = from; i < to; i = recording.op(i).end) {
      Op op = recording.op(i);
      Matrix3d matrix = outer.mul(op.matrix, new Matrix3d());
      int depth = canvas.save();
      Skiko.setMatrix(canvas, SkiaPaints.matrix(matrix));
      switch (op.kind) {
        case SHAPE -> drawShape(op, paints.paint(op), canvas);
        case SHADOW -> drawShadow(op, matrix, canvas);
        case PICTURE -> draw(op.picture, 0, op.picture.size(), matrix, canvas);
        case CLIP -> {
          clip(op, canvas);
          draw(recording, i + 1, op.end, outer, canvas);
        }
        case LAYER -> drawLayer(recording, i, outer, canvas);
      }
      canvas.restoreToCount(depth);
    }
  }

  private void drawShape(Op op, Paint paint, Canvas canvas) {
    if (op.cornerRadius >= 0 && (op.stroke == null || op.stroke.dash().isSolid())) {
      canvas.drawRRect(roundRect(op.path.bounds(), op.cornerRadius), paint);
    } else {
      canvas.drawPath(path(op.path), paint);
    }
  }

  private void clip(Op op, Canvas canvas) {
    if (op.cornerRadius >= 0) {
      canvas.clipRRect(roundRect(op.path.bounds(), op.cornerRadius), op.smooth);
    } else {
      canvas.clipPath(path(op.path), op.smooth);
    }
  }

  private void drawLayer(Recording recording, int index, Matrix3dc outer, Canvas canvas) {
    Op op = recording.op(index);
    Compositing settings = op.compositing;
    Matrix3d matrix = outer.mul(op.matrix, new Matrix3d());
    Box content = new Box();
    for (int i = index + 1; i < op.end; i = recording.op(i).end) {
      content.include(recording.op(i).bounds);
    }
    content.transform(op.matrix.invert(new Matrix3d()));
    if (settings.backdrop() != null) {
      notes.add("Skia leaves out backdrop filters");
    }

    Paint paint = new Paint().setAlphaf((float) settings.opacity());
    paint.setBlendMode(SkiaPaints.blendMode(settings.blendMode()));

    if (settings.filter() != null) {
      paint.setImageFilter(SkiaFilters.of(settings.filter(), isOneColor(recording, index), notes));
    }
    // Skia folds a layer that only fades one shape into that shape's paint by itself.
    boolean bounded = op.pixelMargin == 0 && !settings.isUnbounded();
    canvas.saveLayer(bounded ? rect(content) : null, paint);
    draw(recording, index + 1, op.end, outer, canvas);
    if (settings.mask() != null) {
      var masking = new Paint();
      masking.setBlendMode(BlendMode.DST_IN);
      masking.setColorFilter(settings.mask().luminance() ? ColorFilter.Companion.getLuma() : null);
      canvas.saveLayer(null, masking);
      draw(settings.mask().picture(), 0, settings.mask().picture().size(), matrix, canvas);
    }
  }

  /** A mask filter on a rounded rectangle is Skia's own short cut for a shadow. */
  private void drawShadow(Op op, Matrix3dc matrix, Canvas canvas) {
    Shadow shadow = op.shadow;
    if (shadow.hole() != null) {
      Recording layer = Shadow.asLayer(op);
      draw(layer, 0, layer.size(), matrix, canvas);
      return;
    }
    Paint paint = Skiko.color(shadow.color());
    paint.setAlphaf(paint.getAlphaf() * (float) op.paint.opacity());
    paint.setMaskFilter(
        MaskFilter.Companion.makeBlur(FilterBlurMode.NORMAL, (float) shadow.deviation(), true));
    canvas.drawRRect(roundRect(shadow.shape(), shadow.radius()), paint);
  }

  /** Frisket spares such content the change to linear light and back, so Skia is spared it too. */
  private static boolean isOneColor(Recording recording, int index) {
    return Monochrome.test(recording, index + 1, recording.op(index).end);
  }

  private Path path(VectorPath source) {
    return paths.computeIfAbsent(
        source,
        unused -> {
          var still = new MorphingPath(Outlines.shape(source), new Matrix3x2d());
          boolean evenOdd = source.fillRule() == FillRule.EVEN_ODD;
          try (var builder =
              new PathBuilder(evenOdd ? PathFillMode.EVEN_ODD : PathFillMode.WINDING)) {
            return SkiaContender.build(still, new View(1, 0, 0, 0, 0), builder);
          }
        });
  }
}
