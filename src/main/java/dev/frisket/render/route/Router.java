package dev.frisket.render.route;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Shadow;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.CurveFinder;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.render.glyph.Sprites;
import dev.frisket.render.glyph.Strike;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.patch.EncodedPath;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * The one place that chooses how something is drawn. A path is routed in two stages: {@link
 * #forShape} as it is planned, and, if that leaves it to be tessellated or encoded, {@link
 * #forTiles} or {@link #forPatches} as it is culled.
 *
 * <p>Some routes approximate: rounded rectangles, sprites and shadows. Those are chosen from the
 * command and its transform alone, so that a drawing has the same pixels whatever lies beside it.
 *
 * @param hasSprites whether the driver's points and textures are large enough for the glyph atlas
 * @param cutsSamples whether the driver can cut triangles between the samples of a pixel
 * @param maxPatches the most patches that one draw may have
 */
public record Router(CostModel costs, boolean hasSprites, boolean cutsSamples, int maxPatches) {
  /**
   * In pixels. A wider pen must know how a curve turns on screen, which an uneven scale changes.
   */
  private static final double MAX_CURVED_PEN = 4;

  /** In pixels. Bounds smaller than this are cheap to paint however often a stroke does. */
  private static final double SMALL_AREA = 1 << 18;

  /** In pixels. A narrower blur would leave a shadow's edge short of anti-aliasing. */
  private static final double MIN_SHADOW_DEVIATION = 0.6;

  /** In deviations. Floats place the sides of a shadow up to this size well enough. */
  private static final double MAX_SHADOW_SIDE = 1 << 15;

  /**
   * Returns the route of a fill or stroke that needs no tessellation, or null if it needs it.
   *
   * @param roundRect becomes the shape in pixels, if the route is {@link Route#ROUND_RECT}
   */
  public @Nullable Route forShape(Op op, Matrix3dc toPixels, EdgeMode edges, RoundRect roundRect) {
    if (edges != EdgeMode.EXACT) {
      return null;
    }
    if (op.isGlyph) {
      return isPlainGlyph(op) && suitsSprites(toPixels) && Sprites.holds(op.path, toPixels)
          ? Route.SPRITES
          : null;
    }
    return op.cornerRadius >= 0 && roundRect.trySet(op, toPixels) && isCheapToShade(roundRect)
        ? Route.ROUND_RECT
        : null;
  }

  /** Returns whether a command is a glyph whose paint and blend mode a sprite can have. */
  public static boolean isPlainGlyph(Op op) {
    return op.isGlyph
        && op.smooth
        && op.blendMode == BlendMode.NORMAL
        && Matrices.isAffine(op.matrix)
        && !(op.paint.source() instanceof PaintSource.Pattern);
  }

  /** Returns whether outlines under a transform are upright and small enough to be sprites. */
  public boolean suitsSprites(Matrix3dc toPixels) {
    return hasSprites && Strike.serves(toPixels, costs.maxSpriteSize());
  }

  /** Returns the route of a path that has edge tiles, of whose inside so many tiles show. */
  public Route forTiles(Coverage coverage, int visibleInsideTiles) {
    if (visibleInsideTiles <= costs.maxInsideAsTiles(coverage.tileCount())) {
      return Route.TILES;
    }
    return coverage.overflowsStencil() ? Route.TILES_AND_SPANS : Route.TILES_AND_STENCIL;
  }

  /**
   * Returns the route of a path whose edges are left to the samples.
   *
   * @param mayRepaint whether painting a sample twice is harmless
   */
  public static Route forPatches(EncodedPath path, boolean mayRepaint) {
    if (path.kind == EncodedPath.Kind.FILL) {
      return path.convex ? Route.CONVEX_FILL : Route.STENCILLED_FILL;
    }
    return mayRepaint ? Route.DIRECT_STROKE : Route.STENCILLED_STROKE;
  }

  /** Returns the width in pixels under which a line could run between a target's samples. */
  public static double thinnest(int samples) {
    return samples > 1 ? 2.0 / samples : 1;
  }

  /** Returns whether a stroke's patches serve under any transform, and not only under one. */
  public static boolean servesAllViews(VectorPath path, Stroke stroke) {
    return stroke.isScaling()
        || (stroke.dash().isSolid()
            && (stroke.width() <= MAX_CURVED_PEN || !CurveFinder.hasCurves(path)));
  }

  /**
   * Returns whether a path needs edge tiles at a scale although its target has samples: it is a
   * rule that would fall between them, or too dense for the stencil or the driver.
   */
  public boolean needsTiles(EncodedPath path, double scale, int samples) {
    return path.mayOverflow
        || path.count > maxPatches
        || (samples > 1 && path.ruleWidth * scale < thinnest(samples))
        || (overdraws(path) && path.area * scale * scale > costs.maxStrokeOverdraw() * SMALL_AREA);
  }

  /** Returns whether there is any scale at which a path {@link #needsTiles}. */
  public boolean mayNeedTiles(EncodedPath path) {
    return path.mayOverflow
        || path.count > maxPatches
        || Double.isFinite(path.ruleWidth)
        || overdraws(path);
  }

  /**
   * Returns whether a picture of so many draws, and of some size in pixels, has its sections
   * retained.
   */
  public boolean retains(long draws, double size) {
    return draws >= costs.minDrawsOfSmallRetainedPicture()
        || (draws >= costs.minSectionDraws() && size >= costs.minRetainedPictureSide());
  }

  /**
   * Returns how to apply a clip.
   *
   * @param visible around the pixels that its content may touch
   */
  public ClipRoute forClip(Op clip, Matrix3dc toPixels, boolean analytic, Box visible) {
    if (clip.isRectangle(toPixels)) {
      // Where an edge crosses a pixel, cutting would anti-alias it once for each draw. Samples are
      // each in or out, so it does no harm there, unless the content acts on whole pixels.
      Box edges = clip.clipBounds(toPixels, new Box());
      boolean harmless =
          analytic
              ? edges.intersect(new Box().set(visible).roundOut(1)).hasWholeEdges()
              : (cutsSamples && !clip.actsOnWholePixels()) || edges.hasWholeEdges();
      if (harmless) {
        return ClipRoute.CUT;
      }
    }
    return clip.blends ? ClipRoute.LAYER_OVER_BACKDROP : ClipRoute.LAYER;
  }

  /**
   * Returns whether a layer can be left out, since drawing its content directly, and fainter, looks
   * the same.
   *
   * @param outerOpacity that of the layers around it that have been left out
   */
  public static boolean skipsLayer(Recording recording, Op layer, double outerOpacity) {
    if (!layer.compositing.isPlain()) {
      return false;
    }
    int count = 0;
    for (int i = layer.index + 1; i < layer.end; i = recording.op(i).end, count++) {
      if (recording.op(i).blends) {
        return false;
      }
    }
    Op.Kind only = count == 1 ? recording.op(layer.index + 1).kind : null;
    return only == Op.Kind.SHAPE
        || only == Op.Kind.LAYER
        || outerOpacity * layer.compositing.opacity() == 1;
  }

  /** Returns whether {@code shadow.glsl} can paint a shadow, which is otherwise a blurred layer. */
  public static boolean shadesShadow(Shadow shadow, Matrix3dc toPixels) {
    Rect shape = shadow.shape();
    return Matrices.isAffine(toPixels)
        && shadow.deviation() * Matrices.leastStretch(toPixels) >= MIN_SHADOW_DEVIATION
        && Math.max(shape.width(), shape.height()) <= MAX_SHADOW_SIDE * shadow.deviation();
  }

  private boolean overdraws(EncodedPath path) {
    double bounds = (path.bounds.width() + path.width) * (path.bounds.height() + path.width);
    return path.kind == EncodedPath.Kind.STROKE && path.area > costs.maxStrokeOverdraw() * bounds;
  }

  private boolean isCheapToShade(RoundRect shape) {
    double width = shape.outline.width();
    double height = shape.outline.height();
    return width * height <= costs.maxRoundRectPixelsPerEdgePixel() * 2 * (width + height)
        && (width * height >= costs.minShadedRectangleArea() || shape.radius > 0 || !shape.filled);
  }
}
