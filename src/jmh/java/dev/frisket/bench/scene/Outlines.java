package dev.frisket.bench.scene;

import dev.frisket.awt.AwtConversions;
import dev.frisket.geom.PathSink;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.awt.BasicStroke;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/** Converts paths and strokes between Frisket and Java2D, whose form the other peers read too. */
public final class Outlines {
  private Outlines() {}

  /** Returns a path as a non-zero shape, with a cubic in place of each conic. */
  public static Path2D shape(VectorPath path) {
    var shape = new Path2D.Float();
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
            double pull = 4 * weight / (3 + 3 * weight);
            shape.curveTo(
                from.getX() + pull * (x1 - from.getX()),
                from.getY() + pull * (y1 - from.getY()),
                x + pull * (x1 - x),
                y + pull * (y1 - y),
                x,
                y);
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

  /** Returns a stroke in Java2D's terms. */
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
    float limit = (float) Math.max(1, stroke.miterLimit());
    return new BasicStroke(
        (float) stroke.width(), cap, join, limit, dashes, (float) Math.abs(stroke.dash().offset()));
  }

  /** Returns the path that the peers draw, so that Frisket draws the very same. */
  static VectorPath withoutConics(VectorPath path) {
    return AwtConversions.toPath(shape(path));
  }
}
