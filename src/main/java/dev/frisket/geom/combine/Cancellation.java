package dev.frisket.geom.combine;

import java.util.concurrent.CancellationException;

/** Lets an interrupt end a boolean operation, which on large paths may take seconds. */
final class Cancellation {
  private Cancellation() {}

  /** Throws if the thread is interrupted, which it then stays. */
  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("combining two paths was interrupted");
    }
  }
}
