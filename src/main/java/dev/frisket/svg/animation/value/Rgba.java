package dev.frisket.svg.animation.value;

import org.jspecify.annotations.Nullable;

/**
 * A colour with channels from 0 to 255, which may overshoot on the way.
 *
 * @param premultiplied whether the channels are multiplied by alpha, as CSS has it and SMIL not
 */
record Rgba(double red, double green, double blue, double alpha, boolean premultiplied)
    implements Value {
  static Rgba of(int color, boolean premultiplied) {
    return new Rgba(color >> 16 & 255, color >> 8 & 255, color & 255, color >>> 24, false)
        .with(premultiplied);
  }

  @Override
  public @Nullable Value combine(double weight, Value other, double otherWeight) {
    if (!(other instanceof Rgba that)) {
      return null;
    }
    Rgba one = with(premultiplied || that.premultiplied);
    Rgba two = that.with(one.premultiplied);
    return new Rgba(
        one.red * weight + two.red * otherWeight,
        one.green * weight + two.green * otherWeight,
        one.blue * weight + two.blue * otherWeight,
        one.alpha * weight + two.alpha * otherWeight,
        one.premultiplied);
  }

  @Override
  public double distance(Value other) {
    return other instanceof Rgba that
        ? Math.hypot(Math.hypot(red - that.red, green - that.green), blue - that.blue)
        : Double.NaN;
  }

  @Override
  public void write(StringBuilder out) {
    Rgba plain = with(false);
    out.append('#');
    for (double channel : new double[] {plain.red, plain.green, plain.blue, plain.alpha}) {
      int level = (int) Math.max(0, Math.min(Math.round(channel), 255));
      out.append(Character.forDigit(level >> 4, 16)).append(Character.forDigit(level & 15, 16));
    }
  }

  private Rgba with(boolean multiplied) {
    if (multiplied == premultiplied) {
      return this;
    }
    double share = Math.min(alpha / 255, 1);
    double factor = multiplied || share <= 0 ? share : 1 / share;
    return new Rgba(red * factor, green * factor, blue * factor, alpha, multiplied);
  }
}
