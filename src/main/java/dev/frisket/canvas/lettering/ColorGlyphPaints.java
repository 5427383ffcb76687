package dev.frisket.canvas.lettering;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Spread;
import dev.frisket.color.ColorMixer;
import dev.frisket.text.glyph.PaintGraph;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2d;

/** Turns the colours and gradients of a glyph into paints, for text of one colour. */
record ColorGlyphPaints(int textColor) {
  /** How finely a gradient is sampled where a paint's geometry cannot express it. */
  private static final int SAMPLES = 256;

  Paint paint(PaintGraph.Fill fill) {
    if (fill instanceof PaintGraph.Linear linear) {
      return linear(linear);
    }
    if (fill instanceof PaintGraph.Radial radial) {
      return radial(radial);
    }
    if (fill instanceof PaintGraph.Sweep sweep) {
      return sweep(sweep);
    }
    return Paint.color(argb(((PaintGraph.Solid) fill).color()));
  }

  private Paint linear(PaintGraph.Linear w) {
    double from = first(w.line());
    double to = last(w.line());
    return Paint.linear(
        mix(w.x0(), w.x1(), from),
        mix(w.y0(), w.y1(), from),
        mix(w.x0(), w.x1(), to),
        mix(w.y0(), w.y1(), to),
        gradient(w.line()));
  }

  private Paint radial(PaintGraph.Radial w) {
    double from = withRadius(w, first(w.line()));
    double to = withRadius(w, last(w.line()));
    boolean whole = from == first(w.line()) && to == last(w.line());
    return Paint.radial(
        mix(w.x0(), w.x1(), from),
        mix(w.y0(), w.y1(), from),
        Math.max(0, mix(w.r0(), w.r1(), from)),
        mix(w.x0(), w.x1(), to),
        mix(w.y0(), w.y1(), to),
        Math.max(0, mix(w.r0(), w.r1(), to)),
        whole ? gradient(w.line()) : sampled(w.line(), from, to));
  }

  /** Returns the offset nearest to one whose circle has a radius of zero or more. */
  private static double withRadius(PaintGraph.Radial w, double offset) {
    boolean negative = mix(w.r0(), w.r1(), offset) < 0 && w.r0() != w.r1();
    return negative ? w.r0() / (w.r0() - w.r1()) : offset;
  }

  private Paint sweep(PaintGraph.Sweep w) {
    double turns = w.end() == w.start() ? 1e-6 : w.end() - w.start();
    return Paint.sweep(0, 0, 0, sampled(w.line(), -w.start() / turns, (1 - w.start()) / turns))
        .transformed(new Matrix3x2d(1, 0, 0, -1, w.x(), w.y()));
  }

  /** Returns the stops stretched over 0 to 1. */
  private Gradient gradient(PaintGraph.ColorLine line) {
    var stops = new ArrayList<Gradient.Stop>();
    for (PaintGraph.Stop stop : line.stops()) {
      stops.add(
          new Gradient.Stop(
              (stop.offset() - first(line)) / (last(line) - first(line)), argb(stop.color())));
    }
    return Gradient.of(stops)
        .withSpread(
            switch (line.extend()) {
              case PAD -> Spread.PAD;
              case REPEAT -> Spread.REPEAT;
              case REFLECT -> Spread.REFLECT;
            });
  }

  /** Returns the colours between two offsets stretched over 0 to 1. */
  private Gradient sampled(PaintGraph.ColorLine line, double from, double to) {
    int[] colors = new int[SAMPLES + 1];
    for (int i = 0; i <= SAMPLES; i++) {
      colors[i] = colorAt(line.stops(), folded(line, mix(from, to, (double) i / SAMPLES)));
    }
    return Gradient.of(colors);
  }

  private static double folded(PaintGraph.ColorLine line, double offset) {
    double t = (offset - first(line)) / (last(line) - first(line));
    double folded =
        switch (line.extend()) {
          case PAD -> t;
          case REPEAT -> t - Math.floor(t);
          case REFLECT -> Math.abs(t - 2 * Math.rint(t / 2));
        };
    return mix(first(line), last(line), folded);
  }

  private int colorAt(List<PaintGraph.Stop> stops, double offset) {
    return ColorMixer.STRAIGHT.colorAt(
        offset, stops, PaintGraph.Stop::offset, stop -> argb(stop.color()));
  }

  private int argb(PaintGraph.Color color) {
    return color.ofText() ? (color.argb() & 0xFF000000) | (textColor & 0xFFFFFF) : color.argb();
  }

  private static double first(PaintGraph.ColorLine line) {
    return line.stops().get(0).offset();
  }

  /** Stops that all share one offset make a hard edge there. */
  private static double last(PaintGraph.ColorLine line) {
    return Math.max(line.stops().get(line.stops().size() - 1).offset(), first(line) + 1e-4);
  }

  private static double mix(double a, double b, double t) {
    return a + (b - a) * t;
  }
}
