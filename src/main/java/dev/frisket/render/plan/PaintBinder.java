package dev.frisket.render.plan;

import dev.frisket.canvas.Image;
import dev.frisket.canvas.Origin;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.TextureImage;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.Shading;
import org.joml.Matrix3d;

/** Gives draws their colours, gradients and images. */
final class PaintBinder {
  private final TextureCache textures;

  PaintBinder(TextureCache textures) {
    this.textures = textures;
  }

  /** Paints a draw with a colour. */
  static void apply(PaintSource.Solid solid, Draw draw) {
    draw.color = solid.color();
    draw.opaque = draw.opacity == 1 && solid.color() >>> 24 == 255;
  }

  /** Paints a draw with a gradient. Its {@code toPaint} holds the inverse so far. */
  static void apply(PaintSource.GradientSource ramp, Draw draw) {
    draw.ramp = ramp;
    draw.toPaint.invert();
    draw.opaque = draw.opacity == 1 && ramp.isOpaque();
    draw.material.shading =
        ramp instanceof PaintSource.Linear
            ? Shading.LINEAR
            : ramp instanceof PaintSource.Radial ? Shading.RADIAL : Shading.SWEEP;
  }

  /** Paints a draw with an image. Its {@code toPaint} holds the inverse so far. */
  void apply(PaintSource.Bitmap bitmap, Draw draw) {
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
    if (image instanceof TextureImage texture) {
      draw.material.texture = textures.borrow(texture.texture());
      draw.straightAlpha = !texture.isPremultiplied();
      sampling = sampling == Sampling.MIPMAP ? Sampling.LINEAR : sampling;
    } else if (part != null && sampling == Sampling.MIPMAP && !isAll(part, image)) {
      // The image's own mipmaps have mixed the part with its neighbours.
      draw.material.texture = textures.upload((Pixels) image, part).withMipmaps();
      draw.toPaint.invert().scale(1.0 / image.width(), 1.0 / image.height(), 1);
      draw.toPaint.mul(new Matrix3d(1, 0, 0, 0, 1, 0, part.x(), part.y(), 1));
      toTexture(draw, part.width(), part.height());
    } else {
      TextureCache.Entry entry = textures.upload((Pixels) image);
      draw.material.texture = sampling == Sampling.MIPMAP ? entry.withMipmaps() : entry;
    }
    boolean bilinear = draw.straightAlpha && sampling == Sampling.LINEAR;
    draw.material.shading =
        sampling == Sampling.BICUBIC
            ? Shading.BICUBIC
            : bilinear ? Shading.BILINEAR : Shading.IMAGE;
    draw.material.sampling = bilinear ? Sampling.NEAREST : sampling;
    draw.material.spread = bitmap.spread();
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
    if (!Matrices.isAffine(toTexture)) {
      return Sampling.MIPMAP;
    }
    Matrix3d m = toTexture;
    double texelsPerPixel =
        Matrices.stretch(m.m00 * width, m.m01 * height, m.m10 * width, m.m11 * height);
    if (texelsPerPixel > Math.sqrt(2)) {
      return Sampling.MIPMAP;
    }
    return wanted == Sampling.BICUBIC && texelsPerPixel < 0.999 ? wanted : Sampling.LINEAR;
  }
}
