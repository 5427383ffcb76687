package dev.frisket.svg.animation.timing;

/**
 * How far an animation has come.
 *
 * @param begin when its interval began; of two on one value, the later one is applied last
 * @param iteration how many times it has run through
 * @param fraction of the present iteration, from 0 to 1
 */
public record Progress(long begin, long iteration, double fraction) {
  /**
   * Returns the progress after some time of running.
   *
   * @param duration that of one iteration
   * @param finished whether it has stopped there, and so rests at the end of an iteration and not
   *     at the start of the next
   */
  public static Progress of(long begin, long elapsed, long duration, boolean finished) {
    if (duration == Clock.NEVER) {
      return new Progress(begin, 0, 0);
    }
    long iteration = elapsed / duration;
    long rest = elapsed % duration;
    return finished && rest == 0 && iteration > 0
        ? new Progress(begin, iteration - 1, 1)
        : new Progress(begin, iteration, (double) rest / duration);
  }
}
