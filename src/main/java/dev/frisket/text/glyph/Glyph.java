package dev.frisket.text.glyph;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.util.List;

/** What a glyph looks like, in ems from its origin on the baseline. */
public final class Glyph {
  /**
   * What drawing a glyph takes.
   *
   * @param steps the paints, clips and groups of a colour glyph
   * @param pixels those of its bitmap, which is decoded once
   */
  public record Cost(long segments, long steps, long pixels) {}

  private static final long OVERHEAD_BYTES = 256;
  private static final long SEGMENT_BYTES = 40;

  private final VectorPath outline;
  private final List<PaintGraph> paintGraph;
  private final Cost cost;
  private final long bytes;

  Glyph(OutlineReader.Outline outline, PaintGraphReader.Reading paintGraph) {
    this.outline = outline.path();
    this.paintGraph = paintGraph.parts();
    Cost colored = paintGraph.cost();
    cost = new Cost(outline.segments() + colored.segments(), colored.steps(), colored.pixels());
    bytes =
        OVERHEAD_BYTES
            + SEGMENT_BYTES * cost.segments()
            + Integer.BYTES * cost.pixels()
            + paintGraph.bytes();
  }

  /** Returns the shape in one colour, which is empty for a space and for most colour glyphs. */
  public VectorPath outline() {
    return outline;
  }

  /** Returns the parts of a colour glyph from back to front, or none for a plain glyph. */
  public List<PaintGraph> paintGraph() {
    return paintGraph;
  }

  /** Returns bounds around what is painted, which have no area if nothing is. */
  public Rect bounds() {
    return PaintGraph.bounds(paintGraph).orElseGet(outline::bounds);
  }

  /** Returns what drawing it takes. */
  public Cost cost() {
    return cost;
  }

  long bytes() {
    return bytes;
  }
}
