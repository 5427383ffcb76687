package dev.frisket.text.glyph;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix3x2dc;

/** A part of a colour glyph, from any of the COLR, CBDT, sbix and SVG tables. */
public sealed interface PaintGraph {
  /** A colour as {@code 0xAARRGGBB}; if it is the text's own, only the alpha counts. */
  record Color(int argb, boolean ofText) {}

  /** A colour at an offset, which may lie outside 0 to 1. */
  record Stop(double offset, Color color) {}

  /** What a gradient paints past its outer stops. */
  enum Extend {
    PAD,
    REPEAT,
    REFLECT
  }

  /** At least one stop, in order. */
  record ColorLine(List<Stop> stops, Extend extend) {}

  /** Paints everything inside the clips around it. */
  sealed interface Fill extends PaintGraph {}

  /** One colour. */
  record Solid(Color color) implements Fill {}

  /** A gradient from offset 0 at one point to offset 1 at another. */
  record Linear(ColorLine line, double x0, double y0, double x1, double y1) implements Fill {}

  /** A gradient from offset 0 at one circle to offset 1 at another. */
  record Radial(ColorLine line, double x0, double y0, double r0, double x1, double y1, double r1)
      implements Fill {}

  /** A gradient round a point, anticlockwise on screen, between two angles given in turns. */
  record Sweep(ColorLine line, double x, double y, double start, double end) implements Fill {}

  /** Parts under a transform. */
  record Transformed(Matrix3x2dc matrix, List<PaintGraph> parts) implements PaintGraph {}

  /** Parts inside a path. */
  record Clipped(VectorPath path, List<PaintGraph> parts) implements PaintGraph {}

  /** Parts composited as one, by a mode as COLR numbers them. */
  record Group(int mode, List<PaintGraph> parts) implements PaintGraph {}

  /** An SVG document, perhaps compressed, whose element {@code glyph<id>} is in font units. */
  record Document(ByteBuffer svg, int id, int unitsPerEm) implements PaintGraph {}

  /** A PNG file stretched over a box. It equals only itself, so it can key its decoded pixels. */
  final class Bitmap implements PaintGraph {
    private final byte[] png;
    private final long pixels;
    private final Rect box;

    Bitmap(byte[] png, long pixels, Rect box) {
      this.png = png;
      this.pixels = pixels;
      this.box = box;
    }

    /** Returns the file, which the caller must not change. */
    public byte[] png() {
      return png;
    }

    /** Returns how many pixels the font says that it has. */
    public long pixels() {
      return pixels;
    }

    /** Returns where the image goes. */
    public Rect box() {
      return box;
    }
  }

  /** Returns bounds around the parts that have any. */
  static Optional<Rect> bounds(List<PaintGraph> parts) {
    return parts.stream().flatMap(part -> bounds(part).stream()).reduce(Rect::union);
  }

  private static Optional<Rect> bounds(PaintGraph part) {
    if (part instanceof Transformed transformed) {
      return bounds(transformed.parts()).map(box -> box.transformed(transformed.matrix()));
    }
    if (part instanceof Clipped clipped) {
      return Optional.of(clipped.path().bounds());
    }
    if (part instanceof Group group) {
      return bounds(group.parts());
    }
    return part instanceof Bitmap bitmap ? Optional.of(bitmap.box()) : Optional.empty();
  }
}
