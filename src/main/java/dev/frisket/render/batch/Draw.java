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

  /** With {@link #rectangle} set, only the figure's area counts. */
  public final Figure figure = new Figure();

  public boolean rectangle;
  public final Material material = new Material();

  /** The colour or gradient, if the material needs one. */
  public @Nullable Source source;

  public double opacity;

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

  Route route = Route.HIDDEN;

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

  /** The next draw of its batch. */
  @Nullable Draw next;

  Draw() {}

  void reset() {
    figure.clear();
    material.reset();
    rectangle = false;
    source = null;
    opaque = false;
    straightAlpha = false;
    next = null;
  }

  boolean hides() {
    return opaque && material.blendMode == BlendMode.NORMAL;
  }

  boolean usesStencil() {
    return route == Route.STENCIL || route == Route.STENCIL_MESH;
  }
}
