package dev.frisket.convert;

import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;

/** What a document needs, besides loading, to become a picture. */
public final class Documents {
  private Documents() {}

  /** Returns the document, or throws an {@link SvgException} for the source if it has no area. */
  public static Svg requireSize(Svg svg, String source) {
    if (svg.bounds().isEmpty()) {
      throw new SvgException(source, 0, "the width or height of <svg> is 0; give it a size");
    }
    return svg;
  }
}
