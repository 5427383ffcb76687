package dev.frisket.text.glyph;

import static dev.frisket.text.glyph.OutlineReader.down;
import static dev.frisket.text.glyph.OutlineReader.right;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_PAINT_IMAGE_FORMAT_PNG;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_PAINT_IMAGE_FORMAT_SVG;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_blob_get_data;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_paint_glyph_or_fail;
import static org.lwjgl.util.harfbuzz.HarfBuzz.nhb_color_line_get_color_stops;
import static org.lwjgl.util.harfbuzz.HarfBuzz.nhb_color_line_get_extend;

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
import org.lwjgl.util.harfbuzz.hb_color_stop_t;
import org.lwjgl.util.harfbuzz.hb_glyph_extents_t;

/** Turns the pushes, pops and paints by which HarfBuzz describes a colour glyph into a tree. */
final class PaintGraphReader {
  /** The parts of a glyph, what drawing them takes, and about how much memory their data does. */
  record Reading(List<PaintGraph> parts, Glyph.Cost cost, long bytes) {}

  private record Level(List<PaintGraph> parts, Function<List<PaintGraph>, PaintGraph> enclose) {}

  /** HarfBuzz's colours are {@code 0xBBGGRRAA}. */
  private static final int OPAQUE_BLACK = 0xFF;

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

  private PaintGraphReader(int glyph, int unitsPerEm) {
    this.glyph = glyph;
    this.unitsPerEm = unitsPerEm;
  }

  static Reading read(long hbFont, int glyph, int unitsPerEm) {
    var reader = new PaintGraphReader(glyph, unitsPerEm);
    CURRENT.set(reader);
    try {
      boolean painted =
          hb_font_paint_glyph_or_fail(hbFont, glyph, PaintCallbacks.FUNCS, 1, 0, OPAQUE_BLACK);
      var cost = new Glyph.Cost(reader.segments, reader.steps, reader.pixels);
      return new Reading(painted ? List.copyOf(reader.parts) : List.of(), cost, reader.bytes);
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
    ByteBuffer data = hb_blob_get_data(blob);
    boolean png = format == HB_PAINT_IMAGE_FORMAT_PNG && extents != 0;
    if (data == null || !(png || format == HB_PAINT_IMAGE_FORMAT_SVG)) {
      return false;
    }
    byte[] file = new byte[data.remaining()];
    data.get(file);
    bytes += file.length;
    long area = png ? Math.abs((long) width * height) : 0;
    pixels += area;
    add(
        png
            ? new PaintGraph.Bitmap(file, area, box(hb_glyph_extents_t.create(extents)))
            : new PaintGraph.Document(ByteBuffer.wrap(file), glyph, unitsPerEm));
    return true;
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
      hb_color_stop_t stop = hb_color_stop_t.calloc(stack);
      IntBuffer one = stack.ints(1);
      long count = MemoryUtil.memAddress(one);
      while (nhb_color_line_get_color_stops(line, stops.size(), count, stop.address())
          > stops.size()) {
        stops.add(new PaintGraph.Stop(stop.offset(), color(stop.is_foreground(), stop.color())));
      }
    }
    if (stops.isEmpty()) {
      stops.add(new PaintGraph.Stop(0, color(false, 0)));
    }
    stops.sort(Comparator.comparingDouble(PaintGraph.Stop::offset));
    bytes += stops.size() * PART_BYTES;
    PaintGraph.Extend extend =
        switch (nhb_color_line_get_extend(line)) {
          case 1 -> PaintGraph.Extend.REPEAT;
          case 2 -> PaintGraph.Extend.REFLECT;
          default -> PaintGraph.Extend.PAD;
        };
    return new PaintGraph.ColorLine(List.copyOf(stops), extend);
  }

  private static PaintGraph.Color color(boolean ofText, int color) {
    return new PaintGraph.Color(Integer.reverseBytes(color), ofText);
  }

  private static Rect box(hb_glyph_extents_t extents) {
    float left = extents.x_bearing();
    float top = extents.y_bearing();
    return box(left, top, left + extents.width(), top + extents.height());
  }

  private static Rect box(float x0, float y0, float x1, float y1) {
    return new Rect(right(x0), down(y0), 0, 0).union(new Rect(right(x1), down(y1), 0, 0));
  }
}
