package dev.frisket.render.batch;

import dev.frisket.canvas.recording.Op;
import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import org.joml.Matrix3dc;

/**
 * A filled or stroked rectangle, rounded rectangle or circle that is upright on screen, in pixels.
 * {@code round-rect.glsl} finds its coverage, so it needs no tessellation, tiles or stencil.
 */
final class RoundRect {
  /** The shader treats an arc as straight within one pixel. */
  private static final double MIN_RADIUS = 1;

  /** Floats place its sides to a thousandth of a pixel. */
  private static final double MAX_SIDE = 8192;

  /** Past so many shaded pixels for each pixel of outline, tiles and a plain cover cost less. */
  private static final double MAX_DEPTH = 20;

  /** Cards whose shadows fall on each other would take several draw calls each as tiles. */
  private static final double MAX_DEPTH_ON_SHADOW = 48;

  /** A smaller plain rectangle is often a glyph, and would split the batch of its neighbours. */
  private static final double MIN_PLAIN_AREA = 128;

  /** A smaller hole is cheaper to shade than to go round with three more covers. */
  private static final double MIN_HOLE_AREA = 2048;

  /** How far inside both sides the middle of a corner's arc lies, as a share of its radius. */
  private static final double CORNER_INSET = 1 - Math.sqrt(0.5);

  /** The outer edge. */
  final Box outline = new Box();

  /** The radius of the outer edge's corners. */
  double radius;

  /** How far inside the outer edge the hole starts. A fill is all rim. */
  double rim;

  /** The colour of a fill under a stroke, or 0. */
  int fillColor;

  /** Whole pixels in which it is the same throughout: inside a fill, or in a stroke's hole. */
  final Box middle = new Box();

  private boolean filled;
  private boolean bordered;
  private boolean onShadow;

  void setRectangle(Box box) {
    outline.set(box);
    radius = 0;
    setUnstroked();
    findMiddle();
  }

  /**
   * Becomes a recorded shape under a transform, and returns whether the shader suits it.
   *
   * @param onShadow whether it follows a shadow, whose draw call it may then share
   */
  boolean set(Op op, Matrix3dc m, Box clip, boolean onShadow) {
    if (!Matrices.keepsUpright(m)) {
      return false;
    }
    double across = Math.abs(m.m00() + m.m10());
    double down = Math.abs(m.m01() + m.m11());
    Stroke stroke = op.stroke;
    double scaled = stroke != null && stroke.isScaling() ? stroke.width() : 0;
    if (Math.abs(across - down) * (op.cornerRadius + scaled) > 1e-3) {
      return false;
    }
    outline.set(op.path.bounds()).transform(m);
    radius = op.cornerRadius * across;
    setUnstroked();
    filled = stroke == null;
    this.onShadow = onShadow;
    if (stroke != null && !widen(stroke, stroke.isScaling() ? across : 1)) {
      return false;
    }
    if (filled && radius == 0 && !isCutCleanly(clip) && !outline.intersect(clip).hasArea()) {
      return false;
    }
    findMiddle();
    return isRoundEnough(radius)
        && isRoundEnough(radius - rim)
        && isCheap(onShadow ? MAX_DEPTH_ON_SHADOW : MAX_DEPTH)
        && isCutCleanly(clip);
  }

  /** Returns whether this is a plain fill, and another is a stroke along its edge. */
  boolean isBorderedBy(RoundRect stroke) {
    double inset = stroke.rim / 2;
    return filled
        && !bordered
        && !stroke.filled
        && near(radius, Math.max(stroke.radius - inset, 0))
        && near(outline.left, stroke.outline.left + inset)
        && near(outline.top, stroke.outline.top + inset)
        && near(outline.right, stroke.outline.right - inset)
        && near(outline.bottom, stroke.outline.bottom - inset);
  }

  /** Turns a fill of some colour into a stroke that borders it, with that fill under it. */
  void addBorder(RoundRect stroke, int color) {
    outline.set(stroke.outline);
    middle.set(stroke.middle);
    radius = stroke.radius;
    rim = stroke.rim;
    fillColor = color;
    bordered = true;
  }

  /** Returns whether the middle is painted, rather than a hole. */
  boolean isFilled() {
    return filled;
  }

  /**
   * Returns whether it is a fill on a shadow, and large enough for a plain cover in its middle to
   * pay.
   */
  boolean isCard() {
    return onShadow && filled && !bordered && area(middle) >= MIN_HOLE_AREA;
  }

  /** Returns whether it covers every pixel that it touches wholly. */
  boolean isWholePixels() {
    return filled && radius == 0 && middle.hasEdgesOf(outline);
  }

  boolean isBordered() {
    return bordered;
  }

  /** Returns whether the covers should leave the middle out. */
  boolean hasLargeHole() {
    return !filled && area(middle) >= MIN_HOLE_AREA;
  }

  private boolean widen(Stroke stroke, double scale) {
    rim = stroke.width() * scale;
    outline.pad(rim / 2);
    boolean round = radius > 0 || stroke.join() == Join.ROUND;
    radius += round ? rim / 2 : 0;
    boolean mitered = stroke.join() != Join.BEVEL && stroke.miterLimit() >= Math.sqrt(2);
    return stroke.dash().isSolid() && (round || mitered);
  }

  private void findMiddle() {
    double inset = filled ? CORNER_INSET * radius : rim + CORNER_INSET * Math.max(radius - rim, 0);
    middle.set(outline).pad(-inset).roundIn(1);
  }

  private void setUnstroked() {
    filled = true;
    onShadow = false;
    rim = 2 * MAX_SIDE;
    fillColor = 0;
    bordered = false;
  }

  private boolean isCheap(double maxDepth) {
    double shaded = area(outline) - (hasLargeHole() ? area(middle) : 0);
    return Math.max(outline.width(), outline.height()) < MAX_SIDE
        && shaded <= maxDepth * 2 * (outline.width() + outline.height())
        && (shaded >= MIN_PLAIN_AREA || radius > 0 || !filled);
  }

  /** Covers are whole pixels, so a clip can cut it only between pixels. */
  private boolean isCutCleanly(Box clip) {
    return (clip.left <= outline.left || clip.left % 1 == 0)
        && (clip.top <= outline.top || clip.top % 1 == 0)
        && (clip.right >= outline.right || clip.right % 1 == 0)
        && (clip.bottom >= outline.bottom || clip.bottom % 1 == 0);
  }

  private static boolean isRoundEnough(double radius) {
    return radius <= 0 || radius >= MIN_RADIUS;
  }

  private static boolean near(double a, double b) {
    return Math.abs(a - b) < 1e-6;
  }

  private static double area(Box box) {
    return box.hasArea() ? box.width() * box.height() : 0;
  }
}
