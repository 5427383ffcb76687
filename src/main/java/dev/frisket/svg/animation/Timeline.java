package dev.frisket.svg.animation;

import dev.frisket.svg.animation.timing.Clock;
import dev.frisket.svg.animation.timing.Extent;
import dev.frisket.svg.resolve.LiveDocument;
import dev.frisket.svg.resolve.Resolver;
import dev.frisket.svg.resolve.StyleScope;
import java.util.List;

/** All the animations of a document. Times are in seconds. It serves one thread at a time. */
public final class Timeline {
  private final List<Track> tracks;
  private final Extent extent;

  private Timeline(List<Track> tracks, Extent extent) {
    this.tracks = tracks;
    this.extent = tracks.isEmpty() ? Extent.NONE : extent;
  }

  /** Reads the animations of a document that none has changed yet, given the scope of its root. */
  public static Timeline read(StyleScope root) {
    Resolver resolver = root.resolver();
    var tracks = new Tracks(resolver.cascade(), resolver.report());
    Extent extent = new SmilReader(root, tracks).read();
    var css = new CssReader(resolver.cascade(), resolver.report(), tracks);
    extent = extent.union(css.read(resolver.document().root()));
    return new Timeline(tracks.animated(), extent);
  }

  /** Returns whether no animation ever has an effect. */
  public boolean isEmpty() {
    return tracks.isEmpty();
  }

  /** Returns the time by which all has been seen. */
  public double duration() {
    return Clock.seconds(extent.duration());
  }

  /** Returns whether something moves for ever. */
  public boolean loops() {
    return extent.loops();
  }

  /** Returns the time for a still. */
  public double settled() {
    return Clock.seconds(extent.settled());
  }

  /** Gives the document the values of a time. */
  public void seek(double seconds, LiveDocument document) {
    long time = Clock.of(seconds);
    for (Track track : tracks) {
      track.show(time, document);
    }
  }
}
