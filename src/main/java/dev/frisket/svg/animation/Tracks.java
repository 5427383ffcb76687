package dev.frisket.svg.animation;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.animation.Track.Target;
import dev.frisket.svg.animation.value.Value;
import dev.frisket.svg.animation.value.ValueReader;
import dev.frisket.svg.animation.value.ValueType;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The tracks of a document while its animations are read, and the values on them. A value that
 * comes from elsewhere, as {@code inherit} and {@code currentColor} do, follows the track there.
 */
final class Tracks {
  private record Text(ValueType type, String text, ValueReader reader) {}

  /** A value counts as one more key frame for so many characters, as each frame writes it out. */
  private static final int CHARACTERS_PER_KEY_FRAME = 100;

  private final Cascade cascade;
  private final Report report;
  private final Map<Target, Track> tracks = new LinkedHashMap<>();
  private final Map<Text, Value> values = new HashMap<>();

  /** The descriptors of each custom property that {@code @property} registers. */
  private final Map<String, Map<String, String>> registered = new HashMap<>();

  /** The tracks of each original element's properties. */
  private final Map<Element, List<Track>> originals = new HashMap<>();

  Tracks(Cascade cascade, Report report) {
    this.cascade = cascade;
    this.report = report;
    cascade
        .definitions("property")
        .forEach(rule -> registered.put(rule.prelude(), rule.descriptors()));
  }

  /** Returns those that have an animation. */
  List<Track> animated() {
    return tracks.values().stream().filter(Track::isAnimated).toList();
  }

  Track property(Element element, String name) {
    return property(element, null, name);
  }

  Track property(Element element, @Nullable AnimatedCopy copy, String name) {
    return track(new Target(element, copy, name, true));
  }

  /**
   * Gives an element in a separate copy a track for each of the original's, with its SMIL
   * animations.
   */
  void copyTracks(Element element, AnimatedCopy copy) {
    for (Track original : List.copyOf(originals.getOrDefault(element, List.of()))) {
      if (original.isAnimated()) {
        report.spend(SvgLimit.KEY_FRAMES, 1, element.line());
        property(element, copy, original.target().name()).addSmilOf(original);
      }
    }
  }

  Track attribute(Element element, String name) {
    return track(new Target(element, null, name, false));
  }

  /**
   * Reads the value of a key frame.
   *
   * @param css whether it belongs to a CSS animation
   */
  LongFunction<Value> keyValue(Track track, String text, boolean css, int line) {
    report.spend(SvgLimit.KEY_FRAMES, 1 + text.length() / CHARACTERS_PER_KEY_FRAME, line);
    Target target = track.target();
    return read(target, css ? BaseValues.spelledOut(target.name(), text) : text.strip(), css);
  }

  private Track track(Target target) {
    Track track = tracks.get(target);
    if (track == null) {
      track = new Track(target, type(target), base(target));
      tracks.put(target, track);
      if (target.isProperty() && target.copy() == null) {
        originals.computeIfAbsent(target.element(), key -> new ArrayList<>(2)).add(track);
      }
    }
    return track;
  }

  /** A custom property changes in steps, unless it is registered with a syntax. */
  private ValueType type(Target target) {
    Map<String, String> descriptors = registered.get(target.name());
    if (descriptors != null) {
      return ValueType.ofSyntax(Syntax.unquote(descriptors.getOrDefault("syntax", "*")));
    }
    return target.isProperty()
        ? ValueType.ofProperty(target.name())
        : ValueType.ofAttribute(target.name());
  }

  private LongFunction<Value> base(Target target) {
    Element element = target.element();
    if (!target.isProperty()) {
      return read(target, BaseValues.ofAttribute(element, target.name()), false);
    }
    String text = BaseValues.ofProperty(element, target.name(), style(target), cascade);
    Map<String, String> descriptors = registered.get(target.name());
    if (descriptors != null
        && text.equals("inherit")
        && (element.parent() == null || "false".equalsIgnoreCase(descriptors.get("inherits")))) {
      text = descriptors.getOrDefault("initial-value", "");
    }
    return text.isEmpty() && Property.geometry(target.name()) != null
        ? attribute(element, target.name())::at
        : read(target, text, false);
  }

  private LongFunction<Value> read(Target target, String text, boolean css) {
    Track followed = target.isProperty() ? followed(target, text) : null;
    if (followed != null) {
      return followed::at;
    }
    Value value =
        values.computeIfAbsent(
            new Text(type(target), text, reader(target, css)),
            key -> key.reader().read(key.type(), key.text()));
    return time -> value;
  }

  private @Nullable Track followed(Target target, String text) {
    boolean current = text.equalsIgnoreCase("currentColor");
    if (current && !target.name().equals("color")) {
      return property(target.element(), target.copy(), "color");
    }
    Target parent = current || text.equalsIgnoreCase("inherit") ? parent(target) : null;
    return parent == null ? null : track(parent);
  }

  /** Returns the same property of the parent, which for the top of a copy is the {@code use}. */
  private static @Nullable Target parent(Target target) {
    AnimatedCopy copy = target.copy();
    if (copy != null && target.element() == copy.top) {
      return new Target(copy.name.use(), copy.outer, target.name(), true);
    }
    Element parent = target.element().parent();
    return parent == null ? null : new Target(parent, copy, target.name(), true);
  }

  private Style style(Target target) {
    return AnimatedCopy.styleOf(target.element(), target.copy(), cascade);
  }

  private ValueReader reader(Target target, boolean css) {
    // In the font size itself, an em is the parent's.
    Target parent = target.name().equals("font-size") ? parent(target) : null;
    return new ValueReader(cascade.units(), style(parent == null ? target : parent), css);
  }
}
