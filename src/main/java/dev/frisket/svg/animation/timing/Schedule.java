package dev.frisket.svg.animation.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The intervals in which one SMIL animation is active. If they never stop, the last few stand for
 * all that follow, each lap one period later than the lap before. If they neither stop nor soon
 * repeat, the schedule is open-ended, and is worked out as far as it is asked for.
 */
public final class Schedule {
  /** From a begin up to an end, which may be {@link Clock#NEVER}. */
  record Interval(long begin, long end) {
    Interval later(long time) {
      return time == 0 ? this : new Interval(Clock.plus(begin, time), Clock.plus(end, time));
    }

    long edge(boolean atEnd) {
      return atEnd ? end : begin;
    }

    long length() {
      return end == Clock.NEVER ? end : end - begin;
    }
  }

  final Timing timing;

  /** In order. The simulation fills it. */
  final List<Interval> intervals = new ArrayList<>(1);

  private int lapStart;
  private long period;

  /** The simulation that adds further intervals, while the schedule is open-ended. */
  private @Nullable Simulation suspended;

  Schedule(Timing timing) {
    this.timing = timing;
  }

  /** Returns the progress at a time, or null if the animation has no effect then. */
  public @Nullable Progress progress(long time) {
    if (suspended != null) {
      suspended.playPast(time);
    }
    Interval interval = latest(time);
    // What has ended before the document begins has never run, and so does not freeze.
    if (interval == null || (interval.begin() < 0 && interval.end() <= 0)) {
      return null;
    }
    long running = Math.min(interval.length(), timing.repeating);
    long elapsed = time - interval.begin();
    boolean finished = elapsed >= running;
    return finished && !timing.freezes
        ? null
        : Progress.of(interval.begin(), Math.min(elapsed, running), timing.duration, finished);
  }

  /** Returns whether the animation ever begins. */
  public boolean begins() {
    return !intervals.isEmpty();
  }

  /** Returns how long an animation that {@link #begins} goes on. */
  public Extent extent() {
    Interval last = intervals.get(intervals.size() - 1);
    long round = isOpenEnded() && last.begin() > steadyFrom() ? longestTurn() : period;
    if (round > 0) {
      long cycle = Math.min(Math.min(last.length(), timing.duration), round);
      return Extent.endless(intervals.get(0).begin(), cycle, round);
    }
    if (last.end() != Clock.NEVER) {
      return Extent.finite(last.end());
    }
    return timing.duration == Clock.NEVER
        ? Extent.finite(last.begin())
        : Extent.endless(last.begin(), timing.duration, timing.duration);
  }

  /** Returns the time after which the intervals repeat, or 0 if they do not. */
  long period() {
    return period;
  }

  boolean isOpenEnded() {
    return suspended != null;
  }

  /** Names the simulation that has more intervals to add, or with null says that none has. */
  void continueWith(@Nullable Simulation simulation) {
    suspended = simulation;
  }

  /** Returns a time after which nothing happens but what goes on for ever. */
  long steadyFrom() {
    if (suspended != null) {
      return suspended.steadyFrom();
    }
    if (intervals.isEmpty()) {
      return -Clock.NEVER;
    }
    Interval last = intervals.get(intervals.size() - 1);
    return last.edge(last.end() != Clock.NEVER);
  }

  /** Makes the intervals that end in the period up to some time a lap, and drops later ones. */
  void repeat(long until, long period) {
    int start = search(interval -> interval.end() > until - period);
    int end = search(interval -> interval.end() > until);
    if (start < end) {
      intervals.subList(end, intervals.size()).clear();
      lapStart = start;
      this.period = period;
    }
  }

  /** Returns the first interval whose begin, or whose end, is at a time or later. */
  @Nullable Interval first(long time, boolean byEnd) {
    if (suspended != null) {
      suspended.playUntilOver(this, interval -> interval.edge(byEnd) >= time);
    }
    long beyond = period == 0 ? 0 : time - intervals.get(intervals.size() - 1).edge(byEnd);
    long shift = beyond <= 0 ? 0 : ((beyond - 1) / period + 1) * period;
    int index = search(interval -> interval.edge(byEnd) >= time - shift);
    return index == intervals.size()
        ? null
        : intervals.get(shift == 0 ? index : Math.max(index, lapStart)).later(shift);
  }

  /** Returns the longest time so far from one begin to the next, which stands in for a period. */
  private long longestTurn() {
    long longest = 0;
    for (int i = 1; i < intervals.size(); i++) {
      longest = Math.max(longest, intervals.get(i).begin() - intervals.get(i - 1).begin());
    }
    return longest;
  }

  /** Returns the last interval that has begun at a time. */
  private @Nullable Interval latest(long time) {
    long into = period == 0 ? 0 : time - intervals.get(lapStart).begin();
    long shift = into <= 0 ? 0 : into / period * period;
    int index = search(interval -> interval.begin() > time - shift) - 1;
    return index < 0 ? null : intervals.get(index).later(shift);
  }

  /** Returns where the intervals start to pass a test that all later ones pass too. */
  int search(Predicate<Interval> test) {
    int low = 0;
    int high = intervals.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(intervals.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
