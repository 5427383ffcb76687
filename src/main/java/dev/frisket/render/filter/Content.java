package dev.frisket.render.filter;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.Box;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Source;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Commands that a filter takes as an image, with the transform from their space to the layer's. */
record Content(Recording recording, int from, int to, Matrix3dc toLayer) {
  /** Longer content is seldom of one colour, and is not searched. */
  private static final int MAX_SEARCHED = 256;

  private static final int UNSEEN = -1;
  private static final int MIXED = -2;

  static Content of(Recording picture) {
    return new Content(picture, 0, picture.size(), new Matrix3d());
  }

  /** Returns the bounds in the layer's space. */
  Box bounds() {
    var all = new Box();
    var one = new Box();
    for (int i = from; i < to; i = recording.op(i).end) {
      all.include(one.set(recording.op(i).bounds).transform(toLayer));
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

  /** Returns whether all of it is known to have the same red, green and blue. */
  boolean isOneColor() {
    int color = to - from > MAX_SEARCHED ? MIXED : UNSEEN;
    for (int i = from; i < to && color != MIXED; i++) {
      Op op = recording.op(i);
      if (op.kind == Op.Kind.SHAPE) {
        color = joined(color, op.ink.source());
      } else if (op.kind == Op.Kind.PICTURE || op.blends || op.compositing.filter() != null) {
        color = MIXED;
      }
    }
    return color != MIXED;
  }

  /**
   * Returns the paint of content that is one smooth shape in a colour or a gradient that does not
   * repeat. Exact coverage makes a small drawing of that the mean of a large one, which is not so
   * where shapes abut.
   */
  @Nullable Source lonePaint() {
    if (to - from != 1) {
      return null;
    }
    Op op = recording.op(from);
    Source paint = op.ink.source();
    boolean even =
        paint instanceof Source.Solid
            || (paint instanceof Source.Ramp ramp && ramp.gradient().spread() == Spread.PAD);
    return op.kind == Op.Kind.SHAPE && op.smooth && op.pixelMargin == 0 && even ? paint : null;
  }

  private static int joined(int color, Source paint) {
    if (paint instanceof Source.Ramp ramp) {
      int all = color;
      for (Gradient.Stop stop : ramp.gradient().stops()) {
        all = joined(all, stop.color());
      }
      return all;
    }
    return paint instanceof Source.Solid solid ? joined(color, solid.color()) : MIXED;
  }

  private static int joined(int color, int next) {
    int rgb = next & 0xFFFFFF;
    return color == UNSEEN || color == rgb ? rgb : MIXED;
  }
}
