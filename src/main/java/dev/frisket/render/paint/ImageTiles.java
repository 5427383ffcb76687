package dev.frisket.render.paint;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Stroker;
import dev.frisket.render.paint.TileAxis.Span;
import java.nio.IntBuffer;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a large image into tiles. Only those that show are uploaded, and with mipmaps only at the
 * resolution that shows, so any view of any image fits the driver and the cache. The tiles are
 * drawn with hard edges into a layer, with which the command's path is then filled.
 */
public final class ImageTiles {
  /** A larger image is cut up. One that fills a 4K screen is not. */
  private static final long MAX_WHOLE_PIXELS = 1 << 23;

  /** The same where only a part is drawn, so that a sprite sheet of 4,096 squared stays whole. */
  private static final long MAX_SHEET_PIXELS = 1 << 24;

  /** A view with more tiles than this, as of endless repeats, is drawn from coarser ones. */
  private static final int MAX_TILES = 4096;

  /** The same in perspective, where most tiles are far away and finer than they need be. */
  private static final int MAX_TILES_IN_PERSPECTIVE = 64;

  /** No tile reaches further than this from the image, in its pixels. */
  private static final double FAR = 1e12;

  /** One tile. It is the key of its texture. */
  private record Tile(Pixels image, TileAxis across, TileAxis down, int column, int row) {
    Pixels cut() {
      int width = across.textureSize(column);
      int height = down.textureSize(row);
      int[] colors = new int[width * height];
      IntBuffer source = image.colors();
      int[] lefts = new int[width];
      int[] rights = new int[width];
      for (int x = 0; x < width; x++) {
        lefts[x] = across.pixelAt(across.texelAt(column, x));
        rights[x] = across.pixelAt(across.texelAt(column, x) + 1);
      }
      for (int y = 0; y < height; y++) {
        int top = down.pixelAt(down.texelAt(row, y));
        int bottom = down.pixelAt(down.texelAt(row, y) + 1);
        for (int x = 0; x < width; x++) {
          colors[y * width + x] =
              across.level() == 0
                  ? source.get(top * image.width() + lefts[x])
                  : mean(source, lefts[x], top, rights[x], bottom);
        }
      }
      return Pixels.of(width, height, colors);
    }

