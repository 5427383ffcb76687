package dev.frisket.svg.css.color;

import dev.frisket.svg.css.color.Color.Absolute;
import dev.frisket.svg.css.value.Grammar;
import dev.frisket.svg.css.value.Grammars;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** How two colours are mixed: in which space, and which way round if that has a hue. */
public record ColorInterpolation(ColorSpace space, Hue hue) {
  /** The arc between two hues. */
  public enum Hue {
    SHORTER,
    LONGER,
    INCREASING,
    DECREASING
  }

  private static final Grammar<Hue> HUES = Grammars.constant(Hue.values());

  /** Mixes in a space, along the shorter arc. */
  public ColorInterpolation(ColorSpace space) {
    this(space, Hue.SHORTER);
  }

  /** Reads words such as {@code in oklch longer hue}, or returns null. */
  public static @Nullable ColorInterpolation parse(List<String> words) {
    ColorSpace space =
        words.size() >= 2 && words.get(0).equals("in") ? ColorSpace.named(words.get(1)) : null;
    if (space == null || words.size() == 2) {
      return space == null ? null : new ColorInterpolation(space);
    }
    Hue hue = words.size() == 4 && words.get(3).equals("hue") ? HUES.parse(words.get(2)) : null;
    return hue == null || space.hue() < 0 ? null : new ColorInterpolation(space, hue);
  }

  /** Interpolates with premultiplied alpha. A channel that one colour lacks is the other's. */
  public Absolute between(Absolute first, Absolute second, double share) {
    Vector3d from = first.in(space).channels();
    Vector3d to = second.in(space).channels();
    double toAlpha = either(second.alpha(), first.alpha());
    double alpha = either(first.alpha(), toAlpha) * (1 - share) + toAlpha * share;
    double weight = alpha > 0 ? toAlpha * share / alpha : share;
    var mixed = new Vector3d();
    for (int i = 0; i < 3; i++) {
      double start = either(from.get(i), to.get(i));
      double span = either(to.get(i), start) - start;
      mixed.setComponent(i, start + (i == space.hue() ? arc(span) * share : span * weight));
    }
    return new Absolute(space, mixed, alpha);
  }

  private double arc(double difference) {
    double rising = (difference % 360 + 360) % 360;
    boolean halfTurn = rising == 180;
    return switch (hue) {
      case SHORTER -> halfTurn ? Math.copySign(180, difference) : rising - (rising > 180 ? 360 : 0);
      case LONGER ->
          halfTurn
              ? Math.copySign(180, difference)
              : rising == 0 ? 360 : rising - (rising < 180 ? 360 : 0);
      case INCREASING -> rising;
      case DECREASING -> rising == 0 ? 0 : rising - 360;
    };
  }

  private static double either(double channel, double ifMissing) {
    return Double.isNaN(channel) ? ifMissing : channel;
  }
}
