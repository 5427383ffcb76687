package dev.frisket.render.batch;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.render.shape.Placement;
import dev.frisket.tess.Coverage;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/**
 * A path, some glyphs, a rounded rectangle or a rectangle of whole pixels, with its paint. Draws
 * are reused every frame. Storing a reference in a long-lived object makes work for the collector,
 * so a draw of a plain colour stores none.
 */
public final class Draw {
  /** How a draw gets its pixels. */
  enum Route {
    /** It shows nowhere. */
    HIDDEN,
    /** Its tiles and covers hold exactly what it paints. */
    DIRECT,
    /** Its covers find their own coverage, as a rounded rectangle. */
    ROUND_RECT,
    /** Its glyphs are sprites from the atlas. */
    SPRITES,
    /** Its mesh is painted as it is. */
    DIRECT_MESH,
    /** Its outline is triangulated for this frame, stencilled and covered. */
    STENCIL,
    /** Its mesh is stencilled and covered. */
    STENCIL_MESH
  }

  private static final Route[] ROUTES = Route.values();

  /** Around the pixels that it may touch, within its clip. */
  public final Box area = new Box();

  public final PipelineState material = new PipelineState();

  /** Its colour, if it has neither a gradient nor a texture. */
  public int color;

  public PaintSource.@Nullable GradientSource ramp;

  public double opacity;

  /** A further opacity: the true width of a stroke over the width that it is drawn with. */
  double thinness;

  /** From pixels to the paint's space. */
  public final Matrix3d toPaint = new Matrix3d();

  /** What the paint's shader calls so; each shader's file says what it means. */
  public final Vector4d parameters = new Vector4d();

  /** Whether an image is yet to be multiplied by its alpha. */
  public boolean straightAlpha;

  /** Whether the paint, or the fill under a border, is known to hide what lies under it. */
  public boolean opaque;

  final RoundRect roundRect = new RoundRect();

  /** What cuts its corners, if its material says that anything does. */
  @Nullable RoundClip roundClip;

  /** The pixel that paint is measured from, so that a layer is the same anywhere on its page. */
  int originX;

  int originY;

  private final DrawList list;
  private final int index;
  private boolean hasShape;
  private boolean isShadow;
  private int route;

  /** Whether the stencil must tell even winding numbers from odd. */
  boolean evenOdd;

  /** Around the pixels whose colour or stencil it changes. */
  final PixelRect touched = new PixelRect();

  /** The rectangle that its outline is cut to for the stencil. */
  final PixelRect stencilled = new PixelRect();

  /** Its ranges in the pass's lists of visible tiles and of covers. */
  int firstTile;

  int endTile;
  int firstCover;
  int endCover;

  /** Whether the last cover of a rounded rectangle lies wholly inside it, and needs no coverage. */
  boolean hasPlainMiddle;

  /** Its range in the list's sprites. */
  int firstSprite;

  int endSprite;

  /** What its vertices carry: a colour, or the index of its record in the paint table. */
  int paint;

  /** The index of its batch, or -1 if it is hidden. */
  int batch;

  /** The next draw of its batch that has triangles. */
  @Nullable Draw next;

  Draw(DrawList list, int index) {
    this.list = list;
    this.index = index;
  }

  /** Makes this a draw of whole pixels. */
  public void setRectangle(Box pixels) {
    area.set(pixels);
    setRoute(Route.DIRECT);
  }

  /** Makes this a draw of any upright rectangle, in a cover that finds its own coverage. */
  public void setSmoothRectangle(Box box) {
    area.set(box);
    roundRect.setRectangle(box);
    setRoute(Route.ROUND_RECT);
  }

  /** Makes this a draw of a recorded rounded rectangle, and returns whether that was possible. */
  public boolean trySetRoundRect(Op op, Matrix3dc toPixels, Box clip) {
    if (!roundRect.set(op, toPixels, clip, list.endsWithShadow())) {
      return false;
    }
    area.set(roundRect.outline).intersect(clip);
    setRoute(Route.ROUND_RECT);
    return true;
  }

