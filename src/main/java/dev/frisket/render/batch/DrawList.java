package dev.frisket.render.batch;

import dev.frisket.render.glyph.Sprites;
import dev.frisket.render.shape.ParallelTessellator;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.render.shape.TessellationQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The draws of a pass in painting order, in objects that are reused. */
public final class DrawList {
  /** These bound a list's memory. */
  private static final int MAX_DRAWS = 1 << 13;

  private static final double MAX_AREA = 1 << 29;

  /** Tiles break few batches, and short runs of them stay in the CPU's cache. */
  private static final int MAX_TILED = 1 << 10;

  /** The least number of the draws in a varied list, and the inverse of their least share. */
  private static final int MIN_VARIED = 16;

  /**
   * A range of draws that are culled, batched and uploaded together.
   *
   * @param varied how many have paints other than a colour, or lie side by side on a page
   */
  private record Run(int start, int end, int varied, double area) {
    static final Run NONE = new Run(0, 0, 0, 0);
  }

  private final List<Draw> draws = new ArrayList<>();

  /** Prepares the shapes for which what is retained does not serve. */
  public final TessellationQueue queue;

  /** The glyphs of its draws. */
  public final Sprites sprites = new Sprites();

  /** Kept apart from the draws, so that few of the collector's cards change. */
  private @Nullable PlacedShape[] shapes = new PlacedShape[16];

  private int size;
  private int used;

  /** Those before the one that takes new draws, and the one that is being painted. */
  private final List<Run> runs = new ArrayList<>();

  private Run current = Run.NONE;

  private double area;

  /** The shapes whose tiles are retained. */
  private int ready;

  // The run that takes new draws.
  private int runStart;
  private int tiled;
  private int varied;
  private double runArea;

  /** What cuts the corners of the draws that are committed. */
  public @Nullable RoundClip roundClip;

  /** Where the pixel lies that the paint of the draws that are drafted is measured from. */
  public int originX;

  public int originY;

  /** Creates an empty list. */
  public DrawList(ParallelTessellator tessellator) {
    queue = new TessellationQueue(tessellator);
  }

  /** Returns a blank draw to fill in. It counts only once committed. */
  public Draw draft() {
    if (size == draws.size()) {
      draws.add(new Draw(this, size));
    }
    Draw draw = draws.get(size);
    draw.reset();
    draw.originX = originX;
    draw.originY = originY;
    return draw;
  }

  /** Adds the last draft. */
  public void commit() {
    Draw draw = draws.get(size);
    if (roundClip != null && roundClip.cuts(draw.area)) {
      draw.clipCorners(roundClip);
    }
    if (size > 0 && draws.get(size - 1).tryAddBorder(draw)) {
      return;
    }
    if (tiled == MAX_TILED) {
      endRun();
    }
    size++;
    if (draw.hasShape()) {
      PlacedShape shape = draw.shape();
      boolean waits = queue.add(shape, draw.area.width() + draw.area.height());
      tiled += shape.wantsTiles() ? 1 : 0;
      ready += shape.wantsTiles() && !waits ? 1 : 0;
    }
    varied += draw.isPlain() && draw.originX == 0 ? 0 : 1;
    area += draw.area.width() * draw.area.height();
    runArea += draw.area.width() * draw.area.height();
  }

  /**
   * Returns whether the list should be run before it takes more. It holds several runs only if they
   * wait for tessellation, which other cores then do while the first runs are painted.
   */
  public boolean isFull() {
    return size >= MAX_DRAWS || ready >= MAX_TILED || area >= MAX_AREA || sprites.isFull();
  }

  /** Empties the list. */
  public void clear() {
    used = Math.max(used, size);
    queue.clear();
    sprites.clear();
    size = 0;
    area = 0;
    ready = 0;
    runs.clear();
    startRun();
  }

  /** Empties the list, and lets go of the paths and paints that its draws have referred to. */
  public void release() {
    clear();
    queue.release();
    for (int i = 0; i < used; i++) {
      draws.get(i).reset();
    }
    Arrays.fill(shapes, 0, Math.min(used + 1, shapes.length), null);
    used = 0;
    roundClip = null;
  }

  /** Returns whether the last draw is a shadow, or the one that lies on it. */
  boolean endsWithShadow() {
    return (size > 0 && draws.get(size - 1).isShadow())
        || (size > 1 && draws.get(size - 2).isShadow());
  }

  /**
   * Returns whether so many of the current run's draws are varied that keeping them in few batches
   * is worth some work.
   */
  boolean isVaried() {
    return current.varied >= Math.max(MIN_VARIED, size() / MIN_VARIED);
  }

  /** Returns the sum of the areas of the current run's draws. */
  double area() {
    return current.area;
  }

  PlacedShape shape(int index) {
    return Objects.requireNonNull(shapes[index]);
  }

  void setShape(int index, PlacedShape shape) {
    if (index >= shapes.length) {
      shapes = Arrays.copyOf(shapes, 2 * index);
    }
    shapes[index] = shape;
  }

  /** Ends the last run, and returns how many there are. */
  int finishRuns() {
    endRun();
    return runs.size();
  }

  void selectRun(int index) {
    current = runs.get(index);
  }

  /** Returns the number of draws in the current run. */
  int size() {
    return current.end - current.start;
  }

  Draw get(int index) {
    return draws.get(current.start + index);
  }

  private void endRun() {
    if (size > runStart) {
      runs.add(new Run(runStart, size, varied, runArea));
    }
    startRun();
  }

  private void startRun() {
    runStart = size;
    tiled = 0;
    varied = 0;
    runArea = 0;
  }
}
