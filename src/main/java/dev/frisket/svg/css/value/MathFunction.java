package dev.frisket.svg.css.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The operators and math functions of CSS Values 4. Angles are in degrees. */
enum MathFunction {
  SUM("+", 1, Integer.MAX_VALUE, v -> Arrays.stream(v).reduce(0, Double::sum)),
  PRODUCT("*", 2, 2, v -> v[0] * v[1]),
  QUOTIENT("/", 2, 2, v -> v[0] / v[1]),
  CALC("calc", 1, 1, v -> v[0]),
  MIN("min", 1, Integer.MAX_VALUE, v -> Arrays.stream(v).min().orElseThrow()),
  MAX("max", 1, Integer.MAX_VALUE, v -> Arrays.stream(v).max().orElseThrow()),
  CLAMP("clamp", 3, 3, v -> Math.max(v[0], Math.min(v[1], v[2]))),
  ROUND("round nearest", 1, 2, v -> Math.floor(v[0] / step(v) + 0.5) * step(v)),
  ROUND_UP("round up", 1, 2, v -> Math.ceil(v[0] / step(v)) * step(v)),
  ROUND_DOWN("round down", 1, 2, v -> Math.floor(v[0] / step(v)) * step(v)),
  ROUND_TO_ZERO("round to-zero", 1, 2, v -> v[0] - v[0] % step(v)),
  MOD("mod", 2, 2, v -> v[0] - v[1] * Math.floor(v[0] / v[1])),
  REM("rem", 2, 2, v -> v[0] % v[1]),
  ABS("abs", 1, 1, v -> Math.abs(v[0])),
  HYPOT("hypot", 1, Integer.MAX_VALUE, v -> Arrays.stream(v).reduce(0, Math::hypot)),
  SIGN("sign", 1, 1, v -> Math.signum(v[0])),
  SIN("sin", 1, 1, v -> Math.sin(Math.toRadians(v[0]))),
  COS("cos", 1, 1, v -> Math.cos(Math.toRadians(v[0]))),
  TAN("tan", 1, 1, v -> Math.tan(Math.toRadians(v[0]))),
  ASIN("asin", 1, 1, v -> Math.toDegrees(Math.asin(v[0]))),
  ACOS("acos", 1, 1, v -> Math.toDegrees(Math.acos(v[0]))),
  ATAN("atan", 1, 1, v -> Math.toDegrees(Math.atan(v[0]))),
  ATAN2("atan2", 2, 2, v -> Math.toDegrees(Math.atan2(v[0], v[1]))),
  POW("pow", 2, 2, v -> Math.pow(v[0], v[1])),
  SQRT("sqrt", 1, 1, v -> Math.sqrt(v[0])),
  EXP("exp", 1, 1, v -> Math.exp(v[0])),
  LOG("log", 1, 2, v -> Math.log(v[0]) / (v.length == 1 ? 1 : Math.log(v[1])));

  private static final Map<String, MathFunction> BY_NAME = new HashMap<>();

  static {
    for (MathFunction function : values()) {
      BY_NAME.put(function.cssName, function);
    }
  }

  private final String cssName;
  private final int fewest;
  private final int most;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
  private final ToDoubleFunction<double[]> formula;

  MathFunction(String cssName, int fewest, int most, ToDoubleFunction<double[]> formula) {
    this.cssName = cssName;
    this.fewest = fewest;
    this.most = most;
    this.formula = formula;
  }

  /** Finds a function. The name of {@code round()} is followed by its strategy. */
  static @Nullable MathFunction named(String name) {
    return BY_NAME.get(name);
  }

  boolean takes(int arguments) {
    return arguments >= fewest && arguments <= most;
  }

  double apply(double[] arguments) {
    return formula.applyAsDouble(arguments);
  }

  private static double step(double[] arguments) {
    return arguments.length == 1 ? 1 : Math.abs(arguments[1]);
  }
}
