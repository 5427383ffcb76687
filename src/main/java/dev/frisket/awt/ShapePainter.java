package dev.frisket.awt;

import dev.frisket.awt.PixelGrid.Snap;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Stroker;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fills and strokes shapes, on the pixels that Java2D would choose under the same hints. */
final class ShapePainter {
  /** Java2D's thinnest anti-aliased line, in pixels. */
  private static final double MIN_SMOOTH_WIDTH = 0.125;

  /** Up to this radius in pixels, an ellipse and its four cubics differ by too little to see. */
  private static final double MAX_ELLIPSE_RADIUS = 64;

  private final GraphicsState state;
  private final ShapeBuffer buffer = new ShapeBuffer();

  // The last translation, since a chart draws thousands of shapes alike.
  private @Nullable BasicStroke lastStroke;
  private Stroke stroke = Stroke.HAIRLINE;

  ShapePainter(GraphicsState state) {
    this.state = state;
  }

  void fill(Shape shape) {
    if (!state.canDraw()) {
      return;
    }
    PixelGrid grid = state.grid();
    buffer.read(shape.getPathIterator(null));
    if (state.isAntialiased()) {
      if (!tryStamp(null)) {
        fill(path(), true);
      }
    } else if (shape instanceof Rectangle2D && grid.upright) {
      Snap snap = state.isNormalizing() ? Snap.TO_NORMALIZED_EDGE : Snap.TO_EDGE;
      // Whole pixels have no soft edges, and smooth rectangles are the cheaper to draw.
      fill(VectorPath.rect(grid.snap(path().bounds(), snap)), true);
    } else {
      normalizeHardFill(grid);
      fill(path(), false);
    }
  }

  void stroke(Shape shape) {
    if (!(state.settings.getStroke() instanceof BasicStroke basic)) {
      fill(state.settings.getStroke().createStrokedShape(shape));
    } else if (state.canDraw()) {
      stroke(shape, translate(basic));
    }
  }

  /** Fills a path as it is, with the current paint. */
  void fill(VectorPath path, boolean smooth) {
    state.fill(path, paint(path, 0), smooth);
  }

  private void stroke(Shape shape, Stroke wanted) {
    PixelGrid grid = state.grid();
    boolean smooth = state.isAntialiased();
    if (!smooth && isThin(wanted.width()) && wanted.dash().isSolid() && state.isNormalizing()) {
      fill(ThinLines.outline(shape, grid), false);
      return;
    }
    buffer.read(shape.getPathIterator(null));
    if (state.isNormalizing()) {
      buffer.snap(grid, smooth ? Snap.TO_CENTER : Snap.TO_QUARTER);
    }
    double least = (smooth ? MIN_SMOOTH_WIDTH : 1) / grid.scale;
    Stroke pen = wanted.width() < least ? wanted.withWidth(least) : wanted;
    if (smooth && tryStamp(pen)) {
      return;
    }
    Rect rule = pen.cap() != Cap.ROUND && pen.dash().isSolid() ? buffer.asRule() : null;
    if (rule != null) {
      fill(widened(rule, pen), smooth);
    } else {
      VectorPath path = path();
      state.stroke(path, pen, paint(path, Stroker.reach(pen)), smooth);
    }
  }

  /** Draws the buffer's shape if it is a marker in a plain colour, and returns whether it was. */
  private boolean tryStamp(@Nullable Stroke pen) {
    if (!(state.settings.getPaint() instanceof Color color)) {
      return false;
    }
    VectorPath marker = state.markers.find(buffer, pen, state.grid().scale);
    if (marker != null) {
      state.begin(true);
      state.stamp(
          marker, buffer.firstX(), buffer.firstY(), state.faded(Paint.color(color.getRGB())));
      state.canvas.restore();
    }
    return marker != null;
  }

  /** Java2D has one way for a colour while the pen is thin, and another for all else. */
  private void normalizeHardFill(PixelGrid grid) {
    if (!state.isNormalizing()) {
      return;
    }
    if (state.settings.getPaint() instanceof Color color
        && color.getAlpha() == 255
        && state.blend.equals(Composites.Blend.NORMAL)
        && state.settings.getStroke() instanceof BasicStroke basic
        && isThin(basic.getLineWidth())) {
      // This way tests each pixel at its top left corner.
      buffer.translate(grid.offset(0.5, 0.5));
    } else {
      buffer.snap(grid, Snap.TO_QUARTER);
    }
  }

  private boolean isThin(double width) {
    return width * state.grid().scale <= 1 + 1e-6;
  }

  private VectorPath path() {
    return buffer.toPathOrEllipse(MAX_ELLIPSE_RADIUS / state.grid().scale);
  }

  /** The stroke of a level or upright line is a rectangle, which needs no tessellation. */
  private static VectorPath widened(Rect line, Stroke pen) {
    double half = pen.width() / 2;
    double x = pen.cap() == Cap.SQUARE || line.width() == 0 ? half : 0;
    double y = pen.cap() == Cap.SQUARE || line.width() > 0 ? half : 0;
    return VectorPath.rect(line.x() - x, line.y() - y, line.width() + 2 * x, line.height() + 2 * y);
  }

  private Paint paint(VectorPath path, double reach) {
    java.awt.Paint paint = state.settings.getPaint();
    Paint translated = Paints.translate(paint, state);
    if (translated != null) {
      return translated;
    }
    Rect b = path.bounds();
    Rect painted =
        Rect.ofEdges(b.x() - reach, b.y() - reach, b.right() + reach, b.bottom() + reach);
    return Paints.rasterize(paint, painted, state);
  }

  private Stroke translate(BasicStroke basic) {
    if (!Objects.equals(basic, lastStroke)) {
      stroke =
          Stroke.of(basic.getLineWidth())
              .withCap(cap(basic.getEndCap()))
              .withJoin(join(basic.getLineJoin()))
              .withMiterLimit(Math.max(1, basic.getMiterLimit()))
              .withDash(dash(basic.getDashArray()).withOffset(basic.getDashPhase()));
      lastStroke = basic;
    }
    return stroke;
  }

  private static Cap cap(int cap) {
    return switch (cap) {
      case BasicStroke.CAP_BUTT -> Cap.BUTT;
      case BasicStroke.CAP_ROUND -> Cap.ROUND;
      default -> Cap.SQUARE;
    };
  }

  private static Join join(int join) {
    return switch (join) {
      case BasicStroke.JOIN_MITER -> Join.MITER;
      case BasicStroke.JOIN_ROUND -> Join.ROUND;
      default -> Join.BEVEL;
    };
  }

  private static Dash dash(float @Nullable [] pattern) {
    if (pattern == null) {
      return Dash.SOLID;
    }
    double[] lengths = new double[pattern.length];
    Arrays.setAll(lengths, i -> pattern[i]);
    return Dash.of(lengths);
  }
}
