package dev.frisket.render.batch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws of one material that share each of a few draw calls, and the vertices of each call. */
final class Batch {
  /** A range of vertices, indices or mesh runs. */
  static final class Range {
    int start;
    int end;

    void clear() {
      start = 0;
      end = 0;
    }

    /**
     * Moves a range that has only been counted to its place, to be filled; returns the next place.
     */
    int reserveAt(int place) {
      int next = place + size();
      start = place;
      end = place;
      return next;
    }

    int size() {
      return end - start;
    }
  }

  /** The triangles that mark the stencil in one way: indices of outlines, and runs of meshes. */
  record Stencil(StencilMode mode, Range outlines, Range meshes) {
    Stencil(StencilMode mode) {
      this(mode, new Range(), new Range());
    }
  }

  private static final int MAX_LIGHT_TILES = 2048;

  PipelineState material = new PipelineState();

  /** What all of its draws allow. */
  ShaderVariant shortcut = ShaderVariant.NO_SHORTCUT;

  /** Its draws that have triangles, linked in order. */
  @Nullable Draw first;

  private @Nullable Draw last;

  boolean clipped;

  boolean usesStencil;

  /** Whether it has shadows, and takes plain rounded rectangles between them. */
  boolean interleaves;

  /** Whether all of its paint is opaque, so that only edges need blending. */
  boolean opaque;

  final PixelRect touched = new PixelRect();

  /** Roughly the pixels that it fills, each times the texels that it fetches. */
  double work;

  // In the order in which they run.
  final Range roundRects = new Range();
  final Range directTiles = new Range();
  final Range directMeshes = new Range();
  final Stencil[] stencils =
      Arrays.stream(StencilMode.values()).map(Stencil::new).toArray(Stencil[]::new);
  final Range edgeTiles = new Range();
  final Range covers = new Range();
  final Range sprites = new Range();

  void start(Draw draw) {
    material = draw.material;
    shortcut = ShaderVariant.of(draw);
    first = null;
    last = null;
    clipped = false;
    usesStencil = false;
    opaque = true;
    touched.clear();
    work = 0;
    roundRects.clear();
    directTiles.clear();
    directMeshes.clear();
    edgeTiles.clear();
    covers.clear();
    sprites.clear();
  }

  void add(Draw draw) {
    tilesOf(draw).end += draw.endTile - draw.firstTile;
    draw.hasPlainMiddle &= material.shading == Shading.SOLID;
    int middles = draw.hasPlainMiddle ? 1 : 0;
    coversOf(draw).end += draw.endCover - draw.firstCover - middles;
    covers.end += middles;
    ShaderVariant allowed = ShaderVariant.of(draw);
    shortcut = shortcut == allowed ? allowed : ShaderVariant.NO_SHORTCUT;
    clipped |= draw.material.clipped;
    usesStencil |= draw.usesStencil();
    opaque &= draw.hides();
    touched.include(draw.touched);
    work += SubmissionLimiter.work(draw);
    if (draw.route() == Draw.Route.SPRITES) {
      sprites.end += draw.endSprite - draw.firstSprite;
      return;
    }
    if (draw.route() == Draw.Route.DIRECT || draw.route() == Draw.Route.ROUND_RECT) {
      return;
    }
    if (last == null) {
      first = draw;
    } else {
      last.next = draw;
    }
    last = draw;
  }

  /** Returns whether it has so few pixels that a costlier shader would hardly slow it. */
  boolean isLight() {
    return roundRects.size() + covers.size() == 0
        && first == null
        && directTiles.size() <= MAX_LIGHT_TILES;
  }

  PathPrograms.Geometry meshGeometry() {
    return clipped ? PathPrograms.Geometry.CLIPPED_MESH : PathPrograms.Geometry.MESH;
  }

  Range coversOf(Draw draw) {
    return draw.route() == Draw.Route.ROUND_RECT ? roundRects : covers;
  }

  Range tilesOf(Draw draw) {
    return draw.route() == Draw.Route.DIRECT ? directTiles : edgeTiles;
  }
}
