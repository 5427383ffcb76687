package dev.frisket.render.plan;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Stamps;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.glyph.GlyphAtlas;
import dev.frisket.render.glyph.Sprites;
import dev.frisket.render.route.Router;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Plans small upright glyphs as sprites. Those of one size and colour in a line are one draw. */
final class GlyphPlanner {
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

  GlyphPlanner(GlyphAtlas atlas) {
    this.atlas = atlas;
  }

  /** Drafts a draw of a glyph and those like it that follow, or returns null if none shows. */
  @Nullable Draw draft(Recording recording, int first, int to, Scope scope) {
    scope.matrix.mul(recording.op(first).matrix, toPixels);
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

  /** Drafts a draw of stamps, up to the first that cannot be a sprite. */
  @Nullable Draw draft(Stamps stamps, Matrix3dc stampsToPixels, Scope scope) {
    toPixels.set(stampsToPixels);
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
      if (!Sprites.holds(stamps.outline(i), toPixels)) {
        break;
      }
      addCurrent(stamps.outline(i), sprites, scope);
    }
    return draftSince(start, sprites, scope);
  }

  private void addCurrent(VectorPath outline, Sprites sprites, Scope scope) {
    window.set(outline.bounds()).transform(toPixels);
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
        Router.isPlainGlyph(op)
            && op.paint.source() instanceof PaintSource.Solid solid
            && first.paint.source() instanceof PaintSource.Solid firstSolid
            && solid.color() == firstSolid.color()
            && op.paint.opacity() == first.paint.opacity()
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
    return advance <= MAX_ADVANCE && Sprites.holds(op.path, toPixels);
  }
}
