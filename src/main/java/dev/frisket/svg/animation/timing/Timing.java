package dev.frisket.svg.animation.timing;

import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The timing attributes of one SMIL animation. An invalid one is ignored, with a warning. */
final class Timing {
  final Element element;
  final TimeList begins;
  final TimeList ends;

  /** The length of one iteration. */
  final long duration;

  /** The length of all iterations. */
  final long repeating;

  final long min;
  final long max;
  final String restart;
  final boolean freezes;

  Timing(Element element, Map<String, Element> ids, Report report) {
    this.element = element;
    begins = TimeList.read(element, "begin", "0", ids, report);
    ends = TimeList.read(element, "end", "indefinite", ids, report);
    duration = orElse(length("dur", 1, report), Clock.NEVER);
    repeating = repeating(report);
    long least = orElse(length("min", 0, report), 0);
    long most = orElse(length("max", 1, report), Clock.NEVER);
    min = least <= most ? least : 0;
    max = least <= most ? most : Clock.NEVER;
    restart = keyword("restart", List.of("always", "whenNotActive", "never"), report);
    freezes = keyword("fill", List.of("remove", "freeze"), report).equals("freeze");
  }

  /** Returns when an interval ends, given the first time in {@code end} that follows its begin. */
  long activeEnd(long begin, long end) {
    long length = Math.min(repeating, end == Clock.NEVER ? end : end - begin);
    return Clock.plus(begin, Math.max(min, Math.min(length, max)));
  }

  /** Returns the sync bases of both lists. */
  List<TimeList.SyncBase> syncBases() {
    var all = new ArrayList<>(begins.syncBases());
    all.addAll(ends.syncBases());
    return all;
  }

  private long repeating(Report report) {
    Double count = repeatCount(report);
    Long limit = length("repeatDur", 1, report);
    if (count == null) {
      return orElse(limit, duration);
    }
    return Math.min(Math.max(Clock.times(duration, count), 1), orElse(limit, Clock.NEVER));
  }

  private @Nullable Double repeatCount(Report report) {
    String text = element.attribute("repeatCount", "");
    if (text.equals("indefinite")) {
      return Double.POSITIVE_INFINITY;
    }
    Double count = Numbers.number(text);
    if (count != null && count > 0) {
      return count;
    }
    warnInvalid("repeatCount", report);
    return null;
  }

  private @Nullable Long length(String name, long shortest, Report report) {
    String text = element.attribute(name, "");
    if (text.equals("indefinite") && !name.equals("min")) {
      return Clock.NEVER;
    }
    Long length = Clock.parse(text);
    if (length != null && length >= shortest) {
      return length;
    }
    warnInvalid(name, report);
    return null;
  }

  /** The first keyword is the default. */
  private String keyword(String name, List<String> keywords, Report report) {
    String text = element.attribute(name, "");
    if (keywords.contains(text)) {
      return text;
    }
    warnInvalid(name, report);
    return keywords.get(0);
  }

  private void warnInvalid(String name, Report report) {
    String text = element.attribute(name, "");
    if (!text.isEmpty() && !text.equals("media")) {
      report.warnInvalid(element.line(), name, text);
    }
  }

  private static long orElse(@Nullable Long time, long fallback) {
    return time == null ? fallback : time;
  }
}
