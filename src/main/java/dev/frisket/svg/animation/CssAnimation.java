package dev.frisket.svg.animation;

import dev.frisket.svg.animation.timing.Progress;
import dev.frisket.svg.animation.value.Value;
import org.jspecify.annotations.Nullable;

/** What one {@code @keyframes} rule does to one property of an element. */
record CssAnimation(CssTiming timing, Keyframes keyframes) implements Animation {
  @Override
  public @Nullable Progress progress(long time) {
    return timing.progress(time);
  }

  @Override
  public Value apply(Value under, Progress progress, long time) {
    return keyframes.at(progress.fraction(), timing.isWaiting(time), under, time);
  }
}
