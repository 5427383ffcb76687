package dev.frisket.svg.css.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An easing function: turns the share of the time that has passed into the share of the way. */
public sealed interface Easing {
  /** Returns the share of the way at a share of the time, from 0 to 1. It may overshoot. */
  double at(double time);

  /** Like {@link #at}, but where there is a step, returns its foot. */
  default double before(double time) {
    return at(time);
  }

  /** Reads a keyword or a function, or returns null. */
  static @Nullable Easing parse(String text) {
    Syntax.Call call = Syntax.call(text);
    List<String> arguments =
        call == null ? List.of() : Syntax.split(Syntax.lower(call.arguments()), ',');
    return switch (call == null ? Syntax.lower(text) : call.name() + "()") {
      case "linear" -> Polyline.LINEAR;
      case "ease" -> new Bezier(0.25, 0.1, 0.25, 1);
      case "ease-in" -> new Bezier(0.42, 0, 1, 1);
      case "ease-out" -> new Bezier(0, 0, 0.58, 1);
      case "ease-in-out" -> new Bezier(0.42, 0, 0.58, 1);
      case "step-start" -> new Steps(1, true, false);
      case "step-end" -> new Steps(1, false, true);
      case "cubic-bezier()" -> Bezier.parse(String.join(",", arguments));
      case "steps()" -> Steps.parse(arguments);
      case "linear()" -> Polyline.parse(arguments);
      default -> null;
    };
  }

  /** A cubic curve from (0, 0) to (1, 1), with time across. */
  record Bezier(double x1, double y1, double x2, double y2) implements Easing {
    private static final double TOLERANCE = 1e-9;
    private static final int MAX_STEPS = 40;

    /** Reads the four coordinates, or returns null. */
    public static @Nullable Bezier parse(String text) {
      double[] v = Numbers.list(text);
      return v != null && v.length == 4 && Math.min(v[0], v[2]) >= 0 && Math.max(v[0], v[2]) <= 1
          ? new Bezier(v[0], v[1], v[2], v[3])
          : null;
    }

    /** Finds the curve's parameter by Newton's method, and by halving where that would stray. */
    @Override
    public double at(double time) {
      double low = 0;
      double high = 1;
      double t = time;
      for (int step = 0; step < MAX_STEPS; step++) {
        double error = cubic(x1, x2, t) - time;
        if (Math.abs(error) < TOLERANCE) {
          break;
        }
        low = error < 0 ? t : low;
        high = error < 0 ? high : t;
        double next = t - error / slope(t);
        t = next > low && next < high ? next : (low + high) / 2;
      }
      return cubic(y1, y2, t);
    }

    private double slope(double t) {
      return 3 * ((1 - t) * (1 - t) * x1 + 2 * (1 - t) * t * (x2 - x1) + t * t * (1 - x2));
    }

    private static double cubic(double first, double second, double t) {
      return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
    }
  }

  /** So many spans of standing still, with jumps between them and perhaps at the ends. */
  record Steps(int count, boolean jumpsAtStart, boolean jumpsAtEnd) implements Easing {
    /** 0.3 of the time is three of ten steps, though the product falls short in binary. */
    private static final double ROUNDING = 1e-9;

    private static @Nullable Steps parse(List<String> arguments) {
      Double count = Numbers.number(arguments.get(0));
      if (count == null || count < 1 || count % 1 != 0 || arguments.size() > 2) {
        return null;
      }
      return switch (arguments.size() == 1 ? "end" : arguments.get(1)) {
        case "start", "jump-start" -> new Steps(count.intValue(), true, false);
        case "end", "jump-end" -> new Steps(count.intValue(), false, true);
        case "jump-both" -> new Steps(count.intValue(), true, true);
        case "jump-none" -> count < 2 ? null : new Steps(count.intValue(), false, false);
        default -> null;
      };
    }

    @Override
    public double at(double time) {
      return height(Math.floor(time * count + ROUNDING));
    }

    @Override
    public double before(double time) {
      return height(Math.floor(time * count - ROUNDING));
    }

    private double height(double span) {
      double jumps = count - 1.0 + (jumpsAtStart ? 1 : 0) + (jumpsAtEnd ? 1 : 0);
      return Math.max(0, Math.min((span + (jumpsAtStart ? 1 : 0)) / jumps, 1));
    }
  }

  /** Straight lines through points. */
  record Polyline(List<Double> times, List<Double> ways) implements Easing {
    /** Constant speed. */
    public static final Polyline LINEAR = new Polyline(List.of(0.0, 1.0), List.of(0.0, 1.0));

    /** Each stop is a share of the way, and up to two times at which that is reached. */
    private static @Nullable Polyline parse(List<String> stops) {
      var times = new ArrayList<Double>();
      var ways = new ArrayList<Double>();
      for (String stop : stops) {
        List<String> words = new ArrayList<>(Syntax.words(stop));
        Double way = takeNumber(words);
        if (way == null || words.size() > 2) {
          return null;
        }
        for (String word : words.isEmpty() ? List.of("") : words) {
          Double time = word.endsWith("%") ? Numbers.numberOrPercent(word, 1) : null;
          if (time == null && !word.isEmpty()) {
            return null;
          }
          times.add(time == null ? Double.NaN : time);
          ways.add(way);
        }
      }
      return stops.size() < 2 ? null : new Polyline(spread(times), ways);
    }

    private static @Nullable Double takeNumber(List<String> words) {
      int place = words.isEmpty() || !words.get(0).endsWith("%") ? 0 : words.size() - 1;
      return words.isEmpty() ? null : Numbers.number(words.remove(place));
    }

    /** Makes the times rise, and spaces those that are not given evenly. */
    private static List<Double> spread(List<Double> times) {
      int last = times.size() - 1;
      times.set(0, times.get(0).isNaN() ? 0 : times.get(0));
      times.set(last, times.get(last).isNaN() ? 1 : times.get(last));
      for (int given = 0, next = 1; next <= last; next++) {
        if (!times.get(next).isNaN()) {
          double start = times.get(given);
          double span = Math.max(times.get(next) - start, 0);
          for (int i = given + 1; i <= next; i++) {
            times.set(i, start + span * (i - given) / (next - given));
          }
          given = next;
        }
      }
      return times;
    }

    @Override
    public double at(double time) {
      int end = 1;
      while (end < times.size() - 1 && times.get(end) <= time) {
        end++;
      }
      double span = times.get(end) - times.get(end - 1);
      double share = span == 0 ? 1 : (time - times.get(end - 1)) / span;
      return ways.get(end - 1) * (1 - share) + ways.get(end) * share;
    }
  }
}
