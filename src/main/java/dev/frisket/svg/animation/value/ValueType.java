package dev.frisket.svg.animation.value;

import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the values of one attribute or property are interpolated and added. */
public enum ValueType {
  /** Numbers, lengths, angles and colours, and lists and functions of them. */
  GENERAL(""),
  /** Text that may look like a number or a colour, and is none. */
  NAME("class href in in2 result font-family font-feature-settings"),
  /** Lengths that stop at zero when an easing overshoots. */
  SIZE(
      "r rx ry fr width height stroke-width font-size markerWidth markerHeight stdDeviation radius"
          + " baseFrequency"),
  /** Numbers for which a percentage may stand. */
  FRACTION("opacity fill-opacity stroke-opacity stop-opacity flood-opacity offset"),
  INTEGER("font-weight numOctaves order targetX targetY"),
  /** Lists of numbers or lengths, which commas and spaces separate alike. */
  LIST("x y dx dy points viewBox values tableValues kernelMatrix"),
  DASHES("stroke-dasharray"),
  PATH("d"),
  POSITION("transform-origin"),
  TRANSFORM("transform gradientTransform patternTransform"),
  TRANSLATE("translate"),
  ROTATE("rotate"),
  SCALE("scale"),
  FILTER("filter"),
  VISIBILITY("visibility display");

  /** Lists of dashes are repeated to a common length no longer than this. */
  private static final int MAX_DASHES = 1000;

  private static final List<String> HIDING = List.of("hidden", "collapse", "none");
  private static final Map<String, ValueType> BY_NAME = new HashMap<>();

  static {
    for (ValueType type : values()) {
      Syntax.words(type.names).forEach(name -> BY_NAME.put(name, type));
    }
  }

  private final String names;

  ValueType(String names) {
    this.names = names;
  }

  /** Returns the type of a property. */
  public static ValueType ofProperty(String name) {
    return name.startsWith("--") ? NAME : BY_NAME.getOrDefault(name, GENERAL);
  }

  /** Returns the type of a custom property that is registered with a syntax. */
  public static ValueType ofSyntax(String syntax) {
    return switch (syntax.strip()) {
      case "*", "<custom-ident>", "<string>", "<url>", "<image>" -> NAME;
      case "<integer>" -> INTEGER;
      case "<transform-list>", "<transform-function>" -> TRANSFORM;
      default -> GENERAL;
    };
  }

  /** Returns the type of an attribute that is not a property's. */
  public static ValueType ofAttribute(String name) {
    return name.equals("rotate") || name.equals("scale") ? LIST : ofProperty(name);
  }

  /** Returns whether a value is of a kind that can be added to, and moved from by degrees. */
  public static boolean isNumeric(Value value) {
    if (value instanceof Sequence sequence && !sequence.items().isEmpty()) {
      return sequence.items().stream().anyMatch(ValueType::isNumeric);
    }
    return !(value instanceof Keyword);
  }

  /** Returns whether an attribute of this type holds nothing but numbers or lengths. */
  public boolean needsNumbers() {
    return this == SIZE || this == FRACTION || this == INTEGER || this == LIST;
  }

  /** Returns the value some way from one to another. If there is none, it is the nearer one. */
  public Value interpolate(Value from, Value to, double fraction) {
    if (fraction == 0 || fraction == 1) {
      return fraction == 0 ? from : to;
    }
    Value between =
        switch (this) {
          case TRANSFORM -> TransformLists.interpolate(from, to, fraction);
          case FILTER -> FilterLists.interpolate(from, to, fraction);
          case VISIBILITY -> visibility(from, to, fraction);
          default -> combine(from, 1 - fraction, to, fraction);
        };
    return between != null ? between : fraction < 0.5 ? from : to;
  }

  /** Returns a value on top of another. If they cannot be added, it replaces the other. */
  public Value add(Value under, Value value) {
    if (this == TRANSFORM || this == FILTER) {
      return under instanceof Sequence first && value instanceof Sequence second
          ? first.concat(second)
          : value;
    }
    Value product = this == SCALE ? TransformLists.product(under, value) : null;
    return product != null ? product : accumulate(value, under, 1);
  }

  /** Returns a value merged into another, as CSS accumulates: two scales of 2 make one of 3. */
  public Value compound(Value under, Value value) {
    Value neutral =
        switch (this) {
          case TRANSFORM ->
              value instanceof Sequence list ? TransformLists.identities(list) : value;
          case FILTER ->
              value instanceof Sequence list ? FilterLists.filledUp(Sequence.NONE, list) : value;
          case SCALE -> Sequence.list(List.of(Quantity.ONE, Quantity.ONE));
          default -> value.times(0);
        };
    Value sum = combine(under, 1, accumulate(value, neutral, -1), 1);
    return sum == null ? add(under, value) : sum;
  }

  /** Returns a value with so many times another added, number by number. */
  public Value accumulate(Value value, Value step, double times) {
    Value sum = combine(value, 1, step, times);
    return sum == null ? value : sum;
  }

  /** Returns the text of a value, within the range that the type allows. */
  public String text(Value value) {
    return (this == SIZE || this == DASHES || this == INTEGER || this == FILTER
            ? inRange(value)
            : value)
        .text();
  }

  private Value inRange(Value value) {
    if (this == FILTER) {
      return FilterLists.inRange(value);
    }
    if (value instanceof Quantity number) {
      return this == INTEGER ? Quantity.of(Math.floor(number.value() + 0.5)) : number.atLeastZero();
    }
    return value instanceof Sequence list ? list.map(this::inRange) : value;
  }

  private @Nullable Value combine(Value one, double weight, Value other, double otherWeight) {
    boolean absent = one.equals(Keyword.ABSENT);
    if (absent != other.equals(Keyword.ABSENT)) {
      Value given = absent ? other : one;
      return isNumeric(given) ? given.times(absent ? otherWeight : weight) : null;
    }
    if (this == DASHES && one instanceof Sequence first && other instanceof Sequence second) {
      int count = commonLength(first.items().size(), second.items().size());
      return repeated(first, count).combine(weight, repeated(second, count), otherWeight);
    }
    return one.combine(weight, other, otherWeight);
  }

  /** An element is visible all the way to and from being so. */
  private static @Nullable Value visibility(Value from, Value to, double fraction) {
    boolean appears = HIDING.contains(from.text());
    if (fraction < 0 || fraction > 1 || appears == HIDING.contains(to.text())) {
      return null;
    }
    return appears ? to : from;
  }

  private static int commonLength(int one, int other) {
    int common = one;
    while (one > 0 && other > 0 && common % other != 0 && common <= MAX_DASHES) {
      common += one;
    }
    return common <= MAX_DASHES ? common : 0;
  }

  private static Sequence repeated(Sequence list, int count) {
    if (list.items().isEmpty() || list.items().size() >= count) {
      return list;
    }
    List<Value> items = new ArrayList<>(count);
    while (items.size() < count) {
      items.addAll(list.items());
    }
    return list.with(items);
  }
}
