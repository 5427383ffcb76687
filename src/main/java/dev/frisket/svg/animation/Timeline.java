package dev.frisket.svg.animation;

import dev.frisket.svg.animation.timing.Clock;
import dev.frisket.svg.animation.timing.Extent;
import dev.frisket.svg.resolve.Extensions;
import dev.frisket.svg.resolve.LiveDocument;
import dev.frisket.svg.resolve.Resolver;
import dev.frisket.svg.resolve.StyleScope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the animations of a document. Times are in seconds. It serves one thread at a time. */
public final class Timeline implements Extensions.Playback {
  private final List<Track> tracks;
  private final boolean empty;
  private final Extent extent;

  private Timeline(List<Track> tracks, boolean empty, Extent extent) {
    this.tracks = tracks;
    this.empty = empty;
    this.extent = empty ? Extent.NONE : extent;
  }

  /** Reads the animations of a document that none has changed yet, given the scope of its root. */
  public static Timeline read(StyleScope root) {
    Resolver resolver = root.resolver();
    var tracks = new Tracks(resolver.cascade(), resolver.report());
    Extent extent = new SmilReader(root, tracks).read();
    var css = new CssReader(resolver, tracks);
    extent = extent.union(css.read());
    List<Track> animated = tracks.animated();
    return new Timeline(animated, animated.isEmpty(), extent);
  }

  /**
   * Returns a document's timeline, if it has one, lengthened by those of the images that it shows.
   */
  public static Timeline withImages(@Nullable Timeline own, List<Extensions.Playback> images) {
    Extent all = own == null ? Extent.NONE : own.extent;
    for (Extensions.Playback image : images) {
      all = all.union(((Timeline) image).extent);
    }
    return new Timeline(own == null ? List.of() : own.tracks, false, all);
  }

  @Override
  public boolean isEmpty() {
    return empty;
  }

  /** Returns the time by which all has been seen. */
  public double duration() {
    return Clock.seconds(extent.duration());
  }

  /** Returns whether something moves for ever. */
  public boolean loops() {
    return extent.loops();
  }

  @Override
  public double settled() {
    return Clock.seconds(extent.settled());
  }

  @Override
  public void seek(double seconds, LiveDocument document) {
    long time = Clock.of(seconds);
    for (Track track : tracks) {
      track.show(time, document);
    }
    document.seekImages(seconds);
  }
}
