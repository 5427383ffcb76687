package dev.frisket.convert;

import java.util.concurrent.ThreadFactory;

/** Makes the threads that work in the background, and keep no program from ending. */
public final class Daemons {
  private Daemons() {}

  /** A thread outlives the request that happens to start it, so it inherits no thread locals. */
  public static ThreadFactory named(String name) {
    return work -> {
      var thread = new Thread(null, work, name, 0, false);
      thread.setDaemon(true);
      return thread;
    };
  }
}
