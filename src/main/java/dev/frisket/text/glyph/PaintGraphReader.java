package dev.frisket.text.glyph;

import static dev.frisket.text.glyph.OutlineReader.down;
import static dev.frisket.text.glyph.OutlineReader.right;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix3x2d;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Turns the pushes, pops and paints by which HarfBuzz describes a colour glyph into a tree. */
final class PaintGraphReader {
  /** The parts of a glyph, what drawing them takes, and about how much memory their data does. */
  record Reading(List<PaintGraph> parts, Glyph.Cost cost, long bytes) {}

  private record Level(List<PaintGraph> parts, Function<List<PaintGraph>, PaintGraph> enclose) {}

  /** HarfBuzz's colours are {@code 0xBBGGRRAA}. */
  private static final int OPAQUE_BLACK = 0xFF;

  private static final int PNG = Tags.of("png ");
  private static final int SVG = Tags.of("svg ");
  private static final Reading PLAIN = new Reading(List.of(), new Glyph.Cost(0, 0, 0), 0);
  private static final long PART_BYTES = 96;
  private static final ThreadLocal<PaintGraphReader> CURRENT = new ThreadLocal<>();

  private final Deque<Level> outer = new ArrayDeque<>();
  private final int glyph;
  private final int unitsPerEm;
  private List<PaintGraph> parts = new ArrayList<>();
  private long segments;
  private long steps;
  private long pixels;
  private long bytes;
  private boolean clippedToItself;

  private PaintGraphReader(int glyph, int unitsPerEm) {
    this.glyph = glyph;
    this.unitsPerEm = unitsPerEm;
  }

  static Reading read(long hbFont, int glyph, int unitsPerEm) {
    if (!HarfBuzz.hasColor(HarfBuzz.fontGetFace(hbFont))) {
      return PLAIN;
    }
    var reader = new PaintGraphReader(glyph, unitsPerEm);
    CURRENT.set(reader);
    try {
      HarfBuzz.fontPaintGlyph(hbFont, glyph, PaintCallbacks.FUNCS, 1, 0, OPAQUE_BLACK);
      var cost = new Glyph.Cost(reader.segments, reader.steps, reader.pixels);
      return reader.isPlain() ? PLAIN : new Reading(List.copyOf(reader.parts), cost, reader.bytes);
    } finally {
      CURRENT.remove();
    }
  }

  /** Returns the reader for which HarfBuzz is calling back on this thread. */
  static PaintGraphReader current() {
    return CURRENT.get();
  }

  void pushTransform(float xx, float yx, float xy, float yy, float dx, float dy) {
    var matrix = new Matrix3x2d(xx, -yx, -xy, yy, right(dx), down(dy));
    push(inner -> new PaintGraph.Transformed(matrix, inner));
  }

  void pushClip(long hbFont, int clipGlyph) {
    OutlineReader.Outline outline = OutlineReader.read(hbFont, clipGlyph);
    segments += outline.segments();
    clippedToItself = clipGlyph == glyph;
    push(inner -> new PaintGraph.Clipped(outline.path(), inner));
  }

  void pushClip(float left, float bottom, float right, float top) {
    VectorPath path = VectorPath.rect(box(left, top, right, bottom));
    push(inner -> new PaintGraph.Clipped(path, inner));
  }

  /** A group's mode is not known until it ends. */
  void pushGroup() {
    push(inner -> new PaintGraph.Group(0, inner));
  }

  void popGroup(int mode) {
    pop(inner -> new PaintGraph.Group(mode, inner));
  }

  void pop() {
    pop(outer.element().enclose());
  }

  void solid(boolean ofText, int color) {
    add(new PaintGraph.Solid(color(ofText, color)));
  }

  /** The colours are constant along the line from the first point to the third. */
  void linear(long line, float x0, float y0, float x1, float y1, float x2, float y2) {
    double normalX = y2 - y0;
    double normalY = x0 - x2;
    double share =
        ((x1 - x0) * normalX + (y1 - y0) * normalY) / (normalX * normalX + normalY * normalY);
    float endX = Double.isFinite(share) ? (float) (x0 + share * normalX) : x1;
    float endY = Double.isFinite(share) ? (float) (y0 + share * normalY) : y1;
    add(new PaintGraph.Linear(colorLine(line), right(x0), down(y0), right(endX), down(endY)));
  }

