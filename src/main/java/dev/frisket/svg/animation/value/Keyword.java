package dev.frisket.svg.animation.value;

import org.jspecify.annotations.Nullable;

/** Text with nothing between it and another: a keyword, a link or a name. */
public record Keyword(String text) implements Value {
  /** The value of an attribute that is not given, which counts as zero. */
  public static final Keyword ABSENT = new Keyword("");

  @Override
  public @Nullable Value combine(double weight, Value other, double otherWeight) {
    return equals(other) ? this : null;
  }

  @Override
  public void write(StringBuilder out) {
    out.append(text);
  }
}
