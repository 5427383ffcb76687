package dev.frisket.app;

import dev.frisket.codec.ApngWriter;
import dev.frisket.svg.Svg;
import dev.frisket.svg.css.value.Numbers;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The times at which a document is drawn. All are in seconds, and NaN unless given.
 *
 * @param start that of the still, or of the first frame
 * @param rate the frames in a second
 */
record Times(double start, double rate, double duration) {
  /** A tenth of a second has three frames at 30 a second, though the product is more in binary. */
  private static final double ROUNDING = 1e-6;

  static void declare(CommandSpec spec) {
    Flags.option(
        spec,
        "SECONDS",
        "The time of an animation to draw (default: once settled), or none to ignore it.",
        "--time");
    Flags.option(spec, "N", "Writes an animated PNG, or numbered frames into --out-dir.", "--fps");
    Flags.option(spec, "SECONDS", "How long that is (default: the animation's).", "--duration");
  }

  static boolean ignoreAnimation(Flags flags) {
    return flags.text("--time", "").equals("none");
  }

  static Times read(Flags flags) {
    double rate = flags.positive("--fps", Double.NaN);
    if (rate > ApngWriter.MAX_RATE || rate < 1.0 / ApngWriter.MAX_RATE) {
      throw flags.invalid("--fps", "a number from 0.001 to 1000");
    }
    if (flags.has("--duration") && !flags.has("--fps")) {
      throw new UsageException("--duration goes with --fps");
    }
    if (flags.has("--fps") && ignoreAnimation(flags)) {
      throw new UsageException("--time none ignores animation, so --fps has nothing to write");
    }
    return new Times(start(flags), rate, flags.positive("--duration", Double.NaN));
  }

  boolean isFilm() {
    return !Double.isNaN(rate);
  }

  /** Returns a document as its still or its first frame shows it. */
  Svg first(Svg svg) {
    return Double.isNaN(start) && !isFilm() ? svg : svg.at(firstTime());
  }

  /** Returns a document as one frame of a film shows it. */
  Svg frame(Svg svg, int index) {
    return svg.at(firstTime() + index / rate);
  }

  /** A loop stops short of its end, which is its start again. Anything else shows its end. */
  long frameCount(Svg svg) {
    if (!Double.isNaN(duration) || svg.loops()) {
      return Math.max(1, framesIn(Double.isNaN(duration) ? svg.duration() : duration));
    }
    return framesIn(Math.max(0, svg.duration() - firstTime())) + 1;
  }

  private long framesIn(double seconds) {
    return (long) Math.ceil(seconds * rate - ROUNDING);
  }

  private double firstTime() {
    return Double.isNaN(start) ? 0 : start;
  }

  private static double start(Flags flags) {
    if (!flags.has("--time") || ignoreAnimation(flags)) {
      return Double.NaN;
    }
    Double seconds = Numbers.number(flags.text("--time", ""));
    if (seconds == null || seconds < 0) {
      throw flags.invalid("--time", "a number of seconds from 0 on, or none");
    }
    return seconds;
  }
}
