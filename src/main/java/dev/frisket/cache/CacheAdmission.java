package dev.frisket.cache;

/**
 * A cache's admission filter, like TinyLFU's doorkeeper. It remembers recent hashes in a fixed
 * space, so that what comes only once never enters the cache.
 */
public final class CacheAdmission {
  private static final int WAYS = 4;
  private static final int BUCKET_BITS = 14;

  private final int[] hashes = new int[WAYS << BUCKET_BITS];

  /**
   * The state of a random generator. Eviction is mostly oldest first, but not always, or hashes
   * that recur in a cycle could keep evicting each other.
   */
  private int random;

  /** Creates a filter that has seen nothing. */
  public CacheAdmission() {}

  /** Notes a well-mixed hash, and returns whether it has come before. */
  public boolean recur(int hash) {
    int bucket = (hash >>> -BUCKET_BITS) * WAYS;
    for (int way = 0; way < WAYS; way++) {
      if (hashes[bucket + way] == hash) {
        return true;
      }
    }
    random = random * 0x2C9277B5 + 1;
    if (random >>> 28 != 0) {
      System.arraycopy(hashes, bucket, hashes, bucket + 1, WAYS - 1);
    }
    hashes[bucket] = hash;
    return false;
  }
}
