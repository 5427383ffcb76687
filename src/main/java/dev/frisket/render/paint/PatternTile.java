package dev.frisket.render.paint;

import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.Region;
import dev.frisket.render.batch.RegionPainter;
import dev.frisket.render.batch.Shading;
import dev.frisket.render.batch.TextureSource;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/**
 * A pattern's tile as one shape needs it. The tile is drawn once into a texture, at the size that
 * it has on screen. One too large for that has few repeats in sight, so those are drawn one by one.
 */
public final class PatternTile {
  private static final int MAX_SIDE = 2048;
  private static final int MAX_REPEATS = 64;
  private static final double TIE_BREAK = 1.0 / 64;

  /** All that a tile's texture depends on. */
  private record Key(
      PaintSource.Pattern pattern, int width, int height, int samples, boolean analytic) {}

  private final Op op;
  private final PaintSource.Pattern pattern;
  private final Matrix3d toPixels;
  private final boolean affine;

  /** What shows, in the pattern's space. */
  private final Box seen;

  // The tile's size in pixels.
  private final double width;
  private final double height;

  private PatternTile(Op op, PaintSource.Pattern pattern, Matrix3d toPixels, Box area) {
    this.op = op;
    this.pattern = pattern;
    this.toPixels = toPixels;
    affine = Matrices.isAffine(toPixels);
    seen = new Box().set(area).transform(toPixels.invert(new Matrix3d()));
    double scale = affine ? 0 : largestScale(toPixels, op);
    width = pattern.tile().width() * (affine ? Math.hypot(toPixels.m00, toPixels.m01) : scale);
    height = pattern.tile().height() * (affine ? Math.hypot(toPixels.m10, toPixels.m11) : scale);
  }

  /** Returns the tile of a shape that shows in an area, or null if its transform is singular. */
  public static @Nullable PatternTile of(
      Op op, PaintSource.Pattern pattern, Matrix3dc outer, Box area) {
    Matrix3d toPixels = op.paint.toPixels(outer, op.matrix, new Matrix3d());
    return toPixels.determinant() == 0 ? null : new PatternTile(op, pattern, toPixels, area);
  }

  /** Returns the repeats in sight, in the shape's space, if the tile is too large for a texture. */
  public @Nullable Recording repeats() {
    Rect tile = pattern.tile();
    double count = (seen.width() / tile.width() + 2) * (seen.height() / tile.height() + 2);
    return Math.max(width, height) > MAX_SIDE && count <= MAX_REPEATS
        ? repeated(op, pattern, seen)
        : null;
  }

  /** Returns the tile's texture, which a painter draws unless the cache has it. */
  public TextureSource texture(
      TextureCache textures, Target.Kind kind, boolean analytic, RegionPainter painter) {
    var key = new Key(pattern, side(width), side(height), kind.samples(), analytic);
    TextureCache.Entry entry = textures.find(key);
    if (entry == null) {
      Rect tile = pattern.tile();
      double scaleX = key.width() / tile.width();
      double scaleY = key.height() / tile.height();
      var toTile =
          new Matrix3d(scaleX, 0, 0, 0, scaleY, 0, -tile.x() * scaleX, -tile.y() * scaleY, 1);
      Box pixels = new Box().set(0, 0, key.width(), key.height());
      var region = new Region(pattern.picture(), 0, pattern.picture().size(), toTile, pixels);
      entry = textures.draw(key, region, kind, painter);
    }
    return affine ? entry : entry.withMipmaps();
  }

  /** Paints a draw with the tile's texture, repeated. */
  public void bind(TextureSource texture, Draw draw) {
    Rect tile = pattern.tile();

    toPixels.mul(new Matrix3d(1, 0, 0, 0, 1, 0, tile.x(), tile.y(), 1), draw.toPaint);
    boolean pixelForPixel =
        affine
            && op.paint.placement().m01() == 0
            && toPixels.m01 == 0
            && toPixels.m10 == 0
            && Math.abs(width - side(width)) + Math.abs(height - side(height)) < 1e-3;
    if (pixelForPixel) {
      // At an offset of just half a pixel, all ties must fall the same way.
      draw.toPaint.m20 -= TIE_BREAK;
      draw.toPaint.m21 -= TIE_BREAK;
    }
    PaintBinder.toTexture(draw, tile.width(), tile.height());
    draw.state.shading = Shading.IMAGE;
    draw.state.texture = texture;
    draw.state.sampling =
        pixelForPixel ? Sampling.NEAREST : affine ? Sampling.LINEAR : Sampling.MIPMAP;
    draw.state.spread = Spread.REPEAT;
  }

  private static Recording repeated(Op op, PaintSource.Pattern pattern, Box seen) {
    Rect tile = pattern.tile();
    double firstColumn = Math.floor((seen.left - tile.x()) / tile.width());
    double firstRow = Math.floor((seen.top - tile.y()) / tile.height());
    int columns = (int) (seen.width() / tile.width()) + 2;
    int rows = (int) (seen.height() / tile.height()) + 2;
    return (Recording)
        Picture.record(
            canvas -> {
              canvas.transform(op.paint.placement());
              // Tiles meet on whole pixels, or their soft edges would show as seams.
              canvas.setSmooth(false);
              for (int i = 0; i < columns * rows; i++) {
                int row = i / columns;
                canvas.save();
                canvas.translate(
                    (firstColumn + i % columns) * tile.width(), (firstRow + row) * tile.height());
                canvas.clip(VectorPath.rect(tile));
                canvas.draw(pattern.picture());
                canvas.restore();
              }
            });
  }

  /** In perspective the tile has many sizes. The one at the shape's middle, doubled, stands in. */
  private static double largestScale(Matrix3d toPixels, Op op) {
    Rect shape = op.path.bounds().transformed(op.paint.placement().invert(new Matrix3x2d()));
    return 2
        * Matrices.stretchAt(
            toPixels, shape.x() + shape.width() / 2, shape.y() + shape.height() / 2);
  }

  private static int side(double pixels) {
    return (int) Math.max(1, Math.min(Math.round(pixels), MAX_SIDE));
  }
}
