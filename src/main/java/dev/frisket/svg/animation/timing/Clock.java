package dev.frisket.svg.animation.timing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Times, as whole microseconds. In them 0.1 s and 0.2 s make exactly 0.3 s, so an animation that
 * follows another leaves no gap, and a cycle repeats exactly.
 */
public final class Clock {
  /** An indefinite or unresolved time. The sum of a few times cannot overflow. */
  public static final long NEVER = Long.MAX_VALUE / 8;

  private static final double PER_SECOND = 1e6;

  private static final Pattern COUNT =
      Pattern.compile("((?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?)(h|min|s|ms)?");
  private static final Pattern DIAL =
      Pattern.compile("(?:(\\d++):)?([0-5]\\d):([0-5]\\d(?:\\.\\d++)?)");

  private Clock() {}

  /** Returns the time of so many seconds. A finite number gives a finite time. */
  public static long of(double seconds) {
    return Math.max(1 - NEVER, Math.min(Math.round(seconds * PER_SECOND), NEVER - 1));
  }

  /** Returns a time in seconds. */
  public static double seconds(long time) {
    return time / PER_SECOND;
  }

  /** Returns a sum, which is {@link #NEVER} if either time is. */
  public static long plus(long time, long other) {
    return time == NEVER || other == NEVER
        ? NEVER
        : Math.max(1 - NEVER, Math.min(time + other, NEVER));
  }

  /** Returns a duration repeated so often, which may be for ever. */
  public static long times(long duration, double count) {
    return duration == NEVER ? NEVER : Math.min(Math.round(duration * count), NEVER);
  }

  /** Reads a clock value, such as {@code 250ms} or {@code 01:30}, or returns null. */
  static @Nullable Long parse(String text) {
    Matcher count = COUNT.matcher(text);
    if (count.matches()) {
      return of(Double.parseDouble(count.group(1)) * unit(count.group(2)));
    }
    Matcher dial = DIAL.matcher(text);
    if (!dial.matches()) {
      return null;
    }
    double hours = dial.group(1) == null ? 0 : Double.parseDouble(dial.group(1));
    return of(
        hours * 3600 + Integer.parseInt(dial.group(2)) * 60 + Double.parseDouble(dial.group(3)));
  }

  /** Reads a clock value that may have a sign, or returns null. */
  static @Nullable Long parseOffset(String text) {
    boolean negative = text.startsWith("-");
    Long size = parse(negative || text.startsWith("+") ? text.substring(1).strip() : text);
    return size != null && negative ? Long.valueOf(-size) : size;
  }

  private static double unit(@Nullable String name) {
    return switch (name == null ? "s" : name) {
      case "h" -> 3600;
      case "min" -> 60;
      case "ms" -> 0.001;
      default -> 1;
    };
  }
}
