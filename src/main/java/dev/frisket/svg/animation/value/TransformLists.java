package dev.frisket.svg.animation.value;

import dev.frisket.svg.css.property.Units;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.css.value.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/**
 * Lists of transform functions, interpolated as CSS Transforms 2 says. Functions that share a
 * primitive, as {@code translateX} and {@code translate} do, are read as that primitive with all
 * its arguments, so that they have one form.
 */
final class TransformLists {
  private static final double FAR = 1e9;

  private TransformLists() {}

  static Value read(String text, ValueReader reader) {
    var functions = new ArrayList<Value>();
    for (Syntax.Call call : ValueReader.calls(text)) {
      if (!(reader.list(call.arguments()) instanceof Sequence arguments)) {
        return new Keyword(text);
      }
      Sequence function = primitive(call.name(), arguments.map(each -> plain(call.name(), each)));
      // Depth shows only in perspective. Without that, a move in space matches one in the plane.
      boolean flat =
          function.name().equals("translate3d")
              && function.items().size() == 3
              && !Syntax.lower(text).contains("perspective");
      functions.add(flat ? primitive("translate", function) : function);
    }
    return functions.isEmpty() || Transform.parse(text) == null
        ? new Keyword(text)
        : Sequence.list(functions);
  }

  /** Goes function by function while the lists match, and by matrices from there on. */
  static @Nullable Value interpolate(Value from, Value to, double fraction) {
    if (!(from instanceof Sequence first && to instanceof Sequence second)) {
      return null;
    }
    List<Value> start = first.items();
    List<Value> end = second.items();
    var functions = new ArrayList<Value>();
    for (int i = 0; i < Math.max(start.size(), end.size()); i++) {
      var one = (Sequence) (i < start.size() ? start.get(i) : identity((Sequence) end.get(i)));
      var other = (Sequence) (i < end.size() ? end.get(i) : identity(one));
      Value between =
          one.name().equals("perspective") && other.name().equals("perspective")
              ? perspective(one, other, fraction)
              : isLinear(one, other) ? one.combine(1 - fraction, other, fraction) : null;
      if (between == null) {
        // Two matrices are a match, though one that has to be taken apart.
        boolean match = one.name().equals(other.name());
        int until = match ? i + 1 : Integer.MAX_VALUE;
        if (!addByMatrices(part(start, i, until), part(end, i, until), fraction, functions)) {
          return null;
        }
        if (!match) {
          break;
        }
      } else {
        functions.add(between);
      }
    }
    return Sequence.list(functions);
  }

  /** Returns the list of the same functions that changes nothing. */
  static Value identities(Sequence list) {
    return list.map(function -> identity((Sequence) function));
  }

  /**
   * Returns the factors of one {@code scale} property times those of another, if both are valid.
   */
  static @Nullable Value product(Value one, Value other) {
    if (!(one instanceof Sequence first && other instanceof Sequence second)) {
      return null;
    }
    var factors = new ArrayList<Value>();
    for (int axis = 0; axis < 2; axis++) {
      double factor = second.items().get(axis) instanceof Quantity number ? number.value() : 1;
      factors.add(first.items().get(axis).times(factor));
    }
    return Sequence.list(factors);
  }

  /** Angles are in degrees and lengths in pixels, with or without their unit. */
  private static Value plain(String function, Value argument) {
    var number = (Quantity) argument;
    return function.startsWith("scale")
        ? number.asFraction()
        : new Quantity(number.value(), "", number.percent());
  }

  private static Sequence primitive(String name, Sequence arguments) {
    List<Value> given = arguments.items();
    Value first = argument(given, 0, Quantity.ZERO);
    Value second = argument(given, 1, Quantity.ZERO);
    return switch (name) {
      case "translate", "translatex" -> Sequence.call("translate", first, second);
      case "translatey" -> Sequence.call("translate", Quantity.ZERO, first);
      case "translatez" -> Sequence.call("translate3d", Quantity.ZERO, Quantity.ZERO, first);
      case "scale", "scale3d" -> Sequence.call("scale", first, argument(given, 1, first));
      case "scalex" -> Sequence.call("scale", first, Quantity.ONE);
      case "scaley" -> Sequence.call("scale", Quantity.ONE, first);
      case "rotate", "rotatez" ->
          Sequence.call("rotate", first, second, argument(given, 2, Quantity.ZERO));
      case "skew" -> Sequence.call("skew", first, second);
      default -> new Sequence(name, ",", given);
    };
  }

