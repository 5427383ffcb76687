package dev.frisket.svg.css.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A list of transform functions, in the attribute's syntax or in that of CSS. */
public record Transform(List<Step> steps) {
  /** No transform. */
  public static final Transform NONE = new Transform(List.of());

  /**
   * A move by lengths that only the element can resolve, and then a matrix.
   *
   * @param spatial the matrix in three dimensions, if it leaves the plane
   */
  public record Step(Length x, Length y, Matrix3x2dc matrix, @Nullable Matrix4dc spatial) {
    Step(Length x, Length y, Matrix3x2dc matrix) {
      this(x, y, matrix, null);
    }

    Step(Length x, Length y, Matrix4dc spatial) {
      this(x, y, flattened(spatial), spatial);
    }
  }

  /** Reads a list, or returns null. */
  public static @Nullable Transform parse(String text) {
    if (text.equalsIgnoreCase("none")) {
      return NONE;
    }
    var steps = new ArrayList<Step>(2);
    for (int start = 0; start < text.length(); ) {
      int open = text.indexOf('(', start);
      int close = open < 0 ? text.length() : Syntax.find(text, open + 1, ")");
      if (close == text.length()) {
        return text.substring(start).isBlank() ? new Transform(steps) : null;
      }
      String name = Syntax.lower(text.substring(start, open).replace(',', ' ').strip());
      Step step = step(name, text.substring(open + 1, close));
      if (step == null) {
        return null;
      }
      steps.add(step);
      start = close + 1;
    }
    return new Transform(steps);
  }

  /** Reads the value of {@code translate}, {@code rotate} or {@code scale}, or returns null. */
  public static @Nullable Transform parse(String property, String text) {
    if (text.equalsIgnoreCase("none")) {
      return NONE;
    }
    var words = new ArrayList<>(Syntax.words(Syntax.lower(text)));
    String function = words.size() > 2 ? property + "3d" : property;
    if (property.equals("rotate") && words.size() > 1) {
      // The angle may stand before its axis.
      boolean angleFirst =
          Numbers.angle(words.get(0)) != null && Numbers.number(words.get(0)) == null;
      Collections.rotate(words, angleFirst ? -1 : 0);
      function = words.size() == 2 ? property + words.remove(0) : function;
    }
    Step step = step(function, String.join(" ", words));
    return step == null ? null : new Transform(List.of(step));
  }

  /** Returns these steps followed by another's. */
  public Transform then(Transform next) {
    if (steps.isEmpty() || next.steps.isEmpty()) {
      return steps.isEmpty() ? next : this;
    }
    var all = new ArrayList<>(steps);
    all.addAll(next.steps);
    return new Transform(all);
  }

  /** Returns the product of the steps, given the means to resolve lengths across and down. */
  public Matrix3x2d matrix(ToDoubleFunction<Length> across, ToDoubleFunction<Length> down) {
    var product = new Matrix3x2d();
    for (Step step : steps) {
      product.translate(across.applyAsDouble(step.x()), down.applyAsDouble(step.y()));
      product.mul(step.matrix());
    }
    return product;
  }

  /** Returns whether any step leaves the plane. */
  public boolean isSpatial() {
    for (Step step : steps) {
      if (step.spatial() != null) {
        return true;
      }
    }
    return false;
  }

  /** Like {@link #matrix}, in three dimensions. */
  public Matrix4d spatialMatrix(ToDoubleFunction<Length> across, ToDoubleFunction<Length> down) {
    var product = new Matrix4d();
    for (Step step : steps) {
      product.translate(across.applyAsDouble(step.x()), down.applyAsDouble(step.y()), 0);
      product.mul(step.spatial() != null ? step.spatial() : new Matrix4d().mul(step.matrix()));
    }
    return product;
  }

  /**
   * Returns the affine part of a matrix in the plane, which is all that Chromium applies to SVG.
   */
  public static Matrix3x2d flattened(Matrix4dc m) {
    return new Matrix3x2d(m.m00(), m.m01(), m.m10(), m.m11(), m.m30(), m.m31());
  }

  private static @Nullable Step step(String name, String arguments) {
    if (name.equals("perspective")) {
      return perspective(arguments.strip());
    }

    double[] numbers = Numbers.list(arguments);
    if (name.startsWith("translate")) {
      List<Length> lengths =
          numbers == null
              ? Length.parseList(arguments)
              : Arrays.stream(numbers).mapToObj(Length::pixels).toList();
      return lengths == null ? null : move(name, lengths);
    }
    double[] values = numbers == null ? withUnits(name, Syntax.items(arguments)) : numbers;
    Matrix4dc spatial = values == null ? null : spatial(name, values);
    if (spatial != null) {
      return new Step(Length.ZERO, Length.ZERO, spatial);
    }
    Matrix3x2dc matrix = values == null ? null : matrix(name, values);
    return matrix == null ? null : new Step(Length.ZERO, Length.ZERO, matrix);
  }

