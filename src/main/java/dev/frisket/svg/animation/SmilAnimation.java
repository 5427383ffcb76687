package dev.frisket.svg.animation;

import dev.frisket.svg.animation.timing.Progress;
import dev.frisket.svg.animation.timing.Schedule;
import dev.frisket.svg.animation.value.Value;
import dev.frisket.svg.animation.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * An {@code animate}, {@code set} or {@code animateTransform} element.
 *
 * @param additive whether it adds to the value under it
 * @param cumulative whether each iteration starts where the one before has ended
 */
record SmilAnimation(Schedule schedule, Keyframes keyframes, boolean additive, boolean cumulative)
    implements Animation {
  @Override
  public @Nullable Progress progress(long time) {
    return schedule.progress(time);
  }

  @Override
  public Value apply(Value under, Progress progress, long time) {
    ValueType type = keyframes.type();
    Value value = keyframes.at(progress.fraction(), false, under, time);
    if (cumulative && progress.iteration() > 0) {
      value = type.accumulate(value, keyframes.last(under, time), (double) progress.iteration());
    }
    return additive ? type.add(under, value) : value;
  }
}
