package dev.frisket.text.glyph;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import dev.frisket.natives.Upcalls.Arguments;

/** Collects the outline that HarfBuzz draws for a glyph. */
final class OutlineReader {
  record Outline(VectorPath path, int segments) {}

  private static final ThreadLocal<OutlineReader> CURRENT = new ThreadLocal<>();
  private static final long CALLBACKS = callbacks();

  private final PathBuilder path = VectorPath.builder();
  private int segments;

  private OutlineReader() {}

  static Outline read(long hbFont, int glyph) {
    var reader = new OutlineReader();
    CURRENT.set(reader);
    try {
      HarfBuzz.fontDrawGlyph(hbFont, glyph, CALLBACKS, 1);
      return new Outline(reader.path.build(), reader.segments);
    } finally {
      CURRENT.remove();
    }
  }

  /** Converts one of HarfBuzz's x coordinates. A damaged font may overflow its floats. */
  static double right(float x) {
    return Float.isFinite(x) ? x * Typeface.UNIT : 0;
  }

  /** Converts one of HarfBuzz's y coordinates, which point up. */
  static double down(float y) {
    return 0 - right(y);
  }

  private static PathBuilder segment() {
    OutlineReader reader = CURRENT.get();
    reader.segments++;
    return reader.path;
  }

  private static long callbacks() {
    return new HarfBuzz.Funcs("draw")
        .set("move_to", "v(pppffp)", at -> segment().moveTo(x(at, 0), y(at, 0)))
        .set("line_to", "v(pppffp)", at -> segment().lineTo(x(at, 0), y(at, 0)))
        .set(
            "quadratic_to",
            "v(pppffffp)",
            at -> segment().quadTo(x(at, 0), y(at, 0), x(at, 1), y(at, 1)))
        .set(
            "cubic_to",
            "v(pppffffffp)",
            at -> segment().cubicTo(x(at, 0), y(at, 0), x(at, 1), y(at, 1), x(at, 2), y(at, 2)))
        .set("close_path", "v(pppp)", at -> segment().close())
        .address;
  }

  /** A segment's points follow three pointers. */
  private static double x(Arguments segment, int point) {
    return right(segment.real(3 + 2 * point));
  }

  private static double y(Arguments segment, int point) {
    return down(segment.real(4 + 2 * point));
  }
}
