package dev.frisket.app;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * The time that is left for one file. It runs only during the file's steps, not while the file
 * waits its turn. A step that overruns is interrupted, and fails with a {@link TimeoutException} as
 * cause.
 */
final class Deadline {
  /** How long an interrupted worker gets to stop. One that waits on a pipe never does. */
  private static final long GRACE_NANOS = 1_000_000_000;

  private final boolean unlimited;
  private long nanosLeft;

  /** Allows a number of seconds, which may be infinite. */
  Deadline(double seconds) {
    unlimited = Double.isInfinite(seconds);
    nanosLeft = (long) Math.min(seconds * 1e9, Long.MAX_VALUE / 2.0);
  }

  /** Runs a step on this thread. */
  <T> T run(Supplier<T> step) {
    if (unlimited) {
      return step.get();
    }
    if (nanosLeft <= 0) {
      throw expired();
    }
    long start = System.nanoTime();
    Thread thread = Thread.currentThread();
    var ended = new CompletableFuture<Boolean>();
    var alarm =
        ended
            .completeOnTimeout(false, nanosLeft, TimeUnit.NANOSECONDS)
            .thenAccept(inTime -> interruptUnless(inTime, thread));
    try {
      return step.get();
    } catch (CancellationException e) {
      throw expired();
    } finally {
      ended.complete(true);
      // An interrupt that is on its way must not reach the thread's next step.
      alarm.join();
      Thread.interrupted();
      nanosLeft -= System.nanoTime() - start;
    }
  }

  /** Starts a step on a worker, which must be free. One that does not stop is left behind. */
  <T> CompletableFuture<T> start(Supplier<T> step, Executor workers) {
    long patience = Math.max(nanosLeft, 0) + GRACE_NANOS;
    CompletableFuture<T> result = CompletableFuture.supplyAsync(() -> run(step), workers);
    return unlimited ? result : result.orTimeout(patience, TimeUnit.NANOSECONDS);
  }

  private static void interruptUnless(boolean inTime, Thread thread) {
    if (!inTime) {
      thread.interrupt();
    }
  }

  private static CompletionException expired() {
    return new CompletionException(new TimeoutException());
  }
}
