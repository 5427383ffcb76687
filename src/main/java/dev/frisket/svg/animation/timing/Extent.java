package dev.frisket.svg.animation.timing;

/**
 * How long animations go on.
 *
 * @param finiteEnd when the last of those that come to an end has ended
 * @param cycle the longest iteration of those that are endless, or 0
 * @param period the longest time after which an endless one is back where it was, or 0. It is
 *     longer than an iteration if that alternates, or takes turns with others.
 * @param endlessBegin when the last of the endless ones begins
 */
public record Extent(long finiteEnd, long cycle, long period, long endlessBegin) {
  /** That of no animation. */
  public static final Extent NONE = finite(0);

  /** Returns that of an animation that changes nothing after some time. */
  public static Extent finite(long end) {
    return new Extent(Math.max(end, 0), 0, 0, 0);
  }

  /** Returns that of an animation that goes on for ever. */
  public static Extent endless(long begin, long cycle, long period) {
    return new Extent(0, cycle, period, Math.max(begin, 0));
  }

  /** Returns that of both together. */
  public Extent union(Extent other) {
    return new Extent(
        Math.max(finiteEnd, other.finiteEnd),
        Math.max(cycle, other.cycle),
        Math.max(period, other.period),
        Math.max(endlessBegin, other.endlessBegin));
  }

  /** Returns whether something moves for ever. */
  public boolean loops() {
    return period > 0;
  }

  /** Returns a time by which all has been seen. */
  public long duration() {
    long once = Clock.plus(finiteEnd, period);
    return endlessBegin < once ? once : Clock.plus(endlessBegin, period);
  }

  /** Returns the time for a still: all has arrived, and what loops is in full swing. */
  public long settled() {
    return Math.min(finiteEnd + cycle / 2, Clock.NEVER - 1);
  }
}
