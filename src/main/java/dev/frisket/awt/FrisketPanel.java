package dev.frisket.awt;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.convert.RenderThread;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.Antialias;
import dev.frisket.svg.Svg;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/**
 * A Swing panel that shows a Frisket drawing or an SVG over its background, inside its border, at
 * the full resolution of the screen or printer. The drawing is recorded on the thread that paints,
 * and drawn by the thread that {@link dev.frisket.Frisket} uses, so there is nothing to set up or
 * close. Call {@link #repaint} to draw it again.
 */
@SuppressWarnings({"exports", "serial"}) // Callers require java.desktop; drawings are not data.
public class FrisketPanel extends JPanel {
  /** A larger area is drawn in tiles, so that memory does not grow with a printer's resolution. */
  private static final int MAX_TILE = 4096;

  private Consumer<? super Canvas> drawing = canvas -> {};
  private @Nullable Dimension naturalSize;

  /** Creates a panel that shows nothing yet. */
  public FrisketPanel() {}

  /**
   * Shows what a callback draws. It is called for each repaint, in the panel's own coordinates,
   * with the canvas clipped to what needs painting.
   */
  public void setDrawing(Consumer<? super Canvas> drawing) {
    show(Objects.requireNonNull(drawing, "drawing"), null);
  }

  /** Shows a document fitted into the panel, whose preferred size becomes the document's. */
  public void setSvg(Svg svg) {
    var size = new Dimension((int) Math.ceil(svg.width()), (int) Math.ceil(svg.height()));
    show(canvas -> svg.draw(canvas, interior()), size);
  }

  @Override
  public Dimension getPreferredSize() {
    if (isPreferredSizeSet() || naturalSize == null) {
      return super.getPreferredSize();
    }
    Insets border = getInsets();
    return new Dimension(
        naturalSize.width + border.left + border.right,
        naturalSize.height + border.top + border.bottom);
  }

  /**
   * Paints the background and the drawing.
   *
   * @throws dev.frisket.gl.GlUnavailableException if there is no OpenGL 3.3 driver
   */
  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    var g = (Graphics2D) graphics.create();
    try {
      Rect interior = interior();
      g.clipRect(
          (int) interior.x(), (int) interior.y(), (int) interior.width(), (int) interior.height());
      AffineTransform toPixels = g.getTransform();
      g.setTransform(new AffineTransform());
      Rectangle dirty = g.getClipBounds();
      if (!dirty.isEmpty()) {
        paintTiles(record(toPixels, dirty), dirty, g);
      }
    } finally {
      g.dispose();
    }
  }

  private void show(Consumer<? super Canvas> content, @Nullable Dimension size) {
    drawing = content;
    naturalSize = size;
    revalidate();
    repaint();
  }

  private Rect interior() {
    Insets border = getInsets();
    int width = Math.max(0, getWidth() - border.left - border.right);
    return new Rect(
        border.left, border.top, width, Math.max(0, getHeight() - border.top - border.bottom));
  }

  private Picture record(AffineTransform toPixels, Rectangle dirty) {
    return new Recorder()
        .record(
            canvas -> {
              canvas.transform(PixelGrid.matrix(toPixels));
              drawing.accept(canvas);
            },
            new Recording(),
            new Box().set(dirty.x, dirty.y, dirty.getMaxX(), dirty.getMaxY()));
  }

  private static void paintTiles(Picture picture, Rectangle dirty, Graphics2D g) {
    int side = Math.min(MAX_TILE, RenderThread.SHARED.maxSize(Antialias.ANALYTIC));
    for (int y = dirty.y; y < dirty.getMaxY(); y += side) {
      for (int x = dirty.x; x < dirty.getMaxX(); x += side) {
        Pixels tile = render(picture, new Rectangle(x, y, side, side).intersection(dirty));
        g.drawImage(AwtConversions.toImage(tile), x, y, null);
      }
    }
  }

  private static Pixels render(Picture picture, Rectangle tile) {
    return RenderThread.SHARED.call(
        renderer -> {
          try (var surface = renderer.newSurface(tile.width, tile.height)) {
            surface.draw(
                canvas -> {
                  canvas.translate(-tile.x, -tile.y);
                  canvas.draw(picture);
                });
            return surface.readPixels();
          }
        });
  }
}
