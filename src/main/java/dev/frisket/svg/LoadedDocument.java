package dev.frisket.svg;

import dev.frisket.geom.Rect;
import dev.frisket.svg.animation.Timeline;
import dev.frisket.svg.css.Overrides.Restyling;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.BlankPicture;
import dev.frisket.svg.resolve.Extensions;
import dev.frisket.svg.resolve.LiveDocument;
import dev.frisket.svg.resolve.Root;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Placements;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What all the {@link Svg}s of one load share. It holds the document in the state that was last
 * asked for, and goes from there to the next; the trees that it hands out never change.
 */
final class LoadedDocument {
  /** A time in seconds, and the elements that are restyled. */
  record State(double time, Map<Element, Restyling> styles) {
    /** Stands in for a record's own equals, which takes a starting JVM 10 ms to link. */
    boolean matches(State other) {
      return time == other.time && styles.equals(other.styles);
    }

    State at(double seconds) {
      return new State(seconds, styles);
    }

    State with(Element element, @Nullable Restyling restyling) {
      var changed = new HashMap<>(styles);
      changed.compute(element, (key, earlier) -> restyling);
      return new State(time, changed);
    }
  }

  final Document document;
  final Report report;
  final Rect size;

  /** Null unless something is animated, and then no class of animation is loaded. */
  @Nullable Timeline timeline;

  private Root root;
  private @Nullable LiveDocument live;
  private Map<Element, Restyling> styles = Map.of();
  private @Nullable State shown;
  private Node tree = Group.EMPTY;
  private @Nullable Map<Element, Node> placed;

  LoadedDocument(Document document, @Nullable Path folder, SvgOptions options, Report report) {
    this.document = document;
    this.report = report;
    root =
        new Root(document, options, Links.of(folder, options, report), report, new AllExtensions());
    size = root.size();
    boolean plays = options.playsAnimation() && root.scope().resolver().hasAnimation();
    Timeline read = plays ? Timeline.read(root.scope()) : null;
    timeline = read == null || read.isEmpty() ? null : read;
    // Drawing finds the images. The state that it leaves is kept, unless they are animated.
    whole(settled());
    List<Extensions.Playback> images = root.scope().resolver().images().animations();
    if (!images.isEmpty()) {
      timeline = Timeline.withImages(timeline, images);
      shown = null;
    }
  }

  /** Returns the state for a still. */
  State settled() {
    return new State(timeline == null ? 0 : timeline.settled(), Map.of());
  }

  /** Returns all that the document draws in a state. */
  synchronized Node whole(State state) {
    if (shown == null || !state.matches(shown)) {
      shown = null;
      placed = null;
      if (timeline != null || live != null || !state.styles().isEmpty()) {
        change(state);
      }
      tree = root.resolve();
      shown = state;
    }
    return tree;
  }

  /** Returns an element in the document's pixels. One that is not drawable is empty. */
  synchronized Node element(Element element, State state) {
    Node whole = whole(state);
    if (placed == null) {
      placed = Placements.ofNamed(whole);
    }
    Node inPlace = placed.get(element);
    return inPlace != null ? Root.isolated(inPlace) : report.apart(() -> root.defined(element));
  }

  /** Warns why the state that was last asked for paints nothing. */
  synchronized void explainBlank() {
    BlankPicture.explain(root);
  }

  /** Returns the warnings so far. */
  synchronized List<SvgWarning> warnings() {
    return report.warnings();
  }

  private void change(State state) {
    LiveDocument changing = live == null ? new LiveDocument(root) : live;
    live = changing;
    report.beginFrame();
    if (timeline != null) {
      timeline.seek(state.time(), changing);
    }
    restyle(state.styles(), changing);
    root = changing.root();
  }

  private void restyle(Map<Element, Restyling> wanted, LiveDocument changing) {
    for (Element element : styles.keySet()) {
      if (!wanted.containsKey(element)) {
        changing.setRestyling(element, null);
      }
    }
    wanted.forEach(
        (element, restyling) -> {
          if (!Objects.equals(restyling, styles.get(element))) {
            changing.setRestyling(element, restyling);
          }
        });
    styles = wanted;
  }
}
