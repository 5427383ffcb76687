package dev.frisket.svg.html.decoration;

import dev.frisket.canvas.Gradient;
import dev.frisket.color.ColorMixer;
import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.ImageValue;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import java.util.ArrayList;
import java.util.List;

/** The colours of a CSS gradient, each at its share of the gradient's length, in order. */
record ColorLine(List<Stop> stops) {
  record Stop(double at, int color) {}

  /** A stretch that the canvas would mix otherwise than CSS is drawn as this many straight ones. */
  private static final int STEPS = 16;

  /** Places the stops as CSS does: none before the one before it, and the rest evenly between. */
  static ColorLine of(List<ImageValue.Stop> stated, StyleScope scope, double length) {
    double[] places = places(stated, scope, length);
    var stops = new ArrayList<Stop>();
    double hint = Sizes.AUTO;
    for (int i = 0; i < places.length; i++) {
      Color color = stated.get(i).color();
      if (color != null) {
        var next = new Stop(places[i], scope.style().color(color));
        if (!stops.isEmpty()) {
          addBetween(stops.get(stops.size() - 1), next, hint, stops);
        }
        stops.add(next);
      }
      hint = color == null ? places[i] : Sizes.AUTO;
    }
    return new ColorLine(stops);
  }

  double first() {
    return stops.get(0).at;
  }

  double last() {
    return stops.get(stops.size() - 1).at;
  }

  /** Returns this repeated from 0 to 1. */
  ColorLine unrolled() {
    double period = last() - first();
    var all = new ArrayList<Stop>();
    for (double turn = Math.floor(-first() / period); first() + turn * period < 1; turn++) {
      double shift = turn * period;
      stops.forEach(stop -> all.add(new Stop(stop.at + shift, stop.color)));
    }
    return new ColorLine(all);
  }

  /** Returns the stretch between two places as a gradient. */
  Gradient between(double from, double to) {
    var kept = new ArrayList<Gradient.Stop>();
    kept.add(new Gradient.Stop(0, colorAt(from)));
    double offset = 0;
    for (Stop stop : stops) {
      if (stop.at >= from && stop.at <= to) {
        offset = Math.max(offset, Math.min(1, (stop.at - from) / (to - from)));
        kept.add(new Gradient.Stop(offset, stop.color));
      }
    }
    if (offset < 1) {
      kept.add(new Gradient.Stop(1, colorAt(to)));
    }
    return Gradient.of(kept);
  }

  /** At a hard edge, this is the colour before it. */
  private int colorAt(double at) {
    return ColorMixer.PREMULTIPLIED.colorAt(at, stops, Stop::at, Stop::color);
  }

  private static double[] places(List<ImageValue.Stop> stated, StyleScope scope, double length) {
    double[] places = new double[stated.size()];
    int known = 0;
    for (int i = 0; i < places.length; i++) {
      double own = Sizes.bounded(Sizes.pixels(scope, stated.get(i).at(), length) / length);
      places[i] = Sizes.or(own, i == 0 ? 0 : i == places.length - 1 ? 1 : Sizes.AUTO);
      if (!Sizes.isAuto(places[i])) {
        places[i] = Math.max(places[i], places[known]);
        for (int between = known + 1; between < i; between++) {
          places[between] =
              places[known] + (places[i] - places[known]) * (between - known) / (i - known);
        }
        known = i;
      }
    }
    return places;
  }

  /** CSS mixes premultiplied colours, and a hint bends the mixture. */
  private static void addBetween(Stop from, Stop to, double hint, List<Stop> stops) {
    double span = to.at - from.at;
    if (span > 0 && (from.color >>> 24 != to.color >>> 24 || !Sizes.isAuto(hint))) {
      double middle = Math.min(Sizes.or((hint - from.at) / span, 0.5), 1 - 1e-9);
      double power = Math.log(0.5) / Math.log(middle);
      for (int step = 0; step <= STEPS; step++) {
        // The ends keep the hue of the other colour, which a transparent one has none of.
        double share = Math.max(1e-6, Math.min((double) step / STEPS, 1 - 1e-6));
        stops.add(
            new Stop(
                from.at + span * share,
                ColorMixer.PREMULTIPLIED.mix(from.color, to.color, Math.pow(share, power))));
      }
    }
  }
}