  private static @Nullable Step move(String name, List<Length> by) {
    return switch (name + "/" + by.size()) {
      case "translate/1", "translatex/1" -> new Step(by.get(0), Length.ZERO, new Matrix3x2d());
      case "translatey/1" -> new Step(Length.ZERO, by.get(0), new Matrix3x2d());
      case "translate3d/3" ->
          new Step(by.get(0), by.get(1), new Matrix4d().translation(0, 0, depth(by.get(2))));
      case "translate/2" -> new Step(by.get(0), by.get(1), new Matrix3x2d());
      case "translatez/1" ->
          new Step(Length.ZERO, Length.ZERO, new Matrix4d().translation(0, 0, depth(by.get(0))));
      default -> null;
    };
  }

  /** CSS takes a distance of less than a pixel as one pixel. */
  private static @Nullable Step perspective(String argument) {
    Length distance = Length.parseSize(argument);
    if (distance == null || distance.hasPercent()) {
      return argument.equalsIgnoreCase("none")
          ? new Step(Length.ZERO, Length.ZERO, new Matrix3x2d())
          : null;
    }
    return new Step(
        Length.ZERO,
        Length.ZERO,
        new Matrix4d().m23(-1 / Math.max(1, depth(distance))).determineProperties());
  }

  /**
   * Returns a length along the z axis in pixels. A relative unit counts as the default font size.
   */
  private static double depth(Length length) {
    return Calc.evaluate(
        length, unit -> Double.isNaN(Length.absolute(unit, 96)) ? 16 : Length.absolute(unit, 96));
  }

  private static @Nullable Matrix4dc spatial(String name, double[] v) {
    return switch (name + "/" + v.length) {
      case "matrix3d/16" -> new Matrix4d().set(v);
      case "scale3d/3" -> new Matrix4d().scaling(v[0], v[1], v[2]);
      case "scalez/1" -> new Matrix4d().scaling(1, 1, v[0]);
      case "rotatex/1" -> spatialRotation(new Vector3d(1, 0, 0), v[0]);
      case "rotatey/1" -> spatialRotation(new Vector3d(0, 1, 0), v[0]);
      case "rotate3d/4" -> spatialRotation(new Vector3d(v[0], v[1], v[2]), v[3]);
      default -> null;
    };
  }

  /** Returns scale factors as numbers and angles in degrees. */
  private static double @Nullable [] withUnits(String name, List<String> items) {
    boolean factors = name.startsWith("scale") || name.startsWith("matrix");
    double[] values = new double[items.size()];
    for (int i = 0; i < values.length; i++) {
      Numbers.Quantity quantity = Numbers.quantity(items.get(i));
      Double value =
          quantity == null ? null : factors ? quantity.numberOrPercent(1) : quantity.degrees();
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    return values;
  }

  private static @Nullable Matrix3x2dc matrix(String name, double[] v) {
    var m = new Matrix3x2d();
    return switch (name + "/" + v.length) {
      case "matrix/6" -> m.set(v[0], v[1], v[2], v[3], v[4], v[5]);

      case "scale/1" -> m.scale(v[0]);
      case "scale/2" -> m.scale(v[0], v[1]);
      case "scalex/1" -> m.scale(v[0], 1);
      case "scaley/1" -> m.scale(1, v[0]);
      case "rotate/1", "rotatez/1" -> rotation(v[0]);
      case "rotate/3" -> m.translate(v[1], v[2]).mul(rotation(v[0])).translate(-v[1], -v[2]);
      case "skewx/1", "skew/1" -> m.set(1, 0, tan(v[0]), 1, 0, 0);
      case "skewy/1" -> m.set(1, tan(v[0]), 0, 1, 0, 0);
      case "skew/2" -> m.set(1, tan(v[1]), tan(v[0]), 1, 0, 0);
      default -> null;
    };
  }

  /** Quarter turns are exact, so that rectangles stay aligned with the axes. */
  private static Matrix3x2d rotation(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    if (degrees % 90 == 0) {
      cos = Math.rint(cos);
      sin = Math.rint(sin);
    }
    return new Matrix3x2d(cos, sin, -sin, cos, 0, 0);
  }

  /**
   * Rodrigues' formula, with the sine and cosine of {@link #rotation}, so that quarter turns are
   * exact.
   */
  private static Matrix4d spatialRotation(Vector3d axis, double degrees) {
    var m = new Matrix4d();
    if (axis.length() == 0) {
      return m;
    }
    axis.normalize();
    Matrix3x2d turn = rotation(degrees);
    for (int column = 0; column < 3; column++) {
      Vector3d unit = new Vector3d().setComponent(column, 1);
      Vector3d image =
          axis.cross(unit, new Vector3d())
              .mul(turn.m01)
              .fma(turn.m00, unit)
              .fma(axis.get(column) * (1 - turn.m00), axis);
      for (int row = 0; row < 3; row++) {
        m.set(column, row, image.get(row));
      }
    }
    return m.determineProperties();
  }

  private static double tan(double degrees) {
    return Math.tan(Math.toRadians(degrees));
  }
}
