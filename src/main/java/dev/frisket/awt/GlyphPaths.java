package dev.frisket.awt;

import dev.frisket.cache.LruCache;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** Gives each of Java2D's glyphs one path wherever it occurs, which a renderer prepares once. */
final class GlyphPaths {
  /** A font's glyphs as outlines, or as bitmaps for a context. */
  private record Style(Font font, @Nullable FontRenderContext bitmapContext) {}

  /** Styles are compared by identity here, since hashing a font for every glyph is slow. */
  private record Key(GlyphPaths style, int glyph) {}

  /** Font scalers round to 1/64 pixel, so outlines are taken at this size. */
  private static final double OUTLINE_SIZE = 1024;

  private static final LruCache<Style, GlyphPaths> STYLES = new LruCache<>(4096);
  private static final LruCache<Key, VectorPath> PATHS =
      new LruCache<>(1 << 18, (key, path) -> 1 + path.segmentCount());

  private static final int RECENT = 128;

  private record Glyph(int code, VectorPath path) {}

  private final Style style;

  /** By the low bits of their codes. It spares most glyphs the shared cache and its lock. */
  private final @Nullable Glyph[] recent = new Glyph[RECENT];

  private GlyphPaths(Style style) {
    this.style = style;
  }

  /** Returns a font's outlines, in user space. */
  static GlyphPaths outlines(Font font) {
    return STYLES.get(new Style(font, null), GlyphPaths::new);
  }

  /**
   * Returns the pixels that Java2D sets for a font's glyphs without anti-aliasing, in pixels from
   * their origins. At small sizes only these, with their hinting, are legible.
   */
  static GlyphPaths bitmaps(Font font, FontRenderContext context) {
    return STYLES.get(new Style(font, context), GlyphPaths::new);
  }

  VectorPath get(int glyph) {
    Glyph known = recent[glyph & (RECENT - 1)];
    if (known == null || known.code != glyph) {
      known = new Glyph(glyph, PATHS.get(new Key(this, glyph), GlyphPaths::read));
      recent[glyph & (RECENT - 1)] = known;
    }
    return known.path;
  }

  /** Returns a font's size in user space, with its own transform. */
  static double size(Font font) {
    // A negative size turns the glyphs upside down.
    return Math.abs(font.getSize2D())
        * (font.isTransformed()
            ? new PixelGrid(PixelGrid.matrix(font.getTransform()), true).scale
            : 1);
  }

  private static VectorPath read(Key key) {
    Style style = key.style.style;
    return style.bitmapContext == null
        ? readOutline(style.font, key.glyph)
        : readBitmap(style.font, key.glyph, style.bitmapContext);
  }

  private static VectorPath readOutline(Font font, int glyph) {
    double scale = OUTLINE_SIZE / size(font);
    var context = new FontRenderContext(AffineTransform.getScaleInstance(scale, scale), true, true);
    return AwtConversions.toPath(alone(font, glyph, context).getGlyphOutline(0));
  }

  private static VectorPath readBitmap(Font font, int glyph, FontRenderContext context) {
    GlyphVector alone = alone(font, glyph, context);
    Rectangle box = alone.getPixelBounds(context, 0, 0);
    box.grow(2, 2);
    var image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D g = image.createGraphics();
    g.translate(-box.x, -box.y);
    g.transform(context.getTransform());
    g.drawGlyphVector(alone, 0, 0);
    g.dispose();
    PathBuilder runs = VectorPath.builder();
    int[] row = new int[box.width];
    for (int y = 0; y < box.height; y++) {
      image.getRaster().getSamples(0, y, box.width, 1, 0, row);
      for (int x = 0, start = 0; x < box.width; x++) {
        if (row[x] < 128) {
          if (start < x) {
            runs.add(
                VectorPath.rect((double) box.x + start, (double) box.y + y, (double) x - start, 1));
          }
          start = x + 1;
        }
      }
    }
    return runs.build();
  }

  private static GlyphVector alone(Font font, int glyph, FontRenderContext context) {
    GlyphVector alone = font.createGlyphVector(context, new int[] {glyph});
    alone.setGlyphPosition(0, new Point2D.Float());
    return alone;
  }
}
