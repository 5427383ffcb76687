package dev.frisket.bench.compare;

import java.util.List;

/**
 * Times lanes against each other. They take turns frame by frame, each round starting with the
 * next, so that a change in the machine's speed falls on all alike.
 */
final class Heat {
  private static final long ROUNDS_NANOS = 7_000_000_000L;
  private static final int MIN_ROUNDS = 3;
  private static final int MAX_ROUNDS = 35;

  private Heat() {}

  static void run(List<Lane> lanes) {
    lanes.forEach(Lane::warmUp);
    long end = System.nanoTime() + ROUNDS_NANOS;
    for (int round = 0;
        round < MIN_ROUNDS || (round < MAX_ROUNDS && System.nanoTime() < end);
        round++) {
      for (int i = 0; i < lanes.size(); i++) {
        lanes.get((round + i) % lanes.size()).time(1 + round);
      }
    }
    lanes.forEach(Lane::check);
  }
}
