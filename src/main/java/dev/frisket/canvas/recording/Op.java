package dev.frisket.canvas.recording;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.TextureImage;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * One recorded command. A clip or a layer is a group: it governs the commands that follow it, up to
 * {@link #end}. Ops are mutable so that a surface can record every frame into the same objects;
 * each kind uses the fields that name it.
 */
public final class Op {
  /** The kinds of command. */
  public enum Kind {
    SHAPE,
    STAMPS,
    SHADOW,
    PICTURE,
    CLIP,
    LAYER
  }

  /** How far a thin stroke may be widened, in pixels. */
  private static final double WIDENING = 1;

  /** In pixels. */
  private static final double ROUNDING = 1e-3;

  private static final VectorPath NO_PATH = VectorPath.builder().build();

  public Kind kind = Kind.SHAPE;

  /** From the command's own space to the recording's. */
  public final Matrix3d matrix = new Matrix3d();

  /** Around what it paints, in the recording's space. */
  public final Box bounds = new Box();

  /** How many pixels further its non-scaling strokes reach. */
  public double pixelMargin;

  /** Its place in its recording. */
  public final int index;

  /** The index of the next command that is not inside this one. */
  public int end;

  /** Whether it, or what it holds outside any layer, has a blend mode or a backdrop filter. */
  public boolean blends;

  /** Whether it, or anything that it holds, is drawn without anti-aliasing. */
  public boolean snaps;

  /** Shape and clip. */
  public VectorPath path = NO_PATH;

  /** Shape and clip. */
  public boolean smooth;

  /** Shape and clip: the radius of the corners if it is a rectangle or circle, or NaN. */
  public double cornerRadius;

  /** Shape: whether it fills a glyph, whose path is in ems and is likely to come again. */
  public boolean isGlyph;

  /** Shape: whether it gets exact coverage in every mode, as the source of a shadow's blur does. */
  public boolean needsExactEdges;

  /** Shape: null for a fill. */
  public @Nullable Stroke stroke;

  /** Stamps. */
  public @Nullable Stamps stamps;

  /** Shape and stamps. For a shadow, its colour and opacity. */
  public PaintImpl paint = PaintImpl.NONE;

  /** Shape. It acts only where the shape covers. */
  public BlendMode blendMode = BlendMode.NORMAL;

  /** Picture. */
  public Recording picture = Recording.EMPTY;

  /** Layer. */
  public Compositing compositing = Compositing.PLAIN;

  /** Shadow. An inner one also has its hole as the path. */
  public @Nullable Shadow shadow;

  Op(int index) {
    this.index = index;
  }

  /** Sets a box to the pixels that this may touch under an outer transform, and returns it. */
  public Box reach(Matrix3dc outer, Box out) {
    return out.set(bounds).transform(outer).pad(pixelMargin + WIDENING);
  }

  /**
   * Sets a box to the bounds of a clip in pixels, and returns it. Without anti-aliasing those are
   * whole pixels, and an edge that only rounding has moved off a pixel's is put back on it.
   */
  public Box clipBounds(Matrix3dc toPixels, Box out) {
    return out.set(path.bounds()).transform(toPixels).snap(smooth ? ROUNDING : 0.5);
  }

  /** Returns whether it holds something that acts on all of a pixel's samples or on none. */
  public boolean actsOnWholePixels() {
    return blends || snaps;
  }

  /** Returns whether this is a clip to an upright rectangle under a transform. */
  public boolean isRectangle(Matrix3dc toPixels) {
    return cornerRadius == 0 && Matrices.keepsUpright(toPixels);
  }

  boolean showsHostTexture() {
    PaintSource source = paint.source();
    Compositing.Mask mask = compositing.mask();
    Pipeline filter = compositing.filter();
    return (source instanceof PaintSource.Bitmap bitmap && bitmap.image() instanceof TextureImage)
        || (source instanceof PaintSource.Pattern pattern && pattern.picture().showsHostTexture())
        || picture.showsHostTexture()
        || (mask != null && mask.picture().showsHostTexture())
        || (filter != null && filter.showsHostTexture())
        // A backdrop's filter is not looked into.
        || compositing.backdrop() != null;
  }

  /** Lets go of everything that the last command referred to. */
  void reset() {
    bounds.clear();
    pixelMargin = 0;
    stamps = null;
    blends = false;
    snaps = false;
    isGlyph = false;
    needsExactEdges = false;
    path = NO_PATH;
    stroke = null;
    paint = PaintImpl.NONE;
    // Each reference that is stored costs a GC write barrier, which adds up over a page of glyphs.
    if (kind != Kind.SHAPE || blendMode != BlendMode.NORMAL) {
      kind = Kind.SHAPE;
      blendMode = BlendMode.NORMAL;
      picture = Recording.EMPTY;
      compositing = Compositing.PLAIN;
      shadow = null;
    }
  }
}
