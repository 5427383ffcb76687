package dev.frisket.svg.css;

import java.util.ArrayList;
import java.util.List;

/** A media query and those inside it. Which of them hold is known once the root is measured. */
final class MediaScope {
  private final String query;
  private final List<MediaScope> inner = new ArrayList<>();
  private boolean holds = true;

  MediaScope(String query) {
    this.query = query;
  }

  MediaScope inner(String query) {
    var scope = new MediaScope(query);
    inner.add(scope);
    return scope;
  }

  boolean holds() {
    return holds;
  }

  /** Decides this and all inside it, and returns whether any has changed. */
  boolean decide(MediaQuery media, boolean outerHolds) {
    boolean before = holds;
    holds = outerHolds && media.holds(query);
    boolean changed = holds != before;
    for (MediaScope scope : inner) {
      changed |= scope.decide(media, holds);
    }
    return changed;
  }
}
