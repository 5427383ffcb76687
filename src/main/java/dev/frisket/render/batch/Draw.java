package dev.frisket.render.batch;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.route.RoundRect;
import dev.frisket.render.route.Route;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.render.shape.Placement;
import dev.frisket.tess.Coverage;
import org.joml.Matrix3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/**
 * A path, some glyphs, a rounded rectangle or a rectangle of whole pixels, with its paint. Draws
 * are reused in every frame. One in a plain colour stores no reference, since each would cost a GC
 * write barrier.
 */
public final class Draw {
  private static final Route[] ROUTES = Route.values();
  private static final int NO_ROUTE = -1;

  /** Around the pixels that it may touch, within its clip. */
  public final Box area = new Box();

  public final PipelineState state = new PipelineState();

  /** Its colour, if it has neither a gradient nor a texture. */
  public int color;

  public PaintSource.@Nullable GradientSource gradient;
  public double opacity;

  /** A further opacity, which makes up for a thin stroke being drawn wider than it is. */
  double fade;

  /** From pixels to the paint's space. */
  public final Matrix3d toPaint = new Matrix3d();

  /** The shader's {@code parameters} input. Its meaning depends on the paint: see each shader. */
  public final Vector4d parameters = new Vector4d();

  /** Whether an image is yet to be multiplied by its alpha. */
  public boolean straightAlpha;

  /** Whether the paint is known to hide what lies under it. */
  public boolean opaque;

  final RoundRect roundRect = new RoundRect();

  /** The pixel that paint is measured from, so that a layer is the same anywhere on its page. */
  int originX;

  int originY;

  private final DrawList list;
  private final int index;
  private boolean hasShape;

  /** The ordinal of its route. A path has none until it is culled, and a hidden draw has none. */
  private int route;

  /** Whether the stencil must tell even winding numbers from odd. */
  boolean evenOdd;

  /** Around the pixels whose colour or stencil it changes. */
  final PixelRect touched = new PixelRect();

  /** The rectangle that its outline is cut to for the stencil. */
  final PixelRect stencilled = new PixelRect();

  // Its ranges in the run's lists of tiles and covers, and in its list's sprites.
  int firstTile;
  int endTile;
  int firstCover;
  int endCover;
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
    setRoute(Route.RECTANGLE);
  }

  /** Makes this a draw of a rounded rectangle, within a clip of whole pixels. */
  public void setRoundRect(RoundRect shape, Box clip) {
    roundRect.set(shape);
    area.set(shape.outline).intersect(clip);
    setRoute(Route.ROUND_RECT);
  }

  /** Makes this a draw of a range of its list's sprites, which lie in an area. */
  public void setSprites(int first, int end, Box pixels) {
    firstSprite = first;
    endSprite = end;
    area.set(pixels);
    setRoute(Route.SPRITES);
  }

  /** Makes this a draw of a path, whose route is chosen once it has been tessellated. */
  public void setShape(PlacedShape shape, Placement placement) {
    list.setShape(index, shape);
    hasShape = true;
    area.set(placement.area);
    fade = placement.fade();
  }

  int fadedColor() {
    int alpha = (int) ((color >>> 24) * opacity * fade + 0.5);
    return alpha << 24 | (color & 0xFFFFFF);
  }

  /** Returns how many fills and strokes it stands for. */
  int paths() {
    return route() == Route.SPRITES ? endSprite - firstSprite : route() == Route.RECTANGLE ? 0 : 1;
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
    state.reset();
    setRoute(null);
    hasShape = false;
    gradient = null;
    opaque = false;
    fade = 1;
    straightAlpha = false;
    next = null;
    batch = -1;
    firstSprite = 0;
    endSprite = 0;
  }

  /** Returns whether nothing shows through where this covers a pixel wholly. */
  boolean hides() {
    return mayOverlapItself() && fade == 1;
  }

  /**
   * Returns whether its triangles may paint a sample twice. That changes nothing in opaque paint.
   * In a stroke that is faint only for being widened, it stands for two thin lines side by side.
   */
  boolean mayOverlapItself() {
    return opaque && state.blendMode == BlendMode.NORMAL;
  }

  /**
   * Narrows the area to the bounds of a path whose edges are left to the samples, and returns
   * whether it has anything to draw there.
   */
  boolean fitToSampledShape() {
    PlacedShape shape = shape();
    state.clipped = !shape.clip.contains(shape.bounds(area)) && shape.isMesh();
    evenOdd = shape.isEvenOdd();
    // An empty range in a multi-draw makes llvmpipe drop all of the call.
    return area.intersect(shape.clip).hasArea()
        && !(shape.isMesh() && shape.mesh().indexCount() == 0);
  }

  boolean isVisible() {
    return route != NO_ROUTE;
  }

  Route route() {
    return ROUTES[route];
  }

  @SuppressWarnings("EnumOrdinal")
  void setRoute(@Nullable Route value) {
    route = value == null ? NO_ROUTE : value.ordinal();
  }

  StencilMode stencilMode() {
    if (route() == Route.STENCIL_MESH && shape().isStroke()) {
      return StencilMode.STROKE;
    }
    return evenOdd ? StencilMode.EVEN_ODD : StencilMode.NON_ZERO;
  }
}
