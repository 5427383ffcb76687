package dev.frisket.svg.animation.timing;

import dev.frisket.svg.animation.timing.Schedule.Interval;
import dev.frisket.svg.animation.timing.TimeList.SyncBase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a simulation repeats: all that its future depends on, measured from the present, is
 * as it was at an earlier time. It keeps one such state, and renews it ever more rarely, as Brent's
 * algorithm does.
 */
final class Recurrence {
  /** Paces that take more laps of the quickest to come round together count as unrelated. */
  private static final int MAX_COMMON_LAPS = 16;

  /** The steps for each animation in which it shows whether it goes on. */
  private static final int SAMPLE_STEPS = 4;

  /**
   * The steps that a search for a period may take: so many for each animation, and so many more.
   */
  private static final int SEARCH_STEPS = 64;

  private static final int EXTRA_SEARCH_STEPS = 1024;

  private final List<Schedule> members;
  private final Instances instances;

  /** The sync bases from outside that go on for ever. */
  private final List<Schedule> pacers = new ArrayList<>();

  /** How far an offset reaches from an interval. */
  private long reach;

  /** Until then, fixed times or the first intervals of outside sync bases may have an effect. */
  private long steadyFrom = -Clock.NEVER;

  /** Whether a sync base from outside goes on with no known period, so that none can be found. */
  private boolean followsOpenEnded;

  /** The steps after which a period is no longer worth waiting for. */
  private final long patience;

  private @Nullable Schedule anchor;
  private List<Long> kept = List.of();
  private long keptAt;
  private long steps;

  Recurrence(List<Schedule> members, Instances instances) {
    this.members = members;
    this.instances = instances;
    Set<Schedule> seen = new HashSet<>(members);
    for (Schedule member : members) {
      includeOffsets(member.timing.begins);
      includeOffsets(member.timing.ends);
      for (SyncBase sync : member.timing.syncBases()) {
        include(sync, seen);
      }
    }
    patience =
        followsOpenEnded || hasUnrelatedPaces()
            ? (long) SAMPLE_STEPS * members.size()
            : (long) SEARCH_STEPS * members.size() + EXTRA_SEARCH_STEPS;
  }

  /** Returns whether nothing new happens any more, and yet no period is in sight. */
  boolean isOverdue() {
    return steps > patience;
  }

  /** Returns the time after which only what goes on for ever has an effect. */
  long steadyFrom() {
    return steadyFrom;
  }

  /** Returns the period, or 0 while there is none, after an animation has begun or ended. */
  long period(Schedule moved, long now) {
    if (now - reach <= steadyFrom) {
      return 0;
    }
    steps++;
    if (followsOpenEnded) {
      return 0;
    }
    if (moved.equals(anchor) && now > keptAt && state(now).equals(kept)) {
      return now - keptAt;
    }
    if (Long.bitCount(steps) == 1) {
      anchor = moved;
      kept = state(now);
      keptAt = now;
    }
    return 0;
  }

  /** Starts afresh, for a simulation that does. */
  void forget() {
    anchor = null;
    steps = 0;
  }

  private void includeOffsets(TimeList list) {
    if (!list.offsets().isEmpty()) {
      steadyFrom = Math.max(steadyFrom, list.offsets().last());
    }
  }

  private void include(SyncBase sync, Set<Schedule> seen) {
    long repeating = instances.repeating(sync);
    reach = Math.max(reach, Math.abs(sync.offset()) + (repeating == Clock.NEVER ? 0 : repeating));
    Schedule base = instances.schedule(sync);
    if (seen.add(base)) {
      steadyFrom = Math.max(steadyFrom, base.steadyFrom());
      followsOpenEnded |= base.isOpenEnded();
      if (base.period() > 0) {
        pacers.add(base);
      }
    }
  }

  private boolean hasUnrelatedPaces() {
    long quickest = pacers.stream().mapToLong(Schedule::period).min().orElse(0);
    for (int laps = 1; laps <= MAX_COMMON_LAPS; laps++) {
      long together = Clock.times(quickest, laps);
      if (pacers.stream().allMatch(pacer -> together % pacer.period() == 0)) {
        return false;
      }
    }
    return true;
  }

  private List<Long> state(long now) {
    var state = new ArrayList<Long>();
    for (Schedule pacer : pacers) {
      state.add(Math.floorMod(now, pacer.period()));
    }
    for (Schedule member : members) {
      List<Interval> all = member.intervals;
      int recent = member.search(interval -> interval.end() >= now - reach);
      state.add((long) all.size() - recent);
      for (Interval interval : all.subList(recent, all.size())) {
        boolean open = interval.end() == Clock.NEVER;
        // Of an interval with no end, it matters only that it began long ago.
        long longAgo = open ? -reach - member.timing.min - 1 : Long.MIN_VALUE;
        state.add(Math.max(interval.begin() - now, longAgo));
        state.add(open ? Clock.NEVER : interval.end() - now);
      }
    }
    instances.spend(state.size(), members.get(0).timing);
    return state;
  }
}
