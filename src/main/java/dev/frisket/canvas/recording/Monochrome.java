package dev.frisket.canvas.recording;

import dev.frisket.canvas.Gradient;
import org.jspecify.annotations.Nullable;

/** Finds commands that paint in one colour, which no mixing changes in either colour space. */
public final class Monochrome {
  /** Longer content is seldom of one colour, and is not searched. */
  private static final int MAX_SEARCHED = 256;

  private static final int UNSEEN = -1;
  private static final int MIXED = -2;

  private Monochrome() {}

  /** Returns whether a range of commands is known to have the same red, green and blue. */
  public static boolean test(Recording recording, int from, int to) {
    return color(recording, from, to) != null;
  }

  /** Returns the one colour of a range of commands, made opaque, or null if there may be more. */
  public static @Nullable Integer color(Recording recording, int from, int to) {
    int color = to - from > MAX_SEARCHED ? MIXED : UNSEEN;
    for (int i = from; i < to && color != MIXED; i++) {
      Op op = recording.op(i);
      if (op.kind == Op.Kind.SHAPE || op.kind == Op.Kind.STAMPS || op.kind == Op.Kind.SHADOW) {
        color = joined(color, op.paint.source());
      } else if (op.kind == Op.Kind.PICTURE || op.blends || op.compositing.filter() != null) {
        color = MIXED;
      }
    }
    return color == MIXED ? null : color | 0xFF000000;
  }

  private static int joined(int color, PaintSource paint) {
    if (paint instanceof PaintSource.GradientSource ramp) {
      int all = color;
      for (Gradient.Stop stop : ramp.gradient().stops()) {
        all = joined(all, stop.color());
      }
      return all;
    }
    return paint instanceof PaintSource.Solid solid ? joined(color, solid.color()) : MIXED;
  }

  private static int joined(int color, int next) {
    int rgb = next & 0xFFFFFF;
    return color == UNSEEN || color == rgb ? rgb : MIXED;
  }
}
