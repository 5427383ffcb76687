package dev.frisket.svg.animation;

import dev.frisket.svg.animation.timing.Progress;
import dev.frisket.svg.animation.value.Value;
import org.jspecify.annotations.Nullable;

/** One animation of one attribute or property. */
interface Animation {
  /** Returns the progress at a time, or null if this has no effect then. */
  @Nullable Progress progress(long time);

  /** Returns the value at a time, given the progress then and the value without this animation. */
  Value apply(Value under, Progress progress, long time);
}
