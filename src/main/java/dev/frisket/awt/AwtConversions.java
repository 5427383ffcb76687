package dev.frisket.awt;

import dev.frisket.canvas.Pixels;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.CubicSink;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;

/** Converts shapes and images between AWT and Frisket. Every result is a copy. */
@SuppressWarnings("exports") // java.desktop is optional, so callers require it themselves.
public final class AwtConversions {
  private AwtConversions() {}

  /**
   * Returns a shape's outline and fill rule. As in Java2D, points that are not finite are skipped.
   */
  public static VectorPath toPath(Shape shape) {
    return new ShapeBuffer().read(shape.getPathIterator(null)).toPath();
  }

  /** Returns a path's outline and fill rule. Arcs and other conics become cubics. */
  public static Path2D.Double toShape(VectorPath path) {
    int rule = path.fillRule() == FillRule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO;
    var shape = new Path2D.Double(rule);
    path.replay(new ShapeWriter(shape));
    return shape;
  }

  /** Returns the colours that Java2D shows for an image of any type. */
  public static Pixels toPixels(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    BufferedImage argb = image;
    if (image.getType() != BufferedImage.TYPE_INT_ARGB) {
      // Unlike drawing, getRGB takes greys to be linear, and would lighten them.
      argb = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
      Graphics2D g = argb.createGraphics();
      g.setComposite(AlphaComposite.Src);
      g.drawImage(image, 0, 0, null);
      g.dispose();
    }
    return Pixels.of(
        width, height, (int[]) argb.getRaster().getDataElements(0, 0, width, height, null));
  }

  /** Returns an image of {@link BufferedImage#TYPE_INT_ARGB}. */
  public static BufferedImage toImage(Pixels pixels) {
    var image = new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_ARGB);
    int[] row = new int[pixels.width()];
    var colors = pixels.colors();
    for (int y = 0; y < pixels.height(); y++) {
      colors.get(row);
      image.getRaster().setDataElements(0, y, row.length, 1, row);
    }
    return image;
  }

  private static final class ShapeWriter extends CubicSink {
    private final Path2D shape;

    ShapeWriter(Path2D shape) {
      this.shape = shape;
    }

    @Override
    public void moveTo(double x, double y) {
      shape.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      shape.lineTo(x, y);
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
      shape.quadTo(x1, y1, x, y);
    }

    @Override
    public void conicTo(double x1, double y1, double x, double y, double weight) {
      Point2D pen = shape.getCurrentPoint();
      conicAsCubics(pen.getX(), pen.getY(), x1, y1, x, y, weight);
    }

    @Override
    public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
      shape.curveTo(x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
      shape.closePath();
    }
  }
}
