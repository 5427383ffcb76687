package dev.frisket.svg.load;

import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.SvgWarning;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The account of one load: the warnings that it raises and how much of each limit it spends. */
public final class Report {
  private static final int MAX_WARNINGS = 1000;

  /** The longest array that every JVM can make. */
  private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private static final SvgLimit[] PER_FRAME = {
    SvgLimit.DEPTH,
    SvgLimit.VARIABLE_TEXT,
    SvgLimit.SELECTOR_STEPS,
    SvgLimit.SEGMENTS,
    SvgLimit.DRAWN_ELEMENTS,
    SvgLimit.DRAWN_SEGMENTS,
    SvgLimit.TIMING_STEPS
  };

  private final String source;
  private final String prefix;
  private final int fixedLine;
  private final Set<SvgWarning> warnings;
  private final Set<String> said;

  /** How many warnings there are that are not notes, and how many notes. */
  private final int[] counts;

  private final long[] most;
  private final long[] spent;
  private final HeapBudget heap;

  /** Opens the account of a file, by the name that messages give it. */
  public Report(String source, SvgOptions options) {
    this(source, new long[SvgLimit.values().length]);
    for (SvgLimit limit : SvgLimit.values()) {
      most[index(limit)] = options.limit(limit);
    }
    most[index(SvgLimit.BYTES)] = Math.min(most(SvgLimit.BYTES), MAX_BYTES - 1);
  }

  private Report(String source, long[] most) {
    this.source = source;
    this.most = most;
    prefix = "";
    fixedLine = 0;
    warnings = new LinkedHashSet<>();
    said = new HashSet<>();
    counts = new int[2];
    spent = new long[most.length];
    heap = new HeapBudget();
  }

  private Report(Report outer, int line, String what) {
    source = outer.source;
    most = outer.most;
    prefix = outer.prefix + "in " + what + ": ";
    fixedLine = outer.place(line);
    warnings = outer.warnings;
    said = outer.said;
    counts = outer.counts;
    spent = outer.spent;
    heap = outer.heap;
  }

  /** Returns the name of a limit on the command line. */
  public static String flagName(SvgLimit limit) {
    return limit.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the reason for refusing what passes a limit. */
  static String refusal(SvgLimit limit, long most) {
    return String.format(
        Locale.ROOT,
        "over the limit of %,d %s; raise it with --limit %s=N",
        most,
        limit.unit(),
        flagName(limit));
  }

  /** Returns the same account, for a file that is linked from a line of this one. */
  public Report within(int line, String what) {
    return new Report(this, line, what);
  }

  /** Returns a new account of the same file, with the same limits. */
  public Report fresh() {
    return new Report(source, most);
  }

  /** Adds a warning, unless that line has it already. */
  public void warn(int line, String message) {
    add(place(line), prefix + message, false);
  }

  /** Adds a warning, unless any line has it already. One rule may style thousands of elements. */
  public void warnOnce(int line, String message) {
    if (said.size() < MAX_WARNINGS && said.add(prefix + message)) {
      warn(line, message);
    }
  }

  /** Adds a note: a warning about something that a browser ignores too. */
  public void note(int line, String message) {
    add(place(line), prefix + message, true);
  }

  /** Notes that the value of an attribute or a property is invalid, and so ignored. */
  public void warnInvalid(int line, String name, String value) {
    note(line, Printable.quote(value) + " is not a valid " + name + ", and is ignored");
  }

  /** Turns the refusal of an inner file into a warning, unless a limit of the whole is passed. */
  public void tolerate(SvgException refusal) {
    for (SvgLimit limit : SvgLimit.values()) {
      check(limit, spent(limit), refusal.line());
    }
    add(refusal.line(), refusal.reason(), false);
  }

  /** Returns the warnings, by line. */
  public List<SvgWarning> warnings() {
    return warnings.stream().sorted(Comparator.comparingInt(SvgWarning::line)).toList();
  }

  /** Returns the exception that refuses the document. */
  public SvgException error(int line, String reason) {
    return new SvgException(source, place(line), prefix + reason);
  }

  /** Spends part of a limit, and refuses the document if that passes it. */
  public void spend(SvgLimit limit, long amount, int line) {
    long sum = spent(limit) + amount;
    spent[index(limit)] = sum < 0 ? Long.MAX_VALUE : sum;
    check(limit, spent(limit), line);
    if (limit == SvgLimit.SEGMENTS) {
      requireHeap(line);
    }
  }

  /** Notes some bytes that the load will take, and refuses the document if they cannot fit. */
  public void reserveHeap(long bytes, int line) {
    heap.reserve(bytes);
    requireHeap(line);
  }

  /** Gives back one unit of a limit, on leaving a level of nesting. */
  public void refund(SvgLimit limit) {
    spent[index(limit)]--;
  }

  /** Refuses the document if an amount passes a limit. Every long loop comes by here. */
  public void check(SvgLimit limit, long amount, int line) {
    stopIfInterrupted();
    if (amount > most(limit)) {
      throw error(line, refusal(limit, most(limit)));
    }
  }

  /** Cancels the load if the thread is interrupted, which it then stays. */
  public void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException(Printable.escape(source) + ": loading was interrupted");
    }
  }

  /** Returns the most that a limit allows. For bytes, one more still fits in an array. */
  public long most(SvgLimit limit) {
    return most[index(limit)];
  }

  /** Does work that the load does not keep, and then gives back all that it spent. */
  public <T> T apart(Supplier<T> work) {
    long[] before = spent.clone();
    try {
      return work.get();
    } finally {
      System.arraycopy(before, 0, spent, 0, spent.length);
    }
  }

  /** Gives back what a picture spends, which each frame of a document may spend anew. */
  public void beginFrame() {
    for (SvgLimit limit : PER_FRAME) {
      spent[index(limit)] = 0;
    }
  }

  /** Returns how much of a limit is spent. */
  public long spent(SvgLimit limit) {
    return spent[index(limit)];
  }

  @SuppressWarnings("EnumOrdinal") // The array has one place for each constant.
  private static int index(SvgLimit limit) {
    return limit.ordinal();
  }

  /** Notes are counted apart, so that many of them hide no other warning. */
  private void add(int line, String message, boolean isNote) {
    int kind = isNote ? 1 : 0;
    if (counts[kind] < MAX_WARNINGS
        && warnings.add(new Warning(source, line, message, isNote))
        && ++counts[kind] == MAX_WARNINGS) {
      warnings.add(new Warning(source, 0, "has more warnings than are listed", isNote));
    }
  }

  private void requireHeap(int line) {
    if (!heap.hasRoomFor(spent(SvgLimit.SEGMENTS))) {
      throw error(line, heap.refusal());
    }
  }

  private int place(int line) {
    return prefix.isEmpty() ? line : fixedLine;
  }
}
