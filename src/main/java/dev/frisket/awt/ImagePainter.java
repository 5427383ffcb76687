package dev.frisket.awt;

import static dev.frisket.awt.ImageCache.GUTTER;
import static dev.frisket.awt.ImageCache.TILE;

import dev.frisket.awt.PixelGrid.Snap;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.awt.Color;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.MultiResolutionImage;
import java.awt.image.RenderedImage;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** Draws AWT's images, and reads only the pixels that show. */
final class ImagePainter {
  /** Takes a pixel's centre off a tie between two texels, to the earlier one as Java2D does. */
  private static final double TIE_BREAK = 1.0 / 512;

  // From so many texels to a pixel on, Java2D shrinks an image sooner than it can be compared.
  private static final double SHRINK_NEAREST_FROM = 4;
  private static final double SHRINK_FILTERED_FROM = 16;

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
    Matrix3x2d toPixels = state.grid().toPixels.mul(placement, new Matrix3x2d());
    if (!state.canDraw() || shown.isEmpty() || !toPixels.isFinite()) {
      return true;
    }
    var source =
        ImageSource.Plain.of(variant(image, whole, toPixels, observer), background, observer);
    double scaleX = (double) source.width() / width;
    double scaleY = (double) source.height() / height;
    paint(
        source,
        shown.transformed(new Matrix3x2d().scale(scaleX, scaleY)),
        toPixels.scale(1 / scaleX, 1 / scaleY));
    return source.complete();
  }

  void draw(RenderedImage image, Matrix3x2d placement) {
    if (image instanceof BufferedImage buffered) {
      draw(buffered, null, placement, null, null);
    } else if (state.canDraw()) {
      placement.translate(image.getMinX(), image.getMinY());
      paint(
          new ImageSource.Rendered(image, image.getWidth(), image.getHeight()),
          new Rect(0, 0, image.getWidth(), image.getHeight()),
          state.grid().toPixels.mul(placement, new Matrix3x2d()));
    }
  }

  /** Returns the resolution that suits the size in pixels, if the image has several. */
  private Image variant(Image image, Rect whole, Matrix3x2d m, @Nullable ImageObserver observer) {
    if (!(image instanceof MultiResolutionImage several)
        || m.determinant() == 0
        || state.has(
            RenderingHints.KEY_RESOLUTION_VARIANT, RenderingHints.VALUE_RESOLUTION_VARIANT_BASE)) {
      return image;
    }
    Image variant =
        several.getResolutionVariant(
            whole.width() * Math.hypot(m.m00, m.m01), whole.height() * Math.hypot(m.m10, m.m11));
    return variant.getWidth(observer) > 0 && variant.getHeight(observer) > 0 ? variant : image;
  }

  private void paint(ImageSource source, Rect part, Matrix3x2dc toPixels) {
    var texels = new PixelGrid(toPixels, state.grid().snaps);
    if (!texels.isUsable()) {
      return;
    }
    Rect visible = state.visibleBounds().intersection(part.transformed(toPixels));
    if (visible.isEmpty()) {
      return;
    }
    Rect shown = part.intersection(visible.transformed(texels.fromPixels));
    Sampling sampling = state.sampling();
    if (!(texels.upright && state.device.hasFinalPixels)) {
      paintWhole(source, part, shown, texels);
    } else if (source instanceof ImageSource.Plain plain && isShrunk(part, toPixels, sampling)) {
      paintShrunk(plain, part, toPixels, visible);
    } else {
      // Java2D makes no mipmaps, and those of tiles would not join.
      boolean shrinks = Math.abs(toPixels.determinant()) < 1 && sampling == Sampling.BICUBIC;
      paintTiles(source, part, shown, texels, shrinks ? Sampling.LINEAR : sampling);
    }
  }

  private void paintWhole(ImageSource source, Rect part, Rect shown, PixelGrid texels) {
    Paint paint = paintOf(source, part, shown, texels, state.sampling());
    if (texels.upright && texels.snaps) {
      state.fillPixels(pixels(part, texels), paint);
      return;
    }
    boolean smooth = state.isAntialiased() && !texels.upright;
    var hair = new Matrix3x2d().translate(smooth ? new Vector2d() : state.pixels().tieBreak());
    state.fillOnDevice(VectorPath.rect(part).transformed(hair.mul(texels.toPixels)), paint, smooth);
  }

  private void paintTiles(
      ImageSource source, Rect part, Rect shown, PixelGrid texels, Sampling sampling) {
    for (int y = (int) shown.y() / TILE * TILE; y < shown.bottom(); y += TILE) {
      for (int x = (int) shown.x() / TILE * TILE; x < shown.right(); x += TILE) {
        var tile = new Rect(x, y, TILE, TILE);
        Rect pixels = pixels(part.intersection(tile), texels);
        if (!pixels.isEmpty()) {
          state.fillPixels(
              pixels, paintOf(source, part, shown.intersection(tile), texels, sampling));
        }
      }
    }
  }

  private static boolean isShrunk(Rect part, Matrix3x2dc toPixels, Sampling sampling) {
    double from = sampling == Sampling.NEAREST ? SHRINK_NEAREST_FROM : SHRINK_FILTERED_FROM;
    return part.width() * part.height() > TILE * TILE
        && Math.abs(toPixels.determinant()) * from < 1
        && Math.max(part.width(), part.height()) * new PixelGrid(toPixels, true).scale
            < Integer.MAX_VALUE;
  }

  private void paintShrunk(
      ImageSource.Plain source, Rect part, Matrix3x2dc toPixels, Rect visible) {
    Rect box = state.pixels().snap(part.transformed(toPixels), Snap.TO_EDGE);
    var toBox = new Matrix3x2d().translate(-box.x(), -box.y());
    var shrunk =
        new ImageSource.Shrunk(
            source,
            PixelGrid.roundOut(part, 0),
            PixelGrid.transform(toBox.mul(toPixels, new Matrix3x2d())),
            switch (state.sampling()) {
              case NEAREST -> RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR;
              case BICUBIC -> RenderingHints.VALUE_INTERPOLATION_BICUBIC;
              default -> RenderingHints.VALUE_INTERPOLATION_BILINEAR;
            },
            (int) box.width(),
            (int) box.height());
    Rect all = box.transformed(toBox);
    Rect shown = all.intersection(visible.transformed(toBox));
    paintTiles(shrunk, all, shown, new PixelGrid(toBox.invert(), true), Sampling.NEAREST);
  }

  /** Java2D gives images hard edges, so those that abut have no seam. */
  private Rect pixels(Rect part, PixelGrid texels) {
    return state.pixels().snap(part.transformed(texels.toPixels), Snap.TO_EDGE);
  }

  /** Returns a paint in device space, which is right in the shown area of a part. */
  private Paint paintOf(
      ImageSource source, Rect part, Rect shown, PixelGrid texels, Sampling sampling) {
    boolean nearest = sampling == Sampling.NEAREST;
    var needed =
        PixelGrid.roundOut(shown, nearest ? 1 : GUTTER).intersection(PixelGrid.roundOut(part, 0));
    double nudge = nearest ? TIE_BREAK : 0;
    return Paints.image(source, needed, sampling)
        .transformed(
            new Matrix3x2d().translate(state.pixels().offset(nudge, nudge)).mul(texels.toPixels));
  }
}
