package dev.frisket.render.shape;

/**
 * Remembers hashes for a while, in a fixed space. It stands at the cache's door, as in TinyLFU, so
 * that what comes only once takes no room there.
 */
final class CacheAdmission {
  private static final int WAYS = 4;
  private static final int BUCKET_BITS = 14;

  private final int[] hashes = new int[WAYS << BUCKET_BITS];

  /**
   * The oldest hash mostly gives way, but not always, or those that come in turns could oust each
   * other.
   */
  private int random;

  /** Notes a well-mixed hash, and returns whether it has come before. */
  boolean recur(int hash) {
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
