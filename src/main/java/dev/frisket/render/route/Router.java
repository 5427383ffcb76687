package dev.frisket.render.route;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Shadow;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.render.glyph.Sprites;
import dev.frisket.render.glyph.Strike;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Polygons;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * The one place that chooses how something is drawn. A path is routed in two stages: {@link
 * #forShape} as it is planned, and, if that leaves it to be tessellated, {@link #forTiles} or
 * {@link #forSamples} as it is culled.
 *
 * <p>Some routes approximate: rounded rectangles, sprites and shadows. Those are chosen from the
 * command and its transform alone, so that a drawing has the same pixels whatever lies beside it.
 *
 * @param hasSprites whether the driver's points and textures are large enough for the glyph atlas
 * @param cutsSamples whether the driver can cut a mesh between the samples of a pixel
 */
public record Router(CostModel costs, boolean hasSprites, boolean cutsSamples) {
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
   * @param isMesh whether it has been triangulated whole, and not for one view
   * @param paintsEachSampleOnce whether its triangles do not overlap, or painting twice is harmless
   */
  public static Route forSamples(boolean isMesh, boolean paintsEachSampleOnce) {
    if (!isMesh) {
      return Route.STENCIL_OUTLINE;
    }
    return paintsEachSampleOnce ? Route.DIRECT_MESH : Route.STENCIL_MESH;
  }

  /**
   * Returns whether an outline in pixels needs edge tiles although its target has samples: a thin
   * fill would fall between them, and a dense one would overflow the stencil.
   */
  public static boolean needsTiles(Polygon outline, int samples) {
    return (samples > 1 && Polygons.hasHairline(outline, 2.0 / samples))
        || Polygons.mayWindOver(outline, Coverage.MAX_STENCIL_WINDING);
  }

  /** Returns whether a stroke is cheaper as edge tiles, since its triangles overlap so often. */
  public boolean prefersTiles(Mesh stroke, Box bounds) {
    return stroke.area() > costs.maxStrokeMeshArea(bounds.width() * bounds.height());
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

  private boolean isCheapToShade(RoundRect shape) {
    double width = shape.outline.width();
    double height = shape.outline.height();
    return width * height <= costs.maxRoundRectPixelsPerEdgePixel() * 2 * (width + height)
        && (width * height >= costs.minShadedRectangleArea() || shape.radius > 0 || !shape.filled);
  }
}
