package dev.frisket.testing;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathSink;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.function.Consumer;

/** Java2D as an independent oracle. */
public final class Java2d {
  private static final int FINENESS = 8;
  private static final int CONIC_STEPS = 256;

  private Java2d() {}

  /** Returns a path as a shape; conics become fine polylines. */
  public static Path2D shape(VectorPath path) {
    var shape =
        new Path2D.Double(
            path.fillRule() == FillRule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    path.replay(
        new PathSink() {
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
            Point2D from = shape.getCurrentPoint();
            for (int i = 1; i <= CONIC_STEPS; i++) {
              double t = (double) i / CONIC_STEPS;
              double a = (1 - t) * (1 - t);
              double b = 2 * weight * t * (1 - t);
              double c = t * t;
              shape.lineTo(
                  (a * from.getX() + b * x1 + c * x) / (a + b + c),
                  (a * from.getY() + b * y1 + c * y) / (a + b + c));
            }
          }

          @Override
          public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
            shape.curveTo(x1, y1, x2, y2, x, y);
          }

          @Override
          public void close() {
            shape.closePath();
          }
        });
    return shape;
  }

  /** Returns the same stroke in Java2D's terms. */
  public static BasicStroke stroke(Stroke stroke) {
    float[] dashes = stroke.dash().isSolid() ? null : new float[stroke.dash().count()];
    for (int i = 0; i < stroke.dash().count(); i++) {
      dashes[i] = (float) stroke.dash().length(i);
    }
    int cap =
        switch (stroke.cap()) {
          case BUTT -> BasicStroke.CAP_BUTT;
          case ROUND -> BasicStroke.CAP_ROUND;
          case SQUARE -> BasicStroke.CAP_SQUARE;
        };
    int join =
        switch (stroke.join()) {
          case MITER, MITER_CLIP -> BasicStroke.JOIN_MITER;
          case ROUND -> BasicStroke.JOIN_ROUND;
          case BEVEL -> BasicStroke.JOIN_BEVEL;
        };
    return new BasicStroke(
        (float) stroke.width(),
        cap,
        join,
        (float) stroke.miterLimit(),
        dashes,
        (float) stroke.dash().offset());
  }

  /** Returns the share of each pixel of a square that a shape covers, row by row. */
  public static double[] coverage(int size, Shape shape) {
    return coverage(size, g -> g.fill(shape));
  }

  /** Returns the share of each pixel that a drawing covers, from a picture eight times as fine. */
  public static double[] coverage(int size, Consumer<Graphics2D> drawing) {
    int side = size * FINENESS;
    var image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setTransform(AffineTransform.getScaleInstance(FINENESS, FINENESS));
    g.setColor(Color.WHITE);
    drawing.accept(g);
    byte[] fine = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    double[] coverage = new double[size * size];
    for (int i = 0; i < fine.length; i++) {
      coverage[i / side / FINENESS * size + i % side / FINENESS] +=
          (fine[i] & 255) / (255.0 * FINENESS * FINENESS);
    }
    return coverage;
  }
}
