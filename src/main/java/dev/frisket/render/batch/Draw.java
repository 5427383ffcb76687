package dev.frisket.render.batch;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Box;
import dev.frisket.canvas.recording.Source;
import dev.frisket.render.shape.Figure;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/** One figure, or one rectangle of whole pixels, with its paint. Draws are reused every frame. */
public final class Draw {
  /** How a draw gets its pixels. */
  enum Route {
    /** It shows nowhere. */
    HIDDEN,
    /** Its tiles and covers hold exactly what it paints. */
    DIRECT,
    /** Its mesh is painted as it is. */
    DIRECT_MESH,
    /** Its outline is triangulated for this frame, stencilled and covered. */
    STENCIL,
    /** Its mesh is stencilled and covered. */
    STENCIL_MESH
  }

  private static final Route[] ROUTES = Route.values();

  /** With {@link #rectangle} set, only the figure's area counts. */
  public final Figure figure = new Figure();

  public boolean rectangle;
  public final Material material = new Material();

  /** The colour or gradient, if the material needs one. */
  public @Nullable Source source;

  public double opacity;

  /** A further opacity: the true width of a stroke over the width that it is drawn with. */
  public double thinness;

  /** From pixels to the paint's space. */
  public final Matrix3d toPaint = new Matrix3d();

  /**
   * For an image, the texture coordinates to stay within. For a layer, its corner is the offset.
   */
  public final Box texels = new Box();

  /** Whether an image is yet to be multiplied by its alpha. */
  public boolean straightAlpha;

  /** Whether the paint is known to hide what lies under it. */
  public boolean opaque;

  /** A number, as storing a reference in a long-lived object makes work for the collector. */
  private int route;

  /** Around the pixels whose colour or stencil it changes. */
  final PixelRect touched = new PixelRect();

  /** The rectangle that its outline is cut to for the stencil. */
  final PixelRect stencilled = new PixelRect();

  /** Its ranges in the pass's lists of visible tiles and of covers. */
  int firstTile;

  int endTile;
  int firstCover;
  int endCover;

  /** A colour, or the index of its record in the paint table. */
  int paint;

  /** The index of its batch, or -1 if it is hidden. */
  int batch;

  /** The next draw of its batch that has triangles. */
  @Nullable Draw next;

  Draw() {}

  void reset() {

    material.reset();
    rectangle = false;
    source = null;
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

  boolean usesStencil() {
    return route() == Route.STENCIL || route() == Route.STENCIL_MESH;
  }
}
