package dev.frisket.cache;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;

/** A map for any thread that forgets the least recently used values once they exceed a budget. */
public final class LruCache<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long budget;
  private final ToLongBiFunction<K, V> cost;
  private long spent;

  /** Creates a cache of a number of values. */
  public LruCache(int count) {
    this(count, (key, value) -> 1);
  }

  /** Creates a cache of values whose costs, which must not change, add up to a budget. */
  public LruCache(long budget, ToLongBiFunction<K, V> cost) {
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
    return cost.applyAsLong(key, value) > budget ? value : remember(key, value);
  }

  private synchronized V remember(K key, V value) {
    V earlier = entries.putIfAbsent(key, value);
    if (earlier != null) {
      return earlier;
    }
    spent += cost.applyAsLong(key, value);
    for (var oldest = entries.entrySet().iterator(); spent > budget; oldest.remove()) {
      Map.Entry<K, V> entry = oldest.next();
      spent -= cost.applyAsLong(entry.getKey(), entry.getValue());
    }
    return value;
  }
}
