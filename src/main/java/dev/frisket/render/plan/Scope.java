package dev.frisket.render.plan;

import dev.frisket.geom.outline.Box;
import dev.frisket.render.batch.Region;
import dev.frisket.tess.Coverage;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Where the commands of one group are drawn. There is one object for each depth, reused. */
final class Scope {
  Pass pass;

  /** From the recording's space to the pass's pixels. */
  final Matrix3d matrix = new Matrix3d();

  final Box clip = new Box();

  /** The opacity of groups so simple that it can be applied to their one drawing instead. */
  double opacity;

  /** Whether the commands are a picture's, and so likely to come again. */
  boolean lasting;

  /** Around what the command being planned may paint, within the clip. */
  final Box area = new Box();

  /** In a layer: what to add to the outer scope's pixels to get this one's. */
  int offsetX;

  int offsetY;

  private @Nullable Scope inner;

  Scope(Pass pass) {
    this.pass = pass;
  }

  /** Returns the next scope in, as a copy of this one. */
  Scope enter() {
    if (inner == null) {
      inner = new Scope(pass);
    }
    inner.set(this);
    return inner;
  }

  /** Returns the next scope in, for a picture drawn under a transform. */
  Scope enterPicture(Matrix3dc transform) {
    Scope picture = enter();
    picture.matrix.mul(transform);
    picture.lasting = true;
    return picture;
  }

  /**
   * Returns the next scope in, on a transparent layer under the area, which grows to whole pixels.
   * It is clipped to the area alone.
   */
  Scope enterLayer() {
    Scope layer = enter();
    area.roundOut(1);
    // Layers lie on the same tile grid as their parent, so that a tile never spans two of them.
    Box room = layer.clip.set(area).roundOut(Coverage.TILE);
    layer.pass = pass.placeLayer((int) room.width(), (int) room.height());
    layer.offsetX = layer.pass.packer.x - (int) room.left;
    layer.offsetY = layer.pass.packer.y - (int) room.top;
    layer.clip.set(area).translate(layer.offsetX, layer.offsetY);
    layer.opacity = 1;
    layer.moveBy(layer.offsetX, layer.offsetY);
    layer.pass.draws.originX = pass.draws.originX + layer.offsetX;
    layer.pass.draws.originY = pass.draws.originY + layer.offsetY;
    return layer;
  }

  /** Starts on a region of the pass's target, as the outermost scope. */
  void begin(Region region) {
    clip.set(region.pixels());
    matrix.set(region.matrix());
    moveBy((int) clip.left, (int) clip.top);
    pass.draws.originX = (int) clip.left;
    pass.draws.originY = (int) clip.top;
    opacity = 1;
  }

  /** Returns a copy of this scope that reaches no further than the finished layer inside it. */
  Scope around(Scope layer) {
    Scope confined = layer.enter();
    confined.set(this);
    confined.clip.intersect(area);
    return confined;
  }

  private void moveBy(int x, int y) {
    Matrix3d m = matrix;
    m.m00 += x * m.m02;
    m.m10 += x * m.m12;
    m.m20 += x * m.m22;
    m.m01 += y * m.m02;
    m.m11 += y * m.m12;
    m.m21 += y * m.m22;
  }

  private void set(Scope other) {
    pass = other.pass;
    matrix.set(other.matrix);
    clip.set(other.clip);
    opacity = other.opacity;
    lasting = other.lasting;
  }
}
