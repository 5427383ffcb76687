package dev.frisket.awt;

import dev.frisket.canvas.Canvas;
import dev.frisket.geom.Rect;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.BufferedImageOp;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderContext;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Graphics2D} that draws on a Frisket canvas, so that code written for Java2D draws on the
 * GPU, or into a {@link dev.frisket.canvas.Picture}.
 *
 * <pre>{@code
 * surface.draw(canvas -> chart.draw(new FrisketGraphics2D(canvas), new Rectangle(800, 600)));
 * }</pre>
 *
 * <p>It draws in the canvas's coordinates, and stays inside the canvas's clip. As on a HiDPI
 * screen, its transform starts with the canvas's scale, and its device space is in pixels. It
 * starts black on a white background, with Java2D's default hints, so shapes are not anti-aliased
 * until that hint is set. Every call leaves the canvas as it found it. It is valid as long as the
 * canvas.
 *
 * <p>It differs from Java2D in these ways:
 *
 * <ul>
 *   <li>{@link #setComposite} throws {@link UnsupportedOperationException} for a composite that is
 *       no blend mode.
 *   <li>XOR mode is exact only for plain colours.
 *   <li>Anti-aliased text is drawn from its outlines: in grey, with no hinting and no colour
 *       glyphs. Its metrics are Java2D's.
 *   <li>With anti-aliasing on, the edges of curved clips and turned images are smoothed too.
 *   <li>A paint that is not one of the JDK's runs on the CPU.
 *   <li>The end of a short line that recurs, as in a dense plot, may move by 1/8 pixel.
 * </ul>
 */
@SuppressWarnings("exports") // java.desktop is optional, so callers require it themselves.
public final class FrisketGraphics2D extends StatefulGraphics {
  private final ShapePainter shapes;
  private final TextPainter text;
  private final ImagePainter images;

  /** Creates a graphics that draws on a canvas. */
  public FrisketGraphics2D(Canvas canvas) {
    this(new GraphicsState(canvas));
  }

  private FrisketGraphics2D(GraphicsState state) {
    super(state);
    shapes = new ShapePainter(state);
    text = new TextPainter(state, shapes);
    images = new ImagePainter(state);
  }

  @Override
  public Graphics create() {
    return new FrisketGraphics2D(new GraphicsState(state));
  }

  @Override
  public void draw(Shape shape) {
    shapes.stroke(shape);
  }

  @Override
  public void fill(Shape shape) {
    shapes.fill(shape);
  }

  @Override
  public void drawLine(int x1, int y1, int x2, int y2) {
    shapes.strokeWhole(new Line2D.Double(x1, y1, x2, y2));
  }

  @Override
  public void drawRect(int x, int y, int width, int height) {
    if (width < 0 || height < 0) {
      return;
    }
    // Unlike a rectangle of no area, a line has caps.
    shapes.strokeWhole(
        width == 0 || height == 0
            ? new Line2D.Double(x, y, (double) x + width, (double) y + height)
            : new Rectangle(x, y, width, height));
  }

  @Override
  public void fillRect(int x, int y, int width, int height) {
    shapes.fillWhole(new Rectangle(x, y, width, height));
  }

  @Override
  public void clearRect(int x, int y, int width, int height) {
    var eraser = (Graphics2D) create();
    eraser.setComposite(AlphaComposite.Src);
    eraser.setColor(getBackground());
    eraser.fillRect(x, y, width, height);
  }

  @Override
  public void drawRoundRect(int x, int y, int width, int height, int arcWidth, int arcHeight) {
    draw(new RoundRectangle2D.Double(x, y, width, height, arcWidth, arcHeight));
  }

  @Override
  public void fillRoundRect(int x, int y, int width, int height, int arcWidth, int arcHeight) {
    fill(new RoundRectangle2D.Double(x, y, width, height, arcWidth, arcHeight));
  }

  @Override
  public void drawOval(int x, int y, int width, int height) {
    draw(new Ellipse2D.Double(x, y, width, height));
  }

  @Override
  public void fillOval(int x, int y, int width, int height) {
    fill(new Ellipse2D.Double(x, y, width, height));
  }

  @Override
  public void drawArc(int x, int y, int width, int height, int start, int sweep) {
    draw(new Arc2D.Double(x, y, width, height, start, sweep, Arc2D.OPEN));
  }

  @Override
  public void fillArc(int x, int y, int width, int height, int start, int sweep) {
    fill(new Arc2D.Double(x, y, width, height, start, sweep, Arc2D.PIE));
  }

  @Override
  public void drawPolyline(int[] xs, int[] ys, int count) {
    var line = new Path2D.Double();
    for (int i = 0; i < count; i++) {
      if (i == 0) {
        line.moveTo(xs[i], ys[i]);
      } else {
        line.lineTo(xs[i], ys[i]);
      }
    }
    shapes.strokeWhole(line);
  }

  @Override
  public void drawPolygon(int[] xs, int[] ys, int count) {
    shapes.strokeWhole(new Polygon(xs, ys, Math.max(0, count)));
  }

  @Override
  public void fillPolygon(int[] xs, int[] ys, int count) {
    shapes.fillWhole(new Polygon(xs, ys, Math.max(0, count)));
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    if (width > 0 && height > 0 && state.canDraw()) {
      AreaCopy.draw(state, new Rect(x, y, width, height), dx, dy);
    }
  }

  @Override
  public void drawString(String string, int x, int y) {
    drawString(string, (float) x, (float) y);
  }

  @Override
  public void drawString(String string, float x, float y) {
    char[] chars = string.toCharArray();
    Font font = getFont();
    if (chars.length == 0) {
      return;
    }
    if (font.hasLayoutAttributes() || Font.textRequiresLayout(chars, 0, chars.length)) {
      new TextLayout(string, font, getFontRenderContext()).draw(this, x, y);
    } else {
      drawGlyphVector(font.createGlyphVector(getFontRenderContext(), chars), x, y);
    }
  }

  @Override
  public void drawString(AttributedCharacterIterator runs, int x, int y) {
    drawString(runs, (float) x, (float) y);
  }

  @Override
  public void drawString(AttributedCharacterIterator runs, float x, float y) {
    if (runs.getBeginIndex() < runs.getEndIndex()) {
      new TextLayout(runs, getFontRenderContext()).draw(this, x, y);
    }
  }

  @Override
  public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
    text.draw(glyphs, x, y);
  }

  @Override
  public boolean drawImage(@Nullable Image image, int x, int y, @Nullable ImageObserver observer) {
    return drawImage(image, x, y, null, observer);
  }

  @Override
  public boolean drawImage(
      @Nullable Image image,
      int x,
      int y,
      @Nullable Color background,
      @Nullable ImageObserver observer) {
    return image == null
        || images.draw(image, null, new Matrix3x2d().translate(x, y), background, observer);
  }

  @Override
  public boolean drawImage(
      @Nullable Image image,
      int x,
      int y,
      int width,
      int height,
      @Nullable ImageObserver observer) {
    return drawImage(image, x, y, width, height, null, observer);
  }

  @Override
  public boolean drawImage(
      @Nullable Image image,
      int x,
      int y,
      int width,
      int height,
      @Nullable Color background,
      @Nullable ImageObserver observer) {
    if (image == null) {
      return true;
    }
    double scaleX = (double) width / image.getWidth(observer);
    double scaleY = (double) height / image.getHeight(observer);
    return images.draw(
        image, null, new Matrix3x2d().translate(x, y).scale(scaleX, scaleY), background, observer);
  }

  @Override
  public boolean drawImage(
      @Nullable Image image,
      int dx1,
      int dy1,
      int dx2,
      int dy2,
      int sx1,
      int sy1,
      int sx2,
      int sy2,
      @Nullable ImageObserver observer) {
    return drawImage(image, dx1, dy1, dx2, dy2, sx1, sy1, sx2, sy2, null, observer);
  }

  @Override
  public boolean drawImage(
      @Nullable Image image,
      int dx1,
      int dy1,
      int dx2,
      int dy2,
      int sx1,
      int sy1,
      int sx2,
      int sy2,
      @Nullable Color background,
      @Nullable ImageObserver observer) {
    Rect part =
        Rect.ofEdges(
            Math.min(sx1, sx2), Math.min(sy1, sy2), Math.max(sx1, sx2), Math.max(sy1, sy2));
    var placement =
        new Matrix3x2d()
            .translate(dx1, dy1)
            .scale(((double) dx2 - dx1) / (sx2 - sx1), ((double) dy2 - dy1) / (sy2 - sy1))
            .translate(-sx1, -sy1);
    return image == null || images.draw(image, part, placement, background, observer);
  }

  @Override
  public boolean drawImage(
      @Nullable Image image,
      @Nullable AffineTransform transform,
      @Nullable ImageObserver observer) {
    return image == null || images.draw(image, null, placement(transform), null, observer);
  }

  @Override
  public void drawImage(@Nullable BufferedImage image, @Nullable BufferedImageOp op, int x, int y) {
    drawImage(image == null || op == null ? image : op.filter(image, null), x, y, null);
  }

  @Override
  public void drawRenderedImage(
      @Nullable RenderedImage image, @Nullable AffineTransform transform) {
    if (image != null) {
      images.draw(image, placement(transform));
    }
  }

  @Override
  public void drawRenderableImage(@Nullable RenderableImage image, AffineTransform transform) {
    if (image != null && state.canDraw()) {
      AffineTransform toPixels = PixelGrid.transform(state.grid().toPixels);
      toPixels.concatenate(transform);
      RenderedImage rendering = image.createRendering(new RenderContext(toPixels));
      drawRenderedImage(rendering, PixelGrid.transform(state.grid().fromPixels));
    }
  }

  /** Does nothing. There is nothing to free. */
  // Swing makes a graphics for each cell of a table. With the inherited finalizer each would
  // outlive
  // a collection, and they would pile up. The JVM skips a finalizer that is empty.
  @Override
  @SuppressWarnings({"deprecation", "removal", "Finalize"})
  public void finalize() {}

  private static Matrix3x2d placement(@Nullable AffineTransform transform) {
    return transform == null ? new Matrix3x2d() : PixelGrid.matrix(transform);
  }
}
