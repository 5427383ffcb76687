package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An image as CSS gives it: a link or a gradient. Angles are in radians, clockwise from the top.
 */
public sealed interface ImageValue {
  /** A file, or with an empty link the keyword {@code none}. */
  record Link(String link) implements ImageValue {}

  /** Colours along a line, out from a centre or round one. */
  record Gradient(Geometry geometry, boolean repeating, List<Stop> stops) implements ImageValue {}

  /**
   * A colour of a gradient, or without one a hint of where its neighbours are half mixed.
   *
   * @param at {@link BoxProperty#AUTO} to lie evenly between others; an angle is a share of a turn
   */
  record Stop(@Nullable Color color, Length at) {}

  /** How a gradient lies in its box. */
  sealed interface Geometry {}

  /** Along an angle, which is one in the unit square if it points to a corner. */
  record Linear(double angle, boolean toCorner) implements Geometry {}

  /** Out to an ellipse with some radii, or else with an extent such as {@code closest-side}. */
  record Radial(boolean circle, String extent, List<Length> radii, Position center)
      implements Geometry {}

  /** Round a centre, from an angle. */
  record Conic(double from, Position center) implements Geometry {}
}
