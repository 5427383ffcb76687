package dev.frisket.svg.tree;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Stroker;
import org.jspecify.annotations.Nullable;

/** A path that is filled and then stroked. With neither, it only counts towards bounding boxes. */
public record Shape(VectorPath path, @Nullable Paint fill, @Nullable Pen pen, boolean smooth)
    implements Node {
  /** The share of a stroke's size by which its measured bounds may be off. */
  private static final double BOUNDS_TOLERANCE = 1e-4;

  /** A stroke and its paint. */
  public record Pen(Stroke stroke, Paint paint) {}

  @Override
  public Rect box() {
    return path.bounds();
  }

  @Override
  public @Nullable Rect paintedBox() {
    if (pen == null || !pen.stroke().isScaling()) {
      return fill == null && pen == null ? null : box();
    }
    double size = box().width() + box().height() + pen.stroke().width();
    Stroke solid = pen.stroke().withDash(Dash.SOLID);
    VectorPath outline = solid.outline(path, size * BOUNDS_TOLERANCE);
    return outline.isEmpty() ? box() : outline.bounds().union(box());
  }

  @Override
  public Rect reach() {
    Rect box = box();
    if (pen == null || !pen.stroke().isScaling()) {
      return pen == null ? box : ANYWHERE;
    }
    double pad = Stroker.reach(pen.stroke());
    return Rect.ofEdges(box.x() - pad, box.y() - pad, box.right() + pad, box.bottom() + pad);
  }

  @Override
  public void draw(Canvas canvas) {
    if (!smooth) {
      canvas.save();
      canvas.setSmooth(false);
    }
    if (fill != null) {
      canvas.fill(path, fill);
    }
    if (pen != null) {
      canvas.stroke(path, pen.stroke(), pen.paint());
    }
    if (!smooth) {
      canvas.restore();
    }
  }

  /** A fill and a stroke overlap, and so need a layer. */
  @Override
  public @Nullable Shape faded(double opacity) {
    if (pen == null) {
      return new Shape(path, fill == null ? null : fill.faded(opacity), null, smooth);
    }
    return fill != null
        ? null
        : new Shape(path, null, new Pen(pen.stroke(), pen.paint().faded(opacity)), smooth);
  }
}
