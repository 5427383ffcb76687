package dev.frisket.svg.animation;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.animation.Keyframes.Frame;
import dev.frisket.svg.animation.Keyframes.KeyValue;
import dev.frisket.svg.animation.timing.Clock;
import dev.frisket.svg.animation.timing.Extent;
import dev.frisket.svg.animation.value.Value;
import dev.frisket.svg.css.AtRule;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.AnimationGrammar;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.value.Easing;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;

/** Puts the animations that a document's styles name on their tracks. */
final class CssReader {
  private static final String EASING = Property.ANIMATION_TIMING_FUNCTION.toString();
  private static final String COMPOSITION = Property.ANIMATION_COMPOSITION.toString();

  /** One item of an element's {@code animation-name}, and the matching items of the others. */
  private record Item(Element element, Style style, int index) {
    String get(Property<String> property) {
      List<String> all = Syntax.split(style.get(property), ',');
      return all.get(index % all.size());
    }

    long time(Property<String> property) {
      return get(property).equals("auto") ? 0 : Clock.of(AnimationGrammar.seconds(get(property)));
    }
  }

  private final Cascade cascade;
  private final Report report;
  private final Tracks tracks;
  private final Map<String, KeyframesRule> rules = new HashMap<>();
  private final Map<KeyframesRule, List<KeyframesRule.Block>> blocks = new HashMap<>();
  private Extent extent = Extent.NONE;

  CssReader(Cascade cascade, Report report, Tracks tracks) {
    this.cascade = cascade;
    this.report = report;
    this.tracks = tracks;
    for (AtRule rule : cascade.definitions("keyframes")) {
      rules.put(Syntax.unquote(rule.prelude()), new KeyframesRule(rule.body(), rule.line()));
    }
  }

  /** Reads those of an element and all inside it, and returns how long they go on. */
  Extent read(Element element) {
    if (rules.isEmpty()
        || element.isAnimation()
        || cascade.styleOf(element).is(Property.DISPLAY, "none")) {
      return extent;
    }
    Style style = cascade.styleOf(element);
    List<String> names = Syntax.split(style.get(Property.ANIMATION_NAME), ',');
    // Each animation reads all the lists.
    report.spend(SvgLimit.KEY_FRAMES, (names.size() - 1L) * names.size(), element.line());
    for (int i = 0; i < names.size(); i++) {
      KeyframesRule rule =
          names.get(i).equals("none") ? null : rules.get(Syntax.unquote(names.get(i)));
      if (rule != null) {
        report.spend(SvgLimit.ANIMATIONS, 1, element.line());
        add(rule, new Item(element, style, i));
      }
    }
    element.children().forEach(this::read);
    return extent;
  }

  private void add(KeyframesRule rule, Item item) {
    var timing =
        new CssTiming(
            item.time(Property.ANIMATION_DELAY),
            item.time(Property.ANIMATION_DURATION),
            AnimationGrammar.count(item.get(Property.ANIMATION_ITERATION_COUNT)),
            item.get(Property.ANIMATION_DIRECTION),
            item.get(Property.ANIMATION_FILL_MODE),
            item.get(Property.ANIMATION_PLAY_STATE).equals("paused"));
    Easing easing =
        Objects.requireNonNull(Easing.parse(item.get(Property.ANIMATION_TIMING_FUNCTION)));
    String composition = item.get(Property.ANIMATION_COMPOSITION);
    frames(rule, item.element(), easing, composition)
        .forEach(
            (track, frames) -> {
              frames.putIfAbsent(0.0, new Frame(0, KeyValue.UNDER, easing));
              frames.putIfAbsent(1.0, new Frame(1, KeyValue.UNDER, easing));
              var keyframes = new Keyframes(track.type(), new ArrayList<>(frames.values()));
              track.add(new CssAnimation(timing, keyframes));
              extent = extent.union(timing.extent());
            });
  }

  /** Returns each property's key frames by offset. Of two at one offset, the later one holds. */
  private Map<Track, SortedMap<Double, Frame>> frames(
      KeyframesRule rule, Element element, Easing usualEasing, String usualComposition) {
    var frames = new LinkedHashMap<Track, SortedMap<Double, Frame>>();
    for (KeyframesRule.Block block : blocks.computeIfAbsent(rule, KeyframesRule::blocks)) {
      Map<String, String> values = cascade.longhands(block.declarations(), element, rule.line());
      report.spend(SvgLimit.KEY_FRAMES, block.offsets().size() * (1L + values.size()), rule.line());
      Easing easing =
          Objects.requireNonNullElse(Easing.parse(values.getOrDefault(EASING, "")), usualEasing);
      String composition = values.getOrDefault(COMPOSITION, usualComposition);
      values.keySet().removeIf(name -> name.startsWith("animation-"));
      values.forEach(
          (name, text) -> {
            Track track = tracks.property(element, name);
            KeyValue key = key(track, tracks.keyValue(track, text, true, rule.line()), composition);
            Map<Double, Frame> own = frames.computeIfAbsent(track, first -> new TreeMap<>());
            block.offsets().forEach(offset -> own.put(offset, new Frame(offset, key, easing)));
          });
    }
    return frames;
  }

  private static KeyValue key(Track track, LongFunction<Value> value, String composition) {
    return switch (composition) {
      case "add" -> (under, time) -> track.type().add(under, value.apply(time));
      case "accumulate" -> (under, time) -> track.type().compound(under, value.apply(time));
      default -> (under, time) -> value.apply(time);
    };
  }
}
