package dev.frisket.text.catalog;

import dev.frisket.text.FontStyle;
import dev.frisket.text.GenericFamily;
import java.util.Comparator;
import java.util.List;

/** The font matching algorithm of CSS Fonts 4: the nearest width, then style, then weight. */
final class Matching {
  /** More than any distance on the preferred side. */
  private static final double WRONG_SIDE = 10_000;

  private Matching() {}

  /** Returns the faces that tie for the best match. Subsets of one font all do. */
  static List<Face> best(List<Face> faces, Traits wanted) {
    Comparator<Face> order = order(wanted);
    return faces.stream()
        .min(order)
        .map(best -> faces.stream().filter(face -> order.compare(face, best) == 0).toList())
        .orElse(List.of());
  }

  /** Returns an order with the best match first. */
  static Comparator<Face> order(Traits wanted) {
    return Comparator.<Face>comparingDouble(face -> stretchDistance(face, wanted.stretch()))
        .thenComparingInt(face -> styleDistance(face, wanted.style()))
        .thenComparingDouble(face -> weightDistance(face, wanted.weight()));
  }

  /**
   * Returns an order for stand-ins: plain letters first, then those of a class, then usual ones.
   */
  static Comparator<Face> likeness(GenericFamily kind) {
    return Comparator.comparing(Face::colored)
        .thenComparing(face -> face.kind() == null)
        .thenComparing(face -> face.kind() != kind)
        .thenComparing(
            face -> face.kind() == null || !Families.usual(face.kind()).contains(face.family()));
  }

  private static double stretchDistance(Face face, double wanted) {
    return distance(face.ranges().stretch().clamp(wanted) - wanted, wanted > 100);
  }

  private static int styleDistance(Face face, FontStyle wanted) {
    FontStyle style = face.ranges().style();
    if (style == wanted) {
      return 0;
    }
    if (wanted == FontStyle.NORMAL) {
      return style == FontStyle.OBLIQUE ? 1 : 2;
    }
    return style != FontStyle.NORMAL ? 1 : face.canLean() ? 2 : 3;
  }

  /** From 400 to 500, heavier faces up to 500 come first, then lighter ones, then the rest. */
  private static double weightDistance(Face face, double wanted) {
    double offered = face.ranges().weight().clamp(wanted);
    if (wanted < 400 || wanted > 500) {
      return distance(offered - wanted, wanted > 500);
    }
    return distance(offered - wanted, true) + (offered > 500 ? 2 * WRONG_SIDE : 0);
  }

  private static double distance(double excess, boolean preferMore) {
    return Math.abs(excess) + (excess == 0 || (excess > 0) == preferMore ? 0 : WRONG_SIDE);
  }
}
