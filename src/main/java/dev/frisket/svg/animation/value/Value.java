package dev.frisket.svg.animation.value;

import org.jspecify.annotations.Nullable;

/** A value of an attribute or a property. Those of one form can be scaled and added. */
public sealed interface Value permits Keyword, Quantity, Rgba, PathData, Sequence {
  /** Returns the weighted sum of this and another, or null if the two differ in form. */
  @Nullable Value combine(double weight, Value other, double otherWeight);

  /** Returns how far another value is from this, or NaN if that has no meaning. */
  default double distance(Value other) {
    return Double.NaN;
  }

  /** Appends this in the syntax that it was read from. */
  void write(StringBuilder out);

  /** Returns this multiplied by a factor. */
  default Value times(double factor) {
    Value product = combine(factor, this, 0);
    return product == null ? this : product;
  }

  /** Returns what {@link #write} appends. */
  default String text() {
    var out = new StringBuilder(32);
    write(out);
    return out.toString();
  }
}
