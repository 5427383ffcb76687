package dev.frisket.svg.animation;

import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.animation.Keyframes.KeyValue;
import dev.frisket.svg.animation.timing.Extent;
import dev.frisket.svg.animation.timing.Schedule;
import dev.frisket.svg.animation.timing.TimeGraph;
import dev.frisket.svg.animation.value.Keyword;
import dev.frisket.svg.animation.value.Sequence;
import dev.frisket.svg.animation.value.Value;
import dev.frisket.svg.animation.value.ValueType;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.resolve.Shapes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Element;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Puts a document's animation elements on their tracks. */
final class SmilReader {
  private static final List<String> TRANSFORM_TYPES =
      List.of("translate", "scale", "rotate", "skewX", "skewY");

  private final StyleScope scope;
  private final Tracks tracks;

  /** Creates a reader, given the scope of the root. */
  SmilReader(StyleScope scope, Tracks tracks) {
    this.scope = scope;
    this.tracks = tracks;
  }

  static boolean isAdditive(Element element) {
    return switch (kind(element)) {
      case "by" -> true;
      case "to" -> false;
      default -> element.attribute("additive", "").equals("sum");
    };
  }

  static boolean isCumulative(Element element) {
    return element.attribute("accumulate", "").equals("sum") && !kind(element).equals("to");
  }

  /** Reads them all, and returns how long they go on. */
  Extent read() {
    Extent extent = Extent.NONE;
    var schedules = TimeGraph.solve(scope.resolver().document(), scope.resolver().report());
    for (Map.Entry<Element, Schedule> entry : schedules.entrySet()) {
      Element element = entry.getKey();
      Schedule schedule = entry.getValue();
      try {
        if (schedule.begins() && add(element, schedule)) {
          extent = extent.union(schedule.extent());
        }
      } catch (InvalidAnimationException | IllegalArgumentException e) {
        scope.note(element, element + " is ignored: " + e.getMessage());
      }
    }
    return extent;
  }

  /** Returns which attributes give the values, as SMIL names the kinds of animation. */
  private static String kind(Element element) {
    if (element.is("set")) {
      return "to";
    }
    if (element.attribute("values") != null || element.attribute("path") != null) {
      return "values";
    }
    String start = element.attribute("from", "").isEmpty() ? "" : "from-";
    if (!element.attribute("to", "").isEmpty()) {
      return start + "to";
    }
    return element.attribute("by", "").isEmpty() ? "" : start + "by";
  }

  /** Returns whether the animation takes up time. */
  private boolean add(Element element, Schedule schedule) {
    String link = element.href();
    Element target = link == null || link.isEmpty() ? element.parent() : find(element, link);
    if (target == null || !scope.resolver().passesConditions(element)) {
      return false;
    }
    if (element.is("animateMotion")) {
      var motion = new MotionAnimation(element, schedule, path(element), scope.resolver().report());
      tracks.property(target, Property.MOTION.toString()).add(motion);
      return true;
    }
    // One with nothing to animate is a timer for others.
    Track track = track(element, target);
    if (track != null) {
      track.add(animation(element, schedule, track));
    }
    return true;
  }

  private @Nullable Element find(Element from, String link, String... names) {
    return scope.resolver().references().find(from, link, names);
  }

  private @Nullable Track track(Element element, Element target) {
    String name = element.attribute("attributeName", "").replaceFirst("^\\w+:href$", "href");
    if (name.isEmpty() || (!element.is("set") && kind(element).isEmpty())) {
      return null;
    }
    boolean transform = name.equals(Cascade.transformAttribute(target));
    InvalidAnimationException.require(
        transform || !element.is("animateTransform"),
        Printable.quote(name) + " is not the transform of " + target);
    InvalidAnimationException.require(
        !transform || element.is("animateTransform"), "a transform needs <animateTransform>");
    if (transform) {
      // It animates the attribute, and a transform in CSS overrides that.
      String declared =
          scope
              .resolver()
              .cascade()
              .declared(target, scope.resolver().cascade().styleOf(target), "transform");
      boolean shows = declared == null || declared.equals(target.attribute(name, ""));
      return shows ? tracks.property(target, "transform") : null;
    }
    Property<?> property = Property.named(name);
    return property != null && property.isAttribute()
        ? tracks.property(target, name)
        : tracks.attribute(target, name);
  }

