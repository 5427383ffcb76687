package dev.frisket.render.batch;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.curve.CurveDraw;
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
  private boolean hasCurves;
  private @Nullable CurveDraw curves;

  /** The retained section that it stands for, whose view is then in {@link #curves}. */
  @Nullable Section section;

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
    hasCurves = false;
    area.set(placement.area);
    fade = placement.fade();
  }

  /**
   * Returns the place of its patches, to be filled in before {@link #setCurves} or {@link
   * #setSection}.
   */
  public CurveDraw curves() {
    if (curves == null) {
      curves = new CurveDraw(list.encodings.patches);
    }
    return curves;
  }

  /** Makes this a draw of patches, whose route is chosen once it has its paint. */
  public void setCurves() {
    hasCurves = true;
    area.set(curves().bounds).intersect(curves().clip);
  }

  /** Makes this a draw of a retained section. */
  public void setSection(Section retained) {
    section = retained;
    area.set(curves().bounds).intersect(curves().clip);
    setRoute(Route.SECTION);
  }

  void setPaint(int word) {
    paint = word;
    if (hasCurves) {
      curves().paint = word;
      curves().solid = state.shading == Shading.SOLID;
    }
  }

  int fadedColor() {
    int alpha = (int) ((color >>> 24) * opacity * fade + 0.5);
    return alpha << 24 | (color & 0xFFFFFF);
  }

  /** Returns how many fills and strokes it stands for. */
  int paths() {
    if (section != null) {
      return section.paths;
    }
    return route() == Route.SPRITES ? endSprite - firstSprite : route() == Route.RECTANGLE ? 0 : 1;
  }

  int stencilledPaths() {
    return section != null ? section.stencilledPaths : route().usesStencil() ? 1 : 0;
  }

  boolean hasCurves() {
    return hasCurves;
  }

  /** Returns about how many patches it needs in the store. */
  int patchCount() {
    if (hasCurves) {
      return curves().waits() ? 2 * curves().waitingSegments() : curves().path.count;
    }
    return section != null ? section.patches.count() : 0;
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
    hasCurves = false;
    section = null;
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

  /** Notes whether its patches need cutting to their clip, on a target of some size. */
  void decideClipping(int width, int height) {
    state.clipped = !curves().clip.contains(curves().bounds) && !clipHolds(width, height);
  }

  /** Returns whether the clip of its patches holds all of a target. */
  boolean clipHolds(int width, int height) {
    Box clip = curves().clip;
    return clip.left <= 0 && clip.top <= 0 && clip.right >= width && clip.bottom >= height;
  }

  /** Lets go of the path and the paint that it has referred to. */
  void release() {
    reset();
    if (curves != null) {
      curves.release();
    }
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

    return evenOdd ? StencilMode.EVEN_ODD : StencilMode.NON_ZERO;
  }
}