  /** Makes this a draw of a range of its list's sprites, which lie in an area. */
  public void setSprites(int first, int end, Box pixels) {
    firstSprite = first;
    endSprite = end;
    area.set(pixels);
    setRoute(Route.SPRITES);
  }

  /** Paints this with a blurred rounded rectangle, which its colour and parameters describe. */
  public void paintWithShadow() {
    material.shading = Shading.SHADOW;
    isShadow = true;
  }

  /** Makes this a draw of a shape, whose route is chosen once it is prepared. */
  public void setShape(PlacedShape shape, Placement placement) {
    list.setShape(index, shape);
    hasShape = true;
    area.set(placement.area);
    thinness = placement.thinness();
  }

  /**
   * Takes in the next draw if that only strokes what this fills, which halves the pixels to shade.
   * Returns whether it did.
   */
  boolean tryAddBorder(Draw stroke) {
    if (!(isPlainRoundRect()
        && stroke.isPlainRoundRect()
        && roundRect.isBorderedBy(stroke.roundRect)
        && isCutLike(stroke))) {
      return false;
    }
    roundRect.addBorder(stroke.roundRect, fadedColor());
    area.set(stroke.area);
    color = stroke.color;
    opacity = stroke.opacity;
    return true;
  }

  void clipCorners(RoundClip clip) {
    roundClip = clip;
    material.roundClipped = true;
    opaque = false;
  }

  /** Returns whether its paint is one colour. */
  boolean isPlain() {
    return ramp == null && material.texture == null && !isShadow;
  }

  int fadedColor() {
    int alpha = (int) ((color >>> 24) * opacity * thinness + 0.5);
    return alpha << 24 | (color & 0xFFFFFF);
  }

  /** Returns how many fills and strokes it stands for. */
  int paths() {
    if (route() == Route.SPRITES) {
      return endSprite - firstSprite;
    }
    return route() == Route.ROUND_RECT ? (roundRect.isBordered() ? 2 : 1) : hasShape ? 1 : 0;
  }

  boolean hasShape() {
    return hasShape;
  }

  PlacedShape shape() {
    return list.shape(index);
  }

  Coverage coverage() {
    return list.queue.coverageOf(shape());
  }

  void reset() {

    material.reset();
    setRoute(Route.HIDDEN);
    hasShape = false;
    isShadow = false;
    hasPlainMiddle = false;
    roundClip = null;
    ramp = null;
    opaque = false;
    thinness = 1;
    straightAlpha = false;
    next = null;
    batch = -1;
  }

  boolean hides() {
    return mayOverlapItself() && thinness == 1;
  }

  /**
   * Painting twice changes nothing in opaque paint. In a stroke that is faint only for being drawn
   * wider than it is, it stands for two threads side by side.
   */
  boolean mayOverlapItself() {
    return opaque && material.blendMode == BlendMode.NORMAL;
  }

  Route route() {
    return ROUTES[route];
  }

  @SuppressWarnings("EnumOrdinal")
  void setRoute(Route value) {
    route = value.ordinal();
  }

  StencilMode stencilMode() {
    if (route() == Route.STENCIL_MESH && shape().isStroke()) {
      return StencilMode.STROKE;
    }
    return evenOdd ? StencilMode.EVEN_ODD : StencilMode.NON_ZERO;
  }

  boolean usesStencil() {
    return route() == Route.STENCIL || route() == Route.STENCIL_MESH;
  }

  boolean isShadow() {
    return isShadow;
  }

  boolean isPlainRoundRect() {
    return route() == Route.ROUND_RECT && isPlain() && material.isOrdinary();
  }

  private boolean isCutLike(Draw stroke) {
    Box fill = roundRect.outline;
    return area.left == Math.max(fill.left, stroke.area.left)
        && area.top == Math.max(fill.top, stroke.area.top)
        && area.right == Math.min(fill.right, stroke.area.right)
        && area.bottom == Math.min(fill.bottom, stroke.area.bottom);
  }
}