    /** Returns the mean of some pixels, each weighted by its alpha. */
    private int mean(IntBuffer source, int left, int top, int right, int bottom) {
      long alpha = 0;
      long red = 0;
      long green = 0;
      long blue = 0;
      for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
          int color = source.get(y * image.width() + x);
          long weight = Integer.toUnsignedLong(color) >> 24;
          alpha += weight;
          red += weight * (color >> 16 & 255);
          green += weight * (color >> 8 & 255);
          blue += weight * (color & 255);
        }
      }
      return alpha == 0
          ? 0
          : ratio(alpha, (long) (right - left) * (bottom - top)) << 24
              | ratio(red, alpha) << 16
              | ratio(green, alpha) << 8
              | ratio(blue, alpha);
    }

    private static int ratio(long sum, long count) {
      return (int) ((double) sum / count + 0.5);
    }
  }

  private final PaintSource.Bitmap bitmap;
  private final TextureCache textures;
  private final Matrix3d toPixels;
  private final Box area;

  private ImageTiles(Op op, Matrix3dc outer, Box area, TextureCache textures) {
    bitmap = (PaintSource.Bitmap) op.paint.source();
    toPixels = op.paint.toPixels(outer, op.matrix, new Matrix3d());
    this.area = area.hasArea() ? new Box().set(area).roundOut(1).pad(1) : new Box();
    this.textures = textures;
  }

  /** Returns whether a command's paint is an image that is drawn in tiles. */
  public static boolean serves(Op op, int maxTextureSize) {
    return op.paint.source() instanceof PaintSource.Bitmap bitmap
        && bitmap.image() instanceof Pixels image
        && (Math.max(image.width(), image.height()) > maxTextureSize
            || (long) image.width() * image.height()
                > (bitmap.part() == null ? MAX_WHOLE_PIXELS : MAX_SHEET_PIXELS));
  }

  /**
   * Returns commands that paint an area of pixels as a command's image does, in its path's space.
   * They are valid until the frame ends.
   */
  public static Recording record(Op op, Matrix3dc outer, Box area, TextureCache textures) {
    var tiles = new ImageTiles(op, outer, area, textures);
    return (Recording) Picture.record(canvas -> tiles.draw(op, canvas));
  }

  private void draw(Op op, Canvas canvas) {
    Matrix3d toImage = toPixels.invert(new Matrix3d());
    if (!toImage.isFinite() || !area.hasArea()) {
      return;
    }
    Box shown =
        new Box().set(area).transform(toImage).intersect(new Box().set(-FAR, -FAR, FAR, FAR));
    boolean affine = toPixels.m02 == 0 && toPixels.m12 == 0;
    if (!affine) {
      // The area may reach past the horizon, but the path does not.
      shown.intersect(surroundings(op));
    }
    if (!shown.hasArea()) {
      return;
    }
    Image image = bitmap.image();
    int limit = affine || !isMipmapped() ? MAX_TILES : MAX_TILES_IN_PERSPECTIVE;
    TileAxis across;
    TileAxis down;
    int level = isMipmapped() ? finestLevel(toImage) : 0;
    do {
      across = new TileAxis(image.width(), level, bitmap.spread());
      down = new TileAxis(image.height(), level++, bitmap.spread());
    } while (across.spanCount(shown.left, shown.right) * down.spanCount(shown.top, shown.bottom)
        > limit);

    canvas.transform(op.paint.placement());
    canvas.setSmooth(false);
    List<Span> columns = across.spans(shown.left, shown.right);
    for (Span row : down.spans(shown.top, shown.bottom)) {
      for (Span column : columns) {
        drawTile(
            new Tile((Pixels) image, across, down, column.tile(), row.tile()), column, row, canvas);
      }
    }
  }

  private void drawTile(Tile tile, Span column, Span row, Canvas canvas) {
    Box cell = new Box().set(column.start(), row.start(), column.end(), row.end());
    if (!new Box().set(cell).transform(toPixels).meets(area)) {
      return;
    }
    Image texture = textures.tile(tile, tile::cut);
    var placement =
        new Matrix3x2d(column.texelSize(), 0, 0, row.texelSize(), column.origin(), row.origin());
    var source =
        new PaintSource.Bitmap(texture, bitmap.sampling(), bitmap.spread(), partOf(placement));
    canvas.fill(VectorPath.rect(cell.toRect()), PaintImpl.of(source).transformed(placement));
  }

  /** Returns the texels that the paint's part touches, if it has one. */
  private @Nullable Rect partOf(Matrix3x2d placement) {
    Rect part = bitmap.part();
    return part == null
        ? null
        : new Box().set(part.transformed(placement.invert(new Matrix3x2d()))).roundOut(1).toRect();
  }

  private boolean isMipmapped() {
    return bitmap.sampling() == Sampling.MIPMAP || bitmap.sampling() == Sampling.BICUBIC;
  }

  /** Returns the coarsest level that has a texel for each pixel at every corner of the area. */
  private int finestLevel(Matrix3dc toImage) {
    double least = Integer.MAX_VALUE;
    for (int corner = 0; corner < 4; corner++) {
      double x = corner % 2 == 0 ? area.left : area.right;
      double y = corner < 2 ? area.top : area.bottom;
      least = Math.min(least, Matrices.stretchAt(toImage, x, y));
    }
    return least > 1 ? Math.getExponent(least) : 0;
  }

  /** Returns generous bounds of a command's path, in its image's pixels. */
  private static Box surroundings(Op op) {
    Box path = new Box().set(op.path.bounds());
    path.pad(op.stroke == null ? 0 : Stroker.reach(op.stroke));
    path.pad(Math.max(path.width(), path.height()) / 16);
    return path.set(path.toRect().transformed(op.paint.placement().invert(new Matrix3x2d())));
  }
}
