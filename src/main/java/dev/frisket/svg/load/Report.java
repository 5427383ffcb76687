package dev.frisket.svg.load;

import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgWarning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The account of one load: the warnings that it raises and how much of each limit it spends. */
public final class Report {
  private static final int MOST_WARNINGS = 1000;

  private final String source;
  private final String prefix;
  private final int fixedLine;
  private final List<SvgWarning> warnings;
  private final Set<String> seen;
  private final long[] spent;

  /** Opens the account of a file, by the name that messages give it. */
  public Report(String source) {
    this(source, "", 0, new ArrayList<>(), new HashSet<>(), new long[Limit.values().length]);
  }

  private Report(
      String source,
      String prefix,
      int fixedLine,
      List<SvgWarning> warnings,
      Set<String> seen,
      long[] spent) {
    this.source = source;
    this.prefix = prefix;
    this.fixedLine = fixedLine;
    this.warnings = warnings;
    this.seen = seen;
    this.spent = spent;
  }

  /** Returns the same account, for a file that is linked from a line of this one. */
  public Report within(int line, String what) {
    return new Report(source, prefix + "in " + what + ": ", place(line), warnings, seen, spent);
  }

  /** Adds a warning, unless that line has it already. */
  public void warn(int line, String message) {
    if (warnings.size() < MOST_WARNINGS && seen.add(place(line) + prefix + message)) {
      warnings.add(new SvgWarning(source, place(line), prefix + message));
      if (warnings.size() == MOST_WARNINGS) {
        warnings.add(new SvgWarning(source, 0, "has more warnings than are listed"));
      }
    }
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
  public void spend(Limit limit, long amount, int line) {
    spent[index(limit)] += amount;
    check(limit, spent(limit), line);
  }

  /** Gives back one unit of a limit, on leaving a level of nesting. */
  public void refund(Limit limit) {
    spent[index(limit)]--;
  }

  /** Refuses the document if an amount passes a limit. */
  public void check(Limit limit, long amount, int line) {
    if (amount > limit.most()) {
      throw error(line, limit.refusal());
    }
  }

  /** Refuses the document if any limit is passed, though the first refusal was caught. */
  public void checkAll(int line) {
    for (Limit limit : Limit.values()) {
      check(limit, spent(limit), line);
    }
  }

  /** Does further work after the load, and then gives back all that it spent. */
  public <T> T apart(Supplier<T> work) {
    long[] before = spent.clone();
    try {
      return work.get();
    } finally {
      System.arraycopy(before, 0, spent, 0, spent.length);
    }
  }

  /** Returns how much of a limit is spent. */
  public long spent(Limit limit) {
    return spent[index(limit)];
  }

  @SuppressWarnings("EnumOrdinal") // The array has one place for each constant.
  private static int index(Limit limit) {
    return limit.ordinal();
  }

  private int place(int line) {
    return prefix.isEmpty() ? line : fixedLine;
  }
}
