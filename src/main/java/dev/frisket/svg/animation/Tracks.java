package dev.frisket.svg.animation;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.animation.Track.Target;
import dev.frisket.svg.animation.value.Value;
import dev.frisket.svg.animation.value.ValueReader;
import dev.frisket.svg.animation.value.ValueType;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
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

  Tracks(Cascade cascade, Report report) {
    this.cascade = cascade;
    this.report = report;
  }

  /** Returns those that have an animation. */
  List<Track> animated() {
    return tracks.values().stream().filter(Track::isAnimated).toList();
  }

  Track property(Element element, String name) {
    return track(new Target(element, name, true));
  }

  Track attribute(Element element, String name) {
    return track(new Target(element, name, false));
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
      track = new Track(target, base(target));
      tracks.put(target, track);
    }
    return track;
  }

  private LongFunction<Value> base(Target target) {
    Element element = target.element();
    if (!target.isProperty()) {
      return read(target, BaseValues.ofAttribute(element, target.name()), false);
    }
    String text = BaseValues.ofProperty(element, target.name(), cascade);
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
            new Text(target.type(), text, reader(target, css)),
            key -> key.reader().read(key.type(), key.text()));
    return time -> value;
  }

  private @Nullable Track followed(Target target, String text) {
    boolean current = text.equalsIgnoreCase("currentColor");
    if (current && !target.name().equals("color")) {
      return property(target.element(), "color");
    }
    Element parent = target.element().parent();
    return parent != null && (current || text.equalsIgnoreCase("inherit"))
        ? property(parent, target.name())
        : null;
  }

  private ValueReader reader(Target target, boolean css) {
    Element element = target.element();
    Element parent = element.parent();
    // In the font size itself, an em is the parent's.
    Style style =
        cascade.styleOf(target.name().equals("font-size") && parent != null ? parent : element);
    return new ValueReader(cascade.units(), style, css);
  }
}
