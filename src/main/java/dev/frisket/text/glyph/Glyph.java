package dev.frisket.text.glyph;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.util.List;

/** What a glyph looks like, in ems from its origin on the baseline. */
public final class Glyph {
  private static final long OVERHEAD_BYTES = 256;

  private final VectorPath outline;
  private final List<Artwork> artwork;
  private final long bytes;

  Glyph(OutlineReader.Outline outline, ArtworkReader.Reading artwork) {
    this.outline = outline.path();
    this.artwork = artwork.parts();
    this.bytes = OVERHEAD_BYTES + outline.bytes() + artwork.bytes();
  }

  /** Returns the shape in one colour, which is empty for a space and for most colour glyphs. */
  public VectorPath outline() {
    return outline;
  }

  /** Returns the parts of a colour glyph from back to front, or none for a plain glyph. */
  public List<Artwork> artwork() {
    return artwork;
  }

  /** Returns bounds around what is painted, which have no area if nothing is. */
  public Rect bounds() {
    return Artwork.bounds(artwork).orElseGet(outline::bounds);
  }

  long bytes() {
    return bytes;
  }
}
