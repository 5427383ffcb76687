package dev.frisket.svg.animation.timing;

import dev.frisket.svg.animation.timing.Schedule.Interval;
import dev.frisket.svg.animation.timing.TimeList.SyncBase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Plays through the begins and ends of some animations, whose other sync bases are scheduled
 * already, until there are no more or they repeat. Where loops of unrelated lengths drive them,
 * that may take years. It is then suspended, and goes on when a later time is asked for.
 */
final class Simulation {
  /** One animation. Its schedule has the intervals that are over, and then the current one. */
  private static final class Member {
    final Schedule schedule;
    final int index;
    final List<Member> dependents = new ArrayList<>();
    int completed;
    boolean active;

    /** When its current interval begins, or is over. */
    long due = Clock.NEVER;

    long revisedAt;
    int revisions;

    Member(Schedule schedule, int index) {
      this.schedule = schedule;
      this.index = index;
    }

    @Nullable Interval previous() {
      return completed == 0 ? null : schedule.intervals.get(completed - 1);
    }

    @Nullable Interval current() {
      return completed == schedule.intervals.size() ? null : schedule.intervals.get(completed);
    }
  }

  /** Intervals that push each other back without end stay where so many revisions leave them. */
  private static final int MAX_REVISIONS = 16;

  private final Instances instances;
  private final List<Member> members = new ArrayList<>();
  private final Map<Schedule, Member> bySchedule = new HashMap<>();
  private final List<Schedule> schedules;
  private final Recurrence recurrence;
  private final Set<Member> stale = new LinkedHashSet<>();
  private final TreeSet<Member> agenda =
      new TreeSet<>(
          Comparator.comparingLong((Member member) -> member.due)
              .thenComparingInt(member -> member.index));
  private long now = -Clock.NEVER;
  private boolean started;
  private boolean playing;

  Simulation(List<Schedule> schedules, Instances instances) {
    this.instances = instances;
    recurrence = new Recurrence(schedules, instances);
    this.schedules = schedules;
    for (Schedule schedule : schedules) {
      var member = new Member(schedule, members.size());
      members.add(member);
      bySchedule.put(schedule, member);
    }
    for (Member member : members) {
      for (SyncBase sync : member.schedule.timing.syncBases()) {
        Member base = bySchedule.get(instances.schedule(sync));
        if (base != null) {
          base.dependents.add(member);
        }
      }
    }
  }

  /** Schedules the animations, or leaves them open-ended. */
  void run() {
    schedules.forEach(schedule -> schedule.continueWith(this));
    playWhile(() -> !recurrence.isOverdue());
  }

  /** Goes on until all has happened that is due by some time. */
  void playPast(long time) {
    playWhile(() -> agenda.first().due <= time);
  }

  /**
   * Goes on until an interval of one animation is over that passes a test, as later ones do too.
   */
  void playUntilOver(Schedule schedule, Predicate<Interval> test) {
    Member member = Objects.requireNonNull(bySchedule.get(schedule));
    playWhile(
        () -> {
          Interval last = member.previous();
          return last == null || !test.test(last);
        });
  }

  /** See {@link Recurrence#steadyFrom}. */
  long steadyFrom() {
    return recurrence.steadyFrom();
  }

  private void playWhile(BooleanSupplier wanted) {
    // Its own animations look at each other's intervals as they stand.
    if (playing) {
      return;
    }
    playing = true;
    try {
      start();
      while (!agenda.isEmpty() && wanted.getAsBoolean()) {
        step();
      }
      if (agenda.isEmpty()) {
        schedules.forEach(schedule -> schedule.continueWith(null));
      }
    } catch (RuntimeException | Error limitOrInterrupt) {
      rewind();
      throw limitOrInterrupt;
    } finally {
      playing = false;
    }
  }

  private void start() {
    if (!started) {
      started = true;
      stale.addAll(members);
      reviseStale();
    }
  }

  /** Plays the next moment. If that shows a period, it leaves nothing more to play. */
  private void step() {
    Member first = agenda.first();
    playUntil(first.due);
    long period = recurrence.period(first.schedule, now);
    if (period > 0) {
      // The first lap may have intervals that began before it, and are longer than later ones.
      long until = Math.min(now + period, Clock.NEVER - 1);
      playUntil(until);
      schedules.forEach(schedule -> schedule.repeat(until, period));
      agenda.clear();
    }
  }

  /** Forgets all that was played, as a step that is broken off leaves it inconsistent. */
  private void rewind() {
    agenda.clear();
    stale.clear();
    for (Member member : members) {
      instances.dropIntervals(member.completed);
      member.schedule.intervals.clear();
      member.completed = 0;
      member.active = false;
      member.revisedAt = 0;
    }
    recurrence.forget();
    now = -Clock.NEVER;
    started = false;
  }

  private void playUntil(long time) {
    while (!agenda.isEmpty() && agenda.first().due <= time) {
      Member member = agenda.first();
      now = Math.max(now, member.due);
      if (member.active) {
        setCurrent(
            member, new Interval(Objects.requireNonNull(member.current()).begin(), member.due));
        member.completed++;
        instances.keepInterval(member.schedule.timing);
      }
      member.active = !member.active;
      member.revisions = 0;
      stale.add(member);
      reviseStale();
    }
  }

  private void reviseStale() {
    while (!stale.isEmpty()) {
      Member member = stale.iterator().next();
      stale.remove(member);
      member.revisions = member.revisedAt == now ? member.revisions + 1 : 0;
      member.revisedAt = now;
      if (member.revisions <= MAX_REVISIONS + member.schedule.timing.begins.syncBases().size()) {
        revise(member);
      }
    }
  }

  /** Works out the current interval anew. Once it has begun, only its end can change. */
  private void revise(Member member) {
    Timing timing = member.schedule.timing;
    Interval current = member.current();
    agenda.remove(member);
    if (member.active && current != null) {
      Interval revised = instances.from(current.begin(), timing, member.previous());
      current = Objects.requireNonNullElse(revised, current);
      setCurrent(member, current);
      member.due = instances.over(timing, current);
    } else {
      current = instances.next(timing, member.previous());
      setCurrent(member, current);
      member.due = current == null ? Clock.NEVER : current.begin();
    }
    if (member.due != Clock.NEVER) {
      agenda.add(member);
    }
  }

  private void setCurrent(Member member, @Nullable Interval interval) {
    if (Objects.equals(interval, member.current())) {
      return;
    }
    List<Interval> intervals = member.schedule.intervals;
    intervals.subList(member.completed, intervals.size()).clear();
    if (interval != null) {
      intervals.add(interval);
    }
    instances.spend(member.dependents.size(), member.schedule.timing);
    stale.addAll(member.dependents);
  }
}
