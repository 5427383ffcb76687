package dev.frisket.svg.html.decoration;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Spread;
import dev.frisket.geom.Rect;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.ImageValue;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.html.style.RoundedRect;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.joml.Matrix3x2d;

/** Lays a CSS gradient over a rectangle, which is not empty. */
record GradientPaint(ImageValue.Gradient gradient, StyleScope scope, Rect box) {
  /** A stretch shorter than this share of its gradient is a hard edge, and does not repeat. */
  private static final double SHORTEST = 1e-4;

  /** Stands in for the radius of an ellipse that has none. */
  private static final double THINNEST = 1e-3;

  Paint paint(int line) {
    if (gradient.geometry() instanceof ImageValue.Linear linear) {
      return linear(linear);
    }
    return gradient.geometry() instanceof ImageValue.Radial radial
        ? radial(radial)
        : conic((ImageValue.Conic) gradient.geometry(), line);
  }

  /**
   * The line passes through the centre, and is as long as puts its ends' colours in the corners.
   */
  private Paint linear(ImageValue.Linear linear) {
    double angle =
        linear.toCorner()
            ? Math.atan2(
                Math.sin(linear.angle()) * box.height(), Math.cos(linear.angle()) * box.width())
            : linear.angle();
    double length =
        Math.abs(box.width() * Math.sin(angle)) + Math.abs(box.height() * Math.cos(angle));
    ColorLine colors = ColorLine.of(gradient.stops(), scope, length);
    double from = colors.first();
    double to = Math.max(colors.last(), from + SHORTEST);
    var placement =
        new Matrix3x2d()
            .translate(box.x() + box.width() / 2, box.y() + box.height() / 2)
            .rotate(angle);
    return Paint.linear(0, (0.5 - from) * length, 0, (0.5 - to) * length, spread(colors, from, to))
        .transformed(placement);
  }

  private Paint radial(ImageValue.Radial radial) {
    double x = Sizes.pixels(scope, radial.center().x(), box.width());
    double y = Sizes.pixels(scope, radial.center().y(), box.height());
    RoundedRect.Radius radius = radius(radial, x, y);
    double across = Math.max(radius.x(), THINNEST);
    ColorLine colors = ColorLine.of(gradient.stops(), scope, across);
    // No circle has a negative radius, so a ring that repeats is moved out by whole periods.
    double period = colors.last() - colors.first();
    double shift = repeats(colors) ? Math.max(0, Math.ceil(-colors.first() / period)) * period : 0;
    double from = Math.max(colors.first(), -shift);
    double to = Math.max(colors.last(), from + SHORTEST);
    var placement =
        new Matrix3x2d()
            .translate(box.x() + x, box.y() + y)
            .scale(across, Math.max(radius.y(), THINNEST));
    return Paint.radial(0, 0, from + shift, 0, 0, to + shift, spread(colors, from, to))
        .transformed(placement);
  }

  private RoundedRect.Radius radius(ImageValue.Radial radial, double x, double y) {
    List<Length> stated = radial.radii();
    if (!stated.isEmpty()) {
      double across = Sizes.pixels(scope, stated.get(0), box.width());
      return new RoundedRect.Radius(
          across, radial.circle() ? across : Sizes.pixels(scope, stated.get(1), box.height()));
    }
    DoubleBinaryOperator pick = radial.extent().startsWith("closest") ? Math::min : Math::max;
    double across = pick.applyAsDouble(Math.abs(x), Math.abs(box.width() - x));
    double down = pick.applyAsDouble(Math.abs(y), Math.abs(box.height() - y));
    boolean corner = radial.extent().endsWith("corner");
    if (radial.circle()) {
      double radius = corner ? Math.hypot(across, down) : pick.applyAsDouble(across, down);
      return new RoundedRect.Radius(radius, radius);
    }
    double scale = corner ? Math.sqrt(2) : 1;
    return new RoundedRect.Radius(scale * across, scale * down);
  }

  private Paint conic(ImageValue.Conic conic, int line) {
    ColorLine colors = ColorLine.of(gradient.stops(), scope, 1);
    if (repeats(colors)) {
      long stops = (long) (colors.stops().size() / (colors.last() - colors.first()));
      scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, stops, line);
      colors = colors.unrolled();
    }
    return Paint.sweep(
        box.x() + Sizes.pixels(scope, conic.center().x(), box.width()),
        box.y() + Sizes.pixels(scope, conic.center().y(), box.height()),
        conic.from() - Math.PI / 2,
        colors.between(0, 1));
  }

  private Gradient spread(ColorLine colors, double from, double to) {
    return colors.between(from, to).withSpread(repeats(colors) ? Spread.REPEAT : Spread.PAD);
  }

  private boolean repeats(ColorLine colors) {
    return gradient.repeating() && colors.last() - colors.first() > SHORTEST;
  }
}