  void radial(long line, float x0, float y0, float r0, float x1, float y1, float r1) {
    add(
        new PaintGraph.Radial(
            colorLine(line), right(x0), down(y0), right(r0), right(x1), down(y1), right(r1)));
  }

  void sweep(long line, float x, float y, float start, float end) {
    double turn = 2 * Math.PI;
    add(new PaintGraph.Sweep(colorLine(line), right(x), down(y), start / turn, end / turn));
  }

  /** Returns whether the image is of a kind that can be drawn. */
  boolean image(long blob, int width, int height, int format, long extents) {
    boolean png = format == PNG && extents != 0;
    if (!png && format != SVG) {
      return false;
    }
    byte[] file = contents(blob);
    if (file.length == 0) {
      return false;
    }
    bytes += file.length;
    long area = png ? Math.abs((long) width * height) : 0;
    pixels += area;
    add(
        png
            ? new PaintGraph.Bitmap(file, area, box(GlyphExtents.at(extents)))
            : new PaintGraph.Document(ByteBuffer.wrap(file), glyph, unitsPerEm));
    return true;
  }

  /** HarfBuzz paints a glyph that has no colours as its outline, filled with the text's. */
  private boolean isPlain() {
    return clippedToItself
        && steps == 2
        && parts.get(parts.size() - 1) instanceof PaintGraph.Clipped clipped
        && clipped.parts().equals(List.of(new PaintGraph.Solid(color(true, OPAQUE_BLACK))));
  }

  private static byte[] contents(long blob) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer length = stack.ints(0);
      long data = HarfBuzz.blobGetData(blob, memAddress(length));
      byte[] copy = new byte[length.get(0)];
      if (data != 0) {
        MemoryUtil.memByteBuffer(data, copy.length).get(copy);
      }
      return copy;
    }
  }

  private void push(Function<List<PaintGraph>, PaintGraph> enclose) {
    outer.push(new Level(parts, enclose));
    parts = new ArrayList<>();
  }

  private void pop(Function<List<PaintGraph>, PaintGraph> enclose) {
    PaintGraph whole = enclose.apply(List.copyOf(parts));
    parts = outer.pop().parts();
    add(whole);
  }

  private void add(PaintGraph part) {
    parts.add(part);
    steps += part instanceof PaintGraph.Transformed ? 0 : 1;
    bytes += PART_BYTES;
  }

  private PaintGraph.ColorLine colorLine(long line) {
    var stops = new ArrayList<PaintGraph.Stop>();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      // An offset, whether the colour is the text's, and the colour.
      long stop = memAddress(stack.ints(0, 0, 0));
      long count = memAddress(stack.ints(1));
      while (HarfBuzz.colorLineGetColorStops(line, stops.size(), count, stop) > stops.size()) {
        stops.add(
            new PaintGraph.Stop(
                memGetFloat(stop), color(memGetInt(stop + 4) != 0, memGetInt(stop + 8))));
      }
    }
    if (stops.isEmpty()) {
      stops.add(new PaintGraph.Stop(0, color(false, 0)));
    }
    stops.sort(Comparator.comparingDouble(PaintGraph.Stop::offset));
    bytes += stops.size() * PART_BYTES;
    PaintGraph.Extend extend =
        switch (HarfBuzz.colorLineGetExtend(line)) {
          case 1 -> PaintGraph.Extend.REPEAT;
          case 2 -> PaintGraph.Extend.REFLECT;
          default -> PaintGraph.Extend.PAD;
        };
    return new PaintGraph.ColorLine(List.copyOf(stops), extend);
  }

  private static PaintGraph.Color color(boolean ofText, int color) {
    return new PaintGraph.Color(Integer.reverseBytes(color), ofText);
  }

  private static Rect box(GlyphExtents extents) {
    float left = extents.left();
    float top = extents.top();
    return box(left, top, left + extents.width(), top + extents.height());
  }

  private static Rect box(float x0, float y0, float x1, float y1) {
    return new Rect(right(x0), down(y0), 0, 0).union(new Rect(right(x1), down(y1), 0, 0));
  }
}
