package dev.frisket.cache;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Decides what a cache that is used frame by frame lets go. A new entry is on probation: unless a
 * later frame uses it, it goes, so that what is drawn once does not fill the cache. Over its
 * budget, the cache loses the least recently used entries.
 */
public final class EvictionPolicy<E extends EvictionPolicy.Entry> {
  /** Something in a cache. */
  public interface Entry {
    /** Returns the {@link #frame} that last used it. */
    long lastFrame();

    /** Returns whether it is known to be wanted again, and so is spared probation. */
    default boolean isLasting() {
      return false;
    }
  }

  /** The cache that a policy governs. */
  public interface Cache<E> {
    /** Returns all that it holds. */
    Collection<E> entries();

    /** Returns the memory that its entries take. */
    long bytes();

    /** Removes an entry and frees it. */
    void evict(E entry);
  }

  private record Newcomer<E>(E entry, long frame) {}

  private final Cache<E> cache;
  private final int probation;
  private final Deque<Newcomer<E>> newcomers = new ArrayDeque<>();
  private long frame = 1;

  /** Creates a policy under which a new entry has so many frames to be used again in. */
  public EvictionPolicy(Cache<E> cache, int probation) {
    this.cache = cache;
    this.probation = probation;
  }

  /** Returns the number of the current frame, from 1. */
  public long frame() {
    return frame;
  }

  /** Starts the probation of an entry that has just been added. */
  public void admit(E entry) {
    newcomers.add(new Newcomer<>(entry, frame));
  }

  /** Evicts what has failed its probation, and then down to a budget in bytes. */
  public void endFrame(long budget) {
    while (!newcomers.isEmpty() && newcomers.element().frame <= frame - probation) {
      Newcomer<E> newcomer = newcomers.remove();
      if (newcomer.entry.lastFrame() == newcomer.frame && !newcomer.entry.isLasting()) {
        cache.evict(newcomer.entry);
      }
    }
    if (cache.bytes() > budget) {
      // Going well below the budget makes the sort a rare event.
      makeRoom(budget - budget / 4);
      evictDownTo(budget, frame);
    }
    frame++;
  }

  /** Evicts towards a budget, but spares what this frame has used, since draws may wait for it. */
  public void makeRoom(long budget) {
    evictDownTo(budget, frame - 1);
  }

  private void evictDownTo(long budget, long lastExpendableFrame) {
    if (cache.bytes() <= budget) {
      return;
    }
    List<E> entries = new ArrayList<>(cache.entries());
    entries.sort(Comparator.comparingLong(Entry::lastFrame));
    Set<E> evicted = Collections.newSetFromMap(new IdentityHashMap<>());
    for (E entry : entries) {
      if (cache.bytes() <= budget || entry.lastFrame() > lastExpendableFrame) {
        break;
      }
      cache.evict(entry);
      evicted.add(entry);
    }
    newcomers.removeIf(newcomer -> evicted.contains(newcomer.entry));
  }
}
