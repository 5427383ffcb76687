package dev.frisket.awt;

import dev.frisket.awt.PixelGrid.Snap;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Stroker;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Objects;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** Fills and strokes shapes, on the pixels that Java2D would choose under the same hints. */
final class ShapePainter {
  /** Up to this radius in pixels, an ellipse and its four cubics differ by too little to see. */
  private static final double MAX_ELLIPSE_RADIUS = 64;

  // In pixels: what counts as a spike, and the length of the pieces that it is drawn in.
  private static final double MAX_LEAN = 0.125;
  private static final double MAX_SPIKE_WIDTH = 6;
  private static final double MAX_SPIKE_REACH = 8192;
  private static final double PIECE = 36;

  private final GraphicsState state;
  private final Stamper stamper;
  private final Parallelograms parallelograms;
  private final ShapeBuffer buffer = new ShapeBuffer();

  // The last translation, since a chart draws thousands of shapes alike.
  private @Nullable BasicStroke lastStroke;
  private Stroke stroke = Stroke.HAIRLINE;

  ShapePainter(GraphicsState state) {
    this.state = state;
    stamper = new Stamper(state);
    parallelograms = new Parallelograms(state);
  }

  void fill(Shape shape) {
    if (!state.canDraw()) {
      return;
    }
    if (shape instanceof Rectangle2D box && state.storesPixels() && !state.isXor()) {
      parallelograms.fill(box, color());
      return;
    }
    PixelGrid grid = state.grid();
    buffer.read(shape.getPathIterator(null));
    if (state.isAntialiased()) {
      if (!tryStamp(null)) {
        fill(path(), true);
      }
    } else if (shape instanceof Rectangle2D
        && grid.upright
        && grid.snaps
        && !state.storesPixels()) {
      Rect bounds = buffer.bounds();
      Rect pixels = state.pixels().snap(bounds.transformed(grid.toPixels), Snap.DOWN);
      state.fillPixels(pixels, Paints.translate(state, bounds).transformed(grid.toPixels));
    } else {
      normalizeHardFill(grid);
      fill(path(), false);
    }
  }

  /** Fills a rectangle that was given as ints, for which Java2D rounds a translation first. */
  void fillWhole(Rectangle box) {
    if (!box.isEmpty() && roundsTranslation()) {
      Rect pixels = new Rect(box.x, box.y, box.width, box.height);
      state.fillPixels(pixels.transformed(roundedTranslation()), color());
    } else {
      fill(box);
    }
  }

  /** Fills a polygon, for which Java2D rounds a translation first. */
  void fillWhole(Polygon polygon) {
    if (!roundsTranslation()) {
      fill(polygon);
      return;
    }
    PixelGrid pixels = state.pixels();
    buffer.read(polygon.getPathIterator(PixelGrid.transform(roundedTranslation())));
    if (state.isNormalizing()) {
      buffer.snap(pixels, Snap.TO_QUARTER);
    }
    state.fillOnDevice(buffer.translate(pixels.tieBreak()).toPath(), color(), false);
  }

  void stroke(Shape shape) {
    if (!(state.settings.getStroke() instanceof BasicStroke basic)) {
      fill(state.settings.getStroke().createStrokedShape(shape));
    } else if (state.canDrawOnDevice()
        && !tryOnDevice(shape, translate(basic))
        && state.canDraw()) {
      stroke(shape, translate(basic));
    }
  }

  /** Strokes lines that were given as ints, for which Java2D rounds a translation first. */
  void strokeWhole(Shape shape) {
    if (roundsTranslation() && hasThinPen()) {
      strokeThin(shape, roundedTranslation(), 0);
    } else {
      stroke(shape);
    }
  }

  /** Fills a path as it is, with the current paint. */
  void fill(VectorPath path, boolean smooth) {
    state.fill(path, paint(path, 0), smooth);
  }

  private boolean roundsTranslation() {
    Matrix3x2dc m = state.grid().toPixels;
    boolean translation = m.m00() == 1 && m.m11() == 1 && m.m01() == 0 && m.m10() == 0;
    return translation && state.canDraw() && state.storesPixels();
  }

  private Matrix3x2d roundedTranslation() {
    Matrix3x2dc m = state.grid().toPixels;
    return new Matrix3x2d()
        .translate(Snap.TO_NEAREST.apply(m.m20()), Snap.TO_NEAREST.apply(m.m21()));
  }

  /** Strokes a shape if Java2D would widen it in device space, and returns whether it would. */
  private boolean tryOnDevice(Shape shape, Stroke pen) {
    PixelGrid grid = state.grid();
    boolean stores = state.storesPixels();
    // With anti-aliasing, a parallelogram differs from a stroke only under an uneven scale.
    boolean uneven =
        !grid.isConformal()
            && grid.snaps
            && state.isAntialiased()
            && state.settings.getPaint() instanceof Color;
    if (!(stores || uneven) || !pen.dash().isSolid()) {
      return false;
    }
    boolean thin = stores && hasThinPen();
    boolean parallel = !state.isXor();
    if (parallel && shape instanceof Line2D line && pen.cap() != Cap.ROUND) {
      if (thin && state.isNormalizing()) {
        strokeThin(line, grid.toPixels, 0);
      } else {
        parallelograms.stroke(line, pen, color());
      }
    } else if (parallel && shape instanceof Rectangle2D box && pen.join() == Join.MITER) {
      parallelograms.stroke(box, pen, color());
    } else if (thin) {
      strokeThin(shape, grid.toPixels, state.isNormalizing() ? 0.5 : 0);
    } else {
      return false;
    }
    return true;
  }

