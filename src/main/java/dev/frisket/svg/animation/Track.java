package dev.frisket.svg.animation;

import dev.frisket.svg.animation.timing.Progress;
import dev.frisket.svg.animation.value.Keyword;
import dev.frisket.svg.animation.value.Value;
import dev.frisket.svg.animation.value.ValueType;
import dev.frisket.svg.resolve.LiveDocument;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** One attribute or property of one element, with the animations that are layered on it. */
final class Track {
  /**
   * What a track is of.
   *
   * @param copy the one in which the element lies, or null for the original
   */
  record Target(Element element, @Nullable AnimatedCopy copy, String name, boolean isProperty) {}

  private record Running(Animation animation, Progress progress) {}

  private final Target target;
  private final ValueType type;
  private final LongFunction<Value> base;
  private final List<Animation> animations = new ArrayList<>(1);

  // Many tracks may inherit from one, each in several key frames.
  private long sampledAt = Long.MIN_VALUE;
  private @Nullable Value sampled;

  private @Nullable Value shown;

  /**
   * Creates one with no animations.
   *
   * @param base the value without them, which changes if it follows another track
   */
  Track(Target target, ValueType type, LongFunction<Value> base) {
    this.target = target;
    this.base = base;
    this.type = type;
  }

  Target target() {
    return target;
  }

  ValueType type() {
    return type;
  }

  /** Adds an animation, which is applied after those before it that begin at the same time. */
  void add(Animation animation) {
    animations.add(animation);
    sampledAt = Long.MIN_VALUE;
  }

  /** Adds the SMIL animations of the original's track, which all copies play alike. */
  void addSmilOf(Track original) {
    original.animations.stream().filter(each -> !(each instanceof CssAnimation)).forEach(this::add);
  }

  boolean isAnimated() {
    return !animations.isEmpty();
  }

  Value at(long time) {
    Value animated = animated(time);
    return animated == null ? base.apply(time) : animated;
  }

  /** Sets the value of a time on a document, unless that has it from the time before. */
  void show(long time, LiveDocument document) {
    Value value = animated(time);
    if (Objects.equals(value, shown)) {
      return;
    }
    String text = value == null || value.equals(Keyword.ABSENT) ? null : text(value);
    if (target.isProperty()) {
      AnimatedCopy copy = target.copy();
      document.setProperty(target.element(), copy == null ? null : copy.name, target.name(), text);
    } else {
      document.setAttribute(target.element(), target.name(), text);
    }
    shown = value;
  }

  private String text(Value value) {
    boolean wrapped = type == ValueType.PATH && target.isProperty() && ValueType.isNumeric(value);
    return wrapped ? "path('" + value.text() + "')" : type.text(value);
  }

  private @Nullable Value animated(long time) {
    if (sampledAt != time) {
      sampled = sample(time);
      sampledAt = time;
    }
    return sampled;
  }

  private @Nullable Value sample(long time) {
    var running = new ArrayList<Running>(2);
    for (Animation animation : animations) {
      Progress progress = animation.progress(time);
      if (progress != null) {
        running.add(new Running(animation, progress));
      }
    }
    if (running.isEmpty()) {
      return null;
    }
    running.sort((one, other) -> Long.compare(one.progress.begin(), other.progress.begin()));
    Value value = base.apply(time);
    for (Running each : running) {
      value = each.animation.apply(value, each.progress, time);
    }
    return value;
  }
}
