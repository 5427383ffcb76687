package dev.frisket.geom.outline;

import dev.frisket.geom.Cap;

/**
 * What NV_path_rendering can say of a stroke and SVG cannot.
 *
 * @param start the cap at the start of an open subpath
 * @param dashStart the cap at the start of any other dash
 * @param joined whether corners have their joins
 * @param dashesContinue whether a subpath takes up the dash pattern where the last one left it
 */
public record StrokeDetails(
    CapShape start,
    CapShape end,
    CapShape dashStart,
    CapShape dashEnd,
    boolean joined,
    boolean dashesContinue) {
  private static final StrokeDetails BUTT = withOneCap(CapShape.BUTT);
  private static final StrokeDetails SQUARE = withOneCap(CapShape.SQUARE);
  private static final StrokeDetails ROUND = withOneCap(CapShape.ROUND);

  /** Returns SVG's rules for a cap. */
  public static StrokeDetails of(Cap cap) {
    return switch (cap) {
      case BUTT -> BUTT;
      case SQUARE -> SQUARE;
      case ROUND -> ROUND;
    };
  }

  /** Returns whether any of the four caps has a shape. */
  public boolean hasCap(CapShape shape) {
    return start == shape || end == shape || dashStart == shape || dashEnd == shape;
  }

  private static StrokeDetails withOneCap(CapShape cap) {
    return new StrokeDetails(cap, cap, cap, cap, true, false);
  }
}
