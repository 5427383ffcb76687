package dev.frisket.render.batch;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.color.ColorMixer;
import java.util.List;
import org.joml.Matrix3dc;

/** Tells where a gradient changes so slowly that the steps of 8-bit colour show as bands. */
final class GradientBanding {
  /** A step no wider than this is as fine as the dither that would hide it. */
  private static final double WIDEST_UNSEEN = 2;

  private GradientBanding() {}

  /** Returns whether some level of a gradient lasts for enough pixels to be seen. */
  static boolean shows(PaintSource.GradientSource source, Matrix3dc toPaint) {
    return longestStep(source.gradient().stops()) > WIDEST_UNSEEN * slowestPace(source, toPaint);
  }

  /** Returns the greatest range of offsets over which a changing colour keeps one level. */
  private static double longestStep(List<Gradient.Stop> stops) {
    double longest = 0;
    for (int i = 1; i < stops.size(); i++) {
      Gradient.Stop from = stops.get(i - 1);
      Gradient.Stop to = stops.get(i);
      int levels = ColorMixer.levelsBetween(from.color(), to.color());
      if (levels > 0) {
        longest = Math.max(longest, (to.offset() - from.offset()) / levels);
      }
    }
    return longest;
  }

  /** Returns a lower bound on how much the offset grows from one pixel to the next. */
  private static double slowestPace(PaintSource.GradientSource source, Matrix3dc m) {
    if (m.m02() != 0 || m.m12() != 0 || source instanceof PaintSource.Sweep) {
      return 0;
    }
    double alongX = Math.sqrt(m.m00() * m.m00() + m.m10() * m.m10());
    if (!(source instanceof PaintSource.Radial radial)) {
      return alongX / Math.abs(m.m22());
    }
    double norm = Math.sqrt(alongX * alongX + m.m01() * m.m01() + m.m11() * m.m11());
    double leastScale = Math.abs((m.m00() * m.m11() - m.m10() * m.m01()) / (norm * m.m22()));
    return leastScale / (radial.distance() + Math.abs(radial.endRadius() - radial.startRadius()));
  }
}
