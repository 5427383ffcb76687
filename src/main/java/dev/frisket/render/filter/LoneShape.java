package dev.frisket.render.filter;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.color.ColorMixer;
import dev.frisket.geom.outline.Matrices;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * Content that is one smooth shape, in a colour or a gradient that does not repeat. Exact coverage
 * makes a small drawing of that the mean of a large one, which is not so where shapes abut.
 *
 * @param grain the side of the largest texel whose centre can stand for all of its paint, in pixels
 */
record LoneShape(double grain) {
  /** The most levels of 8-bit colour by which paint may change across such a texel. */
  private static final double MAX_CHANGE = 16;

  /** Returns null if the content is anything else. */
  static @Nullable LoneShape of(Content content, Grid grid) {
    if (content.to() - content.from() != 1) {
      return null;
    }
    Op op = content.recording().op(content.from());
    if (op.kind != Op.Kind.SHAPE || !op.smooth || op.pixelMargin > 0) {
      return null;
    }
    if (op.ink.source() instanceof PaintSource.GradientSource ramp
        && ramp.gradient().spread() == Spread.PAD) {
      Matrix3d toGrid = grid.fromLayer.mul(content.transform(), new Matrix3d());
      Matrix3d toPaint = op.ink.toPixels(toGrid, op.matrix, new Matrix3d()).invert();
      double change = fastestPace(ramp, toPaint) * steepestSlope(ramp.gradient().stops());
      return new LoneShape(Matrices.isAffine(op.matrix) && change >= 0 ? MAX_CHANGE / change : 0);
    }
    return op.ink.source() instanceof PaintSource.Solid
        ? new LoneShape(Double.POSITIVE_INFINITY)
        : null;
  }

  /** Returns the most that a gradient's offset grows from one pixel to the next. */
  private static double fastestPace(PaintSource.GradientSource ramp, Matrix3dc toPaint) {
    if (ramp instanceof PaintSource.Radial radial) {
      double gap = Math.abs(radial.endRadius() - radial.startRadius()) - radial.distance();
      return Matrices.stretch(toPaint) / Math.max(gap, 0);
    }
    return ramp instanceof PaintSource.Linear
        ? Math.hypot(toPaint.m00(), toPaint.m10())
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the most levels by which a channel changes for each unit of offset. */
  private static double steepestSlope(List<Gradient.Stop> stops) {
    double steepest = 0;
    for (int i = 1; i < stops.size(); i++) {
      Gradient.Stop from = stops.get(i - 1);
      Gradient.Stop to = stops.get(i);
      int levels = ColorMixer.levelsBetween(from.color(), to.color());
      if (levels > 0) {
        steepest = Math.max(steepest, levels / (to.offset() - from.offset()));
      }
    }
    return steepest;
  }
}
