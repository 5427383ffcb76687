package dev.frisket.render.plan;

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
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.Region;
import dev.frisket.render.batch.Shading;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;

/**
 * Paints shapes with repeated pictures. A tile is drawn once into a texture at the size that it has
 * on screen. One too large for that has few repeats in sight, so those are drawn one by one.
 */
final class Patterns {
  private static final int MAX_SIDE = 2048;
  private static final int MAX_REPEATS = 64;
  private static final double TIE_BREAK = 1.0 / 64;

  private record Tile(
      PaintSource.Pattern pattern, int width, int height, int samples, boolean analytic) {}

  private final Planner planner;
  private final Device device;
  private final Shapes shapes;
  private final TextureCache textures;

  Patterns(Planner planner) {
    this.planner = planner;
    this.device = planner.device;
    this.shapes = planner.shapes;
    this.textures = planner.textures;
  }

  void plan(Op op, PaintSource.Pattern pattern, Scope scope) {
    Matrix3d toPixels = op.ink.toPixels(scope.matrix, op.matrix, new Matrix3d());
    if (toPixels.determinant() == 0) {
      return;
    }
    Rect tile = pattern.tile();
    Box seen = new Box().set(scope.area).transform(toPixels.invert(new Matrix3d()));
    boolean affine = Matrices.isAffine(toPixels);
    double scale = affine ? 0 : largestScale(toPixels, op);
    double width = tile.width() * (affine ? Math.hypot(toPixels.m00, toPixels.m01) : scale);
    double height = tile.height() * (affine ? Math.hypot(toPixels.m10, toPixels.m11) : scale);
    double repeats = (seen.width() / tile.width() + 2) * (seen.height() / tile.height() + 2);
    if (Math.max(width, height) > MAX_SIDE && repeats <= MAX_REPEATS) {
      planRepeats(op, repeated(op, pattern, seen), scope);
      return;
    }
    Target.Kind kind = scope.pass.kind();
    var texture =
        texture(
            new Tile(pattern, side(width), side(height), kind.samples(), shapes.analytic),
            kind,
            !affine);
    Draw draw = shapes.draft(op, scope);
    if (draw != null) {
      draw.opacity *= op.ink.opacity();
      toPixels.mul(new Matrix3d(1, 0, 0, 0, 1, 0, tile.x(), tile.y(), 1), draw.toPaint);
      boolean pixelForPixel =
          affine
              && op.ink.placement().m01() == 0
              && toPixels.m01 == 0
              && toPixels.m10 == 0
              && Math.abs(width - side(width)) + Math.abs(height - side(height)) < 1e-3;
      if (pixelForPixel) {
        // At an offset of just half a pixel, all ties must fall the same way.
        draw.toPaint.m20 -= TIE_BREAK;
        draw.toPaint.m21 -= TIE_BREAK;
      }
      PaintBinder.toTexture(draw, tile.width(), tile.height());
      draw.material.shading = Shading.IMAGE;
      draw.material.texture = texture;
      draw.material.sampling =
          pixelForPixel ? Sampling.NEAREST : affine ? Sampling.LINEAR : Sampling.MIPMAP;
      draw.material.spread = Spread.REPEAT;
      scope.pass.commit();
    }
  }

  private TextureCache.Entry texture(Tile key, Target.Kind kind, boolean mipmapped) {
    TextureCache.Entry entry = textures.find(key);
    if (entry == null) {
      Rect tile = key.pattern().tile();
      double scaleX = key.width() / tile.width();
      double scaleY = key.height() / tile.height();
      var toTile =
          new Matrix3d(scaleX, 0, 0, 0, scaleY, 0, -tile.x() * scaleX, -tile.y() * scaleY, 1);
      var target = device.targets.create(key.width(), key.height(), kind);
      try {
        Recording picture = key.pattern().picture();
        Box pixels = new Box().set(0, 0, key.width(), key.height());
        planner.snapshot(List.of(new Region(picture, 0, picture.size(), toTile, pixels)), target);
      } catch (RuntimeException e) {
        target.close();
        throw e;
      }
      entry = textures.add(key, target);
    }
    return mipmapped ? entry.withMipmaps() : entry;
  }

  /** Draws the repeats in a layer, and paints the shape with that. */
  private void planRepeats(Op op, Recording repeats, Scope scope) {
    Scope layer = scope.enterLayer();
    planner.walk(repeats, 0, repeats.size(), layer.enterPicture(op.matrix));
    Draw draw = shapes.draft(op, scope.around(layer));
    if (draw != null) {
      draw.opacity *= op.ink.opacity();
      Groups.paintWithLayer(draw, layer.pass, layer.offsetX, layer.offsetY);
      scope.pass.commit();
    }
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
              canvas.transform(op.ink.placement());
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
    Rect shape = op.path.bounds().transformed(op.ink.placement().invert(new Matrix3x2d()));
    return 2
        * Matrices.stretchAt(
            toPixels, shape.x() + shape.width() / 2, shape.y() + shape.height() / 2);
  }

  private static int side(double pixels) {
    return (int) Math.max(1, Math.min(Math.round(pixels), MAX_SIDE));
  }
}
