package dev.frisket.render.paint;

import dev.frisket.canvas.Image;
import dev.frisket.canvas.Origin;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.TextureImage;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Shadow;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.Shading;
import dev.frisket.render.batch.TextureSource;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/** Gives draws their colours, gradients, images, shadows and layers. */
public final class PaintBinder {
  private final TextureCache textures;

  /** Creates a binder that keeps its images in a cache. */
  public PaintBinder(TextureCache textures) {
    this.textures = textures;
  }

  /** Gives a draw a command's paint, unless that is a pattern, under an outer transform. */
  public void bind(Op op, Matrix3dc outer, Draw draw) {
    PaintSource source = op.paint.source();
    draw.opacity *= op.paint.opacity();
    if (source instanceof PaintSource.Solid solid) {
      bindColor(solid.color(), draw);
      return;
    }
    op.paint.toPixels(outer, op.matrix, draw.toPaint);
    if (source instanceof PaintSource.GradientSource gradient) {
      bindGradient(gradient, draw);
    } else {
      bindImage((PaintSource.Bitmap) source, draw);
    }
  }

  /** Paints a draw with a colour. */
  public static void bindColor(int color, Draw draw) {
    draw.color = color;
    draw.opaque = draw.opacity == 1 && color >>> 24 == 255;
  }

  /** Paints a draw with a layer, whose texels lie at an offset from the draw's own pixels. */
  public static void bindLayer(TextureSource layer, int offsetX, int offsetY, Draw draw) {
    draw.state.shading = Shading.LAYER;
    draw.state.texture = layer;
    draw.parameters.set(offsetX, offsetY, offsetX, offsetY);
  }

  /** Paints a draw with a shadow in closed form. See {@code shadow.glsl}. */
  public static void bindShadow(Shadow shadow, Matrix3dc toPixels, Draw draw) {
    Rect shape = shadow.shape();
    double unit = shadow.deviation();
    double x = shape.x() + shape.width() / 2;
    double y = shape.y() + shape.height() / 2;
    toPixels.mul(draw.toPaint.set(unit, 0, 0, 0, unit, 0, x, y, 1), draw.toPaint).invert();
    draw.parameters.set(
        shape.width() / (2 * unit),
        shape.height() / (2 * unit),
        shadow.radius() / unit,
        shadow.hole() != null ? 1 : 0);
    draw.color = shadow.color();
    draw.state.shading = Shading.SHADOW;
  }

  /** The draw's {@code toPaint} holds the inverse so far. */
  private static void bindGradient(PaintSource.GradientSource gradient, Draw draw) {
    draw.gradient = gradient;
    draw.toPaint.invert();
    draw.opaque = draw.opacity == 1 && gradient.isOpaque();
    draw.state.shading =
        gradient instanceof PaintSource.Linear
            ? Shading.LINEAR
            : gradient instanceof PaintSource.Radial ? Shading.RADIAL : Shading.SWEEP;
  }

  /** Paints a draw with an image. Its {@code toPaint} holds the inverse so far. */
  private void bindImage(PaintSource.Bitmap bitmap, Draw draw) {
    Image image = bitmap.image();
    if (isUpsideDown(image)) {
      draw.toPaint.mul(new Matrix3d(1, 0, 0, 0, -1, 0, 0, image.height(), 1));
    }
    toTexture(draw, image.width(), image.height());
    Rect part = bitmap.part();
    if (part != null) {
      confine(draw, image, part);
    }
    Sampling sampling = bitmap.sampling();
    if (sampling == Sampling.MIPMAP || sampling == Sampling.BICUBIC) {
      sampling = fitting(sampling, draw.toPaint, image.width(), image.height());
    }
    TextureCache.Entry tile =
        image instanceof TextureImage texture ? textures.tileOf(texture) : null;
    if (tile != null) {
      draw.state.texture = sampling == Sampling.MIPMAP ? tile.withMipmaps() : tile;
    } else if (image instanceof TextureImage texture) {
      draw.state.texture = textures.borrow(texture.texture());
      draw.straightAlpha = !texture.isPremultiplied();
      sampling = sampling == Sampling.MIPMAP ? Sampling.LINEAR : sampling;
    } else if (part != null && sampling == Sampling.MIPMAP && !isAll(part, image)) {
      // The image's own mipmaps have mixed the part with its neighbours.
      draw.state.texture = textures.upload((Pixels) image, part).withMipmaps();
      draw.toPaint.invert().scale(1.0 / image.width(), 1.0 / image.height(), 1);
      draw.toPaint.mul(new Matrix3d(1, 0, 0, 0, 1, 0, part.x(), part.y(), 1));
      toTexture(draw, part.width(), part.height());
    } else {
      TextureCache.Entry entry = textures.upload((Pixels) image);
      draw.state.texture = sampling == Sampling.MIPMAP ? entry.withMipmaps() : entry;
    }
    boolean bilinear = draw.straightAlpha && sampling == Sampling.LINEAR;
    draw.state.shading =
        sampling == Sampling.BICUBIC
            ? Shading.BICUBIC
            : bilinear ? Shading.BILINEAR : Shading.IMAGE;
    draw.state.sampling = bilinear ? Sampling.NEAREST : sampling;
    draw.state.spread = bitmap.spread();
  }

  /** Turns {@code toPaint} round to lead to the whole of a texture that spans the given size. */
  static void toTexture(Draw draw, double width, double height) {
    draw.toPaint.scale(width, height, 1).invert();
    draw.parameters.set(-Float.MAX_VALUE, -Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE);
  }

  /** Keeps a draw's samples within the centres of a part's outermost texels. */
  private static void confine(Draw draw, Image image, Rect part) {
    double top = isUpsideDown(image) ? image.height() - part.bottom() : part.y();
    draw.parameters.set(
        (part.x() + 0.5) / image.width(),
        (top + 0.5) / image.height(),
        (part.right() - 0.5) / image.width(),
        (top + part.height() - 0.5) / image.height());
  }

  private static boolean isAll(Rect part, Image image) {
    return part.width() == image.width() && part.height() == image.height();
  }

  private static boolean isUpsideDown(Image image) {
    return image instanceof TextureImage texture && texture.origin() == Origin.BOTTOM_LEFT;
  }

  /** Mipmaps serve only an image that shrinks, and a cubic only one that grows. */
  private static Sampling fitting(Sampling wanted, Matrix3d toTexture, int width, int height) {
    Matrix3d m = toTexture;
    // Inverting can leave the last element of an affine matrix a hair off 1, so that is not tested.
    if (m.m02 != 0 || m.m12 != 0) {
      return Sampling.MIPMAP;
    }
    double texelsPerPixel =
        Matrices.stretch(m.m00 * width, m.m01 * height, m.m10 * width, m.m11 * height)
            / Math.abs(m.m22);
    if (texelsPerPixel > Math.sqrt(2)) {
      return Sampling.MIPMAP;
    }
    return wanted == Sampling.BICUBIC && texelsPerPixel < 0.999 ? wanted : Sampling.LINEAR;
  }
}
