package dev.frisket.svg.filter;

import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Transfer;
import dev.frisket.svg.xml.Element;

/** The primitives that change each pixel's colour. */
final class Colors {
  private static final int MATRIX_VALUES = 20;

  private Colors() {}

  static Filter matrix(Primitive p) {
    Attributes a = p.attributes;
    Filter input = p.input();
    return switch (a.keyword("type", "matrix", "saturate", "hueRotate", "luminanceToAlpha")) {
      case "saturate" ->
          input.recolored(ColorMatrix.saturation(Math.max(0, a.number("values", 1))));
      case "hueRotate" ->
          input.recolored(ColorMatrix.hueRotation(Math.toRadians(a.number("values", 0))));
      case "luminanceToAlpha" -> input.recolored(ColorMatrix.luminanceToAlpha());
      default -> {
        double[] values = a.numbers("values");
        if (values.length != MATRIX_VALUES && values.length != 0) {
          a.warnInvalid("values");
        }
        yield values.length == MATRIX_VALUES ? input.recolored(ColorMatrix.of(values)) : input;
      }
    };
  }

  static Filter transfer(Primitive p) {
    return p.input()
        .remapped(
            function(p, "feFuncR"),
            function(p, "feFuncG"),
            function(p, "feFuncB"),
            function(p, "feFuncA"));
  }

  /** Of several functions for one channel, the last counts. */
  private static Transfer function(Primitive p, String name) {
    Transfer last = Transfer.identity();
    for (Element child : p.element.children()) {
      if (child.is(name)) {
        last = function(new Attributes(child, p.scope));
      }
    }
    return last;
  }

  private static Transfer function(Attributes a) {
    double[] table = a.numbers("tableValues");
    return switch (a.keyword("type", "identity", "table", "discrete", "linear", "gamma")) {
      case "table" -> table.length == 0 ? Transfer.identity() : Transfer.table(table);
      case "discrete" -> table.length == 0 ? Transfer.identity() : Transfer.steps(table);
      case "linear" -> Transfer.linear(a.number("slope", 1), a.number("intercept", 0));
      case "gamma" ->
          Transfer.gamma(a.number("amplitude", 1), a.number("exponent", 1), a.number("offset", 0));
      default -> Transfer.identity();
    };
  }
}
