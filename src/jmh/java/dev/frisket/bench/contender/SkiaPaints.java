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
import io.github.humbleui.skija.BlendMode;
import io.github.humbleui.skija.ColorAlphaType;
import io.github.humbleui.skija.ColorType;
import io.github.humbleui.skija.FilterMipmap;
import io.github.humbleui.skija.FilterMode;
import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.GradientStyle;
import io.github.humbleui.skija.Image;
import io.github.humbleui.skija.ImageInfo;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.MipmapMode;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.PaintMode;
import io.github.humbleui.skija.PaintStrokeCap;
import io.github.humbleui.skija.PaintStrokeJoin;
import io.github.humbleui.skija.PathEffect;
import io.github.humbleui.skija.SamplingMode;
import io.github.humbleui.skija.Shader;
import java.awt.BasicStroke;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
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

  static Matrix33 matrix(Matrix3dc m) {
    return new Matrix33(m.transpose(new Matrix3d()).get(new float[9]));
  }

  static Matrix33 matrix(Matrix3x2dc m) {
    return matrix(new Matrix3d(m.m00(), m.m01(), 0, m.m10(), m.m11(), 0, m.m20(), m.m21(), 1));
  }

  static BlendMode blendMode(dev.frisket.canvas.BlendMode mode) {
    String name = mode.name().replace("NORMAL", "SOURCE_OVER");
    return BlendMode.valueOf(name.replace("SOURCE", "SRC").replace("DESTINATION", "DST"));
  }

  /** Returns a paint that fills, or strokes if there is a stroke. */
  static Paint outline(@Nullable Stroke stroke) {
    var paint = new Paint();
    if (stroke != null) {
      BasicStroke pen = Outlines.stroke(stroke);
      paint
          .setMode(PaintMode.STROKE)
          .setStrokeWidth(pen.getLineWidth())
          .setStrokeMiter(pen.getMiterLimit())
          .setStrokeCap(PaintStrokeCap.valueOf(stroke.cap().name()))
          .setStrokeJoin(PaintStrokeJoin.valueOf(stroke.join().name().replace("_CLIP", "")));
      if (pen.getDashArray() != null) {
        paint.setPathEffect(PathEffect.makeDash(pen.getDashArray(), pen.getDashPhase()));
      }
    }
    return paint;
  }

  Paint paint(Op op) {
    if (op.stroke != null && (!op.stroke.isScaling() || op.stroke.join() == Join.MITER_CLIP)) {
      notes.add("Skia scales non-scaling strokes, and does not clip miters");
    }
    Paint paint = outline(op.stroke).setAntiAlias(op.smooth).setBlendMode(blendMode(op.blendMode));
    PaintSource source = op.paint.source();
    Matrix33 placement = matrix(op.paint.placement());
    if (source instanceof PaintSource.Solid solid) {
      paint.setColor(solid.color());
    } else if (source instanceof PaintSource.GradientSource ramp) {
      paint.setShader(gradient(ramp, placement)).setDither(ramp.gradient().isDithered());
    } else if (source instanceof PaintSource.Pattern pattern) {
      paint.setShader(pattern(pattern, placement));
    } else {
      paint.setShader(image((PaintSource.Bitmap) source, placement));
    }
    return paint.setAlphaf((float) (paint.getAlphaf() * op.paint.opacity()));
  }

  private static Shader gradient(PaintSource.GradientSource ramp, Matrix33 placement) {
    List<Gradient.Stop> stops = ramp.gradient().stops();
    int[] colors = stops.stream().mapToInt(Gradient.Stop::color).toArray();
    float[] offsets = new float[colors.length];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = (float) stops.get(i).offset();
    }
    var style = new GradientStyle(tileMode(ramp.gradient().spread()), false, placement);
    if (ramp instanceof PaintSource.Radial r) {
      return Shader.makeTwoPointConicalGradient(
          0,
          0,
          (float) r.startRadius(),
          (float) r.distance(),
          0,
          (float) r.endRadius(),
          colors,
          offsets,
          style);
    }
    return ramp instanceof PaintSource.Linear
        ? Shader.makeLinearGradient(0, 0, 1, 0, colors, offsets, style)
        : Shader.makeSweepGradient(0, 0, colors, offsets, style);
  }

  /** Skia puts a tile's corner at the origin. */
  private Shader pattern(PaintSource.Pattern pattern, Matrix33 placement) {
    Matrix33 corner =
        Matrix33.makeTranslate((float) pattern.tile().x(), (float) pattern.tile().y());
    return SkiaCommands.record(canvas -> commands.draw(pattern.picture(), canvas))
        .makeShader(
            FilterTileMode.REPEAT,
            FilterTileMode.REPEAT,
            FilterMode.LINEAR,
            placement.makeConcat(corner),
            SkiaCommands.rect(new Box().set(pattern.tile())));
  }

  private Shader image(PaintSource.Bitmap bitmap, Matrix33 placement) {
    SamplingMode sampling =
        switch (bitmap.sampling()) {
          case NEAREST -> SamplingMode.DEFAULT;
          case LINEAR -> SamplingMode.LINEAR;
          case MIPMAP, BICUBIC -> new FilterMipmap(FilterMode.LINEAR, MipmapMode.LINEAR);
        };
    if (bitmap.sampling() == Sampling.BICUBIC) {
      notes.add("Skia enlarges images linearly, not by a cubic");
    }
    FilterTileMode mode = tileMode(bitmap.spread());
    return images
        .computeIfAbsent((Pixels) bitmap.image(), SkiaPaints::copy)
        .makeShader(mode, mode, sampling, placement);
  }

  private static Image copy(Pixels pixels) {
    int rowBytes = Integer.BYTES * pixels.width();
    ByteBuffer bytes =
        ByteBuffer.allocate(rowBytes * pixels.height()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(pixels.colors());
    var info =
        new ImageInfo(
            pixels.width(), pixels.height(), ColorType.BGRA_8888, ColorAlphaType.UNPREMUL);
    return Image.makeRasterFromBytes(info, bytes.array(), rowBytes);
  }

  private static FilterTileMode tileMode(Spread spread) {
    return switch (spread) {
      case PAD -> FilterTileMode.CLAMP;
      case REPEAT -> FilterTileMode.REPEAT;
      case REFLECT -> FilterTileMode.MIRROR;
    };
  }
}
