package dev.frisket.text.glyph;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A map for any thread that forgets the least recently used values once they exceed a budget. */
public final class LruCache<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long budget;
  private final ToLongFunction<V> cost;
  private long spent;

  /** Creates a cache of a number of values. */
  public LruCache(int count) {
    this(count, value -> 1);
  }

  /** Creates a cache of values whose costs, which must not change, add up to a budget. */
  public LruCache(long budget, ToLongFunction<V> cost) {
    this.budget = budget;
    this.cost = cost;
  }

  /** Returns a key's value. A missing one is computed with no lock held, so that may come here. */
  public V get(K key, Function<K, V> compute) {
    synchronized (this) {
      V known = entries.get(key);
      if (known != null) {
        return known;
      }
    }
    V value = compute.apply(key);
    return cost.applyAsLong(value) > budget ? value : remember(key, value);
  }

  private synchronized V remember(K key, V value) {
    V earlier = entries.putIfAbsent(key, value);
    if (earlier != null) {
      return earlier;
    }
    spent += cost.applyAsLong(value);
    for (Iterator<V> oldest = entries.values().iterator(); spent > budget; oldest.remove()) {
      spent -= cost.applyAsLong(oldest.next());
    }
    return value;
  }
}