  private Animation animation(Element element, Schedule schedule, Track track) {
    if (element.is("set")) {
      var only = new Keyframes.Frame(0, key(element, track, "to"), Pacing.HOLD);
      return new SmilAnimation(schedule, new Keyframes(track.type(), List.of(only)), false, false);
    }
    List<KeyValue> keys = keys(element, track);
    InvalidAnimationException.require(!keys.isEmpty(), "it has no values");
    boolean stepwise =
        keys.stream().noneMatch(key -> ValueType.isNumeric(key.at(Keyword.ABSENT, 0)));
    return new SmilAnimation(
        schedule,
        Pacing.spread(element, track.type(), keys, stepwise),
        isAdditive(element),
        isCumulative(element));
  }

  private List<KeyValue> keys(Element element, Track track) {
    return switch (kind(element)) {
      case "from-to" -> List.of(key(element, track, "from"), key(element, track, "to"));
      case "from-by" -> {
        KeyValue from = key(element, track, "from");
        KeyValue by = key(element, track, "by");
        yield List.of(
            from,
            (under, time) -> track.type().accumulate(by.at(under, time), from.at(under, time), 1));
      }
      case "by" -> {
        KeyValue by = key(element, track, "by");
        yield List.of((under, time) -> by.at(under, time).times(0), by);
      }
      case "to" -> {
        KeyValue to = key(element, track, "to");
        yield List.of(
            element.is("animateTransform") ? startTransform(to) : SmilReader::startValue, to);
      }
      default ->
          Pacing.items(element, "values").stream().map(text -> read(element, track, text)).toList();
    };
  }

  /** Dashes grow out of none, as they do not in CSS. */
  private static Value startValue(Value under, long time) {
    return under.equals(Sequence.NONE) ? Keyword.ABSENT : under;
  }

  /**
   * SVG leaves open where a transform with only {@code to} starts. Browsers take the first function
   * under it if that is of the same type, and else zero.
   */
  private static KeyValue startTransform(KeyValue to) {
    return (under, time) -> {
      Value end = to.at(under, time);
      Value first =
          under instanceof Sequence list && !list.items().isEmpty()
              ? Sequence.list(list.items().subList(0, 1)).combine(1, end, 0)
              : null;
      return first == null ? end.times(0) : first;
    };
  }

  private KeyValue key(Element element, Track track, String attribute) {
    return read(element, track, element.attribute(attribute, ""));
  }

  private KeyValue read(Element element, Track track, String text) {
    boolean transform = element.is("animateTransform");
    LongFunction<Value> value =
        tracks.keyValue(track, transform ? function(element, text) : text, false, element.line());
    if (!isValid(track, text, value.apply(0))) {
      throw new InvalidAnimationException(
          Printable.quote(text) + " is not a valid " + track.target().name());
    }
    return (under, time) -> value.apply(time);
  }

  /** An attribute's own reader has the last word, and warns when it meets the value. */
  private static boolean isValid(Track track, String text, Value value) {
    Property<?> property =
        track.target().isProperty() ? Property.named(track.target().name()) : null;
    if (ValueType.isNumeric(value) || track.type() == ValueType.TRANSFORM) {
      return ValueType.isNumeric(value);
    }
    return property == null
        ? !track.type().needsNumbers() || text.equals("auto")
        : property.accepts(text) || text.equals("inherit") || text.contains("var(");
  }

  private static String function(Element element, String arguments) {
    String type = element.attribute("type", "translate");
    InvalidAnimationException.require(
        TRANSFORM_TYPES.contains(type), Printable.quote(type) + " is not a type of transform");
    return type + "(" + arguments + ")";
  }

  /** Returns the path that a motion is given, or null if it has none. */
  private @Nullable PathMeasure path(Element motion) {
    for (Element child : motion.children()) {
      String link = child.is("mpath") ? child.href() : null;
      Element shape = link == null ? null : find(child, link);
      if (shape != null && Shapes.isShape(shape)) {
        return scope.resolver().shapes().measures().of(shape, scope.at(shape));
      }
    }
    VectorPath own = Shapes.parse(motion.attribute("path", ""), motion, scope);
    return own.isEmpty() ? null : PathMeasure.of(own);
  }
}
