package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * Commands that a filter takes as an image, with a transform: to the layer's space, or to texels.
 */
record Content(Recording recording, int from, int to, Matrix3dc transform) {
  static Content of(Recording picture) {
    return new Content(picture, 0, picture.size(), new Matrix3d());
  }

  /** Returns the same as the commands of a picture, if this does nothing but draw one. */
  @Nullable Content lonePicture() {
    if (to - from != 1 || recording.op(from).kind != Op.Kind.PICTURE) {
      return null;
    }
    Op op = recording.op(from);
    return new Content(op.picture, 0, op.picture.size(), transform.mul(op.matrix, new Matrix3d()));
  }

  /** Returns the bounds under the transform. */
  Box bounds() {
    var all = new Box();
    var one = new Box();
    for (int i = from; i < to; i = recording.op(i).end) {
      all.include(one.set(recording.op(i).bounds).transform(transform));
    }
    return all;
  }

  /** Returns how many pixels past the bounds non-scaling strokes reach. */
  double pixelMargin() {
    double margin = 0;
    for (int i = from; i < to; i = recording.op(i).end) {
      margin = Math.max(margin, recording.op(i).pixelMargin);
    }
    return margin;
  }
}