  private static Value argument(List<Value> given, int index, Value fallback) {
    return index < given.size() ? given.get(index) : fallback;
  }

  /** Returns the function of the same kind that changes nothing. */
  private static Value identity(Sequence function) {
    return switch (function.name()) {
      case "scale" -> Sequence.call("scale", Quantity.ONE, Quantity.ONE);
      // From so far away, nothing is foreshortened.
      case "perspective" -> Sequence.call("perspective", Quantity.of(FAR));
      case "rotate3d" ->
          function.with(function.items().subList(0, 3)).concat(Sequence.call("", Quantity.ZERO));
      default -> function.times(0);
    };
  }

  /** What changes evenly is the inverse of the distance. */
  private static Value perspective(Sequence one, Sequence other, double fraction) {
    double from = 1 / Math.max(1, ((Quantity) one.items().get(0)).value());
    double to = 1 / Math.max(1, ((Quantity) other.items().get(0)).value());
    return numbers("perspective", 1 / Math.max(1 / FAR, from + (to - from) * fraction));
  }

  private static boolean isLinear(Sequence one, Sequence other) {
    if (one.name().equals("rotate3d") && other.name().equals("rotate3d")) {
      return one.items().subList(0, 3).equals(other.items().subList(0, 3));
    }
    return !one.name().startsWith("matrix");
  }

  private static Sequence part(List<Value> functions, int from, int until) {
    int size = functions.size();
    return Sequence.list(functions.subList(Math.min(from, size), Math.min(until, size)));
  }

  /** Adds the functions between two lists' matrices, or returns false if one is singular. */
  private static boolean addByMatrices(
      Sequence from, Sequence to, double fraction, List<Value> functions) {
    Sequence start = decomposed(from, 0);
    Sequence end = start == null ? null : decomposed(to, angleOf(start));
    Value between =
        start == null || end == null ? null : start.combine(1 - fraction, end, fraction);
    return between instanceof Sequence steps && functions.addAll(steps.items());
  }

  private static double angleOf(Sequence decomposed) {
    return ((Quantity) ((Sequence) decomposed.items().get(1)).items().get(0)).value();
  }

  /**
   * Returns a list's matrix as a translation, a rotation, a shear and a scale, or null if it has no
   * inverse.
   *
   * @param near the rotation lies within half a turn of this, so that it takes the short way
   */
  private static @Nullable Sequence decomposed(Sequence list, double near) {
    Transform transform = Transform.parse(list.text());
    Matrix3x2d m = transform == null ? null : matrix(transform, 0);
    double determinant = m == null ? 0 : m.determinant();
    if (transform == null || m == null || determinant == 0 || !Double.isFinite(determinant)) {
      return null;
    }
    double scaleX = Math.hypot(m.m00, m.m01) * (determinant < 0 && m.m00 < m.m11 ? -1 : 1);
    double shear = (m.m00 * m.m10 + m.m01 * m.m11) / determinant;
    double angle = Math.toDegrees(Math.atan2(m.m01 / scaleX, m.m00 / scaleX));
    Matrix3x2d inBox = matrix(transform, 100);
    return Sequence.list(
        List.of(
            Sequence.call(
                "translate",
                new Quantity(m.m20, "", inBox.m20 - m.m20),
                new Quantity(m.m21, "", inBox.m21 - m.m21)),
            numbers("rotate", near + Math.IEEEremainder(angle - near, 360), 0, 0),
            numbers("matrix", 1, 0, shear, 1, 0, 0),
            numbers("scale", scaleX, determinant / scaleX)));
  }

  private static Matrix3x2d matrix(Transform transform, double side) {
    // A written value has only pixels and percentages left in it, so any units will do.
    ToDoubleFunction<Length> pixels =
        length -> Units.BROWSER.pixels(length, Units.BROWSER.root(), side);
    return transform.matrix(pixels, pixels);
  }

  private static Sequence numbers(String function, double... arguments) {
    var items = new ArrayList<Value>();
    for (double argument : arguments) {
      items.add(Quantity.of(argument));
    }
    return new Sequence(function, ",", items);
  }
}
