package dev.frisket.canvas.recording;

import dev.frisket.canvas.Gradient.Stop;
import dev.frisket.color.ColorMixer;
import java.util.ArrayList;
import java.util.List;

/** Lets the canvas, which mixes a gradient's stops in sRGB, show one that mixes in linear light. */
public final class GradientStops {
  private GradientStops() {}

  /** Returns the stops to put between two, followed by the second. */
  public static List<Stop> inLinearLight(Stop from, Stop to) {
    var stops = new ArrayList<Stop>();
    double length = to.offset() - from.offset();
    ColorMixer.LINEAR_LIGHT.subdivide(
        from.color(),
        to.color(),
        (color, share) -> stops.add(new Stop(from.offset() + share * length, color)));
    stops.add(to);
    return stops;
  }
}
