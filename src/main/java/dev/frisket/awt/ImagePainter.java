package dev.frisket.awt;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ImageObserver;
import java.awt.image.MultiResolutionImage;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** Draws AWT's images. */
final class ImagePainter {
  /** Takes a pixel's centre off a tie between two texels, to the earlier one as Java2D does. */
  private static final double TIE_BREAK = 1.0 / 512;

  private final GraphicsState state;

  ImagePainter(GraphicsState state) {
    this.state = state;
  }

  /**
   * Draws an image, and returns whether all of it had been loaded.
   *
   * @param part the part to draw, or null for all
   * @param placement from the image's pixels to user space
   */
  boolean draw(
      Image image,
      @Nullable Rect part,
      Matrix3x2dc placement,
      @Nullable Color background,
      @Nullable ImageObserver observer) {
    int width = image.getWidth(observer);
    int height = image.getHeight(observer);
    if (width < 0 || height < 0) {
      return false;
    }
    var whole = new Rect(0, 0, width, height);
    Rect shown = part == null ? whole : part.intersection(whole);
    if (!state.canDraw() || shown.isEmpty() || !placement.invert(new Matrix3x2d()).isFinite()) {
      return true;
    }
    Image variant = variant(image, whole, placement, observer);
    var fromVariant =
        new Matrix3x2d()
            .scale(
                (double) width / variant.getWidth(observer),
                (double) height / variant.getHeight(observer));
    Rect inVariant = shown.transformed(fromVariant.invert(new Matrix3x2d()));
    Matrix3x2d placed = placement.mul(fromVariant, new Matrix3x2d());
    if (variant instanceof BufferedImage buffered && background == null) {
      paint(variant, buffered, inVariant, placed);
      return true;
    }
    // Java2D knows how to get at the pixels of any other image, and tells the observer of more.
    var content =
        new BufferedImage(
            variant.getWidth(observer), variant.getHeight(observer), BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = content.createGraphics();
    boolean complete = g.drawImage(variant, 0, 0, background, observer);
    g.dispose();
    paint(variant, content, inVariant, placed);
    return complete;
  }

  void draw(RenderedImage image, Matrix3x2d placement) {
    draw(buffered(image), null, placement.translate(image.getMinX(), image.getMinY()), null, null);
  }

  /** Draws an area of what is on the canvas again, moved. */
  void copy(Rect area, int dx, int dy) {
    if (!state.canDraw()) {
      return;
    }
    Rect moved = area.transformed(new Matrix3x2d().translate(dx, dy));
    Matrix3x2d toDevice = PixelGrid.matrix(state.settings.getTransform());
    // A backdrop is read only inside the clip, and the area may lie outside it. So it cuts the
    // result.
    VectorPath shown = VectorPath.rect(moved);
    Shape clip = state.settings.getClip();
    VectorPath kept = clip == null ? shown : shown.intersection(AwtConversions.toPath(clip));
    Filter mask = Filter.picture(Picture.record(c -> c.fill(kept, Paint.color(0xFF000000))));
    Filter copy = Filter.source().offset(dx, dy).blended(mask, BlendMode.SOURCE_IN);
    Canvas canvas = state.canvas;
    canvas.save();
    canvas.transform(toDevice);
    canvas.clip(VectorPath.rect(area.union(moved)));
    canvas.saveLayer(Layer.opacity(state.blend().opacity()).withBackdropFilter(copy));
    canvas.restore();
    canvas.restore();
  }

  private static BufferedImage buffered(RenderedImage image) {
    if (image instanceof BufferedImage buffered) {
      return buffered;
    }
    ColorModel model = image.getColorModel();
    WritableRaster raster =
        model.createCompatibleWritableRaster(image.getWidth(), image.getHeight());
    image.copyData(raster.createWritableTranslatedChild(image.getMinX(), image.getMinY()));
    return new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
  }

  /** Returns the resolution that suits the size in pixels, if the image has several. */
  private Image variant(
      Image image, Rect whole, Matrix3x2dc placement, @Nullable ImageObserver observer) {
    if (!(image instanceof MultiResolutionImage several)
        || state.has(
            RenderingHints.KEY_RESOLUTION_VARIANT, RenderingHints.VALUE_RESOLUTION_VARIANT_BASE)) {
      return image;
    }
    Matrix3x2d m = state.grid().toPixels.mul(placement, new Matrix3x2d());
    Image variant =
        several.getResolutionVariant(
            whole.width() * Math.hypot(m.m00, m.m01), whole.height() * Math.hypot(m.m10, m.m11));
    return variant.getWidth(observer) > 0 && variant.getHeight(observer) > 0 ? variant : image;
  }

  private void paint(Image key, BufferedImage content, Rect part, Matrix3x2dc placement) {
    Rect read =
        new Box()
            .set(part)
            .roundOut(1)
            .toRect()
            .intersection(new Rect(0, 0, content.getWidth(), content.getHeight()));
    Pixels pixels =
        ImageCache.pixels(
            key,
            content,
            new Rectangle((int) read.x(), (int) read.y(), (int) read.width(), (int) read.height()));
    Sampling sampling = state.sampling();
    double tieBreak = sampling == Sampling.NEAREST ? TIE_BREAK : 0;
    Vector2d nudge = state.grid().offset(tieBreak, tieBreak);
    Paint paint =
        PaintImpl.of(new PaintSource.Bitmap(pixels, sampling, Spread.PAD, read))
            .transformed(new Matrix3x2d().translate(nudge.x, nudge.y).mul(placement));
    var texels = new PixelGrid(state.grid().toPixels.mul(placement, new Matrix3x2d()));
    if (texels.upright) {
      // Java2D gives images hard edges, so those that abut have no seam.
      state.fill(
          VectorPath.rect(texels.snap(part, PixelGrid.Snap.TO_EDGE)).transformed(placement),
          paint,
          true);
    } else {
      state.fill(VectorPath.rect(part).transformed(placement), paint, state.isAntialiased());
    }
  }
}
