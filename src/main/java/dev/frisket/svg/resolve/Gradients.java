package dev.frisket.svg.resolve;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.GradientStops;
import dev.frisket.geom.Rect;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** Resolves linear and radial gradients. */
final class Gradients {
  private record Key(Element gradient, Rect viewport) {}

  /** A gradient before it is laid over a bounding box. */
  private record Prepared(@Nullable Paint paint, boolean inBoxUnits) {}

  private final Map<Key, Prepared> prepared = new HashMap<>();
  private final Map<Element, List<Gradient.Stop>> stops = new HashMap<>();

  /**
   * Returns the paint, or null if it has no stops, is flattened or needs a box that has no area.
   */
  @Nullable Paint resolve(Element gradient, StyleScope scope, Supplier<@Nullable Rect> bounds) {
    Prepared ready =
        prepared.computeIfAbsent(
            new Key(gradient, scope.viewport()), key -> prepare(gradient, scope.at(gradient)));
    Paint paint = ready.paint();
    if (paint == null || !ready.inBoxUnits()) {
      return paint;
    }
    Rect box = bounds.get();
    return box == null || box.isEmpty() ? null : paint.transformed(Transforms.onto(box));
  }

  void forget(Predicate<Element> outdated) {
    prepared.keySet().removeIf(key -> outdated.test(key.gradient()));
    stops.keySet().removeIf(outdated);
  }

  int preparedCount() {
    return prepared.size();
  }

  private Prepared prepare(Element element, StyleScope scope) {
    var template = Template.of(element, scope, "linearGradient", "radialGradient");
    List<Gradient.Stop> run =
        stops.computeIfAbsent(
            template.first(each -> each.children().stream().anyMatch(child -> child.is("stop"))),
            owner -> readStops(owner, scope));
    if (run.size() <= 1) {
      return new Prepared(run.isEmpty() ? null : Paint.color(run.get(0).color()), false);
    }
    Matrix3x2dc transform = template.transform(scope);
    if (transform.determinant() == 0) {
      return new Prepared(null, false);
    }
    if (scope.style().is(Property.COLOR_INTERPOLATION, "linearrgb")) {
      run = inLinearLight(run, scope.resolver().report(), element.line());
    }
    Gradient gradient =
        Gradient.of(run).withSpread(spread(template.with("spreadMethod"), scope)).withDither(true);
    boolean inBox = template.inBoxUnits(scope, "gradientUnits", true);
    StyleScope in = inBox ? scope.withViewport(StyleScope.UNIT) : scope;
    Paint paint =
        element.is("linearGradient")
            ? linear(template, in, gradient)
            : radial(template, in, gradient);
    return new Prepared(paint.transformed(transform), inBox);
  }

  private static Paint linear(Template template, StyleScope scope, Gradient gradient) {
    return Paint.linear(
        template.length(scope, "x1", Axis.X, 0),
        template.length(scope, "y1", Axis.Y, 0),
        template.length(scope, "x2", Axis.X, scope.percent(100, Axis.X)),
        template.length(scope, "y2", Axis.Y, 0),
        gradient);
  }

  private static Paint radial(Template template, StyleScope scope, Gradient gradient) {
    double x = template.length(scope, "cx", Axis.X, scope.percent(50, Axis.X));
    double y = template.length(scope, "cy", Axis.Y, scope.percent(50, Axis.Y));
    double radius = template.length(scope, "r", Axis.DIAGONAL, scope.percent(50, Axis.DIAGONAL));
    if (radius <= 0) {
      return Paint.color(gradient.stops().get(gradient.stops().size() - 1).color());
    }
    return Paint.radial(
        template.length(scope, "fx", Axis.X, x),
        template.length(scope, "fy", Axis.Y, y),
        Math.max(0, template.length(scope, "fr", Axis.DIAGONAL, 0)),
        x,
        y,
        radius,
        gradient);
  }

  private static Spread spread(Element element, StyleScope scope) {
    String method = element.attribute("spreadMethod", "pad");
    return switch (method) {
      case "pad" -> Spread.PAD;
      case "repeat" -> Spread.REPEAT;
      case "reflect" -> Spread.REFLECT;
      default -> {
        scope.warnInvalid(element, "spreadMethod", method);
        yield Spread.PAD;
      }
    };
  }

  private static List<Gradient.Stop> readStops(Element owner, StyleScope scope) {
    var run = new ArrayList<Gradient.Stop>();
    double offset = 0;
    for (Element stop : owner.children()) {
      if (stop.is("stop")) {
        Double given = Numbers.fraction(stop.attribute("offset", "0"));
        if (given == null) {
          scope.warnInvalid(stop, "offset", stop.attribute("offset", ""));
        }
        offset = given == null ? offset : Math.max(offset, given);
        int color = scope.at(stop).style().color(Property.STOP_COLOR, Property.STOP_OPACITY);
        run.add(new Gradient.Stop(offset, color));
      }
    }
    return List.copyOf(run);
  }

  private static List<Gradient.Stop> inLinearLight(
      List<Gradient.Stop> stops, Report report, int line) {
    var all = new ArrayList<>(stops.subList(0, 1));
    for (int i = 1; i < stops.size(); i++) {
      List<Gradient.Stop> more = GradientStops.inLinearLight(stops.get(i - 1), stops.get(i));
      report.spend(SvgLimit.DRAWN_ELEMENTS, more.size() - 1, line);
      all.addAll(more);
    }
    return all;
  }
}
