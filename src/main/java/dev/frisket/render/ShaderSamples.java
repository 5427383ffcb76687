package dev.frisket.render;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix3x2d;

/**
 * Small drawings that between them need the shaders of everyday frames. They are really drawn,
 * because most drivers finish compiling a program only at its first draw call.
 */
final class ShaderSamples {
  /** In pixels. The star must be large enough to go through the stencil. */
  static final int SIZE = 128;

  private static final VectorPath STAR = VectorPath.parse("M64 0 L104 126 L0 46 H128 L24 126 Z");
  private static final VectorPath CARD = VectorPath.roundRect(1, 1, 20, 12, 4);
  private static final VectorPath LETTER = VectorPath.parse("M0 0 L.3 -.7 L.6 0 Z");

  private static final int COLOR = 0xC0336699;

  static final List<Consumer<Canvas>> ALL = list();

  private ShaderSamples() {}

  private static List<Consumer<Canvas>> list() {
    var samples = new ArrayList<Consumer<Canvas>>();
    for (Paint paint : paints()) {
      addClipped(canvas -> shapes(canvas, paint), samples);
    }
    // Small and large corners, and a blur wider than its box, each have a variant.
    addClipped(canvas -> shadows(canvas, 4, 2), samples);
    addClipped(canvas -> shadows(canvas, 12, 2), samples);
    addClipped(canvas -> shadows(canvas, 4, 12), samples);

    for (Layer layer : layers()) {
      addClipped(canvas -> inLayer(canvas, layer), samples);
    }
    samples.add(
        canvas -> {
          canvas.clip(STAR);
          shapes(canvas, Paint.color(COLOR));
        });
    return List.copyOf(samples);
  }

  /** Adds a drawing as it is, and under the clips that take shaders of their own. */
  private static void addClipped(Consumer<Canvas> drawing, List<Consumer<Canvas>> samples) {
    samples.add(drawing);
    for (VectorPath clip : List.of(VectorPath.rect(4.5, 4.5, 100, 100), CARD)) {
      samples.add(
          canvas -> {
            canvas.clip(clip);
            drawing.accept(canvas);
          });
    }
  }

  private static List<Paint> paints() {
    Gradient gradient = Gradient.of(COLOR, ~COLOR);
    // Two colours have a variant of their own.
    Gradient longer = Gradient.of(COLOR, ~COLOR, COLOR);
    Pixels image = Pixels.of(2, 1, COLOR, ~COLOR);
    Matrix3x2d enlarged = new Matrix3x2d().scale(3.3);
    return List.of(
        Paint.color(COLOR),
        Paint.color(COLOR | 0xFF000000),
        Paint.linear(0, 0, SIZE, 0, gradient),
        Paint.radial(0, 0, SIZE, gradient),
        Paint.sweep(0, 0, 0, gradient),
        Paint.linear(0, 0, SIZE, 0, longer),
        Paint.radial(0, 0, SIZE, longer),
        Paint.sweep(0, 0, 0, longer),
        Paint.image(image, Sampling.LINEAR, Spread.PAD).transformed(enlarged),
        Paint.image(image, Sampling.BICUBIC, Spread.PAD).transformed(enlarged));
  }

  private static List<Layer> layers() {
    Picture mask = Picture.record(canvas -> canvas.fill(STAR, Paint.color(COLOR)));
    var layers = new ArrayList<Layer>();
    layers.add(Layer.opacity(0.5));
    layers.add(Layer.isolated().withLuminanceMask(mask));
    layers.add(Layer.isolated().withBlendMode(BlendMode.MULTIPLY));
    // A wide blur is made from a smaller copy, and SVG's filters work in linear light.
    for (Filter source : List.of(Filter.source(), Filter.source().inLinearLight())) {
      layers.add(Layer.filtered(source.blurred(1.5, 1.5)));
      layers.add(Layer.filtered(source.blurred(20, 20)));
      layers.add(Layer.filtered(source.recolored(ColorMatrix.saturation(0.5))));
    }
    layers.add(Layer.filtered(Filter.dropShadow(1.5, 1.5, 2, COLOR)));
    layers.add(Layer.filtered(Filter.dropShadow(2, 2, 12, COLOR)));
    return layers;
  }

  /** Draws one of each kind of geometry, the smallest last so that nothing hides it. */
  private static void shapes(Canvas canvas, Paint paint) {
    canvas.fill(STAR, paint);
    canvas.stroke(STAR, Stroke.of(2), paint);
    canvas.fill(VectorPath.circle(110, 16, 8), paint);
    canvas.fill(CARD, paint);
    canvas.stroke(VectorPath.circle(12, 12, 8), Stroke.of(1), paint);
    var placement = new Matrix3x2d().translate(4, 16).scale(16);
    ((Recorder) canvas).fillGlyph(LETTER, placement, (PaintImpl) paint);
  }

  private static void shadows(Canvas canvas, double radius, double deviation) {
    for (Rect box : List.of(new Rect(6, 6, 28, 60), new Rect(4, 4, 120, 120))) {
      canvas.drawShadow(box, radius, BoxShadow.outer(0, 2, deviation, COLOR));
      canvas.drawShadow(box, radius, BoxShadow.inner(0, 2, deviation, COLOR));
      canvas.fill(STAR, Paint.color(COLOR));
    }
  }

  private static void inLayer(Canvas canvas, Layer layer) {
    canvas.saveLayer(layer);
    canvas.fill(STAR, Paint.color(COLOR));
    canvas.fill(CARD, Paint.color(~COLOR));
    canvas.restore();
  }
}
