package dev.frisket.svg.animation;

import dev.frisket.svg.animation.value.Value;
import dev.frisket.svg.animation.value.ValueType;
import dev.frisket.svg.css.value.Easing;
import java.util.List;

/**
 * The values that one iteration of an animation passes through.
 *
 * @param frames in the order of their offsets, of which the first is 0
 */
record Keyframes(ValueType type, List<Frame> frames) {
  /** A value that may depend on the one under the animation, and on other tracks. */
  interface KeyValue {
    /** The value under the animation. */
    KeyValue UNDER = (under, time) -> under;

    Value at(Value under, long time);
  }

  /**
   * One key frame.
   *
   * @param offset the fraction of an iteration at which it is reached
   * @param easing that of the way to the next frame
   */
  record Frame(double offset, KeyValue key, Easing easing) {}

  /**
   * Returns the value at a fraction of an iteration.
   *
   * @param waiting whether the animation is yet to begin, and so has not taken a step that it
   *     begins with
   */
  Value at(double fraction, boolean waiting, Value under, long time) {
    int index = lastReached(fraction);
    Frame from = frames.get(index);
    if (index == frames.size() - 1) {
      return from.key.at(under, time);
    }
    Frame to = frames.get(index + 1);
    double share = (fraction - from.offset) / (to.offset - from.offset);
    double eased = waiting ? from.easing.before(share) : from.easing.at(share);
    return type.interpolate(from.key.at(under, time), to.key.at(under, time), eased);
  }

  /** Returns the value that an iteration ends with. */
  Value last(Value under, long time) {
    return frames.get(frames.size() - 1).key.at(under, time);
  }

  private int lastReached(double fraction) {
    int low = 0;
    int high = frames.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (frames.get(middle).offset <= fraction) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
