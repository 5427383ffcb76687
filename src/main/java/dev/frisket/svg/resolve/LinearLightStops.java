package dev.frisket.svg.resolve;

import dev.frisket.canvas.Gradient.Stop;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.color.Color.Absolute;
import dev.frisket.svg.css.color.ColorInterpolation;
import dev.frisket.svg.css.color.ColorSpace;
import dev.frisket.svg.load.Report;
import java.util.ArrayList;
import java.util.List;

/** Adds stops until mixing them in sRGB looks like mixing the given ones in linear light. */
record LinearLightStops(Stop from, Stop to, List<Stop> out) {
  private static final ColorInterpolation LINEAR = new ColorInterpolation(ColorSpace.SRGB_LINEAR);
  private static final int OPAQUE = 0xFF000000;
  private static final double SHORTEST_SHARE = 1.0 / 512;

  static List<Stop> of(List<Stop> stops, Report report, int line) {
    var all = new ArrayList<>(stops.subList(0, 1));
    for (int i = 1; i < stops.size(); i++) {
      int before = all.size();
      new LinearLightStops(stops.get(i - 1), stops.get(i), all).addBetween(0, 1);
      report.spend(SvgLimit.DRAWN_ELEMENTS, all.size() - before, line);
      all.add(stops.get(i));
    }
    return all;
  }

  private void addBetween(double start, double end) {
    double middle = (start + end) / 2;
    int color = colorAt(middle);
    if (end - start > SHORTEST_SHARE && strays(color, colorAt(start), colorAt(end))) {
      addBetween(start, middle);
      out.add(new Stop(from.offset() + middle * (to.offset() - from.offset()), color));
      addBetween(middle, end);
    }
  }

  /** SVG mixes the opacity apart from the colour. */
  private int colorAt(double share) {
    Absolute mixed =
        LINEAR.between(Absolute.of(from.color() | OPAQUE), Absolute.of(to.color() | OPAQUE), share);
    double alpha = (from.color() >>> 24) * (1 - share) + (to.color() >>> 24) * share;
    return (int) Math.round(alpha) << 24 | (mixed.packed() & ~OPAQUE);
  }

  /** Returns whether a colour lies over a level from half way between two others. */
  private static boolean strays(int color, int one, int other) {
    for (int shift = 0; shift < 24; shift += 8) {
      int twice = 2 * ((color >> shift) & 255);
      if (Math.abs(twice - ((one >> shift) & 255) - ((other >> shift) & 255)) > 2) {
        return true;
      }
    }
    return false;
  }
}
