package dev.frisket.svg.animation.timing;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.animation.timing.Schedule.Interval;
import dev.frisket.svg.animation.timing.TimeList.SyncBase;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds what SMIL calls instance times: those that a {@code begin} or {@code end} list stands for.
 * They are read from the sync bases' schedules, so they follow when an interval there changes.
 */
final class Instances {
  /** An interval that is kept counts as so many steps, which bounds the memory of all of them. */
  private static final int INTERVAL_COST = 4;

  private final Map<Element, Schedule> schedules;
  private final Report report;
  private long intervals;

  Instances(Map<Element, Schedule> schedules, Report report) {
    this.schedules = schedules;
    this.report = report;
  }

  /** Returns the interval that follows another, or the first, or null if there is none. */
  @Nullable Interval next(Timing timing, @Nullable Interval previous) {
    if (previous != null && timing.restart.equals("never")) {
      return null;
    }
    long earliest =
        previous == null ? -Clock.NEVER : Math.max(previous.end(), previous.begin() + 1);
    long begin = first(timing, timing.begins, earliest);
    return begin == Clock.NEVER ? null : from(begin, timing, previous);
  }

  /** Returns the interval that has some begin, or null if all the times to end it are past. */
  @Nullable Interval from(long begin, Timing timing, @Nullable Interval previous) {
    // A time that has ended one interval does not end the next as well.
    boolean used = previous != null && previous.end() == begin;
    long end = first(timing, timing.ends, used ? begin + 1 : begin);
    boolean past =
        end == Clock.NEVER
            && !timing.ends.isOpen()
            && first(timing, timing.ends, -Clock.NEVER) != Clock.NEVER;
    return past ? null : new Interval(begin, timing.activeEnd(begin, end));
  }

  /** Returns when an interval is over: at its end, or when the animation begins anew. */
  long over(Timing timing, Interval interval) {
    return timing.restart.equals("always")
        ? Math.min(interval.end(), first(timing, timing.begins, interval.begin() + 1))
        : interval.end();
  }

  Schedule schedule(SyncBase sync) {
    return Objects.requireNonNull(schedules.get(sync.base()));
  }

  /** Returns how long after its base's begin or end a time comes, before its offset. */
  long repeating(SyncBase sync) {
    return sync.repeats() == 0 ? 0 : Clock.times(schedule(sync).timing.duration, sync.repeats());
  }

  void spend(long steps, Timing timing) {
    report.spend(SvgLimit.TIMING_STEPS, steps, timing.element.line());
  }

  /** Counts one more interval that is over and is kept. */
  void keepInterval(Timing timing) {
    report.check(SvgLimit.TIMING_STEPS, ++intervals * INTERVAL_COST, timing.element.line());
  }

  /** Takes back some intervals that were counted. */
  void dropIntervals(int count) {
    intervals -= count;
  }

  private long first(Timing timing, TimeList list, long earliest) {
    spend(1 + list.syncBases().size(), timing);
    long first = Objects.requireNonNullElse(list.offsets().ceiling(earliest), Clock.NEVER);
    for (SyncBase sync : list.syncBases()) {
      first = Math.min(first, first(timing, sync, earliest));
    }
    return first;
  }

  private long first(Timing timing, SyncBase sync, long earliest) {
    Schedule base = schedule(sync);
    long repeating = repeating(sync);
    Interval interval = base.first(earliest - sync.offset() - repeating, sync.fromEnd());
    // An interval may end before the repeat comes. If a whole lap of them does, it never comes.
    for (int tries = base.intervals.size(); interval != null && tries > 0; tries--) {
      if (repeating == 0 || repeating < Math.min(interval.length(), base.timing.repeating)) {
        return Clock.plus(Clock.plus(interval.edge(sync.fromEnd()), repeating), sync.offset());
      }
      spend(1, timing);
      interval = base.first(interval.begin() + 1, false);
    }
    return Clock.NEVER;
  }
}
