package dev.frisket.svg.animation;

import dev.frisket.svg.animation.timing.Clock;
import dev.frisket.svg.animation.timing.Extent;
import dev.frisket.svg.animation.timing.Progress;
import org.jspecify.annotations.Nullable;

/**
 * When a CSS animation runs, as Web Animations defines it.
 *
 * @param count of iterations, which may be infinite
 * @param direction the keyword of {@code animation-direction}
 * @param fill the keyword of {@code animation-fill-mode}
 * @param paused whether it stays as it is when the document begins
 */
record CssTiming(
    long delay, long duration, double count, String direction, String fill, boolean paused) {
  /** All CSS animations rank alike, and above those of SMIL. */
  private static final long RANK = Clock.NEVER;

  /** Returns the progress, with a fraction that runs in the direction of the key frames. */
  @Nullable Progress progress(long time) {
    long elapsed = elapsed(time);
    long active = active();
    boolean finished = elapsed >= active;
    if ((elapsed < 0 && !fills("backwards")) || (finished && !fills("forwards"))) {
      return null;
    }
    Progress onward =
        elapsed < 0
            ? new Progress(RANK, 0, 0)
            : finished ? last() : Progress.of(RANK, elapsed, duration, false);
    boolean returning = direction.startsWith("alternate") && onward.iteration() % 2 == 1;
    return returning != direction.endsWith("reverse")
        ? new Progress(RANK, onward.iteration(), 1 - onward.fraction())
        : onward;
  }

  /** Returns whether the delay is still running. */
  boolean isWaiting(long time) {
    return elapsed(time) < 0;
  }

  Extent extent() {
    if (paused) {
      return Extent.NONE;
    }
    return active() == Clock.NEVER
        ? Extent.endless(
            delay, duration, direction.startsWith("alternate") ? 2 * duration : duration)
        : Extent.finite(Clock.plus(delay, active()));
  }

  private long elapsed(long time) {
    return Math.min((paused ? 0 : time) - delay, Clock.NEVER - 1);
  }

  private long active() {
    return duration == 0 ? 0 : Clock.times(duration, count);
  }

  private boolean fills(String side) {
    return fill.equals(side) || fill.equals("both");
  }

  private Progress last() {
    double iterations = Double.isInfinite(count) ? 1 : count;
    double iteration = Math.max(Math.ceil(iterations) - 1, 0);
    return new Progress(RANK, (long) iteration, iterations - iteration);
  }
}
