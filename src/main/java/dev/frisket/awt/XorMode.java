package dev.frisket.awt;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Transfer;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.util.stream.IntStream;

/**
 * Java2D's XOR mode. Blending has no exclusive or of bits, but with one fixed colour that is a
 * function of each channel, which a filter looks up in a table.
 */
final class XorMode {
  private static final Transfer OPAQUE = Transfer.linear(0, 1);

  private XorMode() {}

  /**
   * Opens layers in which opaque paint flips some bits of the pixels under it, and returns how many
   * saves that took.
   *
   * @param bounds around the drawing, in pixels
   */
  static int beginFlipping(Canvas canvas, Rect bounds, int bits) {
    canvas.setSmooth(false);
    canvas.clip(VectorPath.rect(new Box().set(bounds).pad(1).roundOut(1).toRect()));
    canvas.saveLayer(
        Layer.isolated()
            .withBackdropFilter(flipped(bits, OPAQUE))
            .withBlendMode(BlendMode.SOURCE_ATOP));
    canvas.saveLayer(Layer.isolated().withBlendMode(BlendMode.DESTINATION_IN));
    return 2;
  }

  /**
   * Opens a layer for a drawing of many colours, and returns how many saves that took. The
   * difference stands in for the exclusive or, which it equals where either side is 0 or 255.
   */
  static int beginSubtracting(Canvas canvas, int xorColor) {
    Filter source = flipped(xorColor, Transfer.steps(0, 1));
    canvas.saveLayer(Layer.filtered(source).withBlendMode(BlendMode.DIFFERENCE));
    return 1;
  }

  private static Filter flipped(int bits, Transfer alpha) {
    return Filter.source().remapped(table(bits >> 16), table(bits >> 8), table(bits), alpha);
  }

  private static Transfer table(int bits) {
    return Transfer.steps(
        IntStream.range(0, 256).mapToDouble(level -> ((level ^ bits) & 255) / 255.0).toArray());
  }
}
