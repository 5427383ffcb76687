package dev.frisket.app.view;

import dev.frisket.svg.Svg;
import java.util.function.LongSupplier;

/** The time at which the viewer shows an animated document. It runs by a clock, or is paused. */
final class Playback {
  /** How far a step goes, in seconds. */
  static final double STEP = 1.0 / 30;

  private final LongSupplier nanoClock;
  private double duration;
  private boolean loops;
  private boolean paused;

  /** The time in seconds, when the clock was at {@link #since}. */
  private double time;

  private long since;

  Playback(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
  }

  /** Takes up a document from its start. One that is paused stays where it is, for editing. */
  void load(Svg svg) {
    duration = svg.duration();
    loops = svg.loops();
    seek(paused ? time : 0);
  }

  /** Leaves the document, so that the next one plays. */
  void eject() {
    duration = 0;
    loops = false;
    paused = false;
  }

  boolean hasMotion() {
    return duration > 0;
  }

  double duration() {
    return duration;
  }

  /** Returns the time now, which stops at the end unless the document loops. */
  double time() {
    double now = paused ? time : time + (nanoClock.getAsLong() - since) / 1e9;
    return loops ? now : Math.min(now, duration);
  }

  /** Returns the time on a bar that is one duration long. */
  double position() {
    double now = time();
    return now <= duration ? now : now % duration;
  }

  boolean isRunning() {
    return !paused && (loops || time() < duration);
  }

  /** Pauses, or plays on, or from the end plays again. */
  void toggle() {
    boolean running = isRunning();
    seek(loops || time() < duration ? time() : 0);
    paused = running;
  }

  void step(int steps) {
    pauseAt(time() + steps * STEP);
  }

  void pauseAt(double seconds) {
    seek(seconds);
    paused = true;
  }

  void seek(double seconds) {
    time = Math.max(seconds, 0);
    since = nanoClock.getAsLong();
  }
}