  private void strokeThin(Shape shape, Matrix3x2dc toPixels, double bias) {
    Rect pixels = shape instanceof Line2D line ? ThinLines.pixels(line, toPixels, bias) : null;
    if (pixels != null) {
      state.fillPixels(pixels, color());
    } else {
      state.fillOnDevice(ThinLines.outline(shape, toPixels, bias), color(), false);
    }
  }

  private void stroke(Shape shape, Stroke wanted) {
    PixelGrid grid = state.grid();
    boolean smooth = state.isAntialiased();
    buffer.read(shape.getPathIterator(null));
    if (state.isNormalizing()) {
      buffer.snap(grid, smooth ? Snap.TO_CENTER : Snap.TO_QUARTER);
    }
    double least = state.minPenWidth() / grid.scale;
    Stroke pen = wanted.width() < least ? wanted.withWidth(least) : wanted;
    if (smooth && tryStamp(pen)) {
      return;
    }
    if (!(buffer.isLine() && tryRule(buffer.bounds(), pen, smooth))) {
      VectorPath path = path();
      state.stroke(path, pen, paint(path, Stroker.reach(pen)), smooth);
    }
  }

  /** Strokes a line if it is level or upright, and so a rectangle, and returns whether it was. */
  private boolean tryRule(Rect line, Stroke pen, boolean smooth) {
    if (pen.cap() == Cap.ROUND || !pen.dash().isSolid()) {
      return false;
    }
    PixelGrid grid = state.grid();
    double cap = pen.cap() == Cap.SQUARE ? pen.width() / 2 : 0;
    boolean unturned = grid.toPixels.m01() == 0 && grid.toPixels.m10() == 0;
    if (smooth && grid.snaps && unturned && isSpike(line, pen)) {
      strokeInPieces(line.x() + line.width() / 2, line.y() - cap, line.bottom() + cap, pen);
    } else if (line.isEmpty()) {
      fill(widened(line, pen), smooth);
    } else {
      return false;
    }
    return true;
  }

  /** Returns whether a line is one of the tall, thin and all but upright steps of a dense plot. */
  private boolean isSpike(Rect line, Stroke pen) {
    double scale = state.grid().scale;
    return line.width() > 0
        && line.width() * scale <= MAX_LEAN
        && pen.width() * scale <= MAX_SPIKE_WIDTH
        && line.height() * Math.abs(state.grid().toPixels.m11()) > PIECE + 1
        && (Math.abs(line.y()) + line.height()) * scale < MAX_SPIKE_REACH;
  }

  /** The pieces are short enough to be markers. They meet between rows, so they leave no seams. */
  private void strokeInPieces(double x, double top, double bottom, Stroke pen) {
    PixelGrid grid = state.grid();
    Stroke butt = pen.cap() == Cap.BUTT ? pen : pen.withCap(Cap.BUTT);
    double step = PIECE / Math.abs(grid.toPixels.m11());
    double joint = grid.snap(new Vector2d(x, top + step), Snap.TO_NEAREST).y;
    strokePiece(x, joint, top, butt);
    for (; joint < bottom; joint += step) {
      strokePiece(x, joint, Math.min(joint + step, bottom), butt);
    }
  }

  private void strokePiece(double x, double fromY, double toY, Stroke pen) {
    buffer.setUpright(x, fromY, toY);
    if (!tryStamp(pen)) {
      fill(widened(buffer.bounds(), pen), true);
    }
  }

  /** Draws the buffer's shape if it is a marker in a plain colour, and returns whether it was. */
  private boolean tryStamp(@Nullable Stroke pen) {
    if (!(state.settings.getPaint() instanceof Color color)) {
      return false;
    }
    VectorPath marker = state.markers.find(buffer, pen, state.grid());
    if (marker != null) {
      stamper.draw(marker, buffer.firstX(), buffer.firstY(), color.getRGB());
    }
    return marker != null;
  }

  /** Java2D has one way for a colour while the pen is thin, and another for all else. */
  private void normalizeHardFill(PixelGrid grid) {
    if (!state.isNormalizing()) {
      return;
    }
    if (state.storesPixels() && hasThinPen()) {
      // This way tests each pixel at its top left corner.
      buffer.translate(grid.offset(0.5, 0.5));
    } else {
      buffer.snap(grid, Snap.TO_QUARTER);
    }
  }

  private boolean hasThinPen() {
    return state.settings.getStroke() instanceof BasicStroke basic
        && translate(basic).dash().isSolid()
        && basic.getLineWidth() * state.grid().scale <= 1 + 1e-6;
  }

  /** Returns the paint, which must be a colour. */
  private Paint color() {
    return Paint.color(state.settings.getColor().getRGB());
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
    return Paints.translate(state, new Box().set(path.bounds()).pad(reach).toRect());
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
