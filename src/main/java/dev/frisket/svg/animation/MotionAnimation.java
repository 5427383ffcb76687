package dev.frisket.svg.animation;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.animation.Keyframes.KeyValue;
import dev.frisket.svg.animation.timing.Progress;
import dev.frisket.svg.animation.timing.Schedule;
import dev.frisket.svg.animation.value.Keyword;
import dev.frisket.svg.animation.value.Quantity;
import dev.frisket.svg.animation.value.Sequence;
import dev.frisket.svg.animation.value.Value;
import dev.frisket.svg.animation.value.ValueType;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** An {@code animateMotion} element. Its key frames are distances along a path. */
final class MotionAnimation implements Animation {
  private final Schedule schedule;
  private final PathMeasure path;
  private final Keyframes distances;
  private final boolean additive;
  private final boolean cumulative;
  private final boolean followsPath;
  private final double degrees;

  /**
   * Reads an element.
   *
   * @param given the path of its {@code mpath} or its {@code path}, or null if it lists points
   */
  MotionAnimation(Element element, Schedule schedule, @Nullable PathMeasure given, Report report) {
    this.schedule = schedule;
    List<Vector2d> points = given == null ? points(element) : List.of();
    path = given == null ? PathMeasure.of(polyline(points)) : given;
    double[] stops = stops(element, points, path.length());
    report.spend(SvgLimit.KEY_FRAMES, stops.length, element.line());
    List<KeyValue> keys = Arrays.stream(stops).mapToObj(MotionAnimation::key).toList();
    distances = Pacing.spread(element, ValueType.GENERAL, keys, false);
    additive = SmilReader.isAdditive(element);
    cumulative = SmilReader.isCumulative(element);
    String rotate = element.attribute("rotate", "0");
    followsPath = rotate.startsWith("auto");
    degrees =
        rotate.equals("auto-reverse")
            ? 180
            : Math.toDegrees(Objects.requireNonNullElse(Numbers.angle(rotate), 0.0));
  }

  @Override
  public @Nullable Progress progress(long time) {
    return schedule.progress(time);
  }

  @Override
  public Value apply(Value under, Progress progress, long time) {
    var distance = (Quantity) distances.at(progress.fraction(), false, Keyword.ABSENT, time);
    PathMeasure.Position at = path.at(distance.value());
    double laps = cumulative ? (double) progress.iteration() : 0;
    PathMeasure.Position end = laps == 0 ? at : path.at(path.length());
    Value move =
        Sequence.call(
            "translate",
            Quantity.of(at.x() + laps * end.x()),
            Quantity.of(at.y() + laps * end.y()));
    double angle = degrees + (followsPath ? Math.toDegrees(at.angle()) : 0);
    Value motion = Sequence.list(List.of(move, Sequence.call("rotate", Quantity.of(angle))));
    return additive ? ValueType.TRANSFORM.add(under, motion) : motion;
  }

  private static KeyValue key(double distance) {
    Value value = Quantity.of(distance);
    return (under, time) -> value;
  }

  /** Returns the distances of the key points, or else of the listed points or the path's ends. */
  private static double[] stops(Element element, List<Vector2d> points, double length) {
    double[] keyPoints = Pacing.fractions(element, "keyPoints");
    if (keyPoints.length == 0 && points.isEmpty()) {
      // As in browsers, key times alone leave the speed along a path even.
      keyPoints = Pacing.fractions(element, "keyTimes");
    }
    if (keyPoints.length > 0) {
      return Arrays.stream(keyPoints).map(fraction -> fraction * length).toArray();
    }
    if (points.isEmpty()) {
      return new double[] {0, length};
    }
    double[] stops = new double[points.size()];
    for (int i = 1; i < stops.length; i++) {
      stops[i] = stops[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    return stops;
  }

  private static List<Vector2d> points(Element element) {
    var points = new ArrayList<Vector2d>();
    if (element.attribute("values") != null) {
      Pacing.items(element, "values").forEach(item -> points.add(point(item)));
    } else {
      points.add(point(element.attribute("from", "0 0")));
      points.add(
          element.attribute("to") != null
              ? point(element.attribute("to", ""))
              : point(element.attribute("by", "")).add(points.get(0)));
    }
    InvalidAnimationException.require(!points.isEmpty(), "it has no values");
    return points;
  }

  private static Vector2d point(String text) {
    InvalidAnimationException.require(!text.isEmpty(), "it has no path, values, to or by");
    double[] numbers = Numbers.list(text);
    if (numbers == null || numbers.length != 2) {
      throw new InvalidAnimationException(Printable.quote(text) + " is not a point");
    }
    return new Vector2d(numbers);
  }

  private static VectorPath polyline(List<Vector2d> points) {
    PathBuilder line = VectorPath.builder().moveTo(points.get(0).x, points.get(0).y);
    points.subList(1, points.size()).forEach(point -> line.lineTo(point.x, point.y));
    return line.build();
  }
}
