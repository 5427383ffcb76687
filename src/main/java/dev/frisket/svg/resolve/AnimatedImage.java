package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An SVG image with animations, which run by the clock of the document that shows it. */
final class AnimatedImage {
  final Extensions.Playback playback;

  /** The elements that show it. */
  final Set<Element> users = new HashSet<>();

  private final LiveDocument document;
  private @Nullable Rect size;

  AnimatedImage(Root root, Extensions.Playback playback) {
    this.playback = playback;
    document = new LiveDocument(root);
  }

  /** Returns the image in some room at a time, or for NaN in its settled state. */
  Node resolve(Rect room, double seconds) {
    if (!room.equals(size)) {
      document.resize(room);
      size = room;
    }
    playback.seek(Double.isNaN(seconds) ? playback.settled() : seconds, document);
    return document.root().resolve();
  }
}
