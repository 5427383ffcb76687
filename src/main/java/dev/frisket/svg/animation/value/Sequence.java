package dev.frisket.svg.animation.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list of values, or a function of them.
 *
 * @param name the function's, or empty for a list
 */
public record Sequence(String name, String separator, List<Value> items) implements Value {
  /** The empty list, which is written as {@code none}. */
  public static final Sequence NONE = list(List.of());

  /** Returns a list that is separated by spaces. */
  public static Sequence list(List<Value> items) {
    return new Sequence("", " ", items);
  }

  /** Returns a function whose arguments are separated by commas. */
  public static Sequence call(String name, Value... arguments) {
    return new Sequence(name, ",", List.of(arguments));
  }

  @Override
  public @Nullable Value combine(double weight, Value other, double otherWeight) {
    if (!(other instanceof Sequence that) || !matches(that)) {
      return null;
    }
    var sums = new ArrayList<Value>(items.size());
    for (int i = 0; i < items.size(); i++) {
      Value sum = items.get(i).combine(weight, that.items.get(i), otherWeight);
      if (sum == null) {
        return null;
      }
      sums.add(sum);
    }
    return with(sums);
  }

  @Override
  public double distance(Value other) {
    if (!(other instanceof Sequence that) || !matches(that)) {
      return Double.NaN;
    }
    double distance = 0;
    for (int i = 0; i < items.size(); i++) {
      distance = Math.hypot(distance, items.get(i).distance(that.items.get(i)));
    }
    return distance;
  }

  @Override
  public void write(StringBuilder out) {
    if (name.isEmpty() && items.isEmpty()) {
      out.append("none");
      return;
    }
    out.append(name).append(name.isEmpty() ? "" : "(");
    for (int i = 0; i < items.size(); i++) {
      items.get(i).write(out.append(i == 0 ? "" : separator));
    }
    out.append(name.isEmpty() ? "" : ")");
  }

  /** Returns this followed by the items of another. */
  Sequence concat(Sequence other) {
    var all = new ArrayList<>(items);
    all.addAll(other.items);
    return with(all);
  }

  Sequence map(UnaryOperator<Value> change) {
    var changed = new ArrayList<>(items);
    changed.replaceAll(change);
    return with(changed);
  }

  Sequence with(List<Value> others) {
    return new Sequence(name, separator, others);
  }

  private boolean matches(Sequence other) {
    return name.equals(other.name) && items.size() == other.items.size();
  }
}
