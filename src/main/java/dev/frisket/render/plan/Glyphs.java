package dev.frisket.render.plan;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Stamps;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.glyph.GlyphAtlas;
import dev.frisket.render.glyph.Sprites;
import dev.frisket.render.glyph.Strike;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/** Plans small upright glyphs as sprites. Those of one size and colour in a line are one draw. */
final class Glyphs {
  /** In pixels. After a longer jump a draw ends, which keeps its bounds close round its glyphs. */
  private static final double MAX_ADVANCE = 2 * Sprites.MAX_SIDE;

  /** In pixels. Less is rounding, which must not decide, say, if a baseline touches a row. */
  private static final double NOISE = 1e-6;

  /** The index of the last command or stamp that {@link #draft} took. */
  int last;

  private final GlyphAtlas atlas;

  /** From the current glyph's ems to pixels. */
  private final Matrix3d toPixels = new Matrix3d();

  private final Box window = new Box();
  private final Box area = new Box();

  Glyphs(GlyphAtlas atlas) {
    this.atlas = atlas;
  }

  /** Returns whether a shape can start a draw, and if so makes it the current glyph. */
  boolean tryStart(Op op, Scope scope) {
    return atlas.isUsable()
        && isPlainGlyph(op)
        && !(op.ink.source() instanceof PaintSource.Pattern)
        && serves(op, scope)
        && tryMeasure(op.path);
  }

  /** Returns whether sprites suit a command's transform, which becomes the current one. */
  boolean serves(Op op, Scope scope) {
    return Matrices.isAffine(scope.matrix)
        // The shader lets only one side of a clip cut through each pixel.
        && Math.min(scope.clip.width(), scope.clip.height()) >= 1
        && Strike.serves(straightened(scope.matrix.mul(op.matrix, toPixels)));
  }

  /** Drafts a draw of the current glyph and those like it that follow, or null if none shows. */
  @Nullable Draw draft(Recording recording, int first, int to, Scope scope) {
    Sprites sprites = scope.pass.draws.sprites;
    sprites.setSize(atlas, toPixels);
    int start = sprites.size();
    area.clear();
    last = first - 1;
    do {
      last++;
      addCurrent(recording.op(last).path, sprites, scope);
    } while (last + 1 < to
        && !sprites.isFull()
        && tryContinue(recording.op(first), recording.op(last + 1), scope.matrix));
    return draftSince(start, sprites, scope);
  }

  /**
   * Drafts a draw of stamps under the current transform, up to the first that cannot be a sprite.
   */
  @Nullable Draw draft(Stamps stamps, Scope scope) {
    Sprites sprites = scope.pass.draws.sprites;
    sprites.setSize(atlas, toPixels);
    int start = sprites.size();
    area.clear();
    double originX = toPixels.m20;
    double originY = toPixels.m21;
    last = -1;
    for (int i = 0; i < stamps.count() && !sprites.isFull(); last = i++) {
      toPixels.m20 = originX + toPixels.m00 * stamps.x(i) + toPixels.m10 * stamps.y(i);
      toPixels.m21 = originY + toPixels.m01 * stamps.x(i) + toPixels.m11 * stamps.y(i);
      if (!tryMeasure(stamps.outline(i))) {
        break;
      }
      addCurrent(stamps.outline(i), sprites, scope);
    }
    return draftSince(start, sprites, scope);
  }

  private void addCurrent(VectorPath outline, Sprites sprites, Scope scope) {
    if (window.pad(-NOISE).roundOut(1).intersect(scope.clip).hasArea()) {
      sprites.add(outline, toPixels.m20, toPixels.m21, window);
      area.include(window);
    }
  }

  private @Nullable Draw draftSince(int start, Sprites sprites, Scope scope) {
    if (sprites.size() == start) {
      return null;
    }
    Draw draw = scope.pass.draft();
    draw.opacity = scope.opacity;
    draw.setSprites(start, sprites.size(), area);
    return draw;
  }

  private boolean tryContinue(Op first, Op op, Matrix3d outer) {
    Matrix3d a = first.matrix;
    Matrix3d b = op.matrix;
    boolean alike =
        isPlainGlyph(op)
            && op.ink.source() instanceof PaintSource.Solid solid
            && first.ink.source() instanceof PaintSource.Solid firstSolid
            && solid.color() == firstSolid.color()
            && op.ink.opacity() == first.ink.opacity()
            && a.m00 == b.m00
            && a.m01 == b.m01
            && a.m10 == b.m10
            && a.m11 == b.m11;
    if (!alike) {
      return false;
    }
    double x = outer.m00 * b.m20 + outer.m10 * b.m21 + outer.m20;
    double y = outer.m01 * b.m20 + outer.m11 * b.m21 + outer.m21;
    double advance = Math.abs(x - toPixels.m20) + Math.abs(y - toPixels.m21);
    toPixels.m20 = x;
    toPixels.m21 = y;
    return advance <= MAX_ADVANCE && tryMeasure(op.path);
  }

  /** Finds the current glyph's bounds in pixels, and returns whether a sprite can hold them. */
  private boolean tryMeasure(VectorPath outline) {
    window.set(outline.bounds()).transform(toPixels);
    return window.width() <= Sprites.MAX_SIDE && window.height() <= Sprites.MAX_SIDE;
  }

  /** The cosine of a quarter turn is not quite zero. */
  private static Matrix3d straightened(Matrix3d m) {
    if (Math.abs(m.m00) + Math.abs(m.m11) < NOISE) {
      m.m00(0).m11(0);
    } else if (Math.abs(m.m01) + Math.abs(m.m10) < NOISE) {
      m.m01(0).m10(0);
    }
    return m;
  }

  private static boolean isPlainGlyph(Op op) {
    return op.isGlyph
        && op.smooth
        && op.blendMode == BlendMode.NORMAL
        && Matrices.isAffine(op.matrix);
  }
}
