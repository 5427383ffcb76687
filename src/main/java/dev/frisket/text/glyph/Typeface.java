package dev.frisket.text.glyph;

import dev.frisket.cache.LruCache;
import dev.frisket.geom.VectorPath;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** One instance of a face. It measures in ems, with y pointing down, and serves any thread. */
public final class Typeface {
  /** HarfBuzz positions in whole numbers, so its em is made large. */
  private static final int SCALE = 1 << 16;

  /** One of HarfBuzz's units, in ems. */
  static final double UNIT = 1.0 / SCALE;

  private static final int MISSING = 0;

  /** Shows a missing character where the face would leave a blank. */
  private static final VectorPath BOX =
      VectorPath.parse("M.03 0 V-.7 H.27 V0 Z M.07 -.04 H.23 V-.66 H.07 Z");

  private static final float THICKENING = 1 / 32f;
  private static final float SLANT = 0.25f;
  private static final long GLYPH_BYTES = 32L << 20;

  // Keyed by a number, so that a cached glyph does not keep its font open.
  private static final LruCache<Long, Glyph> GLYPHS =
      new LruCache<>(GLYPH_BYTES, (key, glyph) -> glyph.bytes());
  private static final AtomicLong SERIALS = new AtomicLong();

  private final long serial = SERIALS.incrementAndGet();
  private final Handle font;
  private final Metrics metrics;
  private final int unitsPerEm;
  private final Lazy<Boolean> smallCaps = new Lazy<>(() -> tables().listsFeature("GSUB", "smcp"));

  Typeface(long hbFace, Instance instance) {
    long hbFont = HarfBuzz.fontCreate(hbFace);
    HarfBuzz.fontSetScale(hbFont, SCALE, SCALE);
    instance
        .axes()
        .forEach((axis, at) -> HarfBuzz.fontSetVariation(hbFont, Tags.of(axis), at.floatValue()));
    metrics = MetricsReader.read(hbFont);
    unitsPerEm = HarfBuzz.faceGetUpem(hbFace);
    if (instance.thickened()) {
      HarfBuzz.fontSetSyntheticBold(hbFont, THICKENING, THICKENING, 1);
    }
    if (instance.slanted()) {
      HarfBuzz.fontSetSyntheticSlant(hbFont, SLANT);
    }
    HarfBuzz.fontMakeImmutable(hbFont);
    font = new Handle(hbFont, HarfBuzz::fontDestroy);
  }

  /** Returns the heights at size 1. */
  public Metrics metrics() {
    return metrics;
  }

  /** Returns what the face states before any shaping. */
  public FaceTables tables() {
    return new FaceTables(font);
  }

  /** Returns whether the face has small capitals of its own. */
  public boolean hasSmallCaps() {
    return smallCaps.get();
  }

  /** Returns the glyphs of a run, from left to right. */
  public List<ShapedGlyph> shape(ShapingRun run) {
    return font.with(run::shape);
  }

  /** Returns a glyph: the same object each time, for as long as it is in use. */
  public Glyph glyph(int id) {
    return GLYPHS.get(serial << 32 | id, key -> font.with(hbFont -> read(hbFont, id)));
  }

  private Glyph read(long hbFont, int id) {
    OutlineReader.Outline outline = OutlineReader.read(hbFont, id);
    if (id == MISSING && outline.path().isEmpty()) {
      outline = new OutlineReader.Outline(BOX, 0);
    }
    return new Glyph(outline, PaintGraphReader.read(hbFont, id, unitsPerEm));
  }
}
