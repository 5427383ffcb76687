package dev.frisket.svg.load;

/** The heap that one load is expected to take, against what the JVM can give. */
final class HeapBudget {
  /** The collector needs some room to work in, and so does drawing. */
  private static final double USABLE_SHARE = 0.85;

  /** The bytes that a path segment takes, with the spare room of a path that is being built. */
  private static final int SEGMENT = 80;

  private final long heap = Runtime.getRuntime().maxMemory();
  private long reserved;

  void reserve(long bytes) {
    reserved += bytes;
  }

  /** Returns whether all that is reserved fits, with so many path segments. */
  boolean hasRoomFor(long segments) {
    return reserved + (double) SEGMENT * segments <= USABLE_SHARE * heap;
  }

  /** Returns the reason for refusing what does not fit. */
  String refusal() {
    return "too large for the Java heap of "
        + (heap >> 20)
        + " MB; allow more with -Xmx, as in JAVA_OPTS=-Xmx8g";
  }
}
