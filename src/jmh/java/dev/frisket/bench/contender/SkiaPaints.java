package dev.frisket.bench.contender;

import dev.frisket.bench.scene.Outlines;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.outline.Box;
import java.awt.BasicStroke;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jetbrains.skia.BlendMode;
import org.jetbrains.skia.Color4f;
import org.jetbrains.skia.ColorAlphaType;
import org.jetbrains.skia.ColorType;
import org.jetbrains.skia.FilterMipmap;
import org.jetbrains.skia.FilterMode;
import org.jetbrains.skia.FilterTileMode;
import org.jetbrains.skia.Gradient.Colors;
import org.jetbrains.skia.Gradient.Interpolation;
import org.jetbrains.skia.Image;
import org.jetbrains.skia.ImageInfo;
import org.jetbrains.skia.MipmapMode;
import org.jetbrains.skia.Paint;
import org.jetbrains.skia.PaintMode;
import org.jetbrains.skia.PaintStrokeCap;
import org.jetbrains.skia.PaintStrokeJoin;
import org.jetbrains.skia.PathEffect;
import org.jetbrains.skia.SamplingMode;
import org.jetbrains.skia.Shader;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** Puts paints and strokes in Skia's terms. */
final class SkiaPaints {
  private final SkiaCommands commands;
  private final Set<String> notes;
  private final Map<Pixels, Image> images = new IdentityHashMap<>();

  SkiaPaints(SkiaCommands commands, Set<String> notes) {
    this.commands = commands;
    this.notes = notes;
  }

  static float[] matrix(Matrix3dc m) {
    return m.transpose(new Matrix3d()).get(new float[9]);
  }

  static float[] matrix(Matrix3x2dc m) {
    return matrix(new Matrix3d(m.m00(), m.m01(), 0, m.m10(), m.m11(), 0, m.m20(), m.m21(), 1));
  }

  static BlendMode blendMode(dev.frisket.canvas.BlendMode mode) {
    String name = mode.name().replace("NORMAL", "SOURCE_OVER");
    return BlendMode.valueOf(name.replace("SOURCE", "SRC").replace("DESTINATION", "DST"));
  }

  /** Returns a paint that fills, or strokes if there is a stroke. */
  static Paint outline(@Nullable Stroke stroke, int color) {
    Paint paint = Skiko.color(color);
    if (stroke != null) {
      BasicStroke pen = Outlines.stroke(stroke);
      paint.setMode(PaintMode.STROKE);
      paint.setStrokeWidth(pen.getLineWidth());
      paint.setStrokeMiter(pen.getMiterLimit());
      paint.setStrokeCap(PaintStrokeCap.valueOf(stroke.cap().name()));
      paint.setStrokeJoin(PaintStrokeJoin.valueOf(stroke.join().name().replace("_CLIP", "")));
      if (pen.getDashArray() != null) {
        paint.setPathEffect(PathEffect.Companion.makeDash(pen.getDashArray(), pen.getDashPhase()));
      }
    }
    return paint;
  }

  Paint paint(Op op) {
    if (op.stroke != null && (!op.stroke.isScaling() || op.stroke.join() == Join.MITER_CLIP)) {
      notes.add("Skia scales non-scaling strokes, and does not clip miters");
    }
    Paint paint = outline(op.stroke, 0xFF000000);
    paint.setAntiAlias(op.smooth);
    paint.setBlendMode(blendMode(op.blendMode));
    PaintSource source = op.paint.source();
    float[] placement = matrix(op.paint.placement());
    if (source instanceof PaintSource.Solid solid) {
      paint.setColor(solid.color());
    } else if (source instanceof PaintSource.GradientSource ramp) {
      paint.setShader(gradient(ramp, placement));
      paint.setDither(ramp.gradient().isDithered());
    } else if (source instanceof PaintSource.Pattern pattern) {
      paint.setShader(pattern(pattern, op.paint.placement()));
    } else {
      paint.setShader(image((PaintSource.Bitmap) source, placement));
    }
    return paint.setAlphaf((float) (paint.getAlphaf() * op.paint.opacity()));
  }

  private static Shader gradient(PaintSource.GradientSource ramp, float[] placement) {
    List<Gradient.Stop> stops = ramp.gradient().stops();
    Color4f[] colors =
        stops.stream().map(stop -> new Color4f(stop.color())).toArray(Color4f[]::new);
    float[] offsets = new float[colors.length];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = (float) stops.get(i).offset();
    }
    var style =
        new org.jetbrains.skia.Gradient(
            new Colors(colors, offsets, tileMode(ramp.gradient().spread()), null),
            new Interpolation());
    if (ramp instanceof PaintSource.Radial r) {
      return Skiko.call(
          Shader.Companion,
          "makeTwoPointConicalGradient",
          0f,
          0f,
          (float) r.startRadius(),
          (float) r.distance(),
          0f,
          (float) r.endRadius(),
          style,
          placement);
    }
    return ramp instanceof PaintSource.Linear
        ? Skiko.call(Shader.Companion, "makeLinearGradient", 0f, 0f, 1f, 0f, style, placement)
        : Skiko.call(Shader.Companion, "makeSweepGradient", 0f, 0f, style, placement);
  }

  /** Skia puts a tile's corner at the origin. */
  private Shader pattern(PaintSource.Pattern pattern, Matrix3x2dc placement) {
    return Skiko.call(
        SkiaCommands.record(canvas -> commands.draw(pattern.picture(), canvas)),
        "makeShader",
        FilterTileMode.REPEAT,
        FilterTileMode.REPEAT,
        FilterMode.LINEAR,
        matrix(placement.translate(pattern.tile().x(), pattern.tile().y(), new Matrix3x2d())),
        SkiaCommands.rect(new Box().set(pattern.tile())));
  }

  private Shader image(PaintSource.Bitmap bitmap, float[] placement) {
    SamplingMode sampling =
        switch (bitmap.sampling()) {
          case NEAREST -> SamplingMode.Companion.getDEFAULT();
          case LINEAR -> SamplingMode.Companion.getLINEAR();
          case MIPMAP, BICUBIC -> new FilterMipmap(FilterMode.LINEAR, MipmapMode.LINEAR);
        };
    if (bitmap.sampling() == Sampling.BICUBIC) {
      notes.add("Skia enlarges images linearly, not by a cubic");
    }
    FilterTileMode mode = tileMode(bitmap.spread());
    return Skiko.call(
        images.computeIfAbsent((Pixels) bitmap.image(), SkiaPaints::copy),
        "makeShader",
        mode,
        mode,
        sampling,
        placement);
  }

  private static Image copy(Pixels pixels) {
    int rowBytes = Integer.BYTES * pixels.width();
    ByteBuffer bytes =
        ByteBuffer.allocate(rowBytes * pixels.height()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(pixels.colors());
    var info =
        new ImageInfo(
            pixels.width(), pixels.height(), ColorType.BGRA_8888, ColorAlphaType.UNPREMUL);
    return Image.Companion.makeRaster(info, bytes.array(), rowBytes);
  }

  private static FilterTileMode tileMode(Spread spread) {
    return switch (spread) {
      case PAD -> FilterTileMode.CLAMP;
      case REPEAT -> FilterTileMode.REPEAT;
      case REFLECT -> FilterTileMode.MIRROR;
    };
  }
}
