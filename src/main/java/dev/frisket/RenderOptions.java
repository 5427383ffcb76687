package dev.frisket;

import dev.frisket.render.Antialias;
import dev.frisket.svg.resolve.Framing;
import java.util.Objects;

/**
 * The size, background and anti-aliasing of a picture that {@link Frisket} makes. They mean what
 * the flags of {@code frisket render} do. Options are immutable, and a number that is not positive
 * is refused with an {@link IllegalArgumentException}.
 */
public final class RenderOptions {
  private static final RenderOptions DEFAULTS =
      new RenderOptions(new Framing(0, 0, 1), 0, Antialias.ANALYTIC);

  final int background;
  final Antialias antialias;
  final Framing framing;

  private RenderOptions(Framing framing, int background, Antialias antialias) {
    this.framing = framing;
    this.background = background;
    this.antialias = Objects.requireNonNull(antialias, "antialias");
  }

  /** Returns the options of the document's own size, no background and analytic anti-aliasing. */
  public static RenderOptions defaults() {
    return DEFAULTS;
  }

  /** Returns these options with a width in pixels. The picture keeps its aspect ratio. */
  public RenderOptions withWidth(int width) {
    requirePositive("width", width);
    return with(new Framing(width, framing.height(), framing.zoom()));
  }

  /** Returns these options with a height in pixels. With a width too, the picture fits in both. */
  public RenderOptions withHeight(int height) {
    requirePositive("height", height);
    return with(new Framing(framing.width(), height, framing.zoom()));
  }

  /** Returns these options with a scale, which counts unless a width or a height is given. */
  public RenderOptions withZoom(double zoom) {
    requirePositive("zoom", zoom);
    return with(new Framing(framing.width(), framing.height(), zoom));
  }

  /** Returns these options with an {@code 0xAARRGGBB} colour behind the drawing. */
  public RenderOptions withBackground(int color) {
    return new RenderOptions(framing, color, antialias);
  }

  /** Returns these options with another way to smooth edges. */
  public RenderOptions withAntialias(Antialias antialias) {
    return new RenderOptions(framing, background, antialias);
  }

  private RenderOptions with(Framing framing) {
    return new RenderOptions(framing, background, antialias);
  }

  private static void requirePositive(String name, Number value) {
    if (!(value.doubleValue() > 0 && Double.isFinite(value.doubleValue()))) {
      throw new IllegalArgumentException(
          "the " + name + " must be a positive number, not " + value);
    }
  }
}
