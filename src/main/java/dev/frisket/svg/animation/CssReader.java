package dev.frisket.svg.animation;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.animation.Keyframes.Frame;
import dev.frisket.svg.animation.Keyframes.KeyValue;
import dev.frisket.svg.animation.timing.Clock;
import dev.frisket.svg.animation.timing.Extent;
import dev.frisket.svg.animation.value.Value;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.AnimationGrammar;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.value.Easing;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.Resolver;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Puts the animations that a document's styles name on their tracks. */
final class CssReader {

  private static final String EASING = Property.ANIMATION_TIMING_FUNCTION.toString();
  private static final String COMPOSITION = Property.ANIMATION_COMPOSITION.toString();

  /** One item of an element's {@code animation-name}, and the matching items of the others. */
  private record Item(Element element, @Nullable AnimatedCopy copy, Style style, int index) {
    String get(Property<String> property) {
      List<String> all = Syntax.split(style.get(property), ',');
      return all.get(index % all.size());
    }

    long time(Property<String> property) {
      return get(property).equals("auto") ? 0 : Clock.of(AnimationGrammar.seconds(get(property)));
    }
  }

  private final Resolver resolver;
  private final Cascade cascade;
  private final Report report;
  private final Tracks tracks;
  private final KeyframesRules rules;
  private final CopyComparison copies;
  private final List<Element> uses = new ArrayList<>();

  private Extent extent = Extent.NONE;

  CssReader(Resolver resolver, Tracks tracks) {
    this.resolver = resolver;
    cascade = resolver.cascade();
    report = resolver.report();
    this.tracks = tracks;
    rules = new KeyframesRules(cascade);
    copies = new CopyComparison(resolver, rules);
  }

  /** Reads the document's animations, and returns how long they go on. */
  Extent read() {
    if (!rules.isEmpty()) {
      read(resolver.document().root(), null);
      uses.forEach(use -> readCopy(use, null));
    }
    return extent;
  }

  private void read(Element element, @Nullable AnimatedCopy copy) {
    Style style = AnimatedCopy.styleOf(element, copy, cascade);
    if (element.isAnimation() || style.is(Property.DISPLAY, "none")) {
      return;
    }
    if (copy != null) {
      report.spend(SvgLimit.DRAWN_ELEMENTS, 1, element.line());
      tracks.copyTracks(element, copy);
    }
    List<String> names = Syntax.split(style.get(Property.ANIMATION_NAME), ',');
    // Each animation reads all the lists.
    report.spend(SvgLimit.KEY_FRAMES, (names.size() - 1L) * names.size(), element.line());
    for (int i = 0; i < names.size(); i++) {
      KeyframesRule rule = rules.named(names.get(i));
      if (rule != null) {
        report.spend(SvgLimit.ANIMATIONS, 1, element.line());
        add(rule, new Item(element, copy, style, i));
      }
    }
    if (copy == null) {
      copies.addOriginal(element);
    }
    if (element.is("use") && copy == null) {
      uses.add(element);
    } else if (element.is("use")) {
      readCopy(element, copy);
    }
    copies.inside(element).forEach(child -> read(child, copy));
  }

  /** Most copies play just what the original does, and share its tracks. Any other gets its own. */
  private void readCopy(Element use, @Nullable AnimatedCopy outer) {
    AnimatedCopy copy = copies.separateCopy(use, outer);
    if (copy != null) {
      // A separate copy takes about as much memory as an animation does.
      report.spend(SvgLimit.ANIMATIONS, 1, use.line());
      report.spend(SvgLimit.DEPTH, 1, use.line());
      cascade.overrides().separate(copy.name);
      read(copy.top, copy);
      copy.forgetStyles();
      report.refund(SvgLimit.DEPTH);
    }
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
    frames(rule, item, easing, composition)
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
      KeyframesRule rule, Item item, Easing usualEasing, String usualComposition) {
    var frames = new LinkedHashMap<Track, SortedMap<Double, Frame>>();
    for (KeyframesRule.Block block : rules.blocks(rule)) {
      Map<String, String> values =
          cascade.longhands(block.declarations(), item.style(), rule.line());
      report.spend(SvgLimit.KEY_FRAMES, block.offsets().size() * (1L + values.size()), rule.line());
      Easing easing =
          Objects.requireNonNullElse(Easing.parse(values.getOrDefault(EASING, "")), usualEasing);
      String composition = values.getOrDefault(COMPOSITION, usualComposition);
      values.keySet().removeIf(name -> name.startsWith("animation-"));
      values.forEach(
          (name, text) -> {
            Track track = tracks.property(item.element(), item.copy(), name);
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
